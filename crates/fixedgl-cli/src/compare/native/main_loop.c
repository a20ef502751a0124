/* Runs the main loop as fixedgl's GLUT does with no display, in turns of 1/60 s. FIXEDGL_FRAME goes
 * into the file FIXEDGL_SCREENSHOT: a line with GL_VERSION, a line with the size, and RGB bytes. */

enum { WINDOW_DOUBLEBUFFER = 115, MENU_NUM_ITEMS = 300, FULL_SCREEN = 0x1FF, ELAPSED_TIME = 700 };
enum { QUIET_TURNS = 600, READS_PER_MILLISECOND = 10000 };
static const long long STEP_NS = 16666667, MILLISECOND_NS = 1000000;

static struct timer { long long due; void (*callback)(int); int value; } *timers;
static long long now;
static int timer_count, clock_reads, shown, frames, quiet_turns, width, height;
static unsigned char *pixels;
static char *version;

int glutGet(unsigned what) {
    if (what == MENU_NUM_ITEMS) return menu_items();
    if (what == FULL_SCREEN) return windowed[0] != 0;
    if (what != ELAPSED_TIME) return ask_system(what);
    if (++clock_reads % READS_PER_MILLISECOND == 0) now += MILLISECOND_NS;
    return now / MILLISECOND_NS;
}

void glutPostRedisplay(void) { needs_display = 1; }
void glutPostWindowRedisplay(int window) { (void)window, needs_display = 1; }
void glutLeaveMainLoop(void) { exit(0); }

void glutTimerFunc(unsigned delay, void (*callback)(int), int value) {
    if (!(timers = realloc(timers, (timer_count + 1) * sizeof *timers))) refuse("so many timers");
    int at = timer_count++;
    for (; at > 0 && timers[at - 1].due > now + delay * MILLISECOND_NS; at--) timers[at] = timers[at - 1];
    timers[at] = (struct timer){now + delay * MILLISECOND_NS, callback, value};
}

/* Those that they set wait for the next turn. */
static void run_timers(void) {
    int due = 0;
    while (due < timer_count && timers[due].due <= now) due++;
    while (due--) {
        struct timer timer = timers[0];
        memmove(timers, timers + 1, --timer_count * sizeof *timers);
        timer.callback(timer.value);
    }
}

/* Reads the buffer that is about to be shown, under modes of its own. */
static void take_picture(unsigned buffer) {
    enum { PIXEL_MODE_BIT = 0x20, PIXEL_STORE_BIT = 1, PACK_ROW_LENGTH = 0xD02, PACK_ALIGNMENT = 0xD05 };
    enum { RGB = 0x1907, UNSIGNED_BYTE = 0x1401, VERSION = 0x1F02 };
    if (!version) version = strdup(SYSTEM(glGetString, const char *(*)(unsigned))(VERSION));
    width = glutGet(WINDOW_WIDTH), height = glutGet(WINDOW_HEIGHT);
    if (!(pixels = realloc(pixels, (size_t)width * height * 3))) refuse("so large a window");
    SYSTEM(glPushAttrib, void (*)(unsigned))(PIXEL_MODE_BIT);
    SYSTEM(glPushClientAttrib, void (*)(unsigned))(PIXEL_STORE_BIT);
    for (unsigned mode = PACK_ROW_LENGTH; mode <= PACK_ALIGNMENT; mode++)
        SYSTEM(glPixelStorei, void (*)(unsigned, int))(mode, mode == PACK_ALIGNMENT);
    SYSTEM(glReadBuffer, void (*)(unsigned))(buffer);
    SYSTEM(glReadPixels, void (*)(int, int, int, int, unsigned, unsigned, void *))
    (0, 0, width, height, RGB, UNSIGNED_BYTE, pixels);
    SYSTEM(glPopClientAttrib, void (*)(void))();
    SYSTEM(glPopAttrib, void (*)(void))();
    shown = 1;
}

__attribute__((destructor)) static void write_picture(void) {
    FILE *file = pixels ? fopen(getenv("FIXEDGL_SCREENSHOT"), "wb") : NULL;
    if (!file) return;
    fprintf(file, "%s\n%d %d\n", version, width, height);
    for (size_t row = height; row--;) fwrite(pixels + row * width * 3, 3, width, file);
    fclose(file);
}

static void end_turn(void) {
    /* Frames count from the last input. The end of a wait that nothing follows is one too. */
    if (turns_to_wait) {
        frames += !--turns_to_wait && !*script;
    } else {
        quiet_turns = shown ? 0 : quiet_turns + 1;
        frames += shown;
    }
    if (frames == atoi(getenv("FIXEDGL_FRAME")) || quiet_turns == QUIET_TURNS) exit(0);
    now += STEP_NS, shown = clock_reads = 0;
}

enum { FRONT = 0x404, BACK = 0x405 };

void glutSwapBuffers(void) {
    if (!glutGet(WINDOW_DOUBLEBUFFER)) return take_picture(FRONT);
    if (shown) end_turn();
    take_picture(BACK);
    SYSTEM(glutSwapBuffers, void (*)(void))();
}

void glutMainLoop(void) {
    settle_window();
    if (onVisibility) onVisibility(1);
    if (onWindowStatus) onWindowStatus(1);
    shown = 0;
    script = strdup(getenv("FIXEDGL_KEYS"));
    for (;;) {
        settle_window();
        play_script();
        run_timers();
        settle_window();
        if (needs_display && onDisplay) {
            needs_display = 0;
            onDisplay();
            if (!glutGet(WINDOW_DOUBLEBUFFER)) take_picture(FRONT);
        }
        end_turn();
        if (onIdle) onIdle();
    }
}
