/* GLFW 3. `build/main.rs` gives the format. */

//// glfw3.h
#include <glu.h>
#include <stdint.h>
#define GLFW_VERSION_MAJOR 3
#define GLFW_VERSION_MINOR 3
#define GLFW_VERSION_REVISION 8
#define GLFW_TRUE 1
#define GLFW_FALSE 0
const int GLFW_RELEASE = 0, GLFW_PRESS, GLFW_REPEAT, GLFW_KEY_UNKNOWN = -1, GLFW_KEY_SPACE = 32,
    GLFW_KEY_APOSTROPHE = 39, GLFW_KEY_COMMA = 44, GLFW_KEY_MINUS, GLFW_KEY_PERIOD, GLFW_KEY_SLASH,
    GLFW_KEY_0, GLFW_KEY_1, GLFW_KEY_2, GLFW_KEY_3, GLFW_KEY_4, GLFW_KEY_5, GLFW_KEY_6, GLFW_KEY_7,
    GLFW_KEY_8, GLFW_KEY_9, GLFW_KEY_SEMICOLON = 59, GLFW_KEY_EQUAL = 61, GLFW_KEY_A = 65,
    GLFW_KEY_B, GLFW_KEY_C, GLFW_KEY_D, GLFW_KEY_E, GLFW_KEY_F, GLFW_KEY_G, GLFW_KEY_H, GLFW_KEY_I,
    GLFW_KEY_J, GLFW_KEY_K, GLFW_KEY_L, GLFW_KEY_M, GLFW_KEY_N, GLFW_KEY_O, GLFW_KEY_P, GLFW_KEY_Q,
    GLFW_KEY_R, GLFW_KEY_S, GLFW_KEY_T, GLFW_KEY_U, GLFW_KEY_V, GLFW_KEY_W, GLFW_KEY_X, GLFW_KEY_Y,
    GLFW_KEY_Z, GLFW_KEY_LEFT_BRACKET, GLFW_KEY_BACKSLASH, GLFW_KEY_RIGHT_BRACKET,
    GLFW_KEY_GRAVE_ACCENT = 96, GLFW_KEY_WORLD_1 = 161, GLFW_KEY_WORLD_2, GLFW_KEY_ESCAPE = 256,
    GLFW_KEY_ENTER, GLFW_KEY_TAB, GLFW_KEY_BACKSPACE, GLFW_KEY_INSERT, GLFW_KEY_DELETE,
    GLFW_KEY_RIGHT, GLFW_KEY_LEFT, GLFW_KEY_DOWN, GLFW_KEY_UP, GLFW_KEY_PAGE_UP, GLFW_KEY_PAGE_DOWN,
    GLFW_KEY_HOME, GLFW_KEY_END, GLFW_KEY_CAPS_LOCK = 280, GLFW_KEY_SCROLL_LOCK, GLFW_KEY_NUM_LOCK,
    GLFW_KEY_PRINT_SCREEN, GLFW_KEY_PAUSE, GLFW_KEY_F1 = 290, GLFW_KEY_F2, GLFW_KEY_F3, GLFW_KEY_F4,
    GLFW_KEY_F5, GLFW_KEY_F6, GLFW_KEY_F7, GLFW_KEY_F8, GLFW_KEY_F9, GLFW_KEY_F10, GLFW_KEY_F11,
    GLFW_KEY_F12, GLFW_KEY_F13, GLFW_KEY_F14, GLFW_KEY_F15, GLFW_KEY_F16, GLFW_KEY_F17,
    GLFW_KEY_F18, GLFW_KEY_F19, GLFW_KEY_F20, GLFW_KEY_F21, GLFW_KEY_F22, GLFW_KEY_F23,
    GLFW_KEY_F24, GLFW_KEY_F25, GLFW_KEY_KP_0 = 320, GLFW_KEY_KP_1, GLFW_KEY_KP_2, GLFW_KEY_KP_3,
    GLFW_KEY_KP_4, GLFW_KEY_KP_5, GLFW_KEY_KP_6, GLFW_KEY_KP_7, GLFW_KEY_KP_8, GLFW_KEY_KP_9,
    GLFW_KEY_KP_DECIMAL, GLFW_KEY_KP_DIVIDE, GLFW_KEY_KP_MULTIPLY, GLFW_KEY_KP_SUBTRACT,
    GLFW_KEY_KP_ADD, GLFW_KEY_KP_ENTER, GLFW_KEY_KP_EQUAL, GLFW_KEY_LEFT_SHIFT = 340,
    GLFW_KEY_LEFT_CONTROL, GLFW_KEY_LEFT_ALT, GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SHIFT,
    GLFW_KEY_RIGHT_CONTROL, GLFW_KEY_RIGHT_ALT, GLFW_KEY_RIGHT_SUPER, GLFW_KEY_MENU,
    GLFW_KEY_LAST = 348;
