/* GLFW 2. `build/main.rs` gives the format. */

//// glfw.h
#include <glu.h>
#define GLFWCALL
#define GLFW_VERSION_MAJOR 2
#define GLFW_VERSION_MINOR 7
#define GLFW_VERSION_REVISION 9
const int GLFW_RELEASE = 0, GLFW_PRESS, GLFW_KEY_UNKNOWN = -1, GLFW_KEY_SPACE = 32,
    GLFW_KEY_SPECIAL = 256, GLFW_KEY_ESC, GLFW_KEY_F1, GLFW_KEY_F2, GLFW_KEY_F3, GLFW_KEY_F4,
    GLFW_KEY_F5, GLFW_KEY_F6, GLFW_KEY_F7, GLFW_KEY_F8, GLFW_KEY_F9, GLFW_KEY_F10, GLFW_KEY_F11,
    GLFW_KEY_F12, GLFW_KEY_F13, GLFW_KEY_F14, GLFW_KEY_F15, GLFW_KEY_F16, GLFW_KEY_F17,
    GLFW_KEY_F18, GLFW_KEY_F19, GLFW_KEY_F20, GLFW_KEY_F21, GLFW_KEY_F22, GLFW_KEY_F23,
    GLFW_KEY_F24, GLFW_KEY_F25, GLFW_KEY_UP, GLFW_KEY_DOWN, GLFW_KEY_LEFT, GLFW_KEY_RIGHT,
    GLFW_KEY_LSHIFT, GLFW_KEY_RSHIFT, GLFW_KEY_LCTRL, GLFW_KEY_RCTRL, GLFW_KEY_LALT, GLFW_KEY_RALT,
    GLFW_KEY_TAB, GLFW_KEY_ENTER, GLFW_KEY_BACKSPACE, GLFW_KEY_INSERT, GLFW_KEY_DEL,
    GLFW_KEY_PAGEUP, GLFW_KEY_PAGEDOWN, GLFW_KEY_HOME, GLFW_KEY_END, GLFW_KEY_KP_0, GLFW_KEY_KP_1,
    GLFW_KEY_KP_2, GLFW_KEY_KP_3, GLFW_KEY_KP_4, GLFW_KEY_KP_5, GLFW_KEY_KP_6, GLFW_KEY_KP_7,
    GLFW_KEY_KP_8, GLFW_KEY_KP_9, GLFW_KEY_KP_DIVIDE, GLFW_KEY_KP_MULTIPLY, GLFW_KEY_KP_SUBTRACT,
    GLFW_KEY_KP_ADD, GLFW_KEY_KP_DECIMAL, GLFW_KEY_KP_EQUAL, GLFW_KEY_KP_ENTER,
    GLFW_KEY_KP_NUM_LOCK, GLFW_KEY_CAPS_LOCK, GLFW_KEY_SCROLL_LOCK, GLFW_KEY_PAUSE, GLFW_KEY_LSUPER,
    GLFW_KEY_RSUPER, GLFW_KEY_MENU, GLFW_KEY_LAST = 325;
const int GLFW_MOUSE_BUTTON_1 = 0, GLFW_MOUSE_BUTTON_2, GLFW_MOUSE_BUTTON_3, GLFW_MOUSE_BUTTON_4,
    GLFW_MOUSE_BUTTON_5, GLFW_MOUSE_BUTTON_6, GLFW_MOUSE_BUTTON_7, GLFW_MOUSE_BUTTON_8,
    GLFW_MOUSE_BUTTON_LAST = 7, GLFW_MOUSE_BUTTON_LEFT = 0, GLFW_MOUSE_BUTTON_RIGHT,
    GLFW_MOUSE_BUTTON_MIDDLE, GLFW_JOYSTICK_1 = 0, GLFW_JOYSTICK_2, GLFW_JOYSTICK_3,
    GLFW_JOYSTICK_4, GLFW_JOYSTICK_5, GLFW_JOYSTICK_6, GLFW_JOYSTICK_7, GLFW_JOYSTICK_8,
    GLFW_JOYSTICK_9, GLFW_JOYSTICK_10, GLFW_JOYSTICK_11, GLFW_JOYSTICK_12, GLFW_JOYSTICK_13,
    GLFW_JOYSTICK_14, GLFW_JOYSTICK_15, GLFW_JOYSTICK_16, GLFW_JOYSTICK_LAST = 15;
