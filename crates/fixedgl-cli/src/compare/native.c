/* Preloaded into a program on the system's GLUT, for `fixedgl compare --native`.
 *
 * It runs the main loop as fixedgl's GLUT does with no display: reshape, FIXEDGL_KEYS, then turns
 * of 1/60 s, until FIXEDGL_FRAME goes into the PPM file FIXEDGL_SCREENSHOT. It serves one window.
 * It includes no GL header, so that a compiler is all it needs. */
#define _GNU_SOURCE
#include <ctype.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define SYSTEM(name, type) ((type)dlsym(RTLD_NEXT, #name))
#define COUNT(array) ((int)(sizeof array / sizeof *array))

enum { WINDOW_WIDTH = 102, WINDOW_HEIGHT = 103, WINDOW_DOUBLEBUFFER = 115, ELAPSED_TIME = 700 };
enum { SHIFT = 1, CTRL = 2, ALT = 4, QUIET_TURNS = 600, READS_PER_MILLISECOND = 10000 };
static const long long STEP_NS = 16666667, MILLISECOND_NS = 1000000;

/* freeglut gives each menu a window, and sets its callbacks through these same functions. */
static int is_making_menu;

/* Each keeps the program's callback, and hides it from the system. */
#define CALLBACK(name, ...)                                                                       \
    static void (*on##name)(__VA_ARGS__);                                                         \
    void glut##name##Func(void (*callback)(__VA_ARGS__)) {                                        \
        if (is_making_menu) SYSTEM(glut##name##Func, void (*)(void (*)(__VA_ARGS__)))(callback); \
        else on##name = callback;                                                                 \
    }
CALLBACK(Display, void)
CALLBACK(Idle, void)
CALLBACK(Reshape, int, int)
CALLBACK(Visibility, int)
CALLBACK(WindowStatus, int)
CALLBACK(Keyboard, unsigned char, int, int)
CALLBACK(KeyboardUp, unsigned char, int, int)
CALLBACK(Special, int, int, int)
CALLBACK(SpecialUp, int, int, int)
CALLBACK(Mouse, int, int, int, int)
CALLBACK(Motion, int, int)
CALLBACK(PassiveMotion, int, int)

static struct timer { long long due; void (*callback)(int); int value; } *timers;
static long long now;
static int timer_count, clock_reads, modifiers, pointer_x, pointer_y, held_buttons, menu_buttons, windows;
static int needs_display = 1, shown, frames, quiet_turns, width, height;
static unsigned char *pixels;

static void refuse(const char *what) {
    fprintf(stderr, "--native cannot follow %s\n", what);
    _Exit(1);
}

int glutGet(unsigned what) {
    if (what != ELAPSED_TIME) return SYSTEM(glutGet, int (*)(unsigned))(what);
    if (++clock_reads % READS_PER_MILLISECOND == 0) now += MILLISECOND_NS;
    return now / MILLISECOND_NS;
}

int glutGetModifiers(void) { return modifiers; }
void glutPostRedisplay(void) { needs_display = 1; }
void glutPostWindowRedisplay(int window) { (void)window, needs_display = 1; }
void glutAttachMenu(int button) { menu_buttons |= 1 << (button & 7); }
void glutDetachMenu(int button) { menu_buttons &= ~(1 << (button & 7)); }
void glutLeaveMainLoop(void) { exit(0); }
void glutCreateSubWindow(void) { refuse("a subwindow"); }

int glutCreateWindow(const char *title) {
    if (windows++) refuse("a second window");
    SYSTEM(glutInitWindowPosition, void (*)(int, int))(0, 0);
    return SYSTEM(glutCreateWindow, int (*)(const char *))(title);
}

int glutCreateMenu(void (*callback)(int)) {
    is_making_menu = 1;
    int menu = SYSTEM(glutCreateMenu, int (*)(void (*)(int)))(callback);
    is_making_menu = 0;
    return menu;
}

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
    enum { RGB = 0x1907, UNSIGNED_BYTE = 0x1401 };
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
    fprintf(file, "P6\n%d %d\n255\n", width, height);
    for (size_t row = height; row--;) fwrite(pixels + row * width * 3, 3, width, file);
    fclose(file);
}

