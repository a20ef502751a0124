#include <GL/glut.h>
#include <stdlib.h>

static GLfloat ivory[] = {1.0, 0.9, 0.7, 1.0};
static int angle = 30;

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(angle, 1, 1, 0);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, ivory);
    glutSolidCube(1);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    switch (key) {
    case 'r': angle = (angle + 15) % 360; glutPostRedisplay(); break;
    case 27: exit(0);
    }
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("die");
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_CULL_FACE);
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
