/* SDL 1.2: a BMP texture, events and key state, a timer, and an extension's function. */
#include "SDL.h"
#include "SDL_opengl.h"
#include "dial.h"

static SDL_Surface *screen;
static PFNGLBLENDCOLOREXTPROC blendColor;
static PFNGLCREATESHADERPROC createShader;

static Uint32 tick(Uint32 interval, void *count)
{
    SDL_Event event;

    event.type = SDL_USEREVENT;
    event.user.code = ++*(int *) count;
    SDL_PushEvent(&event);
    return interval;
}

static void set_mode(int width, int height)
{
    screen = SDL_SetVideoMode(width, height, 0, SDL_OPENGL | SDL_RESIZABLE);
    if (screen == NULL) {
        fprintf(stderr, "no video: %s\n", SDL_GetError());
        exit(1);
    }
    fit(screen->w, screen->h);
}

static void load_texture(void)
{
    SDL_Surface *image = SDL_LoadBMP("colours.bmp");

    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, image->w, image->h, 0, GL_BGR, GL_UNSIGNED_BYTE, image->pixels);
    use_nearest_texel();
    SDL_FreeSurface(image);
}

static void press(const SDL_KeyboardEvent *key)
{
    printf("%s, shift %d, types %d\n", SDL_GetKeyName(key->keysym.sym), (key->keysym.mod & KMOD_SHIFT) != 0, key->keysym.unicode);
    switch (key->keysym.sym) {
    case SDLK_a: dial.tint += 0.2f; break;
    case SDLK_ESCAPE: exit(0);
    case SDLK_w: SDL_WarpMouse(100, 30); break;
    case SDLK_F2: set_mode(200, 160); load_texture(); break;
    default: break;
    }
}

int main(int argc, char *argv[])
{
    int ticks = 0, x;
    Uint8 *keys;
    SDL_Event event;

    if (SDL_Init(SDL_INIT_VIDEO | SDL_INIT_TIMER) < 0)
        return 1;
    atexit(SDL_Quit);
    SDL_GL_SetAttribute(SDL_GL_DOUBLEBUFFER, 1);
    SDL_WM_SetCaption("dial", NULL);
    SDL_EnableUNICODE(1);
    set_mode(160, 120);
    load_texture();
    blendColor = (PFNGLBLENDCOLOREXTPROC) SDL_GL_GetProcAddress("glBlendColorEXT");
    if (blendColor)
        blendColor(0.8f, 0.8f, 0.8f, 1);
    createShader = (PFNGLCREATESHADERPROC) SDL_GL_GetProcAddress("glCreateShader");
    if (strstr((const char *) glGetString(GL_EXTENSIONS), "GL_ARB_vertex_shader") && createShader)
        createShader(GL_VERTEX_SHADER);
    glBlendFunc(GL_CONSTANT_COLOR, GL_ZERO);
    glEnable(GL_BLEND);
    SDL_AddTimer(50, tick, &ticks);
    keys = SDL_GetKeyState(NULL);
    for (;;) {
        while (SDL_PollEvent(&event)) {
            if (event.type == SDL_QUIT)
                return 0;
            else if (event.type == SDL_KEYDOWN)
                press((SDL_KeyboardEvent *) &event);
            else if (event.type == SDL_VIDEORESIZE)
                set_mode(event.resize.w, event.resize.h);
            else if (event.type == SDL_USEREVENT)
                dial.dots = event.user.code;
            else if (event.type == SDL_MOUSEMOTION)
                dial.y = event.button.y; /* The members of a union overlap. */
            else if (event.type == SDL_MOUSEBUTTONDOWN && event.button.button == SDL_BUTTON_WHEELUP)
                dial.zoom *= 1.2f;
        }
        if (keys[SDLK_LEFT])
            dial.turn -= 25;
        if (SDL_GetMouseState(&x, NULL) & SDL_BUTTON(SDL_BUTTON_LEFT))
            dial.x = x;
        draw(SDL_GetTicks() / 1000.0);
        SDL_GL_SwapBuffers();
        SDL_Delay(20);
    }
}
