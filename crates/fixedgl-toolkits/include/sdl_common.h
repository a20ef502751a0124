/* What both versions of SDL declare after their own types. It goes on from SDL.h. */
typedef struct SDL_version { Uint8 major, minor, patch; } SDL_version;
#define SDL_VERSION(it) { (it)->major = SDL_MAJOR_VERSION; (it)->minor = SDL_MINOR_VERSION; (it)->patch = SDL_PATCHLEVEL; }
#define SDL_VERSIONNUM(major, minor, patch) ((major) * 1000 + (minor) * 100 + (patch))
#define SDL_COMPILEDVERSION SDL_VERSIONNUM(SDL_MAJOR_VERSION, SDL_MINOR_VERSION, SDL_PATCHLEVEL)
#define SDL_VERSION_ATLEAST(major, minor, patch) (SDL_COMPILEDVERSION >= SDL_VERSIONNUM(major, minor, patch))
int SDL_Init(Uint32);
int SDL_InitSubSystem(Uint32); //: as SDL_Init
void SDL_QuitSubSystem(Uint32);
Uint32 SDL_WasInit(Uint32); //: asks
void SDL_Quit(void);
char *SDL_GetError(void); //: asks
int SDL_SetError(const char *, ...);
void SDL_ClearError(void);

Uint32 SDL_GetTicks(void);
void SDL_Delay(Uint32); //: calls
SDL_TimerID SDL_AddTimer(Uint32, Uint32 (*)(Uint32, void *), void *);
SDL_bool SDL_RemoveTimer(exact SDL_TimerID); //: bool

const Uint8 SDL_RELEASED = 0, SDL_PRESSED, SDL_BUTTON_LEFT = 1, SDL_BUTTON_MIDDLE, SDL_BUTTON_RIGHT;
const int SDL_QUERY = -1, SDL_IGNORE, SDL_DISABLE = 0, SDL_ENABLE;
const int SDL_ADDEVENT = 0, SDL_PEEKEVENT, SDL_GETEVENT;
#define SDL_BUTTON(button) (1 << ((button) - 1))
#define SDL_Colour SDL_Color
typedef int SDL_eventaction, SDL_GLattr;
void SDL_PumpEvents(void); //: calls
int SDL_PollEvent(SDL_Event *); //: bool calls
int SDL_WaitEvent(SDL_Event *); //: bool calls
Uint8 SDL_EventState(Uint32, int);
void SDL_SetModState(int);
int SDL_ShowCursor(int);
SDL_Cursor *SDL_CreateCursor(source const Uint8 *, source const Uint8 *, int, int, int, int);
SDL_Cursor *SDL_GetCursor(void); //: asks
void SDL_SetCursor(SDL_Cursor *);
void SDL_FreeCursor(SDL_Cursor *);

int SDL_GL_SetAttribute(SDL_GLattr, int);
int SDL_GL_GetAttribute(SDL_GLattr, int *);
int SDL_GL_LoadLibrary(const char *);
void *SDL_GL_GetProcAddress(const char *);

typedef struct SDL_RWops SDL_RWops;
const int RW_SEEK_SET = 0, RW_SEEK_CUR, RW_SEEK_END;
SDL_RWops *SDL_RWFromFile(const char *, const char *);
SDL_RWops *SDL_RWFromFP(FILE *, int);
SDL_RWops *SDL_RWFromMem(void *, int);
SDL_RWops *SDL_RWFromConstMem(shared const void *, int); //: as SDL_RWFromMem
Sint64 SDL_RWseek(SDL_RWops *, Sint64, int);
Sint64 SDL_RWtell(SDL_RWops *);
Sint64 SDL_RWsize(SDL_RWops *);
size_t SDL_RWread(SDL_RWops *, buffer void *, size_t, size_t);
size_t SDL_RWwrite(SDL_RWops *, const void *, size_t, size_t);
int SDL_RWclose(SDL_RWops *);
int SDL_FreeRW(SDL_RWops *); //: as SDL_RWclose
Uint8 SDL_ReadU8(SDL_RWops *);
Uint16 SDL_ReadLE16(SDL_RWops *);
Uint16 SDL_ReadBE16(SDL_RWops *);
Uint32 SDL_ReadLE32(SDL_RWops *);
Uint32 SDL_ReadBE32(SDL_RWops *);

