/* Makes each kind of line that a trace has, then crashes. */
#include <GL/glut.h>
#include <signal.h>

static void display(void) {
    static const GLfloat line[] = {0, 0, 0.5, 1};
    static const GLfloat nine_points[18] = {1, 2, 3};
    static const GLubyte texels[32] = {7};
    static int frames;
    if (frames++) raise(SIGKILL);
    GLint viewport[4];
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glColor3fv((GLfloat[]){0.1, -0.0, 1});
    glGetIntegerv(GL_VIEWPORT, viewport);
    glEnable(GL_FLAT);
    glGetError();
    glGenLists(2);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    gluOrtho2D(0, 4, 0, 2);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, line);
    glDrawArrays(GL_LINES, 0, 2);
    glVertexPointer(2, GL_FLOAT, 0, nine_points);
    glDrawArrays(GL_POINTS, 0, 9);
    glutSwapBuffers();
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(40, 20);
    glutCreateWindow("traced");
    glutDisplayFunc(display);
    glutMainLoop();
}
