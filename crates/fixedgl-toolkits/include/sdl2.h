/* SDL 2, with SDL_image. `build/main.rs` gives the format. */
//: folder SDL2
//: splice sdl_basics.h

//// SDL.h SDL_video.h SDL_events.h SDL_keyboard.h SDL_mouse.h SDL_timer.h SDL_error.h SDL_version.h SDL_rwops.h SDL_joystick.h SDL_audio.h SDL_thread.h SDL_mutex.h SDL_syswm.h SDL_keycode.h SDL_scancode.h SDL_surface.h SDL_pixels.h SDL_rect.h SDL_render.h SDL_log.h SDL_hints.h SDL_messagebox.h SDL_assert.h SDL_filesystem.h SDL_gamecontroller.h
#include <SDL_stdinc.h>
#include <assert.h>
#define SDL_MAJOR_VERSION 2
#define SDL_MINOR_VERSION 26
#define SDL_PATCHLEVEL 5
#define SDL_assert assert
#define SDL_SetMainReady() ((void)0)
#define SDL_TICKS_PASSED(now, then) ((Sint32)((then) - (now)) <= 0)
#define SDL_WINDOWPOS_UNDEFINED_DISPLAY(display) SDL_WINDOWPOS_UNDEFINED
#define SDL_WINDOWPOS_CENTERED_DISPLAY(display) SDL_WINDOWPOS_CENTERED
#define SDL_HINT_RENDER_DRIVER "SDL_RENDER_DRIVER"
#define SDL_HINT_RENDER_SCALE_QUALITY "SDL_RENDER_SCALE_QUALITY"
#define SDL_HINT_RENDER_VSYNC "SDL_RENDER_VSYNC"
#define SDL_HINT_MOUSE_RELATIVE_MODE_WARP "SDL_MOUSE_RELATIVE_MODE_WARP"
#define SDL_HINT_VIDEO_HIGHDPI_DISABLED "SDL_VIDEO_HIGHDPI_DISABLED"
#define SDL_HINT_VIDEO_MINIMIZE_ON_FOCUS_LOSS "SDL_VIDEO_MINIMIZE_ON_FOCUS_LOSS"
#define SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR "SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR"
#define SDL_HINT_NO_SIGNAL_HANDLERS "SDL_NO_SIGNAL_HANDLERS"
const Uint32 SDL_INIT_TIMER = 0x1u, SDL_INIT_AUDIO = 0x10u, SDL_INIT_VIDEO = 0x20u,
    SDL_INIT_JOYSTICK = 0x200u, SDL_INIT_HAPTIC = 0x1000u, SDL_INIT_GAMECONTROLLER = 0x2000u,
    SDL_INIT_EVENTS = 0x4000u, SDL_INIT_SENSOR = 0x8000u, SDL_INIT_NOPARACHUTE = 0x100000u,
    SDL_INIT_EVERYTHING = 0xF231u;
const Uint32 SDL_WINDOW_FULLSCREEN = 0x1, SDL_WINDOW_OPENGL = 0x2, SDL_WINDOW_SHOWN = 0x4,
    SDL_WINDOW_HIDDEN = 0x8, SDL_WINDOW_BORDERLESS = 0x10, SDL_WINDOW_RESIZABLE = 0x20,
    SDL_WINDOW_MINIMIZED = 0x40, SDL_WINDOW_MAXIMIZED = 0x80, SDL_WINDOW_MOUSE_GRABBED = 0x100,
    SDL_WINDOW_INPUT_FOCUS = 0x200, SDL_WINDOW_MOUSE_FOCUS = 0x400,
    SDL_WINDOW_FULLSCREEN_DESKTOP = 0x1001, SDL_WINDOW_FOREIGN = 0x800,
    SDL_WINDOW_ALLOW_HIGHDPI = 0x2000, SDL_WINDOW_MOUSE_CAPTURE = 0x4000,
    SDL_WINDOW_ALWAYS_ON_TOP = 0x8000, SDL_WINDOW_SKIP_TASKBAR = 0x10000,
    SDL_WINDOW_UTILITY = 0x20000, SDL_WINDOW_TOOLTIP = 0x40000, SDL_WINDOW_POPUP_MENU = 0x80000,
    SDL_WINDOW_KEYBOARD_GRABBED = 0x100000, SDL_WINDOW_VULKAN = 0x10000000,
    SDL_WINDOW_METAL = 0x20000000, SDL_WINDOW_INPUT_GRABBED = 0x100,
    SDL_WINDOWPOS_UNDEFINED = 0x1FFF0000u, SDL_WINDOWPOS_CENTERED = 0x2FFF0000u,
    SDL_WINDOW_LACKS_SHAPE = -3;
