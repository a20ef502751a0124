/* Logs its input on SDL 1.2 or SDL 2. The argument may be wait, timer or full. */
#define NO_SDL_GLEXT
#include <SDL.h>
#include <SDL_opengl.h>

#include "scene.h"

static int width = WIDTH, height = HEIGHT;

#if SDL_MAJOR_VERSION == 1
static void open_window(void) {
    if (is_mode("full")) width = height = 0;
    SDL_Surface *screen = SDL_SetVideoMode(width, height, 0, SDL_OPENGL | (width ? SDL_RESIZABLE : SDL_FULLSCREEN));
    width = screen->w, height = screen->h;
    SDL_EnableUNICODE(1);
}
#define swap() SDL_GL_SwapBuffers()
#define RIGHT_IS_DOWN SDL_GetKeyState(NULL)[SDLK_RIGHT]
#define KEY_NAME(event) SDL_GetKeyName(event.key.keysym.sym)
#else
static SDL_Window *window;
static void open_window(void) {
    Uint32 flags = SDL_WINDOW_OPENGL | (is_mode("full") ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    window = SDL_CreateWindow("", 0, 0, width, height, flags);
    SDL_GL_CreateContext(window);
    if (SDL_GL_SetSwapInterval(1) != 0) LOG("no swap interval");
    SDL_GetWindowSize(window, &width, &height);
}
#define swap() SDL_GL_SwapWindow(window)
#define RIGHT_IS_DOWN SDL_GetKeyboardState(NULL)[SDL_SCANCODE_RIGHT]
#define KEY_NAME(event) SDL_GetScancodeName(event.key.keysym.scancode)
#endif

static Uint32 tick(Uint32 interval, void *data) {
    SDL_Event event = {.type = SDL_USEREVENT};
    event.user.data1 = data;
    SDL_PushEvent(&event);
    return interval;
}

static void take(SDL_Event event) {
    switch (event.type) {
    case SDL_KEYDOWN:
        LOG("down %s%s", KEY_NAME(event), event.key.keysym.mod & KMOD_SHIFT ? " shifted" : "");
#if SDL_MAJOR_VERSION == 1
        if (event.key.keysym.unicode >= ' ') LOG("text %c", event.key.keysym.unicode);
#endif
        if (event.key.keysym.sym == SDLK_ESCAPE) exit(3);
        break;
    case SDL_KEYUP: LOG("up %s", KEY_NAME(event)); break;
    case SDL_MOUSEMOTION: LOG("move %d %d by %d", event.motion.x, event.motion.y, event.motion.xrel); break;
    case SDL_MOUSEBUTTONDOWN: LOG("press %d at %d", event.button.button, event.button.y); break;
    case SDL_MOUSEBUTTONUP: LOG("release %d", event.button.button); break;
    case SDL_USEREVENT: LOG("%s at %d", (char *)event.user.data1, (int)SDL_GetTicks()); break;
#if SDL_MAJOR_VERSION == 2
    case SDL_TEXTINPUT: LOG("text %s", event.text.text); break;
    case SDL_MOUSEWHEEL: LOG("wheel %d", event.wheel.y); break;
    case SDL_WINDOWEVENT: LOG("window %d", event.window.event); break;
#endif
    default: LOG("stray %d", event.type);
    }
}

int main(int argc, char **argv) {
    if (argc > 1) mode = argv[1];
    if (SDL_Init(SDL_INIT_EVERYTHING) != 0) return 1;
    atexit(SDL_Quit);
    open_window();
    if (is_mode("timer")) SDL_AddTimer(100, tick, "tick");
    for (SDL_Event event;; frame++) {
        if ((is_mode("timer") || (is_mode("wait") && frame > 1)) && SDL_WaitEvent(&event)) take(event);
        while (SDL_PollEvent(&event)) take(event);
        int x;
        if (SDL_GetMouseState(&x, NULL) & SDL_BUTTON_RMASK) LOG("held at %d", x);
        steps += RIGHT_IS_DOWN;
        draw(width, height);
        swap();
    }
}
