/* SDL 1.2, with SDL_image. `build/main.rs` gives the format. */
//: folder SDL
//: splice sdl_basics.h

//// SDL.h SDL_video.h SDL_events.h SDL_keyboard.h SDL_mouse.h SDL_timer.h SDL_error.h SDL_version.h SDL_rwops.h SDL_joystick.h SDL_audio.h SDL_thread.h SDL_mutex.h SDL_syswm.h SDL_keysym.h SDL_active.h
#include <SDL_stdinc.h>
#define SDL_MAJOR_VERSION 1
#define SDL_MINOR_VERSION 2
#define SDL_PATCHLEVEL 15
const Uint32 SDL_INIT_TIMER = 0x1, SDL_INIT_AUDIO = 0x10, SDL_INIT_VIDEO = 0x20,
    SDL_INIT_CDROM = 0x100, SDL_INIT_JOYSTICK = 0x200, SDL_INIT_NOPARACHUTE = 0x100000,
    SDL_INIT_EVENTTHREAD = 0x1000000, SDL_INIT_EVERYTHING = 0xFFFF;
const Uint32 SDL_SWSURFACE = 0x0, SDL_HWSURFACE = 0x1, SDL_ASYNCBLIT = 0x4,
    SDL_ANYFORMAT = 0x10000000, SDL_HWPALETTE = 0x20000000, SDL_DOUBLEBUF = 0x40000000,
    SDL_FULLSCREEN = 0x80000000, SDL_OPENGL = 0x2, SDL_OPENGLBLIT = 0xA, SDL_RESIZABLE = 0x10,
    SDL_NOFRAME = 0x20, SDL_HWACCEL = 0x100, SDL_SRCCOLORKEY = 0x1000, SDL_RLEACCELOK = 0x2000,
    SDL_RLEACCEL = 0x4000, SDL_SRCALPHA = 0x10000, SDL_PREALLOC = 0x1000000;
const int SDL_GL_RED_SIZE = 0, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE, SDL_GL_ALPHA_SIZE,
    SDL_GL_BUFFER_SIZE, SDL_GL_DOUBLEBUFFER, SDL_GL_DEPTH_SIZE, SDL_GL_STENCIL_SIZE,
    SDL_GL_ACCUM_RED_SIZE, SDL_GL_ACCUM_GREEN_SIZE, SDL_GL_ACCUM_BLUE_SIZE, SDL_GL_ACCUM_ALPHA_SIZE,
    SDL_GL_STEREO, SDL_GL_MULTISAMPLEBUFFERS, SDL_GL_MULTISAMPLESAMPLES, SDL_GL_ACCELERATED_VISUAL,
    SDL_GL_SWAP_CONTROL;
const int SDL_DEFAULT_REPEAT_DELAY = 500, SDL_DEFAULT_REPEAT_INTERVAL = 30, SDL_LOGPAL = 1,
    SDL_PHYSPAL, SDL_GRAB_QUERY = -1, SDL_GRAB_OFF, SDL_GRAB_ON;
const Uint8 SDL_NOEVENT = 0, SDL_ACTIVEEVENT, SDL_KEYDOWN, SDL_KEYUP, SDL_MOUSEMOTION,
    SDL_MOUSEBUTTONDOWN, SDL_MOUSEBUTTONUP, SDL_JOYAXISMOTION, SDL_JOYBALLMOTION, SDL_JOYHATMOTION,
    SDL_JOYBUTTONDOWN, SDL_JOYBUTTONUP, SDL_QUIT, SDL_SYSWMEVENT, SDL_VIDEORESIZE = 16,
    SDL_VIDEOEXPOSE, SDL_USEREVENT = 24, SDL_NUMEVENTS = 32;