const int SDL_GL_RED_SIZE = 0, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE, SDL_GL_ALPHA_SIZE,
    SDL_GL_BUFFER_SIZE, SDL_GL_DOUBLEBUFFER, SDL_GL_DEPTH_SIZE, SDL_GL_STENCIL_SIZE,
    SDL_GL_ACCUM_RED_SIZE, SDL_GL_ACCUM_GREEN_SIZE, SDL_GL_ACCUM_BLUE_SIZE, SDL_GL_ACCUM_ALPHA_SIZE,
    SDL_GL_STEREO, SDL_GL_MULTISAMPLEBUFFERS, SDL_GL_MULTISAMPLESAMPLES, SDL_GL_ACCELERATED_VISUAL,
    SDL_GL_RETAINED_BACKING, SDL_GL_CONTEXT_MAJOR_VERSION, SDL_GL_CONTEXT_MINOR_VERSION,
    SDL_GL_CONTEXT_EGL, SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_PROFILE_MASK,
    SDL_GL_SHARE_WITH_CURRENT_CONTEXT, SDL_GL_FRAMEBUFFER_SRGB_CAPABLE,
    SDL_GL_CONTEXT_RELEASE_BEHAVIOR, SDL_GL_CONTEXT_RESET_NOTIFICATION, SDL_GL_CONTEXT_NO_ERROR,
    SDL_GL_FLOATBUFFERS, SDL_GL_CONTEXT_PROFILE_CORE = 1, SDL_GL_CONTEXT_PROFILE_COMPATIBILITY,
    SDL_GL_CONTEXT_PROFILE_ES = 4, SDL_GL_CONTEXT_DEBUG_FLAG = 1,
    SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG, SDL_GL_CONTEXT_ROBUST_ACCESS_FLAG = 4,
    SDL_GL_CONTEXT_RESET_ISOLATION_FLAG = 8, SDL_GL_CONTEXT_RELEASE_BEHAVIOR_NONE = 0,
    SDL_GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH, SDL_GL_CONTEXT_RESET_NO_NOTIFICATION = 0,
    SDL_GL_CONTEXT_RESET_LOSE_CONTEXT;
const Uint32 SDL_FIRSTEVENT = 0, SDL_QUIT = 256, SDL_APP_TERMINATING, SDL_APP_LOWMEMORY,
    SDL_APP_WILLENTERBACKGROUND, SDL_APP_DIDENTERBACKGROUND, SDL_APP_WILLENTERFOREGROUND,
    SDL_APP_DIDENTERFOREGROUND, SDL_DISPLAYEVENT = 336, SDL_WINDOWEVENT = 512, SDL_SYSWMEVENT,
    SDL_KEYDOWN = 768, SDL_KEYUP, SDL_TEXTEDITING, SDL_TEXTINPUT, SDL_KEYMAPCHANGED,
    SDL_MOUSEMOTION = 1024, SDL_MOUSEBUTTONDOWN, SDL_MOUSEBUTTONUP, SDL_MOUSEWHEEL,
    SDL_JOYAXISMOTION = 1536, SDL_JOYBALLMOTION, SDL_JOYHATMOTION, SDL_JOYBUTTONDOWN,
    SDL_JOYBUTTONUP, SDL_JOYDEVICEADDED, SDL_JOYDEVICEREMOVED, SDL_CONTROLLERAXISMOTION = 1616,
    SDL_CONTROLLERBUTTONDOWN, SDL_CONTROLLERBUTTONUP, SDL_CONTROLLERDEVICEADDED,
    SDL_CONTROLLERDEVICEREMOVED, SDL_FINGERDOWN = 1792, SDL_FINGERUP, SDL_FINGERMOTION,
    SDL_MULTIGESTURE = 2050, SDL_DROPFILE = 0x1000, SDL_USEREVENT = 0x8000, SDL_LASTEVENT = 0xFFFF;