static void end_turn(void) {
    quiet_turns = shown ? 0 : quiet_turns + 1;
    frames += shown;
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

static void press_key(int code, int is_special) {
    if (is_special && onSpecial) onSpecial(code, pointer_x, pointer_y);
    if (is_special && onSpecialUp) onSpecialUp(code, pointer_x, pointer_y);
    if (is_special) return;
    if (isupper(code)) modifiers |= SHIFT;
    if (modifiers & CTRL && isalpha(code)) code &= 31;
    if (onKeyboard) onKeyboard(code, pointer_x, pointer_y);
    if (onKeyboardUp) onKeyboardUp(code, pointer_x, pointer_y);
}

/* Presses a Latin-1 character that is given in UTF-8, and returns what follows it. */
static char *press_character(char *text) {
    unsigned char first = *text++;
    press_key(first < 128 ? first : (first & 3) << 6 | (*text++ & 63), 0);
    return text;
}

/* The verb is Move; or Click, Press or Release, perhaps after Middle or Right. */
static void use_mouse(const char *verb) {
    void (*on_move)(int, int) = held_buttons ? onMotion : onPassiveMotion;
    if (on_move) on_move(pointer_x, pointer_y);
    if (!strcasecmp(verb, "Move")) return;
    int button = strcasestr(verb, "Middle") ? 1 : strcasestr(verb, "Right") ? 2 : 0;
    if (menu_buttons >> button & 1) refuse("a click that opens a menu");
    for (int up = 0; up < 2; up++) {
        if (strcasestr(verb, up ? "Press" : "Release")) continue;
        held_buttons = up ? held_buttons & ~(1 << button) : held_buttons | 1 << button;
        if (onMouse) onMouse(button, up, pointer_x, pointer_y);
    }
}

/* Does what stands between angle brackets. The run on the emulator has checked it. */
static void act(char *name) {
    static const char *const held[] = {"Shift-", "Ctrl-", "Alt-"};
    static const char *const special[] = {"Left", "Up", "Right", "Down", "PageUp", "PageDown", "Home", "End", "Insert"};
    static const char *const text[] = {"Return", "Enter", "Tab", "Space", "Escape", "Backspace", "Delete", "Less"};
    for (int i = 0; i < COUNT(held); i++)
        if (!strncasecmp(name, held[i], strlen(held[i]))) return modifiers |= 1 << i, act(name + strlen(held[i]));
    for (int i = 0; i < COUNT(special); i++)
        if (!strcasecmp(name, special[i])) return press_key(100 + i, 1);
    for (int i = 0; i < COUNT(text); i++)
        if (!strcasecmp(name, text[i])) return press_key("\r\r\t \033\b\177<"[i], 0);
    if (toupper(*name) == 'F' && name[1]) return press_key(atoi(name + 1), 1);
    char verb[16];
    if (sscanf(name, "%15s %d %d", verb, &pointer_x, &pointer_y) != 3) return (void)press_character(name);
    use_mouse(verb);
}

static void press_keys(char *keys) {
    for (; *keys; modifiers = 0) {
        if (*keys == '<') keys++, act(strsep(&keys, ">"));
        else keys = press_character(keys);
    }
}

static void ignore(void) {}

void glutMainLoop(void) {
    /* The system's loop maps the window, and applies any size that the program asked for. */
    SYSTEM(glutDisplayFunc, void (*)(void (*)(void)))(ignore);
    for (int turn = 0; turn < 4; turn++) {
        SYSTEM(glutMainLoopEvent, void (*)(void))();
        SYSTEM(glFinish, void (*)(void))();
    }
    if (onReshape) onReshape(glutGet(WINDOW_WIDTH), glutGet(WINDOW_HEIGHT));
    if (onVisibility) onVisibility(1);
    if (onWindowStatus) onWindowStatus(1);
    shown = 0;
    press_keys(strdup(getenv("FIXEDGL_KEYS")));
    for (;;) {
        run_timers();
        if (needs_display && onDisplay) {
            needs_display = 0;
            onDisplay();
            if (!glutGet(WINDOW_DOUBLEBUFFER)) take_picture(FRONT);
        }
        end_turn();
        if (onIdle) onIdle();
    }
}
