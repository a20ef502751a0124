/* Asks for extensions before it uses them, and gives colours of three numbers. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <GL/glext.h>

static PFNGLWINDOWPOS2IARBPROC windowPos;
static GLfloat palette[2][3] = {{0.9, 0.3, 0.1}, {0.1, 0.5, 0.9}};
static struct { GLfloat tint[3], shine; } brass = {{0.8, 0.7, 0.2}, 1};
static int chosen;

static void paint(GLfloat *colour)
{
    glMaterialfv(GL_FRONT, GL_DIFFUSE, colour);
}

static void display(void)
{
    int side = 2, row = 1;

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
#ifdef GL_EXT_depth_bounds_test
    if (glutExtensionSupported("GL_EXT_depth_bounds_test"))
        glDepthBoundsEXT(0, 1);
#endif
    glEnable(GL_LIGHTING);
    paint(palette[0]);
    glMaterialfv(GL_FRONT, GL_AMBIENT, chosen ? palette[0] : brass.tint);
    if (side < 0 || side > 3 || row < 0 || row > 4)
        return;
    glutSolidSphere(0.7, 24, 24);
    glDisable(GL_LIGHTING);
    if (windowPos) {
        windowPos(10, 10 + 20 * chosen);
        glutBitmapCharacter(GLUT_BITMAP_TIMES_ROMAN_24, 'W');
    }
    glutSwapBuffers();
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y)
{
    chosen = !chosen;
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow("extensions");
    windowPos = (PFNGLWINDOWPOS2IARBPROC) glutGetProcAddress("glWindowPos2iARB");
    glEnable(GL_LIGHT0);
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
