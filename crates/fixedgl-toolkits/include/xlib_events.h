/* Events, and the keyboard and the pointer. */

const int KeyPress = 2, KeyRelease, ButtonPress, ButtonRelease, MotionNotify, EnterNotify, LeaveNotify, FocusIn,
    FocusOut, KeymapNotify, Expose, GraphicsExpose, NoExpose, VisibilityNotify, CreateNotify, DestroyNotify,
    UnmapNotify, MapNotify, MapRequest, ReparentNotify, ConfigureNotify, ConfigureRequest, GravityNotify,
    ResizeRequest, CirculateNotify, CirculateRequest, PropertyNotify, SelectionClear, SelectionRequest,
    SelectionNotify, ColormapNotify, ClientMessage, MappingNotify;
const long NoEventMask = 0, KeyPressMask = 1, KeyReleaseMask = 2, ButtonPressMask = 4, ButtonReleaseMask = 8,
    EnterWindowMask = 0x10, LeaveWindowMask = 0x20, PointerMotionMask = 0x40, PointerMotionHintMask = 0x80,
    Button1MotionMask = 0x100, Button2MotionMask = 0x200, Button3MotionMask = 0x400, ButtonMotionMask = 0x2000,
    KeymapStateMask = 0x4000, ExposureMask = 0x8000, VisibilityChangeMask = 0x10000, StructureNotifyMask = 0x20000,
    ResizeRedirectMask = 0x40000, SubstructureNotifyMask = 0x80000, SubstructureRedirectMask = 0x100000,
    FocusChangeMask = 0x200000, PropertyChangeMask = 0x400000, ColormapChangeMask = 0x800000,
    OwnerGrabButtonMask = 0x1000000;
const unsigned ShiftMask = 1, LockMask, ControlMask = 4, Mod1Mask = 8, Mod2Mask = 0x10, Mod3Mask = 0x20,
    Mod4Mask = 0x40, Mod5Mask = 0x80, Button1Mask = 0x100, Button2Mask = 0x200, Button3Mask = 0x400,
    Button4Mask = 0x800, Button5Mask = 0x1000, Button1 = 1, Button2, Button3, Button4, Button5;
const int VisibilityUnobscured = 0, VisibilityPartiallyObscured, VisibilityFullyObscured, QueuedAlready = 0,
    QueuedAfterReading, QueuedAfterFlush;

typedef struct { int type; unsigned long serial; int send_event; Display *display; Window window; } XAnyEvent;
typedef struct {
    int type; unsigned long serial; int send_event; Display *display; Window window, root, subwindow; Time time;
    int x, y, x_root, y_root; unsigned state, keycode; int same_screen;
} XKeyEvent, XKeyPressedEvent, XKeyReleasedEvent;
typedef struct {
    int type; unsigned long serial; int send_event; Display *display; Window window, root, subwindow; Time time;
    int x, y, x_root, y_root; unsigned state, button; int same_screen;
} XButtonEvent, XButtonPressedEvent, XButtonReleasedEvent;
typedef struct {
    int type; unsigned long serial; int send_event; Display *display; Window window, root, subwindow; Time time;
    int x, y, x_root, y_root; unsigned state; char is_hint; int same_screen;
} XMotionEvent, XPointerMovedEvent;
typedef struct {
    int type; unsigned long serial; int send_event; Display *display; Window window, root, subwindow; Time time;
    int x, y, x_root, y_root, mode, detail, same_screen, focus; unsigned state;
} XCrossingEvent;
typedef struct { int type; unsigned long serial; int send_event; Display *display; Window window; int mode, detail; } XFocusChangeEvent;
typedef struct { int type; unsigned long serial; int send_event; Display *display; Window window; int x, y, width, height, count; } XExposeEvent;
typedef struct { int type; unsigned long serial; int send_event; Display *display; Window window; int state; } XVisibilityEvent;
typedef struct { int type; unsigned long serial; int send_event; Display *display; Window event, window; } XDestroyWindowEvent;
typedef struct { int type; unsigned long serial; int send_event; Display *display; Window event, window; int override_redirect; } XMapEvent;
typedef struct { int type; unsigned long serial; int send_event; Display *display; Window window; int width, height; } XResizeRequestEvent;
typedef struct { int type; unsigned long serial; int send_event; Display *display; Window window; int request, first_keycode, count; } XMappingEvent;
typedef struct {
    int type; unsigned long serial; int send_event; Display *display; Window event, window;
    int x, y, width, height, border_width; Window above; int override_redirect;
} XConfigureEvent;
typedef union { char b[20]; short s[10]; long l[5]; } XClientMessageData;
typedef struct {
    int type; unsigned long serial; int send_event; Display *display; Window window; Atom message_type; int format;
    XClientMessageData data;
} XClientMessageEvent;
typedef struct {
    int type; Display *display; XID resourceid; unsigned long serial; unsigned char error_code, request_code, minor_code;
} XErrorEvent;
typedef union _XEvent {
    int type; XAnyEvent xany; XKeyEvent xkey; XButtonEvent xbutton; XMotionEvent xmotion; XCrossingEvent xcrossing;
    XFocusChangeEvent xfocus; XExposeEvent xexpose; XVisibilityEvent xvisibility; XDestroyWindowEvent xdestroywindow;
    XMapEvent xmap; XResizeRequestEvent xresizerequest; XMappingEvent xmapping; XConfigureEvent xconfigure;
    XClientMessageEvent xclient;
} XEvent;
typedef int (*XErrorHandler)(Display *, XErrorEvent *);
typedef int (*XEventPredicate)(Display *, XEvent *, XPointer);

