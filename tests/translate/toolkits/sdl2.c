/* SDL 2: a PNG texture, a struct that holds the handles, and window, text and wheel events. */
#include <SDL2/SDL.h>
#include <SDL2/SDL_image.h>
#include <SDL2/SDL_opengl.h>
#include <stdbool.h>
#include "dial.h"

typedef struct {
    SDL_Window *window;
    SDL_GLContext context;
    bool running;
} App;

static bool start(App *app)
{
    SDL_Surface *file, *image;

    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 1);
    app->window = SDL_CreateWindow("dial", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, 160, 120, SDL_WINDOW_OPENGL);
    if (!app->window || !(app->context = SDL_GL_CreateContext(app->window)) || !(file = IMG_Load("palette.png"))) {
        SDL_Log("cannot start: %s", SDL_GetError());
        return false;
    }
    SDL_GL_SetSwapInterval(1);
    image = SDL_ConvertSurfaceFormat(file, SDL_PIXELFORMAT_RGBA32, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, image->w, image->h, 0, GL_RGBA, GL_UNSIGNED_BYTE, image->pixels);
    use_nearest_texel();
    SDL_FreeSurface(image);
    SDL_FreeSurface(file);
    fit(160, 120);
    return true;
}

static void handle(App *app, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT:
        app->running = false;
        break;
    case SDL_WINDOWEVENT:
        printf("window event %d\n", event->window.event);
        if (event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED)
            fit(event->window.data1, event->window.data2);
        break;
    case SDL_KEYUP:
        printf("%s at %d, %u ms\n", SDL_GetKeyName(event->key.keysym.sym), event->key.keysym.scancode, event->key.timestamp);
        if (event->key.keysym.sym == SDLK_F2)
            SDL_SetWindowSize(app->window, 200, 160);
        if (event->key.keysym.sym == SDLK_ESCAPE) {
            SDL_Event quit = {SDL_QUIT};

            SDL_PushEvent(&quit);
        }
        break;
    case SDL_TEXTINPUT:
        printf("text %s\n", event->text.text);
        dial.dots++;
        break;
    case SDL_MOUSEBUTTONDOWN:
        dial.x = event->button.x;
        break;
    case SDL_MOUSEMOTION:
        dial.y += event->motion.yrel;
        break;
    case SDL_MOUSEWHEEL:
        dial.zoom += 0.2f * event->wheel.y;
        break;
    }
}

int main(void)
{
    App app = {NULL, NULL, true};
    const Uint8 *keys;

    if (!start(&app))
        return 1;
    keys = SDL_GetKeyboardState(NULL);
    while (app.running) {
        SDL_Event event;

        while (SDL_PollEvent(&event) != 0)
            handle(&app, &event);
        dial.turn += 25 * keys[SDL_SCANCODE_LEFT];
        draw((double) SDL_GetPerformanceCounter() / SDL_GetPerformanceFrequency());
        SDL_GL_SwapWindow(app.window);
    }
    SDL_GL_DeleteContext(app.context);
    SDL_DestroyWindow(app.window);
    SDL_Quit();
    return 0;
}
