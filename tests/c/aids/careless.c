/* Makes several mistakes, some through GLU, and draws eight pictures before its first swap. */
#include <GL/glut.h>
#include <stdlib.h>

static void display(void) {
    static int frames;
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(0, 0, 1, 1);
    if (++frames == 8) glutSwapBuffers(), exit(0);
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("careless");
    glutDisplayFunc(display);
    glEnable(GL_LIGHTING);
    glEnable(GL_FOG);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(60, 1, 0, 9);
    gluPerspective(60, 1, 1, 9);
    gluLookAt(0, 0, 3, 0, 0, 0, 0, 1, 0);
    glutMainLoop();
}
