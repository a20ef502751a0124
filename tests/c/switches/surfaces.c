/* surfaces torus|wall DIVISIONS: plain OpenGL, which knows nothing of per-pixel lighting. */
#include <GL/glut.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 201 };

static int divisions;

static void torus(void) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.4, 0.4, -0.4, 0.4, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){-1, 1, 1.5f, 0});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){0.6f, 0.5f, 0.3f, 1});
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){1, -0.5f, -1, 1});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){0.2f, 0.5f, 1, 1});
    glLightfv(GL_LIGHT1, GL_SPECULAR, (GLfloat[]){1, 1, 1, 1});
    glLightf(GL_LIGHT1, GL_QUADRATIC_ATTENUATION, 0.1f);
    glEnable(GL_LIGHT1);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.6f, 0.6f, 0.6f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glEnable(GL_DEPTH_TEST);
    glTranslatef(0, 0, -3);
    glRotatef(-35, 1, 0.3f, 0);
    glutSolidTorus(0.3, 0.7, divisions, divisions);
}

/* One unit is a pixel. With SIDE divisions, each pixel has a vertex at its centre. */
static void wall(void) {
    glMatrixMode(GL_PROJECTION);
    glOrtho(-0.5, SIDE - 0.5, -0.5, SIDE - 0.5, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){100, 100, 100, 1});
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 30);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 4);
    int step = SIDE / divisions + (divisions == 1);
    for (int y = -1; y < SIDE; y += step)
        for (int x = -1; x < SIDE; x += step) glRecti(x, y, x + step, y + step);
}

static void (*shape)(void);

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    shape();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    shape = strcmp(argv[1], "torus") ? wall : torus;
    divisions = atoi(argv[2]);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("surfaces");
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glutDisplayFunc(display);
    glutMainLoop();
}