const Uint8 SDL_WINDOWEVENT_NONE = 0, SDL_WINDOWEVENT_SHOWN, SDL_WINDOWEVENT_HIDDEN,
    SDL_WINDOWEVENT_EXPOSED, SDL_WINDOWEVENT_MOVED, SDL_WINDOWEVENT_RESIZED,
    SDL_WINDOWEVENT_SIZE_CHANGED, SDL_WINDOWEVENT_MINIMIZED, SDL_WINDOWEVENT_MAXIMIZED,
    SDL_WINDOWEVENT_RESTORED, SDL_WINDOWEVENT_ENTER, SDL_WINDOWEVENT_LEAVE,
    SDL_WINDOWEVENT_FOCUS_GAINED, SDL_WINDOWEVENT_FOCUS_LOST, SDL_WINDOWEVENT_CLOSE,
    SDL_WINDOWEVENT_TAKE_FOCUS, SDL_WINDOWEVENT_HIT_TEST, SDL_WINDOWEVENT_ICCPROF_CHANGED,
    SDL_WINDOWEVENT_DISPLAY_CHANGED, SDL_BUTTON_X1 = 4, SDL_BUTTON_X2;
const Uint32 SDL_MOUSEWHEEL_NORMAL = 0, SDL_MOUSEWHEEL_FLIPPED, SDL_BUTTON_LMASK = 1,
    SDL_BUTTON_MMASK, SDL_BUTTON_RMASK = 4, SDL_BUTTON_X1MASK = 8, SDL_BUTTON_X2MASK = 16;
const Uint32 SDL_SWSURFACE = 0x0, SDL_PREALLOC = 0x1, SDL_RLEACCEL = 0x2, SDL_DONTFREE = 0x4,
    SDL_MESSAGEBOX_ERROR = 0x10, SDL_MESSAGEBOX_WARNING = 0x20, SDL_MESSAGEBOX_INFORMATION = 0x40;
const Uint32 SDL_PIXELFORMAT_UNKNOWN = 0x0, SDL_PIXELFORMAT_INDEX8 = 0x13000801,
    SDL_PIXELFORMAT_RGB555 = 0x15130F02, SDL_PIXELFORMAT_RGB565 = 0x15151002,
    SDL_PIXELFORMAT_RGB24 = 0x17101803, SDL_PIXELFORMAT_BGR24 = 0x17401803,
    SDL_PIXELFORMAT_XRGB8888 = 0x16161804, SDL_PIXELFORMAT_RGB888 = 0x16161804,
    SDL_PIXELFORMAT_RGBX8888 = 0x16261804, SDL_PIXELFORMAT_XBGR8888 = 0x16561804,
    SDL_PIXELFORMAT_BGR888 = 0x16561804, SDL_PIXELFORMAT_BGRX8888 = 0x16661804,
    SDL_PIXELFORMAT_ARGB8888 = 0x16362004, SDL_PIXELFORMAT_RGBA8888 = 0x16462004,
    SDL_PIXELFORMAT_ABGR8888 = 0x16762004, SDL_PIXELFORMAT_BGRA8888 = 0x16862004,
    SDL_PIXELFORMAT_RGBA32 = 0x16762004, SDL_PIXELFORMAT_ARGB32 = 0x16862004,
    SDL_PIXELFORMAT_BGRA32 = 0x16362004, SDL_PIXELFORMAT_ABGR32 = 0x16462004;