const Uint32 SDL_ACTIVEEVENTMASK = 0x2, SDL_KEYDOWNMASK = 0x4, SDL_KEYUPMASK = 0x8,
    SDL_KEYEVENTMASK = 0xC, SDL_MOUSEMOTIONMASK = 0x10, SDL_MOUSEBUTTONDOWNMASK = 0x20,
    SDL_MOUSEBUTTONUPMASK = 0x40, SDL_MOUSEEVENTMASK = 0x70, SDL_JOYAXISMOTIONMASK = 0x80,
    SDL_JOYBALLMOTIONMASK = 0x100, SDL_JOYHATMOTIONMASK = 0x200, SDL_JOYBUTTONDOWNMASK = 0x400,
    SDL_JOYBUTTONUPMASK = 0x800, SDL_JOYEVENTMASK = 0xF80, SDL_VIDEORESIZEMASK = 0x10000,
    SDL_VIDEOEXPOSEMASK = 0x20000, SDL_QUITMASK = 0x1000, SDL_SYSWMEVENTMASK = 0x2000,
    SDL_ALLEVENTS = 0xFFFFFFFF;
#define SDL_EVENTMASK(type) (1 << (type))
const Uint8 SDL_APPMOUSEFOCUS = 1, SDL_APPINPUTFOCUS, SDL_APPACTIVE = 4, SDL_BUTTON_WHEELUP = 4,
    SDL_BUTTON_WHEELDOWN, SDL_BUTTON_X1, SDL_BUTTON_X2, SDL_BUTTON_LMASK = 1, SDL_BUTTON_MMASK,
    SDL_BUTTON_RMASK = 4;
const int SDLK_UNKNOWN = 0, SDLK_FIRST = 0, SDLK_BACKSPACE = 8, SDLK_TAB, SDLK_CLEAR = 12,
    SDLK_RETURN, SDLK_PAUSE = 19, SDLK_ESCAPE = 27, SDLK_SPACE = 32, SDLK_EXCLAIM, SDLK_QUOTEDBL,
    SDLK_HASH, SDLK_DOLLAR, SDLK_AMPERSAND = 38, SDLK_QUOTE, SDLK_LEFTPAREN, SDLK_RIGHTPAREN,
    SDLK_ASTERISK, SDLK_PLUS, SDLK_COMMA, SDLK_MINUS, SDLK_PERIOD, SDLK_SLASH, SDLK_0, SDLK_1,
    SDLK_2, SDLK_3, SDLK_4, SDLK_5, SDLK_6, SDLK_7, SDLK_8, SDLK_9, SDLK_COLON, SDLK_SEMICOLON,
    SDLK_LESS, SDLK_EQUALS, SDLK_GREATER, SDLK_QUESTION, SDLK_AT, SDLK_LEFTBRACKET = 91,
    SDLK_BACKSLASH, SDLK_RIGHTBRACKET, SDLK_CARET, SDLK_UNDERSCORE, SDLK_BACKQUOTE, SDLK_a, SDLK_b,
    SDLK_c, SDLK_d, SDLK_e, SDLK_f, SDLK_g, SDLK_h, SDLK_i, SDLK_j, SDLK_k, SDLK_l, SDLK_m, SDLK_n,
    SDLK_o, SDLK_p, SDLK_q, SDLK_r, SDLK_s, SDLK_t, SDLK_u, SDLK_v, SDLK_w, SDLK_x, SDLK_y, SDLK_z,
    SDLK_DELETE = 127, SDLK_KP0 = 256, SDLK_KP1, SDLK_KP2, SDLK_KP3, SDLK_KP4, SDLK_KP5, SDLK_KP6,
    SDLK_KP7, SDLK_KP8, SDLK_KP9, SDLK_KP_PERIOD, SDLK_KP_DIVIDE, SDLK_KP_MULTIPLY, SDLK_KP_MINUS,
    SDLK_KP_PLUS, SDLK_KP_ENTER, SDLK_KP_EQUALS, SDLK_UP, SDLK_DOWN, SDLK_RIGHT, SDLK_LEFT,
    SDLK_INSERT, SDLK_HOME, SDLK_END, SDLK_PAGEUP, SDLK_PAGEDOWN, SDLK_F1, SDLK_F2, SDLK_F3,
    SDLK_F4, SDLK_F5, SDLK_F6, SDLK_F7, SDLK_F8, SDLK_F9, SDLK_F10, SDLK_F11, SDLK_F12, SDLK_F13,
    SDLK_F14, SDLK_F15, SDLK_NUMLOCK = 300, SDLK_CAPSLOCK, SDLK_SCROLLOCK, SDLK_RSHIFT, SDLK_LSHIFT,
    SDLK_RCTRL, SDLK_LCTRL, SDLK_RALT, SDLK_LALT, SDLK_RMETA, SDLK_LMETA, SDLK_LSUPER, SDLK_RSUPER,
    SDLK_MODE, SDLK_COMPOSE, SDLK_HELP, SDLK_PRINT, SDLK_SYSREQ, SDLK_BREAK, SDLK_MENU, SDLK_POWER,
    SDLK_EURO, SDLK_UNDO, SDLK_LAST;
