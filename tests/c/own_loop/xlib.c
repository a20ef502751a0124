/* Logs its input on Xlib. F1 opens everything again, full screen. The argument may be wait, single,
 * select, deaf, drift, or server, which writes the display's name to a file and then stops. */
#include <GL/glx.h>
#include <X11/extensions/xf86vmode.h>
#include <X11/keysym.h>
#include <signal.h>
#include <sys/select.h>
#include <unistd.h>

#include "scene.h"

/* As a toolkit that is linked into a program does. */
#ifdef LOOKS_UP
#include <dlfcn.h>
#define LOOK_UP(name) ((__typeof__(name) *)dlsym(dlopen("libX11.so.6", RTLD_LAZY), #name))
#define XOpenDisplay(name) LOOK_UP(XOpenDisplay)(name)
#define XPending(display) LOOK_UP(XPending)(display)
#endif

static Display *display;
static Window window;
static GLXContext context;
static int width = WIDTH, height = HEIGHT;

static void open_window(void) {
    int wishes[] = {GLX_RGBA, is_mode("single") || is_mode("deaf") ? None : GLX_DOUBLEBUFFER, None};
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wishes);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes set = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    set.event_mask = KeyPressMask | KeyReleaseMask | ButtonPressMask | ButtonReleaseMask | PointerMotionMask |
                     ExposureMask | StructureNotifyMask | FocusChangeMask | EnterWindowMask | LeaveWindowMask;
    window = XCreateWindow(display, root, 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                           CWColormap | CWEventMask | CWBorderPixel, &set);
    XMapRaised(display, window);
    context = glXCreateContext(display, visual, NULL, True);
    glXMakeCurrent(display, window, context);
    if (glXGetCurrentContext() != context || glXGetCurrentDrawable() != window) exit(1);
}

static void go_full_screen(void) {
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, context);
    XCloseDisplay(display);
    display = XOpenDisplay(NULL);
    int count;
    XF86VidModeModeInfo **modes;
    XF86VidModeGetAllModeLines(display, 0, &count, &modes);
    XF86VidModeSwitchToMode(display, 0, modes[count - 1]);
    width = modes[count - 1]->hdisplay, height = modes[count - 1]->vdisplay;
    XFree(modes);
    open_window();
    XGrabKeyboard(display, window, True, GrabModeAsync, GrabModeAsync, CurrentTime);
    XSetInputFocus(display, window, RevertToParent, CurrentTime);
}

static void take_event(void) {
    XEvent event;
    XNextEvent(display, &event);
    char text[8];
    KeySym key;
    switch (event.type) {
    case KeyPress:
        text[XLookupString(&event.xkey, text, sizeof text - 1, &key, NULL)] = 0;
        LOG("down %s", XKeysymToString(key));
        if (text[0] >= ' ') LOG("text %s", text);
        if (key == XK_Escape) exit(3);
        if (key == XK_F1) go_full_screen();
        break;
    case KeyRelease: LOG("up %s", XKeysymToString(XLookupKeysym(&event.xkey, 0))); break;
    case MotionNotify: LOG("move %d %d", event.xmotion.x, event.xmotion.y); break;
    case ButtonPress: LOG("press %d at %d", event.xbutton.button, event.xbutton.y); break;
    case ButtonRelease: LOG("release %d", event.xbutton.button); break;
    case ConfigureNotify: LOG("size %d %d", event.xconfigure.width, event.xconfigure.height); break;
    case MapNotify: LOG("mapped"); break;
    case Expose: LOG("exposed"); break;
    default: LOG("stray %d", event.type);
    }
}

static void wait_on_socket(void) {
    fd_set sockets;
    FD_ZERO(&sockets);
    FD_SET(ConnectionNumber(display), &sockets);
    LOG("ready %d", select(ConnectionNumber(display) + 1, &sockets, NULL, NULL, &(struct timeval){1000}));
}

int main(int argc, char **argv) {
    if (argc > 1) mode = argv[1];
    display = XOpenDisplay(NULL);
    if (is_mode("server")) {
        fprintf(fopen(argv[2], "w"), "%s\n", DisplayString(display));
        fflush(NULL);
        raise(SIGSTOP);
    }
    open_window();
    if (is_mode("deaf")) {
        for (; steps < 4; steps++) draw(width, height), glFlush(), sleep(1);
        for (;;) sleep(1);
    }
    for (; is_mode("drift"); steps = (steps + 1) % 7) {
        XSync(display, True);
        XPending(display);
        draw(width, height);
        glXSwapBuffers(display, window);
    }
    for (;; frame++) {
        if (is_mode("wait") || is_mode("single")) take_event();
        if (is_mode("select")) wait_on_socket();
        while (XPending(display)) take_event();
        char keys[32];
        XQueryKeymap(display, keys);
        int right = XKeysymToKeycode(display, XK_Right), x, other;
        steps += keys[right / 8] >> right % 8 & 1;
        unsigned buttons;
        XQueryPointer(display, window, &(Window){0}, &(Window){0}, &other, &other, &x, &other, &buttons);
        if (buttons & Button3Mask) LOG("held at %d", x);
        draw(width, height);
        is_mode("single") ? glFlush() : glXSwapBuffers(display, window);
    }
}