#define SDL_BITSPERPIXEL(format) (((format) >> 8) & 0xFF)
#define SDL_BYTESPERPIXEL(format) ((format) & 0xFF)
const int SDL_BLENDMODE_NONE = 0, SDL_BLENDMODE_BLEND, SDL_BLENDMODE_ADD, SDL_BLENDMODE_MOD = 4,
    SDL_SYSTEM_CURSOR_ARROW = 0, SDL_SYSTEM_CURSOR_IBEAM, SDL_SYSTEM_CURSOR_WAIT,
    SDL_SYSTEM_CURSOR_CROSSHAIR, SDL_SYSTEM_CURSOR_WAITARROW, SDL_SYSTEM_CURSOR_SIZENWSE,
    SDL_SYSTEM_CURSOR_SIZENESW, SDL_SYSTEM_CURSOR_SIZEWE, SDL_SYSTEM_CURSOR_SIZENS,
    SDL_SYSTEM_CURSOR_SIZEALL, SDL_SYSTEM_CURSOR_NO, SDL_SYSTEM_CURSOR_HAND;
const int SDL_LOG_CATEGORY_APPLICATION = 0, SDL_LOG_CATEGORY_ERROR, SDL_LOG_CATEGORY_ASSERT,
    SDL_LOG_CATEGORY_SYSTEM, SDL_LOG_CATEGORY_AUDIO, SDL_LOG_CATEGORY_VIDEO,
    SDL_LOG_CATEGORY_RENDER, SDL_LOG_CATEGORY_INPUT, SDL_LOG_CATEGORY_TEST,
    SDL_LOG_CATEGORY_CUSTOM = 19, SDL_LOG_PRIORITY_VERBOSE = 1, SDL_LOG_PRIORITY_DEBUG,
    SDL_LOG_PRIORITY_INFO, SDL_LOG_PRIORITY_WARN, SDL_LOG_PRIORITY_ERROR, SDL_LOG_PRIORITY_CRITICAL;
const int SDL_CONTROLLER_AXIS_INVALID = -1, SDL_CONTROLLER_AXIS_LEFTX, SDL_CONTROLLER_AXIS_LEFTY,
    SDL_CONTROLLER_AXIS_RIGHTX, SDL_CONTROLLER_AXIS_RIGHTY, SDL_CONTROLLER_AXIS_TRIGGERLEFT,
    SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_INVALID = -1,
    SDL_CONTROLLER_BUTTON_A, SDL_CONTROLLER_BUTTON_B, SDL_CONTROLLER_BUTTON_X,
    SDL_CONTROLLER_BUTTON_Y, SDL_CONTROLLER_BUTTON_BACK, SDL_CONTROLLER_BUTTON_GUIDE,
    SDL_CONTROLLER_BUTTON_START, SDL_CONTROLLER_BUTTON_LEFTSTICK, SDL_CONTROLLER_BUTTON_RIGHTSTICK,
    SDL_CONTROLLER_BUTTON_LEFTSHOULDER, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER,
    SDL_CONTROLLER_BUTTON_DPAD_UP, SDL_CONTROLLER_BUTTON_DPAD_DOWN, SDL_CONTROLLER_BUTTON_DPAD_LEFT,
    SDL_CONTROLLER_BUTTON_DPAD_RIGHT, SDL_CONTROLLER_BUTTON_MAX = 21;
//: splice sdl2_keys.h
typedef int SDL_Scancode, SDL_Keycode, SDL_Keymod, SDL_BlendMode, SDL_TimerID, SDL_JoystickID;
typedef int SDL_LogPriority, SDL_SystemCursor, SDL_GameControllerAxis, SDL_GameControllerButton;
typedef Uint32 SDL_WindowFlags, SDL_EventType;
typedef Uint32 (*SDL_TimerCallback)(Uint32, void *);
typedef struct SDL_Window SDL_Window;
typedef struct SDL_Cursor SDL_Cursor;
typedef struct SDL_GameController SDL_GameController;
typedef void *SDL_GLContext;