const int KMOD_NONE = 0x0, KMOD_LSHIFT = 0x1, KMOD_RSHIFT = 0x2, KMOD_LCTRL = 0x40,
    KMOD_RCTRL = 0x80, KMOD_LALT = 0x100, KMOD_RALT = 0x200, KMOD_LMETA = 0x400, KMOD_RMETA = 0x800,
    KMOD_NUM = 0x1000, KMOD_CAPS = 0x2000, KMOD_MODE = 0x4000, KMOD_RESERVED = 0x8000,
    KMOD_CTRL = 0xC0, KMOD_SHIFT = 0x3, KMOD_ALT = 0x300, KMOD_META = 0xC00;
typedef int SDLKey, SDLMod, SDL_GrabMode;
typedef struct SDL_Cursor SDL_Cursor;
typedef struct _SDL_TimerID *SDL_TimerID;
typedef Uint32 (*SDL_TimerCallback)(Uint32);
typedef Uint32 (*SDL_NewTimerCallback)(Uint32, void *);

typedef struct SDL_Rect { Sint16 x, y; Uint16 w, h; } SDL_Rect;
typedef struct SDL_Color { Uint8 r, g, b, unused; } SDL_Color;
typedef struct SDL_Palette { int ncolors; SDL_Color *colors; } SDL_Palette;
typedef struct SDL_PixelFormat {
    SDL_Palette *palette; Uint8 BitsPerPixel, BytesPerPixel, Rloss, Gloss, Bloss, Aloss;
    Uint8 Rshift, Gshift, Bshift, Ashift; Uint32 Rmask, Gmask, Bmask, Amask, colorkey; Uint8 alpha;
} SDL_PixelFormat;
typedef struct SDL_Surface {
    Uint32 flags; SDL_PixelFormat *format; int w, h; Uint16 pitch; void *pixels; int offset;
    void *hwdata; SDL_Rect clip_rect; Uint32 unused1, locked; void *map; unsigned format_version;
    int refcount;
} SDL_Surface;
/* The real one packs its flags into bits. */
typedef struct SDL_VideoInfo {
    Uint8 hw_available, wm_available, blit_hw, blit_hw_CC, blit_hw_A, blit_sw, blit_sw_CC;
    Uint8 blit_sw_A, blit_fill; Uint32 video_mem; SDL_PixelFormat *vfmt; int current_w, current_h;
} SDL_VideoInfo;

