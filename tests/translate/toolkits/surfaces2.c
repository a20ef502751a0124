/* The surfaces of SDL 2. */
#include <SDL2/SDL.h>
#include <SDL2/SDL_image.h>

#define COLOUR_KEY SDL_TRUE
#define STOP_BLENDING(surface) SDL_SetSurfaceBlendMode(surface, SDL_BLENDMODE_NONE)
#include "surfaces.h"