typedef struct SDL_Point { int x, y; } SDL_Point;
typedef struct SDL_Rect { int x, y, w, h; } SDL_Rect;
typedef struct SDL_Color { Uint8 r, g, b, a; } SDL_Color;
typedef struct SDL_Palette { int ncolors; SDL_Color *colors; Uint32 version; int refcount; } SDL_Palette;
typedef struct SDL_PixelFormat {
    Uint32 format; SDL_Palette *palette; Uint8 BitsPerPixel, BytesPerPixel, padding[2];
    Uint32 Rmask, Gmask, Bmask, Amask; Uint8 Rloss, Gloss, Bloss, Aloss, Rshift, Gshift, Bshift, Ashift;
    int refcount; struct SDL_PixelFormat *next;
} SDL_PixelFormat;
typedef struct SDL_Surface {
    Uint32 flags; SDL_PixelFormat *format; int w, h, pitch; void *pixels, *userdata; int locked;
    void *list_blitmap; SDL_Rect clip_rect; void *map; int refcount;
} SDL_Surface;
typedef struct { Uint32 format; int w, h, refresh_rate; void *driverdata; } SDL_DisplayMode;

typedef struct SDL_Keysym { SDL_Scancode scancode; SDL_Keycode sym; Uint16 mod; Uint32 unused; } SDL_Keysym;
typedef struct { Uint32 type, timestamp; } SDL_CommonEvent;
typedef struct { Uint32 type, timestamp; } SDL_QuitEvent;
typedef struct { Uint32 type, timestamp, windowID; Uint8 event; Sint32 data1, data2; } SDL_WindowEvent;
typedef struct { Uint32 type, timestamp, windowID; Uint8 state, repeat; SDL_Keysym keysym; } SDL_KeyboardEvent;
typedef struct { Uint32 type, timestamp, windowID; char text[32]; Sint32 start, length; } SDL_TextEditingEvent;
typedef struct { Uint32 type, timestamp, windowID; char text[32]; } SDL_TextInputEvent;
typedef struct { Uint32 type, timestamp, windowID, which, state; Sint32 x, y, xrel, yrel; } SDL_MouseMotionEvent;
typedef struct { Uint32 type, timestamp, windowID, which; Uint8 button, state, clicks; Sint32 x, y; } SDL_MouseButtonEvent;
typedef struct { Uint32 type, timestamp, windowID, which; Sint32 x, y; Uint32 direction;
    float preciseX, preciseY; Sint32 mouseX, mouseY; } SDL_MouseWheelEvent;
typedef struct { Uint32 type, timestamp; Sint32 which; Uint8 axis, padding[3]; Sint16 value; } SDL_JoyAxisEvent;
typedef struct { Uint32 type, timestamp; Sint32 which; Uint8 hat, value; } SDL_JoyHatEvent;
typedef struct { Uint32 type, timestamp; Sint32 which; Uint8 button, state; } SDL_JoyButtonEvent;
typedef struct { Uint32 type, timestamp; Sint32 which; } SDL_JoyDeviceEvent;
typedef SDL_JoyAxisEvent SDL_ControllerAxisEvent;
typedef SDL_JoyButtonEvent SDL_ControllerButtonEvent;
typedef SDL_JoyDeviceEvent SDL_ControllerDeviceEvent;
typedef struct { Uint32 type, timestamp; Sint64 touchId, fingerId;
    float x, y, dx, dy, pressure; Uint32 windowID; } SDL_TouchFingerEvent;
