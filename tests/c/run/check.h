/* What the self-checking programs share. Each runs the case that its argument names. */
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), exit(1)))

#define CASE(name) if (!strcmp(argv[1], #name)) return name(), 0

enum { BLACK = 0, RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff };

/* Covers the viewport by immediate mode, which no core context can. */
static inline void fill(int rgb) {
    glColor3ub(rgb >> 16, rgb >> 8, rgb);
    glRectf(-1, -1, 1, 1);
}

static inline int pixel(int x, int y) {
    GLubyte rgba[4] = {1, 2, 3};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

static inline int viewport_is(int width, int height) {
    GLint viewport[4] = {0};
    glGetIntegerv(GL_VIEWPORT, viewport);
    return viewport[2] == width && viewport[3] == height;
}

/* A display list that fills the viewport. */
static inline GLuint list_of(int rgb) {
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    fill(rgb);
    glEndList();
    return list;
}