const int GLFW_MOD_SHIFT = 1, GLFW_MOD_CONTROL, GLFW_MOD_ALT = 4, GLFW_MOD_SUPER = 8,
    GLFW_MOD_CAPS_LOCK = 16, GLFW_MOD_NUM_LOCK = 32, GLFW_MOUSE_BUTTON_1 = 0, GLFW_MOUSE_BUTTON_2,
    GLFW_MOUSE_BUTTON_3, GLFW_MOUSE_BUTTON_4, GLFW_MOUSE_BUTTON_5, GLFW_MOUSE_BUTTON_6,
    GLFW_MOUSE_BUTTON_7, GLFW_MOUSE_BUTTON_8, GLFW_MOUSE_BUTTON_LAST = 7,
    GLFW_MOUSE_BUTTON_LEFT = 0, GLFW_MOUSE_BUTTON_RIGHT, GLFW_MOUSE_BUTTON_MIDDLE,
    GLFW_JOYSTICK_1 = 0, GLFW_JOYSTICK_2, GLFW_JOYSTICK_3, GLFW_JOYSTICK_4, GLFW_JOYSTICK_5,
    GLFW_JOYSTICK_6, GLFW_JOYSTICK_7, GLFW_JOYSTICK_8, GLFW_JOYSTICK_9, GLFW_JOYSTICK_10,
    GLFW_JOYSTICK_11, GLFW_JOYSTICK_12, GLFW_JOYSTICK_13, GLFW_JOYSTICK_14, GLFW_JOYSTICK_15,
    GLFW_JOYSTICK_16, GLFW_JOYSTICK_LAST = 15, GLFW_GAMEPAD_BUTTON_A = 0, GLFW_GAMEPAD_BUTTON_B,
    GLFW_GAMEPAD_BUTTON_X, GLFW_GAMEPAD_BUTTON_Y, GLFW_GAMEPAD_BUTTON_LEFT_BUMPER,
    GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER, GLFW_GAMEPAD_BUTTON_BACK, GLFW_GAMEPAD_BUTTON_START,
    GLFW_GAMEPAD_BUTTON_GUIDE, GLFW_GAMEPAD_BUTTON_LEFT_THUMB, GLFW_GAMEPAD_BUTTON_RIGHT_THUMB,
    GLFW_GAMEPAD_BUTTON_DPAD_UP, GLFW_GAMEPAD_BUTTON_DPAD_RIGHT, GLFW_GAMEPAD_BUTTON_DPAD_DOWN,
    GLFW_GAMEPAD_BUTTON_DPAD_LEFT, GLFW_GAMEPAD_BUTTON_LAST = 14, GLFW_GAMEPAD_BUTTON_CROSS = 0,
    GLFW_GAMEPAD_BUTTON_CIRCLE, GLFW_GAMEPAD_BUTTON_SQUARE, GLFW_GAMEPAD_BUTTON_TRIANGLE,
    GLFW_GAMEPAD_AXIS_LEFT_X = 0, GLFW_GAMEPAD_AXIS_LEFT_Y, GLFW_GAMEPAD_AXIS_RIGHT_X,
    GLFW_GAMEPAD_AXIS_RIGHT_Y, GLFW_GAMEPAD_AXIS_LEFT_TRIGGER, GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER,
    GLFW_GAMEPAD_AXIS_LAST = 5;
