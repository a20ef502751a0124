/* Preloaded into a program on the system's GLUT, for `fixedgl compare --native`. The files of this
 * folder are compiled as one: this, then menus.c, window.c, input.c and main_loop.c.
 *
 * It serves one window. It includes no GL header, so that a compiler is all it needs. */
#define _GNU_SOURCE
#include <ctype.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define SYSTEM(name, type) ((type)dlsym(RTLD_NEXT, #name))
#define COUNT(array) ((int)(sizeof array / sizeof *array))

/* Each keeps the program's callback, and hides it from the system. */
#define CALLBACK(name, ...)               \
    static void (*on##name)(__VA_ARGS__); \
    void glut##name##Func(void (*callback)(__VA_ARGS__)) { on##name = callback; }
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
CALLBACK(MouseWheel, int, int, int, int)
CALLBACK(MenuStatus, int, int, int)
CALLBACK(MenuState, int)

static int needs_display = 1, pointer_x, pointer_y;

static void refuse(const char *what) {
    fprintf(stderr, "--native cannot follow %s\n", what);
    _Exit(1);
}