const Uint8 SDL_ALPHA_TRANSPARENT = 0, SDL_ALPHA_OPAQUE = 255;
Uint32 SDL_MapRGB(const SDL_PixelFormat *, Uint8, Uint8, Uint8); //: asks
Uint32 SDL_MapRGBA(const SDL_PixelFormat *, Uint8, Uint8, Uint8, Uint8); //: asks
void SDL_GetRGB(Uint32, const SDL_PixelFormat *, Uint8 *, Uint8 *, Uint8 *);
void SDL_GetRGBA(Uint32, const SDL_PixelFormat *, Uint8 *, Uint8 *, Uint8 *, Uint8 *);
SDL_Surface *SDL_CreateRGBSurface(Uint32, int, int, int, Uint32, Uint32, Uint32, Uint32);
SDL_Surface *SDL_CreateRGBSurfaceFrom(void *, int, int, int, int, Uint32, Uint32, Uint32, Uint32);
SDL_Surface *SDL_ConvertSurface(shared SDL_Surface *, const SDL_PixelFormat *, Uint32);
void SDL_FreeSurface(shared SDL_Surface *);
int SDL_MUSTLOCK(shared SDL_Surface *); //: bool asks
int SDL_LockSurface(shared SDL_Surface *);
void SDL_UnlockSurface(shared SDL_Surface *);
int SDL_SetColorKey(shared SDL_Surface *, Uint32, Uint32);
SDL_bool SDL_SetClipRect(shared SDL_Surface *, const SDL_Rect *); //: bool
void SDL_GetClipRect(shared SDL_Surface *, SDL_Rect *);
int SDL_FillRect(shared SDL_Surface *, const SDL_Rect *, Uint32);
int SDL_BlitSurface(shared SDL_Surface *, const SDL_Rect *, shared SDL_Surface *, SDL_Rect *);
#define SDL_UpperBlit SDL_BlitSurface
#define SDL_LowerBlit SDL_BlitSurface
int SDL_SoftStretch(shared SDL_Surface *, const SDL_Rect *, shared SDL_Surface *, const SDL_Rect *);
SDL_Surface *SDL_LoadBMP(const char *);
SDL_Surface *SDL_LoadBMP_RW(SDL_RWops *, int);
int SDL_SaveBMP(shared SDL_Surface *, const char *);

typedef struct SDL_Joystick SDL_Joystick;
const Uint8 SDL_HAT_CENTERED = 0, SDL_HAT_UP, SDL_HAT_RIGHT, SDL_HAT_RIGHTUP, SDL_HAT_DOWN,
    SDL_HAT_RIGHTDOWN = 6, SDL_HAT_LEFT = 8, SDL_HAT_LEFTUP, SDL_HAT_LEFTDOWN = 12;
int SDL_NumJoysticks(void); //: asks
SDL_Joystick *SDL_JoystickOpen(int);
void SDL_JoystickClose(SDL_Joystick *);
void SDL_JoystickUpdate(void);
int SDL_JoystickEventState(int);
int SDL_JoystickNumAxes(SDL_Joystick *); //: asks
int SDL_JoystickNumBalls(SDL_Joystick *); //: asks
int SDL_JoystickNumHats(SDL_Joystick *); //: asks
int SDL_JoystickNumButtons(SDL_Joystick *); //: asks
Sint16 SDL_JoystickGetAxis(SDL_Joystick *, int); //: asks
Uint8 SDL_JoystickGetHat(SDL_Joystick *, int); //: asks
Uint8 SDL_JoystickGetButton(SDL_Joystick *, int); //: asks

//: splice sdl_left_out.h

//// SDL_image.h
#include <SDL.h>
const int IMG_INIT_JPG = 1, IMG_INIT_PNG, IMG_INIT_TIF = 4, IMG_INIT_WEBP = 8;
#define IMG_GetError SDL_GetError
#define IMG_SetError SDL_SetError
int IMG_Init(int);
void IMG_Quit(void);
SDL_Surface *IMG_Load(const char *);
SDL_Surface *IMG_Load_RW(SDL_RWops *, int);
#define IMG_LoadTyped_RW(source, closes, type) IMG_Load_RW(source, closes)
#define IMG_LoadBMP_RW(source) IMG_Load_RW(source, 0)
#define IMG_LoadJPG_RW IMG_LoadBMP_RW
#define IMG_LoadPNG_RW IMG_LoadBMP_RW
#define IMG_LoadTGA_RW IMG_LoadBMP_RW