typedef struct SDL_keysym { Uint8 scancode; SDLKey sym; SDLMod mod; Uint16 unicode; } SDL_keysym;
typedef struct { Uint8 type, gain, state; } SDL_ActiveEvent;
typedef struct { Uint8 type, which, state; SDL_keysym keysym; } SDL_KeyboardEvent;
typedef struct { Uint8 type, which, state; Uint16 x, y; Sint16 xrel, yrel; } SDL_MouseMotionEvent;
typedef struct { Uint8 type, which, button, state; Uint16 x, y; } SDL_MouseButtonEvent;
typedef struct { Uint8 type, which, axis; Sint16 value; } SDL_JoyAxisEvent;
typedef struct { Uint8 type, which, ball; Sint16 xrel, yrel; } SDL_JoyBallEvent;
typedef struct { Uint8 type, which, hat, value; } SDL_JoyHatEvent;
typedef struct { Uint8 type, which, button, state; } SDL_JoyButtonEvent;
typedef struct { Uint8 type; int w, h; } SDL_ResizeEvent;
typedef struct { Uint8 type; } SDL_ExposeEvent;
typedef struct { Uint8 type; } SDL_QuitEvent;
typedef struct { Uint8 type; int code; void *data1, *data2; } SDL_UserEvent;
typedef union SDL_Event {
    Uint8 type; SDL_ActiveEvent active; SDL_KeyboardEvent key; SDL_MouseMotionEvent motion;
    SDL_MouseButtonEvent button; SDL_JoyAxisEvent jaxis; SDL_JoyBallEvent jball;
    SDL_JoyHatEvent jhat; SDL_JoyButtonEvent jbutton; SDL_ResizeEvent resize;
    SDL_ExposeEvent expose; SDL_QuitEvent quit; SDL_UserEvent user;
} SDL_Event;
typedef int (*SDL_EventFilter)(const SDL_Event *);

const SDL_VideoInfo *SDL_GetVideoInfo(void);
char *SDL_VideoDriverName(shared char *, int);
int SDL_VideoModeOK(int, int, int, Uint32);
SDL_Rect **SDL_ListModes(const SDL_PixelFormat *, Uint32);
SDL_Surface *SDL_SetVideoMode(int, int, int, Uint32);
SDL_Surface *SDL_GetVideoSurface(void); //: asks
void SDL_GL_SwapBuffers(void);
int SDL_Flip(shared SDL_Surface *);
int SDL_SetGamma(float, float, float);
void SDL_WM_SetCaption(const char *, const char *);
void SDL_WM_GetCaption(char **, char **);
void SDL_WM_SetIcon(shared SDL_Surface *, source Uint8 *);
int SDL_WM_IconifyWindow(void);
int SDL_WM_ToggleFullScreen(shared SDL_Surface *);
SDL_GrabMode SDL_WM_GrabInput(SDL_GrabMode);

#define SDL_AllocSurface SDL_CreateRGBSurface
int SDL_SetAlpha(shared SDL_Surface *, Uint32, Uint8);
int SDL_SetColors(shared SDL_Surface *, source SDL_Color *, int, int);
#define SDL_SetPalette(surface, flags, colors, first, count) SDL_SetColors(surface, colors, first, count)
SDL_Surface *SDL_DisplayFormat(shared SDL_Surface *);
SDL_Surface *SDL_DisplayFormatAlpha(shared SDL_Surface *);

int SDL_PushEvent(const SDL_Event *);
int SDL_PeepEvents(shared SDL_Event *, int, int, Uint32);
void SDL_SetEventFilter(SDL_EventFilter);
Uint8 SDL_GetAppState(void); //: asks
int SDL_EnableUNICODE(int);
int SDL_EnableKeyRepeat(int, int);
Uint8 *SDL_GetKeyState(int *);
SDLMod SDL_GetModState(void); //: asks
char *SDL_GetKeyName(SDLKey); //: asks
Uint8 SDL_GetMouseState(int *, int *);
Uint8 SDL_GetRelativeMouseState(int *, int *);
void SDL_WarpMouse(Uint16, Uint16);
int SDL_SetTimer(Uint32, SDL_TimerCallback);
const char *SDL_JoystickName(int); //: asks
int SDL_JoystickOpened(int); //: asks
int SDL_putenv(const char *);

//: lacks 2D drawing on the screen
void SDL_UpdateRect(SDL_Surface *, Sint32, Sint32, Uint32, Uint32);
void SDL_UpdateRects(SDL_Surface *, int, SDL_Rect *);
//: lacks nothing
//: splice sdl_common.h
