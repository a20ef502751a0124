/* Shapes on glaux. With TWIN it is a GLUT program, which must draw the same. */
#include <GL/gl.h>
#include <GL/glu.h>

static int turn = 30;

#ifdef TWIN
#include <GL/glut.h>

static void shapes(void)
{
    GLUquadricObj *quadric = gluNewQuadric();
    gluSphere(quadric, 0.6, 16, 16);
    glTranslatef(1.5, 0, 0);
    glutSolidTorus(0.2, 0.5, 8, 15);
    glTranslatef(-3, 0, 0);
    gluCylinder(quadric, 0.6, 0, 1, 15, 10);
    glTranslatef(0, 1.5, 0);
    glEnable(GL_NORMALIZE);
    glPushMatrix();
    glScalef(1, 0.5, 0.25);
    glutSolidCube(1);
    glPopMatrix();
    glTranslatef(1.5, 0, 0);
    glScalef(0.5, 0.5, 0.5);
    glutSolidOctahedron();
    gluDeleteQuadric(quadric);
}
#else
#include <GL/glaux.h>

static void shapes(void)
{
    auxSolidSphere(0.6);
    glTranslatef(1.5, 0, 0);
    auxSolidTorus(0.2, 0.5);
    glTranslatef(-3, 0, 0);
    auxSolidCone(0.6, 1);
    glTranslatef(0, 1.5, 0);
    auxSolidBox(1, 0.5, 0.25);
    glTranslatef(1.5, 0, 0);
    auxSolidOctahedron(0.5);
}
#endif

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLoadIdentity();
    glRotatef(turn, 1, 1, 0);
    shapes();
    glFlush();
}

static void reshape(GLsizei width, GLsizei height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-2.5, 2.5, -1.5, 2.5, -5, 5);
    glMatrixMode(GL_MODELVIEW);
}

#ifdef TWIN
static void special(int key, int x, int y)
{
    if (key == GLUT_KEY_LEFT) turn += 20;
    glutPostRedisplay();
}

static void mouse(int button, int state, int x, int y)
{
    if (state == GLUT_DOWN) turn = x + y;
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_SINGLE | GLUT_DEPTH);
    glutInitWindowSize(200, 160);
    glutCreateWindow("twin");
    glutReshapeFunc(reshape);
    glutSpecialFunc(special);
    glutMouseFunc(mouse);
    glutDisplayFunc(display);
    glutMainLoop();
}
#else
static void CALLBACK turn_on(void)
{
    turn += 20;
}

static void CALLBACK turn_to(AUX_EVENTREC *event)
{
    turn = event->data[AUX_MOUSEX] + event->data[AUX_MOUSEY];
}

int main(int argc, char **argv)
{
    auxInitDisplayMode(AUX_SINGLE | AUX_RGB | AUX_DEPTH);
    auxInitPosition(0, 0, 200, 160);
    if (auxInitWindow(argv[0]) == GL_FALSE) auxQuit();
    auxReshapeFunc(reshape);
    auxKeyFunc(AUX_LEFT, turn_on);
    auxMouseFunc(AUX_LEFTBUTTON, AUX_MOUSEDOWN, turn_to);
    auxMainLoop(display);
    return 0;
}
#endif
