/* A ring of squares. The space bar stops it, and + and - change its speed. */
#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

#define SQUARES 12
#define RADIUS 0.7f
#define ESCAPE 27

static const GLfloat gold[] = {1.0, 0.8, 0.2};
static GLfloat angle = 0.0; /* in degrees */
static GLfloat speed = 2.0;
static int paused = 0;

static void display(void)
{
    int i;

    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(angle, 0, 0, 1);
    glColor3fv(gold);
    for (i = 0; i < SQUARES; i++) {
        float x = RADIUS * cos(2 * M_PI * i / SQUARES);
        float y = RADIUS * sin(2 * M_PI * i / SQUARES);
        glRectf(x - 0.1f, y - 0.1f, x + 0.1f, y + 0.1f);
    }
    glutSwapBuffers();
}

static void idle(void)
{
    if (!paused)
        angle += speed;
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y)
{
    switch (key) {
    case ' ':
        paused = !paused;
        break;
    case '+':
    case '=': /* the same key, without shift */
        speed *= 2;
        break;
    case '-':
        speed /= 2;
        break;
    case ESCAPE:
        exit(0);
    }
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
    glutCreateWindow("spinner");
    glutDisplayFunc(display);
    glutIdleFunc(idle);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
