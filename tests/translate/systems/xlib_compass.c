/* A compass on Xlib and GLX, which prints what it is told. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>
#include <X11/extensions/xf86vmode.h>
#include <GL/glx.h>

static Display *display;
static Window window;
static GLXContext context;
static GLuint letters;
static float heading = 10;

static Bool is_mapping(Display *from, XEvent *event, XPointer wanted)
{
    return event->type == MapNotify && event->xmap.window == *(Window *)wanted;
}

static void print_keyboard(void)
{
    static const KeySym others[] = {XK_Escape, XK_Return, XK_Tab, XK_BackSpace, XK_Delete, XK_Up, XK_Page_Down,
                                    XK_F1, XK_F12, XK_KP_8, XK_KP_Add, XK_KP_Enter, XK_Shift_R, XK_Alt_L};
    KeySym symbol;
    unsigned i;
    /* The server gives brackets the codes of a rare keypad, where a port gives those of 9 and 0. */
    for (symbol = XK_space; symbol <= XK_asciitilde; symbol++)
        printf("%s %d\n", XKeysymToString(symbol), strchr("()", symbol) ? 0 : XKeysymToKeycode(display, symbol));
    for (i = 0; i < sizeof others / sizeof *others; i++) {
        KeyCode code = XKeysymToKeycode(display, others[i]);
        printf("%s %d %lx %lx\n", XKeysymToString(others[i]), code, XKeycodeToKeysym(display, code, 0),
               XKeycodeToKeysym(display, code, 1));
    }
}

static void print_screen(void)
{
    XF86VidModeModeInfo **modes;
    int count, x = 0, y = 0, found;
    unsigned width = 0, height = 0;
    XF86VidModeGetAllModeLines(display, DefaultScreen(display), &count, &modes);
    printf("%d wide, %d modes, down to %d\n", DisplayWidth(display, 0), count, modes[count - 1]->hdisplay);
    XFree(modes);
    found = XParseGeometry("=300x200-5+7", &x, &y, &width, &height);
    printf("geometry %x: %u %u %d %d\n", found, width, height, x, y);
}

static void open_window(void)
{
    static int wishes[] = {GLX_RENDER_TYPE, GLX_RGBA_BIT, GLX_DOUBLEBUFFER, True, GLX_DEPTH_SIZE, 1, None};
    XSetWindowAttributes attributes;
    XEvent event;
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wishes, &count);
    XVisualInfo *visual = glXGetVisualFromFBConfig(display, configs[0]);
    Window root = RootWindow(display, visual->screen);
    Atom closing = XInternAtom(display, "WM_DELETE_WINDOW", False);

    attributes.colormap = XCreateColormap(display, root, visual->visual, AllocNone);
    attributes.border_pixel = 0;
    attributes.event_mask = ExposureMask | StructureNotifyMask | KeyPressMask | KeyReleaseMask | ButtonPressMask |
                            Button1MotionMask;
    window = XCreateWindow(display, root, 0, 0, 210, 140, 0, visual->depth, InputOutput, visual->visual,
                           CWColormap | CWBorderPixel | CWEventMask, &attributes);
    XStoreName(display, window, "compass");
    XSetWMProtocols(display, window, &closing, 1);
    XMapWindow(display, window);
    XIfEvent(display, &event, is_mapping, (XPointer)&window);
    context = glXCreateNewContext(display, configs[0], GLX_RGBA_TYPE, NULL, True);
    glXMakeContextCurrent(display, window, window, context);
    printf("true colour %d\n", visual->class == TrueColor);
    XFree(visual);
    XFree(configs);
}

static void load_letters(void)
{
    XFontStruct *font = XLoadQueryFont(display, "fixed");
    letters = glGenLists(256);
    glXUseXFont(font->fid, 0, 256, letters);
    printf("font %d %d %d\n", font->ascent, font->descent, XTextWidth(font, "north", 5));
    XFreeFont(display, font);
}

static void draw(void)
{
    int code;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    for (code = 0; code < 256; code++) {
        if (code % 32 == 0) glRasterPos2f(-0.97f, 0.83f - code / 160.0f);
        glCallList(letters + code);
    }
    glRotatef(heading, 0, 0, 1);
    glRectf(-0.02f, 0, 0.02f, 0.9f);
    glXSwapBuffers(display, window);
}

static void take_key(XEvent *event)
{
    char typed[8] = "";
    KeySym symbol;
    int length = XLookupString((XKeyEvent *)event, typed, sizeof typed, &symbol, NULL);
    printf("key %u with %x: %lx, plain %lx, types %d %d\n", event->xkey.keycode, event->xkey.state, symbol,
           XLookupKeysym(&event->xkey, 0), length, typed[0]);
    if (symbol == XK_Left) heading += 30;
    if (symbol == XK_w) XResizeWindow(display, window, 240, 150);
    if (symbol == XK_m) {
        XEvent message;
        memset(&message, 0, sizeof message);
        message.type = ClientMessage;
        message.xclient.window = window;
        message.xclient.message_type = XInternAtom(display, "COMPASS", False);
        message.xclient.format = 32;
        message.xclient.data.l[1] = 77;
        XSendEvent(display, window, False, NoEventMask, &message);
    }
}

int main(void)
{
    XEvent event;
    if (!(display = XOpenDisplay(NULL)) || !glXQueryExtension(display, NULL, NULL)) return 1;
    print_keyboard();
    print_screen();
    open_window();
    load_letters();
    for (;;) {
        XNextEvent(display, &event);
        switch (event.type) {
        case ConfigureNotify:
            printf("size %d %d\n", event.xconfigure.width, event.xconfigure.height);
            glViewport(0, 0, event.xconfigure.width, event.xconfigure.height);
            break;
        case Expose: printf("expose %d\n", event.xexpose.width); break;
        case KeyPress: take_key(&event); break;
        case KeyRelease: printf("release %u\n", event.xkey.keycode); break;
        case ButtonPress: printf("button %u at %d %d\n", event.xbutton.button, event.xbutton.x, event.xbutton.y); break;
        case MotionNotify: heading = event.xmotion.x; break;
        case ClientMessage:
            printf("%s %ld\n", XGetAtomName(display, event.xclient.message_type), event.xclient.data.l[1]);
            break;
        }
        if (!XPending(display)) draw();
    }
}