const int GLFW_WINDOW = 0x10001, GLFW_FULLSCREEN, GLFW_OPENED = 0x20001, GLFW_ACTIVE,
    GLFW_ICONIFIED, GLFW_ACCELERATED, GLFW_RED_BITS, GLFW_GREEN_BITS, GLFW_BLUE_BITS,
    GLFW_ALPHA_BITS, GLFW_DEPTH_BITS, GLFW_STENCIL_BITS, GLFW_REFRESH_RATE, GLFW_ACCUM_RED_BITS,
    GLFW_ACCUM_GREEN_BITS, GLFW_ACCUM_BLUE_BITS, GLFW_ACCUM_ALPHA_BITS, GLFW_AUX_BUFFERS,
    GLFW_STEREO, GLFW_WINDOW_NO_RESIZE, GLFW_FSAA_SAMPLES, GLFW_OPENGL_VERSION_MAJOR,
    GLFW_OPENGL_VERSION_MINOR, GLFW_OPENGL_FORWARD_COMPAT, GLFW_OPENGL_DEBUG_CONTEXT,
    GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE = 0x50001, GLFW_OPENGL_COMPAT_PROFILE,
    GLFW_MOUSE_CURSOR = 0x30001, GLFW_STICKY_KEYS, GLFW_STICKY_MOUSE_BUTTONS, GLFW_SYSTEM_KEYS,
    GLFW_KEY_REPEAT, GLFW_AUTO_POLL_EVENTS, GLFW_WAIT = 0x40001, GLFW_NOWAIT,
    GLFW_PRESENT = 0x50001, GLFW_AXES, GLFW_BUTTONS, GLFW_NO_RESCALE_BIT = 1, GLFW_ORIGIN_UL_BIT,
    GLFW_BUILD_MIPMAPS_BIT = 4, GLFW_ALPHA_MAP_BIT = 8;
#define GLFW_INFINITY 100000.0
typedef struct { int Width, Height, RedBits, BlueBits, GreenBits; } GLFWvidmode;
typedef struct { int Width, Height, Format, BytesPerPixel; unsigned char *Data; } GLFWimage;
typedef void (*GLFWwindowsizefun)(int, int);
typedef int (*GLFWwindowclosefun)(void);
typedef void (*GLFWwindowrefreshfun)(void);
typedef void (*GLFWmousebuttonfun)(int, int);
typedef void (*GLFWmouseposfun)(int, int);
typedef void (*GLFWmousewheelfun)(int);
typedef void (*GLFWkeyfun)(int, int);
typedef void (*GLFWcharfun)(int, int);
void glfwSetWindowSizeCallback(GLFWwindowsizefun); //: calls
void glfwSetWindowCloseCallback(GLFWwindowclosefun);
void glfwSetWindowRefreshCallback(GLFWwindowrefreshfun);
void glfwSetMouseButtonCallback(GLFWmousebuttonfun);
void glfwSetMousePosCallback(GLFWmouseposfun); //: calls
void glfwSetMouseWheelCallback(GLFWmousewheelfun); //: calls
void glfwSetKeyCallback(GLFWkeyfun);
void glfwSetCharCallback(GLFWcharfun);

int glfwInit(void); //: bool
void glfwTerminate(void);
void glfwGetVersion(int *, int *, int *);
void glfwGetGLVersion(int *, int *, int *);
int glfwExtensionSupported(const char *); //: bool asks
void *glfwGetProcAddress(const char *);
double glfwGetTime(void);
void glfwSetTime(double);
void glfwSleep(double);
void glfwEnable(int);
void glfwDisable(int);

int glfwOpenWindow(int, int, int, int, int, int, int, int, int); //: bool
void glfwOpenWindowHint(int, int);
void glfwCloseWindow(void);
void glfwSetWindowTitle(const char *);
void glfwGetWindowSize(int *, int *);
void glfwSetWindowSize(int, int);
void glfwSetWindowPos(int, int);
void glfwIconifyWindow(void);
void glfwRestoreWindow(void);
void glfwSwapBuffers(void); //: calls
void glfwSwapInterval(int);
int glfwGetWindowParam(int); //: asks
int glfwGetVideoModes(GLFWvidmode *, int);
void glfwGetDesktopMode(GLFWvidmode *);

void glfwPollEvents(void); //: calls
void glfwWaitEvents(void); //: calls
int glfwGetKey(int);
int glfwGetMouseButton(int);
void glfwGetMousePos(int *, int *);
void glfwSetMousePos(int, int);
int glfwGetMouseWheel(void); //: asks
void glfwSetMouseWheel(int);
int glfwGetJoystickParam(int, int); //: asks
int glfwGetJoystickPos(int, buffer float *, int);
int glfwGetJoystickButtons(int, buffer unsigned char *, int);

int glfwReadImage(const char *, GLFWimage *, int); //: bool
int glfwReadMemoryImage(const void *, long, GLFWimage *, int); //: bool
void glfwFreeImage(GLFWimage *);
int glfwLoadTexture2D(const char *, int); //: bool
int glfwLoadMemoryTexture2D(const void *, long, int); //: bool
int glfwLoadTextureImage2D(const GLFWimage *, int); //: bool

//: lacks threads
typedef int GLFWthread;
typedef void *GLFWmutex, *GLFWcond;
GLFWthread glfwCreateThread(void (*)(void *), void *);
void glfwDestroyThread(GLFWthread);
int glfwWaitThread(GLFWthread, int);
GLFWthread glfwGetThreadID(void);
int glfwGetNumberOfProcessors(void);
GLFWmutex glfwCreateMutex(void);
void glfwDestroyMutex(GLFWmutex);
void glfwLockMutex(GLFWmutex);
void glfwUnlockMutex(GLFWmutex);
GLFWcond glfwCreateCond(void);
void glfwDestroyCond(GLFWcond);
void glfwWaitCond(GLFWcond, GLFWmutex, double);
void glfwSignalCond(GLFWcond);
void glfwBroadcastCond(GLFWcond);