typedef struct { Uint32 type, timestamp; char *file; Uint32 windowID; } SDL_DropEvent;
typedef struct { Uint32 type, timestamp, windowID; Sint32 code; void *data1, *data2; } SDL_UserEvent;
typedef union SDL_Event {
    Uint32 type; SDL_CommonEvent common; SDL_WindowEvent window; SDL_KeyboardEvent key;
    SDL_TextEditingEvent edit; SDL_TextInputEvent text; SDL_MouseMotionEvent motion;
    SDL_MouseButtonEvent button; SDL_MouseWheelEvent wheel; SDL_JoyAxisEvent jaxis, caxis;
    SDL_JoyHatEvent jhat; SDL_JoyButtonEvent jbutton, cbutton; SDL_JoyDeviceEvent jdevice, cdevice;
    SDL_QuitEvent quit; SDL_UserEvent user; SDL_TouchFingerEvent tfinger; SDL_DropEvent drop;
} SDL_Event;
typedef int (*SDL_EventFilter)(void *, SDL_Event *);

SDL_Window *SDL_CreateWindow(const char *, int, int, int, int, Uint32);
void SDL_DestroyWindow(SDL_Window *);
Uint32 SDL_GetWindowID(SDL_Window *); //: asks
SDL_Window *SDL_GetWindowFromID(Uint32); //: asks
Uint32 SDL_GetWindowFlags(SDL_Window *); //: asks
void SDL_SetWindowTitle(SDL_Window *, const char *);
const char *SDL_GetWindowTitle(SDL_Window *); //: asks
void SDL_SetWindowIcon(SDL_Window *, shared SDL_Surface *);
void *SDL_SetWindowData(SDL_Window *, const char *, void *);
void *SDL_GetWindowData(SDL_Window *, const char *); //: asks
void SDL_SetWindowPosition(SDL_Window *, int, int);
void SDL_GetWindowPosition(SDL_Window *, int *, int *);
void SDL_SetWindowSize(SDL_Window *, int, int);
void SDL_GetWindowSize(SDL_Window *, int *, int *);
void SDL_SetWindowMinimumSize(SDL_Window *, int, int);
void SDL_SetWindowMaximumSize(SDL_Window *, int, int);
void SDL_SetWindowResizable(SDL_Window *, SDL_bool);
void SDL_SetWindowBordered(SDL_Window *, SDL_bool);
int SDL_SetWindowFullscreen(SDL_Window *, Uint32);
void SDL_SetWindowGrab(SDL_Window *, SDL_bool);
SDL_bool SDL_GetWindowGrab(SDL_Window *); //: bool asks
void SDL_ShowWindow(SDL_Window *);
void SDL_HideWindow(SDL_Window *);
void SDL_RaiseWindow(SDL_Window *);
void SDL_MinimizeWindow(SDL_Window *);
void SDL_MaximizeWindow(SDL_Window *);
void SDL_RestoreWindow(SDL_Window *);

int SDL_GetNumVideoDisplays(void); //: asks
int SDL_GetWindowDisplayIndex(SDL_Window *); //: asks
int SDL_GetNumDisplayModes(int); //: asks
int SDL_GetDisplayMode(int, int, SDL_DisplayMode *);
int SDL_GetDesktopDisplayMode(int, SDL_DisplayMode *);
int SDL_GetCurrentDisplayMode(int, SDL_DisplayMode *);
int SDL_GetDisplayBounds(int, SDL_Rect *);
#define SDL_GetDisplayUsableBounds SDL_GetDisplayBounds
const char *SDL_GetCurrentVideoDriver(void); //: asks
void SDL_EnableScreenSaver(void);
void SDL_DisableScreenSaver(void);

SDL_GLContext SDL_GL_CreateContext(SDL_Window *);
void SDL_GL_DeleteContext(SDL_GLContext);
int SDL_GL_MakeCurrent(SDL_Window *, SDL_GLContext);
SDL_Window *SDL_GL_GetCurrentWindow(void); //: asks
SDL_GLContext SDL_GL_GetCurrentContext(void); //: asks
void SDL_GL_GetDrawableSize(SDL_Window *, int *, int *);
int SDL_GL_SetSwapInterval(int);
int SDL_GL_GetSwapInterval(void); //: asks
void SDL_GL_SwapWindow(SDL_Window *);
SDL_bool SDL_GL_ExtensionSupported(const char *); //: bool asks

