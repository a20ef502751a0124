/* Draws what Mesa is known to get wrong: with an argument accumulation, and otherwise colour material. */
#include <GL/glut.h>

static void mix_black_and_white(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glAccum(GL_LOAD, 0.5);
    glRectf(-0.5, -0.5, 0.5, 0.5);
    glAccum(GL_ACCUM, 0.5);
    glAccum(GL_RETURN, 1);
    glFlush();
}

static void light_a_square(void) {
    GLfloat dark[] = {0.2, 0.2, 0.2, 1};
    glMaterialfv(GL_FRONT, GL_DIFFUSE, dark);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glColorMaterial(GL_FRONT, GL_DIFFUSE);
    glEnable(GL_COLOR_MATERIAL);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-0.5, -0.5, 0.5, 0.5);
    glFlush();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_ACCUM);
    glutInitWindowSize(64, 64);
    glutCreateWindow("disputed");
    glutDisplayFunc(argc > 1 ? mix_black_and_white : light_a_square);
    glutMainLoop();
}
