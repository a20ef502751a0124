/* Shows as many frames as its first argument says, and exits with its second as the status. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

static void say_goodbye(void) { puts("goodbye"); }

int main(int argc, char **argv) {
    atexit(say_goodbye);
    glutInit(&argc, argv), glutInitDisplayMode(GLUT_DOUBLE), glutCreateWindow("early");
    glClearColor(1, 0, 0, 0);
    for (int frames = atoi(argv[1]); frames > 0; frames--) glClear(GL_COLOR_BUFFER_BIT), glutSwapBuffers();
    return atoi(argv[2]);
}