const int GLFW_NO_ERROR = 0, GLFW_NOT_INITIALIZED = 0x10001, GLFW_NO_CURRENT_CONTEXT,
    GLFW_INVALID_ENUM, GLFW_INVALID_VALUE, GLFW_OUT_OF_MEMORY, GLFW_API_UNAVAILABLE,
    GLFW_VERSION_UNAVAILABLE, GLFW_PLATFORM_ERROR, GLFW_FORMAT_UNAVAILABLE, GLFW_NO_WINDOW_CONTEXT,
    GLFW_FOCUSED = 0x20001, GLFW_ICONIFIED, GLFW_RESIZABLE, GLFW_VISIBLE, GLFW_DECORATED,
    GLFW_AUTO_ICONIFY, GLFW_FLOATING, GLFW_MAXIMIZED, GLFW_CENTER_CURSOR,
    GLFW_TRANSPARENT_FRAMEBUFFER, GLFW_HOVERED, GLFW_FOCUS_ON_SHOW, GLFW_RED_BITS = 0x21001,
    GLFW_GREEN_BITS, GLFW_BLUE_BITS, GLFW_ALPHA_BITS, GLFW_DEPTH_BITS, GLFW_STENCIL_BITS,
    GLFW_ACCUM_RED_BITS, GLFW_ACCUM_GREEN_BITS, GLFW_ACCUM_BLUE_BITS, GLFW_ACCUM_ALPHA_BITS,
    GLFW_AUX_BUFFERS, GLFW_STEREO, GLFW_SAMPLES, GLFW_SRGB_CAPABLE, GLFW_REFRESH_RATE,
    GLFW_DOUBLEBUFFER, GLFW_CLIENT_API = 0x22001, GLFW_CONTEXT_VERSION_MAJOR,
    GLFW_CONTEXT_VERSION_MINOR, GLFW_CONTEXT_REVISION, GLFW_CONTEXT_ROBUSTNESS,
    GLFW_OPENGL_FORWARD_COMPAT, GLFW_OPENGL_DEBUG_CONTEXT, GLFW_OPENGL_PROFILE,
    GLFW_CONTEXT_RELEASE_BEHAVIOR, GLFW_CONTEXT_NO_ERROR, GLFW_CONTEXT_CREATION_API,
    GLFW_SCALE_TO_MONITOR, GLFW_COCOA_RETINA_FRAMEBUFFER = 0x23001, GLFW_COCOA_FRAME_NAME,
    GLFW_COCOA_GRAPHICS_SWITCHING, GLFW_X11_CLASS_NAME = 0x24001, GLFW_X11_INSTANCE_NAME,
    GLFW_NO_API = 0, GLFW_OPENGL_API = 0x30001, GLFW_OPENGL_ES_API, GLFW_NO_ROBUSTNESS = 0,
    GLFW_NO_RESET_NOTIFICATION = 0x31001, GLFW_LOSE_CONTEXT_ON_RESET, GLFW_OPENGL_ANY_PROFILE = 0,
    GLFW_OPENGL_CORE_PROFILE = 0x32001, GLFW_OPENGL_COMPAT_PROFILE, GLFW_CURSOR = 0x33001,
    GLFW_STICKY_KEYS, GLFW_STICKY_MOUSE_BUTTONS, GLFW_LOCK_KEY_MODS, GLFW_RAW_MOUSE_MOTION,
    GLFW_CURSOR_NORMAL = 0x34001, GLFW_CURSOR_HIDDEN, GLFW_CURSOR_DISABLED,
    GLFW_ANY_RELEASE_BEHAVIOR = 0, GLFW_RELEASE_BEHAVIOR_FLUSH = 0x35001,
    GLFW_RELEASE_BEHAVIOR_NONE, GLFW_NATIVE_CONTEXT_API = 0x36001, GLFW_EGL_CONTEXT_API,
    GLFW_OSMESA_CONTEXT_API, GLFW_ARROW_CURSOR = 0x36001, GLFW_IBEAM_CURSOR, GLFW_CROSSHAIR_CURSOR,
    GLFW_HAND_CURSOR, GLFW_HRESIZE_CURSOR, GLFW_VRESIZE_CURSOR, GLFW_CONNECTED = 0x40001,
    GLFW_DISCONNECTED, GLFW_JOYSTICK_HAT_BUTTONS = 0x50001, GLFW_COCOA_CHDIR_RESOURCES = 0x51001,
    GLFW_COCOA_MENUBAR, GLFW_DONT_CARE = -1;
