/* The system's GLU, which links to libOpenGL, draws with state that was set through libGL. */
#include <GL/glut.h>

static void display(void) {
    GLUquadric *quadric = gluNewQuadric();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(3, 2, 4, 0, 0, 0, 0, 1, 0);
    glColor3f(1, 0.5, 0.2);
    gluSphere(quadric, 1, 24, 16);
    glColor3f(0.2, 0.6, 1);
    gluCylinder(quadric, 0.6, 0.2, 2, 16, 3);
    gluDeleteQuadric(quadric);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowPosition(0, 0);
    glutCreateWindow("quadrics");
    glutDisplayFunc(display);
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glutMainLoop();
}
