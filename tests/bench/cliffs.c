/* Loads at which a cost may jump, or grow faster than the load. `cliffs NAME [SCALE]` prints the
 * milliseconds that one takes, at SCALE times its usual size; without a name it lists them.
 * Those that are frames run several times first, and give the median of the later runs. */
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WARM_UP = 3, TIMED = 7, MESH_INDICES = 3000 };

static double now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void set(GLenum capability, int on) { (on ? glEnable : glDisable)(capability); }

static void flushes(int count) {
    for (int i = 0; i < count; i++) glBegin(GL_POINTS), glVertex2f((float)i / count, 0), glEnd(), glFlush();
}

/* Each triangle needs another shader, here and in Mesa. */
static void shaders(int count) {
    glEnable(GL_LIGHTING), glEnable(GL_ALPHA_TEST);
    for (int i = 0; i < count; i++) {
        for (int light = 0; light < 8; light++) set(GL_LIGHT0 + light, i >> light & 1);
        glAlphaFunc(GL_LESS + (i >> 8) % 6, 0.5f), set(GL_NORMALIZE, (i >> 8) / 6 & 1);
        glFogf(GL_FOG_START, i); /* ends the batch */
        glBegin(GL_TRIANGLES), glVertex2f(0, 0), glVertex2f(0.01f, 0), glVertex2f(0, 0.01f), glEnd();
    }
}

static void meshes(int count) {
    static GLfloat points[1000][2];
    static GLushort *indices;
    if (!indices) {
        indices = malloc(sizeof *indices * MESH_INDICES * count);
        for (int i = 0; i < MESH_INDICES * count; i++) indices[i] = rand() % 1000;
    }
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, points);
    for (int i = 0; i < count; i++)
        glDrawElements(GL_TRIANGLES, MESH_INDICES, GL_UNSIGNED_SHORT, indices + i * MESH_INDICES);
}

static void shapes(int count) {
    for (int i = 1; i <= count; i++) glutSolidSphere(i * 1e-5, 16, 16);
}

/* Each is as large as a glyph can be. */
static void bitmaps(int count) {
    static GLubyte bits[128 * 16];
    memset(bits, 0x81, sizeof bits), glRasterPos2f(0, 0);
    for (int i = 0; i < count; i++) memcpy(bits + 20, &i, sizeof i), glBitmap(128, 128, 0, 0, 0, 0, bits);
}

static void ignore(void) {}

static void squares(int count) {
    GLdouble (*corners)[3] = calloc(4 * count, sizeof *corners);
    GLUtesselator *tessellator = gluNewTess();
    gluTessCallback(tessellator, GLU_TESS_VERTEX, ignore), gluTessBeginPolygon(tessellator, NULL);
    for (int i = 0; i < 4 * count; i++) {
        corners[i][0] = (i + 1) & 2 ? i / 4 + 1 : -(i / 4 + 1), corners[i][1] = i & 2 ? i / 4 + 1 : -(i / 4 + 1);
        if (i % 4 == 0) gluTessBeginContour(tessellator);
        gluTessVertex(tessellator, corners[i], corners[i]);
        if (i % 4 == 3) gluTessEndContour(tessellator);
    }
    gluTessEndPolygon(tessellator), gluDeleteTess(tessellator), free(corners);
}

/* Every second name is free, so no gap has room for a pair. */
static void list_names(int count) {
    GLuint first = glGenLists(count);
    for (int i = 0; i < count; i += 2) glDeleteLists(first + i, 1);
    for (int i = 0; i < count / 2; i++) glGenLists(2);
}

static void texture_names(int count) {
    GLuint *names = calloc(count, sizeof *names);
    glGenTextures(count, names);
    for (int i = 0; i < count; i += 2) glDeleteTextures(1, names + i);
    for (int i = 0; i < count / 2; i++) glGenTextures(2, names);
    free(names);
}

static void long_primitive(int count) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < count; i++) glVertex2f(i / 3 % 1000 * 1e-3f, 0);
    glEnd();
}

/* Enough for `pixels` of four floats. Read as any type, they are noise. */
static const void *noise(int pixels) {
    static GLfloat *values;
    if (!values) {
        values = malloc(4 * sizeof *values * pixels);
        for (int i = 0; i < 4 * pixels; i++) values[i] = (float)rand() / RAND_MAX;
    }
    return values;
}

static void build_mipmaps(int count, int width, int height, GLenum format, GLenum type) {
    for (int i = 0; i < count; i++) {
        GLuint name;
        glGenTextures(1, &name), glBindTexture(GL_TEXTURE_2D, name);
        gluBuild2DMipmaps(GL_TEXTURE_2D, format, width, height, format, type, noise(width * height));
        glDeleteTextures(1, &name);
    }
}

static void mipmaps(int count) { build_mipmaps(count, 512, 512, GL_RGB, GL_UNSIGNED_BYTE); }
static void small_mipmaps(int count) { build_mipmaps(count, 64, 64, GL_RGBA, GL_UNSIGNED_BYTE); }
static void odd_mipmaps(int count) { build_mipmaps(count, 640, 480, GL_RGBA, GL_UNSIGNED_BYTE); }
static void float_mipmaps(int count) { build_mipmaps(count, 256, 256, GL_RGB, GL_FLOAT); }

static void scaled_images(int count) {
    static GLubyte scaled[256 * 256][3];
    for (int i = 0; i < count; i++)
        gluScaleImage(GL_RGB, 640, 480, GL_UNSIGNED_BYTE, noise(640 * 480), 256, 256, GL_UNSIGNED_BYTE, scaled);
}

static const struct cliff { const char *name; void (*run)(int); int size, is_frame; } cliffs[] = {
    {"flushes", flushes, 1000, 1},        {"shaders", shaders, 260, 1},
    {"meshes", meshes, 70, 1},            {"shapes", shapes, 40, 1},
    {"bitmaps", bitmaps, 70, 1},          {"squares", squares, 4000, 0},
    {"list-names", list_names, 40000, 0}, {"texture-names", texture_names, 40000, 0},
    {"long-primitive", long_primitive, 10000000, 0},
    {"mipmaps", mipmaps, 4, 1},           {"small-mipmaps", small_mipmaps, 200, 1},
    {"odd-mipmaps", odd_mipmaps, 2, 1},   {"float-mipmaps", float_mipmaps, 10, 1},
    {"scaled-images", scaled_images, 2, 1},
}, *chosen;

static int scale = 1;

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void display(void) {
    double times[TIMED];
    int timed = chosen->is_frame ? TIMED : 1;
    for (int run = chosen->is_frame ? -WARM_UP : 0; run < timed; run++) {
        double start = now_ms();
        chosen->run(chosen->size * scale), glFinish();
        if (run >= 0) times[run] = now_ms() - start;
    }
    qsort(times, timed, sizeof *times, ascending);
    printf("median_ms %.3f\n", times[timed / 2]);
    exit(glGetError() != GL_NO_ERROR);
}

int main(int argc, char **argv) {
    for (size_t i = 0; i < sizeof cliffs / sizeof *cliffs; i++) {
        if (argc < 2) puts(cliffs[i].name);
        else if (!strcmp(argv[1], cliffs[i].name)) chosen = cliffs + i;
    }
    if (!chosen) return argc >= 2;
    if (argc > 2) scale = atoi(argv[2]);
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0), glutInitWindowSize(500, 500);
    glutCreateWindow(chosen->name), glutDisplayFunc(display), glutMainLoop();
}
