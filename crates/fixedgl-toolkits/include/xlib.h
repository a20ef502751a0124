/* Xlib and its XF86VidMode extension, and GLX, as far as OpenGL samples use them. */

//// X11/Xlib.h X11/X.h X11/Xutil.h X11/Xatom.h X11/Xos.h X11/Xmd.h X11/XKBlib.h X11/keysym.h X11/keysymdef.h X11/cursorfont.h X11/extensions/xf86vmode.h
#include <stddef.h>
typedef unsigned long XID, Window, Drawable, Font, Pixmap, Cursor, Colormap, KeySym, Atom, VisualID, Time, Mask;
typedef unsigned char KeyCode;
typedef char *XPointer;
#define Bool int
#define Status int
#define True 1
#define False 0
#define None 0
#define Success 0
#ifndef __cplusplus
#define class c_class
#endif
typedef struct _XDisplay Display;
typedef struct Visual Visual;
typedef struct Screen Screen;
const int CopyFromParent = 0, InputOutput, InputOnly, AllocNone = 0, AllocAll, StaticGray = 0, GrayScale, StaticColor,
    PseudoColor, TrueColor, DirectColor, GrabModeSync = 0, GrabModeAsync, GrabSuccess = 0, RevertToNone = 0,
    RevertToPointerRoot, RevertToParent, IsUnmapped = 0, IsUnviewable, IsViewable, PropModeReplace = 0,
    PropModePrepend, PropModeAppend, NormalState = 1, IconicState = 3, NotUseful = 0, WhenMapped, Always,
    NorthWestGravity = 1, StaticGravity = 0xA;
const unsigned long CurrentTime = 0, CWBackPixmap = 1, CWBackPixel = 2, CWBorderPixmap = 4, CWBorderPixel = 8,
    CWBitGravity = 0x10, CWWinGravity = 0x20, CWBackingStore = 0x40, CWOverrideRedirect = 0x200, CWSaveUnder = 0x400,
    CWEventMask = 0x800, CWDontPropagate = 0x1000, CWColormap = 0x2000, CWCursor = 0x4000;
const long USPosition = 1, USSize = 2, PPosition = 4, PSize = 8, PMinSize = 0x10, PMaxSize = 0x20, PResizeInc = 0x40,
    PAspect = 0x80, PBaseSize = 0x100, PWinGravity = 0x200, InputHint = 1, StateHint = 2, IconPixmapHint = 4,
    VisualNoMask = 0, VisualIDMask = 1, VisualScreenMask = 2, VisualDepthMask = 4, VisualClassMask = 8;
const Atom XA_ATOM = 4, XA_CARDINAL = 6, XA_INTEGER = 0x13, XA_STRING = 0x1F, XA_WINDOW = 0x21,
    XA_WM_ICON_NAME = 0x25, XA_WM_NAME = 0x27;
const unsigned XC_X_cursor = 0, XC_arrow = 2, XC_cross = 0x1E, XC_crosshair = 0x22, XC_fleur = 0x34, XC_hand1 = 0x3A,
    XC_hand2 = 0x3C, XC_left_ptr = 0x44, XC_tcross = 0x82, XC_watch = 0x96, XC_xterm = 0x98;

Display *XOpenDisplay(const char *);
int XCloseDisplay(Display *);
char *XDisplayName(const char *); //: asks
#define DisplayString(display) XDisplayName(0)
int XFree(shared void *);
int XFlush(Display *);
int XSync(Display *, Bool);
int DefaultScreen(Display *); //: pure
int DefaultDepth(Display *, int); //: pure
int DisplayWidth(Display *, int); //: asks
int DisplayHeight(Display *, int); //: asks
Window DefaultRootWindow(Display *); //: pure
Window RootWindow(Display *, int); //: pure
Visual *DefaultVisual(Display *, int); //: pure
Colormap DefaultColormap(Display *, int); //: pure
unsigned long BlackPixel(Display *, int); //: pure
unsigned long WhitePixel(Display *, int); //: pure
Screen *DefaultScreenOfDisplay(Display *); //: pure
int WidthOfScreen(Screen *); //: asks
int HeightOfScreen(Screen *); //: asks
#define ScreenOfDisplay(display, screen) DefaultScreenOfDisplay(display)
#define RootWindowOfScreen(screen) DefaultRootWindow(0)
#define XDefaultScreen DefaultScreen
#define XDefaultDepth DefaultDepth
#define XDisplayWidth DisplayWidth
#define XDisplayHeight DisplayHeight
#define XDefaultRootWindow DefaultRootWindow
#define XRootWindow RootWindow
#define XDefaultVisual DefaultVisual
#define XBlackPixel BlackPixel
#define XWhitePixel WhitePixel
#define XDefaultScreenOfDisplay DefaultScreenOfDisplay
Atom XInternAtom(Display *, const char *, Bool);
char *XGetAtomName(Display *, Atom);

