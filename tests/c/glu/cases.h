/* Lets one process draw many small cases, each saved as NAME.ppm in the folder given as argv[1]. */
#include <GL/glut.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (int)(sizeof(array) / sizeof *(array))

static const char *folder;
static int side;

static void open_window(int argc, char **argv, int pixels) {
    glutInit(&argc, argv);
    folder = argv[1];
    side = pixels;
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(side, side);
    glutCreateWindow(argv[0]);
    glViewport(0, 0, side, side);
    glClearColor(0.1f, 0.1f, 0.3f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

/* Saves what has been drawn, and clears it. */
static inline void save_case(const char *format, ...) {
    char name[200], path[1000];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(name, sizeof name, format, arguments);
    va_end(arguments);
    snprintf(path, sizeof path, "%s/%s.ppm", folder, name);

    unsigned char *pixels = malloc(side * side * 3);
    GLenum layout[] = {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS};
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    for (int i = 0; i < COUNT(layout); i++) glPixelStorei(layout[i], 0);
    glReadPixels(0, 0, side, side, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    glPopClientAttrib();
    GLenum error = glGetError();
    FILE *file = fopen(path, "wb");
    if (error || !file) {
        fprintf(stderr, "%s: %s\n", name, error ? (char *)gluErrorString(error) : "cannot write");
        exit(1);
    }
    fprintf(file, "P6\n%d %d\n255\n", side, side);
    for (int row = side - 1; row >= 0; row--) fwrite(pixels + row * side * 3, 3, side, file);
    fclose(file);
    free(pixels);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

/* A view from above and to the side, of a lit object about the origin. Back faces are red. */
static inline void lit_view(void) {
    glMatrixMode(GL_PROJECTION);
    gluPerspective(35, 1, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0.4f, 0.5f, 1, 0});
    gluLookAt(1.7, -3.1, 2.3, 0, 0, 0.1, 0, 0, 1);
    glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){0.9f, 0.3f, 0.2f, 1});
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.6f, 0.6f, 0.6f, 1});
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_DEPTH_TEST);
}

/* A texture that shows both coordinates, and tells them apart. */
static inline void load_corner_texture(void) {
    GLubyte texels[] = {255, 60, 60, 255, 60, 255, 60, 255, 60, 60, 255, 255, 255, 255, 255, 255};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

/* The same numbers on every system, from 0 up to 1. */
static inline double next_random(void) {
    static unsigned state = 1;
    state = state * 1664525u + 1013904223u;
    return (state >> 8) / 16777216.0;
}
