/* Writes each callback as a line of the file that its argument names. A window is red with a white
 * top left quarter, a second one green, and a subwindow blue. Some keys act: see keyboard(). */
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>

static FILE *journal;
static int first_window, menu;

#define NOTE(format, ...) fprintf(journal, "%d " format "\n", glutGetWindow(), ##__VA_ARGS__)

static void listen(float red, float green, float blue);

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, 0, 0, 1);
    glutSwapBuffers();
    NOTE("display");
}

static void keyboard(unsigned char key, int x, int y) {
    NOTE("key %d modifiers %d at %d %d", key, glutGetModifiers(), x, y);
    switch (key) {
    case 'w':
        glutInitWindowPosition(600, 50);
        glutCreateWindow("second");
        listen(0, 1, 0);
        break;
    case 's':
        glutCreateSubWindow(first_window, 200, 100, 80, 60);
        listen(0, 0, 1);
        break;
    case 'g':
        glutGameModeString("640x512:32");
        glutEnterGameMode();
        listen(0, 1, 0);
        break;
    case 'd': glutDestroyWindow(glutGetWindow()); break;
    case 'r': glutReshapeWindow(120, 80); break;
    case 'z': glutReshapeWindow(0, 0); break;
    case 'f': glutFullScreenToggle(); break;
    case 'p': glutWarpPointer(33, 44); break;
    case 't': glutSetWindowTitle("renamed"); break;
    case 'i': glutIgnoreKeyRepeat(1); break;
    case 'n': glutMouseWheelFunc(NULL); break;
    case 'q': glutLeaveMainLoop(); break;
    }
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    NOTE("reshape %d %d", width, height);
}

static void keyboard_up(unsigned char key, int x, int y) { NOTE("key up %d", key); }
static void special(int key, int x, int y) { NOTE("special %d", key); }
static void special_up(int key, int x, int y) { NOTE("special up %d", key); }
static void mouse(int button, int up, int x, int y) { NOTE("button %d %d at %d %d", button, up, x, y); }
static void wheel(int wheel, int way, int x, int y) { NOTE("wheel %d %d", wheel, way); }
static void motion(int x, int y) { NOTE("drag %d %d", x, y); }
static void passive(int x, int y) { NOTE("move %d %d", x, y); }
static void entry(int state) { NOTE("entry %d", state); }
static void visibility(int state) { NOTE("visible %d", state); }
static void closed(void) { NOTE("close"); }
static void chosen(int value) { NOTE("menu %d chose %d", glutGetMenu(), value); }
static void menu_status(int status, int x, int y) { NOTE("menu open %d", status); }

static void listen(float red, float green, float blue) {
    glClearColor(red, green, blue, 0);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutKeyboardUpFunc(keyboard_up);
    glutSpecialFunc(special);
    glutSpecialUpFunc(special_up);
    glutMouseFunc(mouse);
    glutMouseWheelFunc(wheel);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(passive);
    glutEntryFunc(entry);
    glutVisibilityFunc(visibility);
    glutCloseFunc(closed);
    glutSetMenu(menu);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

int main(int argc, char **argv) {
    glutInitWindowPosition(50, 50);
    glutInitWindowSize(300, 200);
    glutInit(&argc, argv);
    journal = fopen(argv[1], "w");
    setlinebuf(journal);
    int inner = glutCreateMenu(chosen);
    glutAddMenuEntry("first", 10);
    glutAddMenuEntry("second", 11);
    menu = glutCreateMenu(chosen);
    glutAddMenuEntry("plain", 1);
    glutAddSubMenu("nested", inner);
    glutMenuStatusFunc(menu_status);
    first_window = glutCreateWindow("events");
    listen(1, 0, 0);
    glutMainLoop();
}