typedef struct {
    Visual *visual; VisualID visualid; int screen, depth, c_class; unsigned long red_mask, green_mask, blue_mask;
    int colormap_size, bits_per_rgb;
} XVisualInfo;
typedef struct {
    Pixmap background_pixmap; unsigned long background_pixel; Pixmap border_pixmap; unsigned long border_pixel;
    int bit_gravity, win_gravity, backing_store; unsigned long backing_planes, backing_pixel; int save_under;
    long event_mask, do_not_propagate_mask; int override_redirect; Colormap colormap; Cursor cursor;
} XSetWindowAttributes;
typedef struct {
    int x, y, width, height, border_width, depth; Visual *visual; Window root;
    int c_class, bit_gravity, win_gravity, backing_store; unsigned long backing_planes, backing_pixel; int save_under;
    Colormap colormap; int map_installed, map_state; long all_event_masks, your_event_mask, do_not_propagate_mask;
    int override_redirect; Screen *screen;
} XWindowAttributes;
typedef struct { int x, y; } XAspectRatio;
typedef struct {
    long flags; int x, y, width, height, min_width, min_height, max_width, max_height, width_inc, height_inc;
    XAspectRatio min_aspect, max_aspect; int base_width, base_height, win_gravity;
} XSizeHints;
typedef struct {
    long flags; int input, initial_state; Pixmap icon_pixmap; Window icon_window; int icon_x, icon_y; Pixmap icon_mask;
    XID window_group;
} XWMHints;
typedef struct { char *res_name, *res_class; } XClassHint;
typedef struct { unsigned char *value; Atom encoding; int format; unsigned long nitems; } XTextProperty;
typedef struct { unsigned long pixel; unsigned short red, green, blue; char flags, pad; } XColor;

const int NoValue = 0, XValue = 1, YValue = 2, WidthValue = 4, HeightValue = 8, XNegative = 0x10, YNegative = 0x20;
int XParseGeometry(const char *, int *, int *, unsigned *, unsigned *);
Colormap XCreateColormap(Display *, Window, Visual *, int);
Window XCreateWindow(Display *, Window, int, int, unsigned, unsigned, unsigned, int, unsigned, Visual *, unsigned long, const XSetWindowAttributes *);
Window XCreateSimpleWindow(Display *, Window, int, int, unsigned, unsigned, unsigned, unsigned long, unsigned long);
int XChangeWindowAttributes(Display *, Window, unsigned long, const XSetWindowAttributes *);
int XSelectInput(Display *, Window, long);
int XDestroyWindow(Display *, Window);
int XMapWindow(Display *, Window);
int XMapRaised(Display *, Window);
int XUnmapWindow(Display *, Window);
int XMoveWindow(Display *, Window, int, int);
int XResizeWindow(Display *, Window, unsigned, unsigned);
int XMoveResizeWindow(Display *, Window, int, int, unsigned, unsigned);
Status XGetGeometry(Display *, Drawable, Window *, int *, int *, unsigned *, unsigned *, unsigned *, unsigned *);
Status XGetWindowAttributes(Display *, Window, XWindowAttributes *);

