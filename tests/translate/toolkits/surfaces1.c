/* The surfaces of SDL 1.2. */
#include <SDL/SDL.h>
#include <SDL/SDL_image.h>

#define COLOUR_KEY SDL_SRCCOLORKEY
#define STOP_BLENDING(surface) SDL_SetAlpha(surface, 0, 0)
#include "surfaces.h"
