/* Sound, threads and fonts beside what can be ported, and the loader of GL's functions. */
#include <glad/glad.h>
#include <SDL.h>
#include <SDL_mixer.h>
#include <SDL_ttf.h>

static struct {
    Mix_Chunk *bell;
    TTF_Font *font;
    SDL_Thread *worker;
} things;

static int work(void *data)
{
    return 0;
}

int main(int argc, char **argv)
{
    SDL_Color white = {255, 255, 255};

    SDL_Init(SDL_INIT_AUDIO | SDL_INIT_JOYSTICK);
    printf("%d joysticks, loaded %d\n", SDL_NumJoysticks(), gladLoadGLLoader((GLADloadproc) SDL_GL_GetProcAddress));
    if (argc > 1) {
        if (Mix_OpenAudio(MIX_DEFAULT_FREQUENCY, MIX_DEFAULT_FORMAT, 2, 512) < 0)
            return 1;
        SDL_Init(SDL_FLASH_BRIEFLY); /* The header lacks this constant. */
        things.bell = Mix_LoadWAV("bell.wav");
        things.worker = SDL_CreateThread(work, "worker", NULL);
        SDL_FreeSurface(TTF_RenderText_Blended(things.font, "text", white));
    }
    return 0;
}
