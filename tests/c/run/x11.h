/* Plain X windows, and what the server shows of them. */
#include <X11/Xlib.h>
#include <X11/Xutil.h>

static Display *display;

/* Each window lies below the one before, so that none is covered. */
static inline Window open_window(XVisualInfo *visual, int width, int height) {
    static int top;
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes at = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, top, width, height, 0, visual->depth, InputOutput,
                                  visual->visual, CWColormap | CWBorderPixel, &at);
    top += 200;
    XMapWindow(display, window);
    XSync(display, False);
    return window;
}

static inline int shown(Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    int rgb = XGetPixel(image, 0, 0) & 0xffffff;
    XDestroyImage(image);
    return rgb;
}