int XPending(Display *);
int XEventsQueued(Display *, int);
int XNextEvent(Display *, XEvent *);
int XPeekEvent(Display *, XEvent *);
int XMaskEvent(Display *, long, XEvent *);
int XWindowEvent(Display *, Window, long, XEvent *);
int XIfEvent(Display *, XEvent *, XEventPredicate, shared char *); //: calls
Bool XCheckIfEvent(Display *, XEvent *, XEventPredicate, shared char *); //: bool calls
Bool XCheckMaskEvent(Display *, long, XEvent *); //: bool
Bool XCheckWindowEvent(Display *, Window, long, XEvent *); //: bool
Bool XCheckTypedEvent(Display *, int, XEvent *); //: bool
Bool XCheckTypedWindowEvent(Display *, Window, int, XEvent *); //: bool
int XPutBackEvent(Display *, const XEvent *);
Status XSendEvent(Display *, Window, Bool, long, const XEvent *);
#define XFilterEvent(event, window) False
#define XRefreshKeyboardMapping(event) 1

typedef struct { XPointer compose_ptr; int chars_matched; } XComposeStatus;
KeySym XLookupKeysym(const XKeyEvent *, int); //: asks
int XLookupString(const XKeyEvent *, char *, int, KeySym *, XComposeStatus *);
KeySym XKeycodeToKeysym(Display *, KeyCode, int); //: asks
#define XkbKeycodeToKeysym(display, code, group, level) XKeycodeToKeysym(display, code, level)
KeyCode XKeysymToKeycode(Display *, KeySym); //: pure
char *XKeysymToString(KeySym); //: pure
KeySym XStringToKeysym(const char *); //: pure
int XQueryKeymap(Display *, char *);
int XGrabKeyboard(Display *, Window, Bool, int, int, Time);
int XUngrabKeyboard(Display *, Time);
int XAutoRepeatOff(Display *);
int XAutoRepeatOn(Display *);
Bool XkbSetDetectableAutoRepeat(Display *, Bool, int *); //: bool

Bool XQueryPointer(Display *, Window, Window *, Window *, int *, int *, int *, int *, unsigned *); //: bool
int XWarpPointer(Display *, Window, Window, int, int, unsigned, unsigned, int, int);
int XGrabPointer(Display *, Window, Bool, unsigned, int, int, Window, Cursor, Time);
int XUngrabPointer(Display *, Time);
Cursor XCreateFontCursor(Display *, unsigned);
Pixmap XCreateBitmapFromData(Display *, Drawable, const void *, unsigned, unsigned);
#define XCreatePixmap(display, drawable, width, height, depth) XCreateBitmapFromData(display, drawable, 0, 0, 0)
Cursor XCreatePixmapCursor(Display *, Pixmap, Pixmap, const XColor *, const XColor *, unsigned, unsigned);
int XDefineCursor(Display *, Window, Cursor);
#define XUndefineCursor(display, window) XDefineCursor(display, window, None)
