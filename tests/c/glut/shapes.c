/* Every shape, solid and wire, each in a cell of 120 pixels. The argument picks what shows:
 * normals (lit), the order of triangles (order), their corners (edges), or all from a list. */
#include <GL/freeglut.h>
#include <string.h>

enum { CELL = 120, COLUMNS = 7, SHAPES = 14 };

static const char *style;

static int is(const char *name) { return !strcmp(style, name); }

#define SHAPE(name, scale, ...)                                                                    \
    glScalef(scale, scale, scale);                                                                 \
    (wire ? glutWire##name : glutSolid##name)(__VA_ARGS__);                                        \
    break

static void draw_shape(int shape, int wire) {
    double offset[] = {0.1, -0.1, 0.2};
    switch (shape) {
    case 0: SHAPE(Cube, 1, 1.1);
    case 1: SHAPE(Sphere, 1, 0.9, 11, 7);
    case 2: SHAPE(Cone, 1, 0.7, 1.2, 9, 4);
    case 3: SHAPE(Cylinder, 1, 0.5, 0.9, 9, 3);
    case 4: SHAPE(Torus, 1, 0.3, 0.6, 7, 13);
    case 5: SHAPE(Tetrahedron, 1);
    case 6: SHAPE(Octahedron, 1);
    case 7: SHAPE(Dodecahedron, 0.55);
    case 8: SHAPE(Icosahedron, 1);
    case 9: SHAPE(RhombicDodecahedron, 1);
    case 10: SHAPE(SierpinskiSponge, 1, 2, offset, 0.9);
    case 11: SHAPE(Teapot, 1, 0.65);
    case 12: SHAPE(Teacup, 1, 1.3);
    case 13: SHAPE(Teaspoon, 1, 1.9);
    }
}

static void draw_all(void) {
    for (int cell = 0; cell < 2 * SHAPES; cell++) {
        glViewport(cell % COLUMNS * CELL, cell / COLUMNS * CELL, CELL, CELL);
        glLoadIdentity();
        glRotatef(37, 1, 0.2, 0.1);
        glRotatef(23, 0, 1, 0);
        /* Two faces each draw an edge of a wire polyhedron, and rounding would pick between them:
         * Mesa's own picks differ between a window and a framebuffer object. */
        glDepthFunc(cell < SHAPES ? GL_LESS : GL_ALWAYS);
        draw_shape(cell % SHAPES, cell >= SHAPES);
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (is("list")) glCallList(1);
    else draw_all();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    GLfloat light[] = {0.4, 0.6, 1, 0}, ambient[] = {1, 0.5, 1.5, 1};
    GLubyte texels[] = {255, 60, 60, 255, 60, 255, 60, 255, 60, 60, 255, 255, 255, 255, 60, 255};
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(COLUMNS * CELL, 2 * SHAPES / COLUMNS * CELL);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInit(&argc, argv);
    style = argv[1];
    glutCreateWindow("shapes");
    glutDisplayFunc(display);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1.2, 1.2, -1.2, 1.2, -2, 2);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, ambient);
    if (is("order")) glShadeModel(GL_FLAT);
    else if (!is("edges")) glEnable(GL_DEPTH_TEST);
    if (is("edges")) {
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glEnable(GL_CULL_FACE);
    }
    if (is("textured")) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glEnable(GL_TEXTURE_2D);
    }
    if (is("list")) {
        glNewList(1, GL_COMPILE);
        draw_all();
        glEndList();
    }
    glutMainLoop();
}