typedef struct GLFWwindow GLFWwindow;
typedef struct GLFWmonitor GLFWmonitor;
typedef struct GLFWcursor GLFWcursor;
typedef struct GLFWvidmode { int width, height, redBits, greenBits, blueBits, refreshRate; } GLFWvidmode;
typedef struct GLFWimage { int width, height; unsigned char *pixels; } GLFWimage;
typedef struct GLFWgamepadstate { unsigned char buttons[15]; float axes[6]; } GLFWgamepadstate;
typedef void (*GLFWglproc)(void);
typedef void (*GLFWerrorfun)(int, const char *);
typedef void (*GLFWmonitorfun)(GLFWmonitor *, int);
typedef void (*GLFWjoystickfun)(int, int);
typedef void (*GLFWwindowposfun)(GLFWwindow *, int, int);
typedef void (*GLFWwindowsizefun)(GLFWwindow *, int, int);
typedef void (*GLFWwindowclosefun)(GLFWwindow *);
typedef void (*GLFWwindowrefreshfun)(GLFWwindow *);
typedef void (*GLFWwindowfocusfun)(GLFWwindow *, int);
typedef void (*GLFWwindowiconifyfun)(GLFWwindow *, int);
typedef void (*GLFWwindowmaximizefun)(GLFWwindow *, int);
typedef void (*GLFWframebuffersizefun)(GLFWwindow *, int, int);
typedef void (*GLFWwindowcontentscalefun)(GLFWwindow *, float, float);
typedef void (*GLFWmousebuttonfun)(GLFWwindow *, int, int, int);
typedef void (*GLFWcursorposfun)(GLFWwindow *, double, double);
typedef void (*GLFWcursorenterfun)(GLFWwindow *, int);
typedef void (*GLFWscrollfun)(GLFWwindow *, double, double);
typedef void (*GLFWkeyfun)(GLFWwindow *, int, int, int, int);
typedef void (*GLFWcharfun)(GLFWwindow *, unsigned);
typedef void (*GLFWcharmodsfun)(GLFWwindow *, unsigned, int);
typedef void (*GLFWdropfun)(GLFWwindow *, int, const char **);
GLFWwindowposfun glfwSetWindowPosCallback(GLFWwindow *, GLFWwindowposfun);
GLFWwindowsizefun glfwSetWindowSizeCallback(GLFWwindow *, GLFWwindowsizefun);
GLFWwindowclosefun glfwSetWindowCloseCallback(GLFWwindow *, GLFWwindowclosefun);
GLFWwindowrefreshfun glfwSetWindowRefreshCallback(GLFWwindow *, GLFWwindowrefreshfun);
GLFWwindowfocusfun glfwSetWindowFocusCallback(GLFWwindow *, GLFWwindowfocusfun);
GLFWwindowiconifyfun glfwSetWindowIconifyCallback(GLFWwindow *, GLFWwindowiconifyfun);
GLFWwindowmaximizefun glfwSetWindowMaximizeCallback(GLFWwindow *, GLFWwindowmaximizefun);
GLFWframebuffersizefun glfwSetFramebufferSizeCallback(GLFWwindow *, GLFWframebuffersizefun);
GLFWwindowcontentscalefun glfwSetWindowContentScaleCallback(GLFWwindow *, GLFWwindowcontentscalefun);
GLFWmousebuttonfun glfwSetMouseButtonCallback(GLFWwindow *, GLFWmousebuttonfun);
GLFWcursorposfun glfwSetCursorPosCallback(GLFWwindow *, GLFWcursorposfun);
GLFWcursorenterfun glfwSetCursorEnterCallback(GLFWwindow *, GLFWcursorenterfun);
GLFWscrollfun glfwSetScrollCallback(GLFWwindow *, GLFWscrollfun);
GLFWkeyfun glfwSetKeyCallback(GLFWwindow *, GLFWkeyfun);
GLFWcharfun glfwSetCharCallback(GLFWwindow *, GLFWcharfun);
GLFWcharmodsfun glfwSetCharModsCallback(GLFWwindow *, GLFWcharmodsfun);
GLFWdropfun glfwSetDropCallback(GLFWwindow *, GLFWdropfun);

int glfwInit(void); //: bool calls
void glfwInitHint(int, int);
void glfwTerminate(void);
void glfwGetVersion(int *, int *, int *);
const char *glfwGetVersionString(void); //: asks
int glfwGetError(const char **);
GLFWerrorfun glfwSetErrorCallback(GLFWerrorfun);
double glfwGetTime(void);
void glfwSetTime(double);
uint64_t glfwGetTimerValue(void);
uint64_t glfwGetTimerFrequency(void); //: pure

