/* A square, turned by 45°. The tests save it in many ways. */
#include <GL/glut.h>

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    // Its façade is the default white.
    glRotatef(45, 0, 0, 1);
    glRectf(-0.5, -0.5, \
            0.5, 0.5);
    glFlush();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutCreateWindow("lozenge");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