int SDL_WaitEventTimeout(SDL_Event *, int); //: bool calls
int SDL_PushEvent(const SDL_Event *); //: calls
int SDL_PeepEvents(shared SDL_Event *, int, int, Uint32, Uint32);
SDL_bool SDL_HasEvent(Uint32); //: bool asks
SDL_bool SDL_QuitRequested(void); //: bool calls
void SDL_FlushEvent(Uint32);
void SDL_FlushEvents(Uint32, Uint32);
Uint32 SDL_RegisterEvents(int);
void SDL_SetEventFilter(SDL_EventFilter, void *);
void SDL_AddEventWatch(SDL_EventFilter, void *);
const Uint8 *SDL_GetKeyboardState(int *);
SDL_Keymod SDL_GetModState(void); //: asks
SDL_Keycode SDL_GetKeyFromScancode(SDL_Scancode); //: pure
SDL_Scancode SDL_GetScancodeFromKey(SDL_Keycode); //: pure
const char *SDL_GetKeyName(SDL_Keycode); //: asks
const char *SDL_GetScancodeName(SDL_Scancode); //: asks
void SDL_StartTextInput(void);
void SDL_StopTextInput(void);
Uint32 SDL_GetMouseState(int *, int *);
Uint32 SDL_GetRelativeMouseState(int *, int *);
void SDL_WarpMouseInWindow(SDL_Window *, int, int);
int SDL_SetRelativeMouseMode(SDL_bool);
SDL_bool SDL_GetRelativeMouseMode(void); //: bool asks
int SDL_CaptureMouse(SDL_bool);
SDL_Cursor *SDL_CreateSystemCursor(SDL_SystemCursor);
const char *SDL_JoystickNameForIndex(int); //: asks
SDL_bool SDL_IsGameController(int); //: bool asks
SDL_GameController *SDL_GameControllerOpen(int);
void SDL_GameControllerClose(SDL_GameController *);
Sint16 SDL_GameControllerGetAxis(SDL_GameController *, int); //: asks
Uint8 SDL_GameControllerGetButton(SDL_GameController *, int); //: asks

SDL_Surface *SDL_CreateRGBSurfaceWithFormat(Uint32, int, int, int, Uint32);
SDL_Surface *SDL_CreateRGBSurfaceWithFormatFrom(void *, int, int, int, int, Uint32);
SDL_Surface *SDL_ConvertSurfaceFormat(shared SDL_Surface *, Uint32, Uint32);
SDL_PixelFormat *SDL_AllocFormat(Uint32);
void SDL_FreeFormat(shared SDL_PixelFormat *);
SDL_bool SDL_PixelFormatEnumToMasks(Uint32, int *, Uint32 *, Uint32 *, Uint32 *, Uint32 *); //: bool
int SDL_SetPaletteColors(shared SDL_Palette *, source const SDL_Color *, int, int);
int SDL_SetSurfaceBlendMode(shared SDL_Surface *, SDL_BlendMode);
int SDL_GetSurfaceBlendMode(shared SDL_Surface *, SDL_BlendMode *);
int SDL_SetSurfaceAlphaMod(shared SDL_Surface *, Uint8);
int SDL_GetSurfaceAlphaMod(shared SDL_Surface *, Uint8 *);
int SDL_BlitScaled(shared SDL_Surface *, const SDL_Rect *, shared SDL_Surface *, const SDL_Rect *);

