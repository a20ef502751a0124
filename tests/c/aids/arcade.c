/* A square that every kind of input changes. Each argument names a slip to make, or a habit. */
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#else
#include <sys/time.h>
#endif

static char **arguments;
static float red = 1, green = 1, blue = 1, size = 0.5, left;
static int angle, is_editing, is_growing, pressed_at;

static int has(const char *name) {
    for (char **argument = arguments + 1; *argument; argument++)
        if (!strcmp(*argument, name)) return 1;
    return 0;
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glTranslatef(left, 0, 0);
    glRotatef(angle, 0, 0, 1);
    glColor3f(red, green, blue);
    glRectf(-size, -size / 2, size, size / 2);
    glutSwapBuffers();
}

static void grow(int steps) {
    size += has("timer") && steps == 5 ? 0.2 : 0.02;
    if (is_growing) glutTimerFunc(16, grow, steps + 1);
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y) {
    FILE *file;
    switch (key) {
    case 'r': angle = (angle + 10) % (has("wrap") ? 150 : 120); break;
    case 'm': is_editing = !is_editing; break;
    case '+': if (is_editing) blue = has("mode") ? 0.5 : 0; break;
    case '\'': green = has("quote") ? 0.2 : 0.6; break;
    case 'g': if (!is_growing++) grow(0); break;
    case 'G': is_growing = 0; break;
    case 'p': printf(has("print") ? "<b>angle</b> %d\n" : "angle %d\n", angle); return;
    case 'a': if (has("addresses")) printf("%p\n", (void *)&file); return;
    case 's': file = fopen("scene.txt", "w"), fputs("saved", file), fclose(file); return;
    case 'k': if (has("crash")) abort(); return;
    case 27: exit(has("status") ? 3 : 0);
    default: return;
    }
    if (!has("no-redisplay") || key != 'r') glutPostRedisplay();
}

static void special(int key, int x, int y) {
    if (key == GLUT_KEY_F9) left += has("special") ? -0.2 : 0.2;
    glutPostRedisplay();
}

static void mouse(int button, int state, int x, int y) { pressed_at = x; }

static void motion(int x, int y) {
    left = (has("drag") ? pressed_at - x : x - pressed_at) / 48.0;
    glutPostRedisplay();
}

static void choose(int value) {
    red = value / (has("menu") && value == 2 ? 8.0 : 4.0);
    glutPostRedisplay();
}

static unsigned system_clock(void) {
#ifdef _WIN32
    LARGE_INTEGER now;
    QueryPerformanceCounter(&now);
    return now.LowPart;
#else
    struct timeval now;
    gettimeofday(&now, NULL);
    return now.tv_usec;
#endif
}

int main(int argc, char **argv) {
    arguments = argv;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
    glutInitWindowSize(96, 64);
    glutCreateWindow("arcade");
    if (has("full-screen")) glutFullScreen();
    if (has("clock")) {
        srand(system_clock());
        glClearColor(rand() % 256 / 255.0, rand() % 256 / 255.0, rand() % 256 / 255.0, 0);
    }
    while (has("flood")) puts("All work and no play.");
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    if (has("keys-only")) glutMainLoop();
    glutSpecialFunc(special);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    int shades = glutCreateMenu(choose);
    glutAddMenuEntry("Dark", 1);
    glutAddMenuEntry(" Half / half ", 2);
    glutCreateMenu(choose);
    glutAddMenuEntry("None", 0);
    glutAddSubMenu("Red", shades);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
}
