/* What both versions of SDL declare before their own types. */

//// SDL_stdinc.h SDL_types.h SDL_config.h SDL_platform.h SDL_main.h SDL_endian.h SDL_byteorder.h
#include <ctype.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define SDLCALL
#define DECLSPEC
typedef int8_t Sint8;
typedef uint8_t Uint8;
typedef int16_t Sint16;
typedef uint16_t Uint16;
typedef int32_t Sint32;
typedef uint32_t Uint32;
typedef int64_t Sint64;
typedef uint64_t Uint64;
typedef int SDL_bool;
#define SDL_FALSE 0
#define SDL_TRUE 1
#define SDL_arraysize(array) (sizeof(array) / sizeof(array[0]))
#define SDL_TABLESIZE(array) SDL_arraysize(array)
#define SDL_min(x, y) ((x) < (y) ? (x) : (y))
#define SDL_max(x, y) ((x) > (y) ? (x) : (y))
#define SDL_clamp(x, low, high) ((x) < (low) ? (low) : (x) > (high) ? (high) : (x))
#define SDL_zero(value) memset(&(value), 0, sizeof(value))
#define SDL_zerop(pointer) memset(pointer, 0, sizeof *(pointer))
#define SDL_stack_alloc(type, count) ((type *)malloc(sizeof(type) * (count)))
#define SDL_stack_free free
#define SDL_malloc malloc
#define SDL_calloc calloc
#define SDL_realloc realloc
#define SDL_free free
#define SDL_getenv getenv
#define SDL_qsort qsort
#define SDL_abs abs
#define SDL_memset memset
#define SDL_memcpy memcpy
#define SDL_memmove memmove
#define SDL_memcmp memcmp
#define SDL_strlen strlen
#define SDL_strdup strdup
#define SDL_strchr strchr
#define SDL_strrchr strrchr
#define SDL_strstr strstr
#define SDL_strcmp strcmp
#define SDL_strncmp strncmp
#define SDL_strcasecmp strcasecmp
#define SDL_atoi atoi
#define SDL_atof atof
#define SDL_sscanf sscanf
#define SDL_snprintf snprintf
#define SDL_vsnprintf vsnprintf
#define SDL_sin sin
#define SDL_sinf sinf
#define SDL_cos cos
#define SDL_cosf cosf
#define SDL_tan tan
#define SDL_atan2 atan2
#define SDL_sqrt sqrt
#define SDL_sqrtf sqrtf
#define SDL_pow pow
#define SDL_fabs fabs
#define SDL_floor floor
#define SDL_ceil ceil
#define SDL_LIL_ENDIAN 1234
#define SDL_BIG_ENDIAN 4321
#define SDL_BYTEORDER SDL_LIL_ENDIAN
Uint16 SDL_Swap16(Uint16); //: pure
Uint32 SDL_Swap32(Uint32); //: pure
#define SDL_SwapLE16(value) (value)
#define SDL_SwapLE32(value) (value)
#define SDL_SwapBE16 SDL_Swap16
#define SDL_SwapBE32 SDL_Swap32

//// SDL_opengl.h SDL_opengl_glext.h
#include <glu.h>
