/* Small programs that print what the main loop does with them. The argument picks one. */
#include <GL/freeglut.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int frames;

/* Frame n is n/255 red. */
static void draw(void) {
    glClearColor(++frames / 255.0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

static void nothing(void) {}
static void leave(int value) { glutLeaveMainLoop(); }
static void post(int value) { glutPostRedisplay(); }
static void print_frames(void) { printf("%d frames\n", frames); }

static void open_window(void (*display)(void)) {
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("main loop");
    glutDisplayFunc(display);
}

static void draw_and_post(void) {
    printf("%d ", glutGet(GLUT_ELAPSED_TIME));
    draw();
    glutPostRedisplay();
}

static void still(void) { open_window(draw), glutIdleFunc(nothing); }
static void animated(void) { open_window(draw_and_post); }
static void no_swap(void) { open_window(nothing); }

static void tick(int value) { glutPostRedisplay(), glutTimerFunc(100, tick, 0); }
static void slow_timer(void) { open_window(draw), glutTimerFunc(100, tick, 0); }

static void own_loop(void) {
    for (open_window(nothing);;) {
        for (int until = glutGet(GLUT_ELAPSED_TIME) + 5; glutGet(GLUT_ELAPSED_TIME) < until;) {}
        draw();
    }
}

static void pumped(void) {
    for (open_window(draw);; glutPostRedisplay()) glutMainLoopEvent();
}

static void draw_and_exit(void) { draw(), exit(0); }
static void early_exit(void) { open_window(draw_and_exit); }

static void draw_and_post_once(void) {
    draw();
    if (frames == 2) glutPostRedisplay();
}

static void posts(void) {
    open_window(draw_and_post_once);
    for (int turn = 0; turn < 5; turn++) {
        if (turn == 2) glutPostRedisplay(), glutPostRedisplay();
        glutMainLoopEvent();
        printf("%d ", frames);
    }
    exit(0);
}

static void print_value(int value) { printf("%d ", value); }

static void timers(void) {
    open_window(draw);
    glutTimerFunc(60, print_value, 4);
    glutTimerFunc(20, print_value, 2);
    glutTimerFunc(20, print_value, 3);
    glutTimerFunc(0, print_value, 1);
    glutTimerFunc(60, leave, 0);
}

static void close_again(void) {
    printf("close %d ", glutGetWindow());
    glutDestroyWindow(glutGetWindow());
}

static void replace_window(void) {
    int old = glutGetWindow();
    printf("display %d ", old);
    glutDisplayFunc(nothing);
    glutMainLoopEvent();
    if (old < 4) {
        open_window(replace_window);
        glutCloseFunc(close_again);
    }
    glutDestroyWindow(old);
}

static void reentrant(void) {
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    open_window(replace_window);
    glutMainLoop();
    printf("returned %d ", glutGet(GLUT_INIT_STATE));
    glutInit(&(int){0}, NULL);
    open_window(draw);
    printf("again %d", glutGetWindow());
    exit(0);
}

static void *work(void *unused) { return usleep(50000), glutPostRedisplay(), unused; }

static void draw_for_worker(void) {
    draw();
    if (frames == 1) pthread_create(&(pthread_t){0}, NULL, work, NULL);
    else print_frames(), glutLeaveMainLoop();
}

static void worker(void) { open_window(draw_for_worker); }

static void print_status(int status) { printf("status %d ", status); }
static void hide(int value) { glutHideWindow(), glutPostRedisplay(); }
static void show(int value) { printf("%d frames ", frames), glutShowWindow(), glutTimerFunc(50, leave, 0); }

static void hidden(void) {
    open_window(draw);
    glutWindowStatusFunc(print_status);
    glutCloseFunc(print_frames);
    glutTimerFunc(30, hide, 0);
    glutTimerFunc(90, show, 0);
}

static void queries(void) {
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_ALPHA | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM);
    int parent = glutCreateWindow("queries");
    glutCreateSubWindow(parent, 10, 20, 30, 40);
    for (int window = 2; window > 0; window--) {
        glutSetWindow(window);
        for (int query = GLUT_WINDOW_X; query <= GLUT_WINDOW_CURSOR; query++) printf("%d ", glutGet(query));
        puts("");
    }
    printf("%d %d %d", glutLayerGet(GLUT_OVERLAY_POSSIBLE), glutDeviceGet(GLUT_HAS_TABLET),
           glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE));
    exit(0);
}

static void samples(void) {
    glutInitDisplayString("rgb double samples=4");
    glutCreateWindow("samples");
    printf("%d", glutGet(GLUT_WINDOW_NUM_SAMPLES));
    exit(0);
}

static void tidy_up(void) {
    glutSetWindow(1);
    glDeleteLists(glGenLists(1), 1);
    glutSolidCube(1);
    glutDestroyWindow(1);
    glutDestroyWindow(2);
    printf("window %d", glutGetWindow());
}

static void exit_handler(void) { open_window(draw), open_window(draw_and_exit), atexit(tidy_up); }

static void colour_index(void) { glutInitDisplayMode(GLUT_INDEX), glutCreateWindow("index"); }
static void no_display(void) { glutCreateWindow("no display"); }

static void mistakes(void) {
    glutSetWindowTitle("none yet");
    glutInitWindowSize(0, -5);
    open_window(draw);
    glutSetWindow(7);
    glutDestroyWindow(8);
    glutCreateSubWindow(9, 0, 0, 5, 5);
    glutAddMenuEntry("none yet", 1);
    glutSetMenu(5);
    glutCreateMenu(post);
    glutAddSubMenu("unknown", 6);
    glutRemoveMenuItem(1);
    glutAddMenuEntry(NULL, 1);
    glutDisplayFunc(NULL);
    glutReshapeWindow(1 << 30, 5);
    glutBitmapCharacter(GLUT_STROKE_ROMAN, 'a');
    glutBitmapCharacter(&frames, 'a');
    glutSolidSphere(1, 0, 5);
    glutWireTorus(1, 2, 5, -5);
    glutSolidCone(1, 1, 1 << 30, 1 << 30);
    glutSolidSierpinskiSponge(40, NULL, 1);
    glutEstablishOverlay();
    printf("%d %d %d", glutGetWindow(), glutGet(GLUT_MENU_NUM_ITEMS), glutGet(12345));
}

#define PROGRAM(name) if (!strcmp(argv[1], #name)) name();

int main(int argc, char **argv) {
    if (!strcmp(argv[1], "no_init")) open_window(draw);
    glutInit(&argc, argv);
    PROGRAM(still) PROGRAM(animated) PROGRAM(no_swap) PROGRAM(slow_timer) PROGRAM(own_loop)
    PROGRAM(pumped) PROGRAM(early_exit) PROGRAM(posts) PROGRAM(timers) PROGRAM(reentrant)
    PROGRAM(worker) PROGRAM(hidden) PROGRAM(queries) PROGRAM(samples) PROGRAM(colour_index)
    PROGRAM(no_display) PROGRAM(mistakes) PROGRAM(exit_handler)
    glutMainLoop();
}
