/* What a linked program needs beyond plain calls: fonts in static data, callbacks from GLU, a function
 * that it looks up, its own output and its own exit handler. It is both C89 and C++. */
#ifdef WINDOWS_FIRST
#include <windows.h>
#endif
#ifdef APPLE_SPELLING
#include <GLUT/glut.h>
#include <OpenGL/gl.h>
#include <OpenGL/glext.h>
#include <OpenGL/glu.h>
#else
#include <GL/freeglut.h>
#include <GL/glext.h>
#endif
#ifdef _WIN32
#include <windows.h>
#define LOOK_UP(name) wglGetProcAddress(name)
#else
#define LOOK_UP(name) glutGetProcAddress(name)
#endif
#include <stdio.h>
#include <stdlib.h>

#ifndef SLICES
#define SLICES 12
#endif

static void *bitmap_fonts[] = {
    GLUT_BITMAP_9_BY_15,        GLUT_BITMAP_8_BY_13,      GLUT_BITMAP_TIMES_ROMAN_10,
    GLUT_BITMAP_TIMES_ROMAN_24, GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12,
    GLUT_BITMAP_HELVETICA_18};
static void *stroke_fonts[] = {GLUT_STROKE_ROMAN, GLUT_STROKE_MONO_ROMAN};
static GLdouble arrow[4][3] = {{0, -0.9, 0}, {0.5, -0.6, 0}, {0.9, -0.9, 0}, {0.5, -0.2, 0}};

static void APIENTRY vertex(void *place) { glVertex3dv((GLdouble *)place); }

static void draw_text(void) {
    PFNGLWINDOWPOS2IPROC place = (PFNGLWINDOWPOS2IPROC)(GLUTproc)LOOK_UP("glWindowPos2i");
    int i;
    for (i = 0; i < 7; i++) {
        place(10, 275 - 22 * i);
        glutBitmapString(bitmap_fonts[i], (const unsigned char *)"Linked");
    }
    for (i = 0; i < 2; i++) {
        glPushMatrix();
        glTranslated(-0.9, -0.5 - 0.3 * i, 0);
        glScaled(0.002, 0.002, 1);
        glutStrokeString(stroke_fonts[i], (const unsigned char *)"will");
        glPopMatrix();
    }
}

static void draw_shapes(void) {
    GLUtesselator *tessellator = gluNewTess();
    GLUquadricObj *quadric = gluNewQuadric();
    int i;
    gluTessCallback(tessellator, GLU_TESS_BEGIN, (_GLUfuncptr)glBegin);
    gluTessCallback(tessellator, GLU_TESS_VERTEX, (_GLUfuncptr)vertex);
    gluTessCallback(tessellator, GLU_TESS_END, glEnd);
    gluTessBeginPolygon(tessellator, NULL);
    gluTessBeginContour(tessellator);
    for (i = 0; i < 4; i++) gluTessVertex(tessellator, arrow[i], arrow[i]);
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
    gluDeleteTess(tessellator);
    glPushMatrix();
    glTranslatef(0.5f, 0.5f, 0);
    gluDisk(quadric, 0.2, 0.4, SLICES, 1);
    glPopMatrix();
    gluDeleteQuadric(quadric);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(1, 0.5f, 0.25f);
    draw_text();
    draw_shapes();
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y) {
    (void)x, (void)y;
    if (key == 'p') printf("%s\n", (const char *)glGetString(GL_VENDOR));
    if (key == 'q') exit(7);
}

static void say_goodbye(void) { printf("goodbye\n"); }

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    atexit(say_goodbye);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("linked");
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