Uint64 SDL_GetTicks64(void);
Uint64 SDL_GetPerformanceCounter(void);
Uint64 SDL_GetPerformanceFrequency(void); //: pure
SDL_bool SDL_SetHint(const char *, const char *); //: bool
char *SDL_GetBasePath(void);
#define SDL_GetVersion(version) do SDL_VERSION(version) while (0)
int SDL_ShowSimpleMessageBox(Uint32, const char *, const char *, SDL_Window *);
void SDL_Log(const char *, ...);
void SDL_LogMessage(int, SDL_LogPriority, const char *, ...);
void SDL_LogSetAllPriority(SDL_LogPriority);
void SDL_LogSetPriority(int, SDL_LogPriority);
void SDL_LogVerbose(int, const char *, ...);
void SDL_LogDebug(int, const char *, ...);
void SDL_LogInfo(int, const char *, ...);
void SDL_LogWarn(int, const char *, ...);
void SDL_LogError(int, const char *, ...);
void SDL_LogCritical(int, const char *, ...);

//: lacks 2D renderer
const Uint32 SDL_RENDERER_SOFTWARE = 0x1, SDL_RENDERER_ACCELERATED = 0x2,
    SDL_RENDERER_PRESENTVSYNC = 0x4, SDL_RENDERER_TARGETTEXTURE = 0x8;
const int SDL_TEXTUREACCESS_STATIC = 0, SDL_TEXTUREACCESS_STREAMING, SDL_TEXTUREACCESS_TARGET,
    SDL_FLIP_NONE = 0, SDL_FLIP_HORIZONTAL, SDL_FLIP_VERTICAL;
typedef struct SDL_Renderer SDL_Renderer;
typedef struct SDL_Texture SDL_Texture;
typedef struct { const char *name; Uint32 flags; } SDL_RendererInfo;
SDL_Renderer *SDL_CreateRenderer(SDL_Window *, int, Uint32);
int SDL_CreateWindowAndRenderer(int, int, Uint32, SDL_Window **, SDL_Renderer **);
int SDL_GetRendererInfo(SDL_Renderer *, SDL_RendererInfo *);
void SDL_DestroyRenderer(SDL_Renderer *);
int SDL_SetRenderDrawColor(SDL_Renderer *, Uint8, Uint8, Uint8, Uint8);
int SDL_RenderClear(SDL_Renderer *);
int SDL_RenderDrawPoint(SDL_Renderer *, int, int);
int SDL_RenderDrawLine(SDL_Renderer *, int, int, int, int);
int SDL_RenderDrawRect(SDL_Renderer *, const SDL_Rect *);
int SDL_RenderFillRect(SDL_Renderer *, const SDL_Rect *);
int SDL_RenderCopy(SDL_Renderer *, SDL_Texture *, const SDL_Rect *, const SDL_Rect *);
int SDL_RenderCopyEx(SDL_Renderer *, SDL_Texture *, const SDL_Rect *, const SDL_Rect *, double, const SDL_Point *, int);
void SDL_RenderPresent(SDL_Renderer *);
SDL_Texture *SDL_CreateTexture(SDL_Renderer *, Uint32, int, int, int);
SDL_Texture *SDL_CreateTextureFromSurface(SDL_Renderer *, SDL_Surface *);
SDL_Texture *IMG_LoadTexture(SDL_Renderer *, const char *);
int SDL_QueryTexture(SDL_Texture *, Uint32 *, int *, int *, int *);
int SDL_UpdateTexture(SDL_Texture *, const SDL_Rect *, const void *, int);
int SDL_GL_BindTexture(SDL_Texture *, float *, float *);
void SDL_DestroyTexture(SDL_Texture *);
SDL_Surface *SDL_GetWindowSurface(SDL_Window *);
int SDL_UpdateWindowSurface(SDL_Window *);
//: lacks sound
typedef Uint32 SDL_AudioDeviceID;
SDL_AudioDeviceID SDL_OpenAudioDevice(const char *, int, const void *, void *, int);
void SDL_PauseAudioDevice(SDL_AudioDeviceID, int);
int SDL_QueueAudio(SDL_AudioDeviceID, const void *, Uint32);
void SDL_CloseAudioDevice(SDL_AudioDeviceID);
//: lacks nothing
//: splice sdl_common.h