GLFWmonitor *glfwGetPrimaryMonitor(void); //: asks
GLFWmonitor **glfwGetMonitors(int *);
const char *glfwGetMonitorName(GLFWmonitor *); //: asks
void glfwGetMonitorPos(GLFWmonitor *, int *, int *);
void glfwGetMonitorWorkarea(GLFWmonitor *, int *, int *, int *, int *);
void glfwGetMonitorPhysicalSize(GLFWmonitor *, int *, int *);
void glfwGetMonitorContentScale(GLFWmonitor *, float *, float *);
const GLFWvidmode *glfwGetVideoMode(GLFWmonitor *); //: asks
const GLFWvidmode *glfwGetVideoModes(GLFWmonitor *, int *);
GLFWmonitorfun glfwSetMonitorCallback(GLFWmonitorfun);

void glfwDefaultWindowHints(void);
void glfwWindowHint(int, int);
void glfwWindowHintString(int, const char *);
GLFWwindow *glfwCreateWindow(int, int, const char *, GLFWmonitor *, GLFWwindow *); //: calls
void glfwDestroyWindow(GLFWwindow *);
int glfwWindowShouldClose(GLFWwindow *); //: bool asks
void glfwSetWindowShouldClose(GLFWwindow *, int);
void glfwSetWindowTitle(GLFWwindow *, const char *);
void glfwSetWindowIcon(GLFWwindow *, int, const GLFWimage *);
void glfwGetWindowPos(GLFWwindow *, int *, int *);
void glfwSetWindowPos(GLFWwindow *, int, int);
void glfwGetWindowSize(GLFWwindow *, int *, int *);
void glfwSetWindowSize(GLFWwindow *, int, int);
void glfwGetFramebufferSize(GLFWwindow *, int *, int *);
void glfwGetWindowContentScale(GLFWwindow *, float *, float *);
void glfwSetWindowSizeLimits(GLFWwindow *, int, int, int, int);
void glfwSetWindowAspectRatio(GLFWwindow *, int, int);
void glfwIconifyWindow(GLFWwindow *);
void glfwRestoreWindow(GLFWwindow *);
void glfwMaximizeWindow(GLFWwindow *);
void glfwShowWindow(GLFWwindow *);
void glfwHideWindow(GLFWwindow *);
void glfwFocusWindow(GLFWwindow *);
GLFWmonitor *glfwGetWindowMonitor(GLFWwindow *); //: asks
void glfwSetWindowMonitor(GLFWwindow *, GLFWmonitor *, int, int, int, int, int);
int glfwGetWindowAttrib(GLFWwindow *, int); //: asks
void glfwSetWindowAttrib(GLFWwindow *, int, int);
void glfwSetWindowUserPointer(GLFWwindow *, void *);
void *glfwGetWindowUserPointer(GLFWwindow *); //: asks

void glfwMakeContextCurrent(GLFWwindow *);
GLFWwindow *glfwGetCurrentContext(void); //: asks
void glfwSwapBuffers(GLFWwindow *);
void glfwSwapInterval(int);
int glfwExtensionSupported(const char *); //: bool asks
void *glfwGetProcAddress(const char *);

void glfwPollEvents(void); //: calls
void glfwWaitEvents(void); //: calls
void glfwWaitEventsTimeout(double); //: calls
void glfwPostEmptyEvent(void);
int glfwGetInputMode(GLFWwindow *, int); //: asks
void glfwSetInputMode(GLFWwindow *, int, int);
int glfwRawMouseMotionSupported(void); //: bool pure
int glfwGetKey(GLFWwindow *, int);
const char *glfwGetKeyName(int, int); //: asks
int glfwGetMouseButton(GLFWwindow *, int);
void glfwGetCursorPos(GLFWwindow *, double *, double *);
void glfwSetCursorPos(GLFWwindow *, double, double);
GLFWcursor *glfwCreateStandardCursor(int);
GLFWcursor *glfwCreateCursor(const GLFWimage *, int, int);
void glfwSetCursor(GLFWwindow *, GLFWcursor *);
void glfwDestroyCursor(GLFWcursor *);

int glfwJoystickPresent(int); //: bool asks
int glfwJoystickIsGamepad(int); //: bool asks
const char *glfwGetJoystickName(int); //: asks
const float *glfwGetJoystickAxes(int, int *);
const unsigned char *glfwGetJoystickButtons(int, int *);
int glfwGetGamepadState(int, GLFWgamepadstate *); //: bool
GLFWjoystickfun glfwSetJoystickCallback(GLFWjoystickfun);

//: lacks clipboard
void glfwSetClipboardString(GLFWwindow *, const char *);
const char *glfwGetClipboardString(GLFWwindow *);
