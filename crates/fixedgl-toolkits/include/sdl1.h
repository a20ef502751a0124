/* SDL 1.2. `build/main.rs` gives the format. */
//: folder SDL

//// SDL.h
#include <stdint.h>
typedef uint32_t Uint32;
const Uint32 SDL_INIT_TIMER = 0x1, SDL_INIT_AUDIO = 0x10,
    SDL_INIT_VIDEO = 0x20;
