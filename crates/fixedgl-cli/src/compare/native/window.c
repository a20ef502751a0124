/* The window's size. With no window manager nothing would make it fill the screen, so it is given
 * the size of the screen that fixedgl's GLUT has with no display. */

enum { WINDOW_WIDTH = 102, WINDOW_HEIGHT = 103, SCREEN_WIDTH = 1280, SCREEN_HEIGHT = 1024 };

static int windows, is_resized = 1, wanted[2], windowed[2], game_size[2] = {SCREEN_WIDTH, SCREEN_HEIGHT};

static int ask_system(unsigned what) { return SYSTEM(glutGet, int (*)(unsigned))(what); }

void glutCreateSubWindow(void) { refuse("a subwindow"); }

int glutCreateWindow(const char *title) {
    if (windows++) refuse("a second window");
    SYSTEM(glutInitWindowPosition, void (*)(int, int))(0, 0);
    return SYSTEM(glutCreateWindow, int (*)(const char *))(title);
}

void glutReshapeWindow(int width, int height) {
    wanted[0] = width < 1 ? 1 : width, wanted[1] = height < 1 ? 1 : height;
    windowed[0] = 0;
}

void glutFullScreen(void) {
    if (windowed[0]) return;
    for (int axis = 0; axis < 2; axis++) windowed[axis] = wanted[0] ? wanted[axis] : ask_system(WINDOW_WIDTH + axis);
    wanted[0] = SCREEN_WIDTH, wanted[1] = SCREEN_HEIGHT;
}

void glutLeaveFullScreen(void) { if (windowed[0]) glutReshapeWindow(windowed[0], windowed[1]); }
void glutFullScreenToggle(void) { windowed[0] ? glutLeaveFullScreen() : glutFullScreen(); }

/* It stays in the corner, since pixels off the screen cannot be read. */
void glutPositionWindow(int x, int y) { (void)x, (void)y, glutLeaveFullScreen(); }

void glutGameModeString(const char *mode) {
    int width, height;
    if (sscanf(mode, "%dx%d", &width, &height) == 2) game_size[0] = width, game_size[1] = height;
}

int glutGameModeGet(unsigned what) {
    const int answers[] = {windows, 1, game_size[0], game_size[1], 32, 60, windows};
    return what < COUNT(answers) ? answers[what] : -1;
}

int glutEnterGameMode(void) {
    SYSTEM(glutInitWindowSize, void (*)(int, int))(game_size[0], game_size[1]);
    return glutCreateWindow("game mode");
}

static void ignore(void) {}

/* Mesa looks at the window's size only once it has shown a picture. */
static void resize_buffers(void) {
    enum { COLOR_BUFFER_BIT = 0x4000 };
    SYSTEM(glClear, void (*)(unsigned))(COLOR_BUFFER_BIT);
    SYSTEM(glutSwapBuffers, void (*)(void))();
    SYSTEM(glFinish, void (*)(void))();
}

/* The system's loop maps the window, and applies any size that the program has asked for. */
static void settle_window(void) {
    enum { LEAST_TURNS = 4, MOST_TURNS = 1000 };
    if (wanted[0] == ask_system(WINDOW_WIDTH) && wanted[1] == ask_system(WINDOW_HEIGHT)) wanted[0] = 0;
    if (!is_resized && !wanted[0]) return;
    SYSTEM(glutDisplayFunc, void (*)(void (*)(void)))(ignore);
    SYSTEM(glutReshapeFunc, void (*)(void (*)(void)))(ignore);
    if (wanted[0]) SYSTEM(glutReshapeWindow, void (*)(int, int))(wanted[0], wanted[1]);
    int width, height, turn = 0;
    do {
        SYSTEM(glutMainLoopEvent, void (*)(void))();
        SYSTEM(glFinish, void (*)(void))();
        width = ask_system(WINDOW_WIDTH), height = ask_system(WINDOW_HEIGHT);
    } while (++turn < (wanted[0] && (width != wanted[0] || height != wanted[1]) ? MOST_TURNS : LEAST_TURNS));
    if (wanted[0]) resize_buffers();
    is_resized = wanted[0] = 0, needs_display = 1;
    if (onReshape) onReshape(width, height);
    else SYSTEM(glViewport, void (*)(int, int, int, int))(0, 0, width, height);
}
