/* Flushes after each column of pixels, and then waits for ever without returning to GLUT.
 * All of them must show, in blue. Before that, it destroys windows whose last flush is still waiting. */
#include <GL/freeglut.h>
#include <unistd.h>

enum { SIDE = 200 };

static void paint(GLfloat blue) {
    glClear(GL_COLOR_BUFFER_BIT), glLoadIdentity(), glOrtho(0, SIDE, 0, SIDE, -1, 1);
    glColor3f(1 - blue, 0, blue);
    for (int x = 0; x < SIDE; x++) glRecti(x, 0, x + 1, SIDE), glFlush();
}

static void display(void) {
    paint(0), usleep(100000);
    /* The surface must come back from wherever the last pause left it. */
    paint(1), glColor3f(0, 1, 0);
    pause();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv), glutInitWindowPosition(0, 0), glutInitWindowSize(SIDE, SIDE);
    for (int i = 0; i < 3; i++) {
        int earlier = glutCreateWindow("earlier");
        paint(0), usleep(15000 * i), glutDestroyWindow(earlier);
    }
    glutCreateWindow("stalled"), glutDisplayFunc(display), glutMainLoop();
}