int XStoreName(Display *, Window, const char *);
Status XSetWMProtocols(Display *, Window, source Atom *, int);
int XChangeProperty(Display *, Window, Atom, Atom, int, int, const void *, int);
int XSetStandardProperties(Display *, Window, const char *, const char *, Pixmap, shared char **, int, const XSizeHints *);
#define XSetStandardProperties(display, window, name, icon, picture, argv, argc, sizes) XSetStandardProperties(display, window, name, icon, picture, 0, 0, sizes)
void XSetWMNormalHints(Display *, Window, const XSizeHints *);
#define XSetNormalHints XSetWMNormalHints
Status XStringListToTextProperty(const XPointer *, int, XTextProperty *);
void XSetWMName(Display *, Window, const XTextProperty *);
#define XSetWMProperties(display, window, name, icon, argv, argc, sizes, hints, kind) (XSetWMName(display, window, name), XSetWMNormalHints(display, window, sizes))
#include <stdlib.h>
#define XAllocSizeHints() ((XSizeHints *)calloc(1, sizeof(XSizeHints)))
#define XAllocWMHints() ((XWMHints *)calloc(1, sizeof(XWMHints)))
#define XAllocClassHint() ((XClassHint *)calloc(1, sizeof(XClassHint)))

/* These change nothing that a port shows. */
#define XInitThreads() 1
#define XSynchronize(display, on) 0
#define XFreeColormap(display, colours) 1
#define XInstallColormap(display, colours) 1
#define XSetIconName(display, window, name) 1
#define XSetWMIconName(display, window, name) ((void)0)
#define XSetWMHints(display, window, hints) 1
#define XSetClassHint(display, window, kind) 1
#define XRaiseWindow(display, window) 1
#define XClearWindow(display, window) 1
#define XSetInputFocus(display, window, revert, time) 1
#define XFreeCursor(display, cursor) 1
#define XFreePixmap(display, pixmap) 1
#define XSetErrorHandler(handler) ((XErrorHandler)0)

typedef struct { short lbearing, rbearing, width, ascent, descent; unsigned short attributes; } XCharStruct;
typedef struct {
    void *ext_data; Font fid; unsigned direction, min_char_or_byte2, max_char_or_byte2, min_byte1, max_byte1;
    int all_chars_exist; unsigned default_char; int n_properties; void *properties; XCharStruct min_bounds, max_bounds;
    XCharStruct *per_char; int ascent, descent;
} XFontStruct;
Font XLoadFont(Display *, const char *);
XFontStruct *XQueryFont(Display *, Font);
XFontStruct *XLoadQueryFont(Display *, const char *);
int XFreeFont(Display *, shared XFontStruct *);
#define XUnloadFont(display, font) 1
int XTextWidth(shared XFontStruct *, const char *, int); //: asks

typedef struct {
    unsigned dotclock; unsigned short hdisplay, hsyncstart, hsyncend, htotal, hskew, vdisplay, vsyncstart, vsyncend, vtotal;
    unsigned flags; int privsize; int *c_private;
} XF86VidModeModeInfo;
Bool XF86VidModeQueryExtension(Display *, int *, int *); //: bool
Bool XF86VidModeQueryVersion(Display *, int *, int *); //: bool
Bool XF86VidModeGetAllModeLines(Display *, int, int *, XF86VidModeModeInfo ***); //: bool
Bool XF86VidModeGetViewPort(Display *, int, int *, int *); //: bool
#define XF86VidModeLockModeSwitch(display, screen, lock) True
Bool XF86VidModeSwitchToMode(Display *, int, const XF86VidModeModeInfo *); //: bool
Bool XF86VidModeSetViewPort(Display *, int, int, int); //: bool

//: splice xlib_events.h
//: splice xlib_keysyms.h

//: lacks drawing with Xlib
typedef void *GC; //: own
typedef struct { int function; unsigned long plane_mask, foreground, background; int line_width; Font font; } XGCValues; //: own
const unsigned long GCForeground = 4, GCBackground = 8, GCLineWidth = 0x10, GCFont = 0x4000;
void *XCreateGC(Display *, Drawable, unsigned long, void *);
int XFreeGC(Display *, void *);
int XSetForeground(Display *, void *, unsigned long);
int XDrawString(Display *, Drawable, void *, int, int, const char *, int);
int XDrawLine(Display *, Drawable, void *, int, int, int, int);
int XFillRectangle(Display *, Drawable, void *, int, int, unsigned, unsigned);
//: lacks nothing

//// glx.h glxext.h
#include <gl.h>
#include <X11/Xlib.h>
//: splice xlib_glx.h
