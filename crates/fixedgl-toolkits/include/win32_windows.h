/* Windows, their classes, the screen, and message boxes. */

typedef struct tagWNDCLASS {
    UINT style; WNDPROC lpfnWndProc; int cbClsExtra, cbWndExtra; HINSTANCE hInstance; HICON hIcon, hCursor;
    HBRUSH hbrBackground; LPCSTR lpszMenuName, lpszClassName;
} WNDCLASS, *LPWNDCLASS;
typedef struct tagWNDCLASSEX {
    UINT cbSize, style; WNDPROC lpfnWndProc; int cbClsExtra, cbWndExtra; HINSTANCE hInstance; HICON hIcon, hCursor;
    HBRUSH hbrBackground; LPCSTR lpszMenuName, lpszClassName; HICON hIconSm;
} WNDCLASSEX, *LPWNDCLASSEX;
typedef struct tagCREATESTRUCT {
    void *lpCreateParams; HINSTANCE hInstance; HMENU hMenu; HWND hwndParent; int cy, cx, y, x; LONG style;
    LPCSTR lpszName, lpszClass; DWORD dwExStyle;
} CREATESTRUCT, *LPCREATESTRUCT;
typedef struct tagPAINTSTRUCT { HDC hdc; BOOL fErase; RECT rcPaint; BOOL fRestore, fIncUpdate; BYTE rgbReserved[32]; } PAINTSTRUCT, *LPPAINTSTRUCT;
typedef struct tagMINMAXINFO { POINT ptReserved, ptMaxSize, ptMaxPosition, ptMinTrackSize, ptMaxTrackSize; } MINMAXINFO, *LPMINMAXINFO;

const UINT CS_VREDRAW = 1, CS_HREDRAW, CS_DBLCLKS = 8, CS_OWNDC = 0x20, CS_CLASSDC = 0x40, CS_PARENTDC = 0x80,
    CS_NOCLOSE = 0x200, CS_SAVEBITS = 0x800, CS_BYTEALIGNCLIENT = 0x1000, CS_BYTEALIGNWINDOW = 0x2000,
    CS_GLOBALCLASS = 0x4000;
const DWORD WS_OVERLAPPED = 0, WS_POPUP = 0x80000000, WS_CHILD = 0x40000000, WS_MINIMIZE = 0x20000000,
    WS_VISIBLE = 0x10000000, WS_DISABLED = 0x8000000, WS_CLIPSIBLINGS = 0x4000000, WS_CLIPCHILDREN = 0x2000000,
    WS_MAXIMIZE = 0x1000000, WS_CAPTION = 0xC00000, WS_BORDER = 0x800000, WS_DLGFRAME = 0x400000,
    WS_VSCROLL = 0x200000, WS_HSCROLL = 0x100000, WS_SYSMENU = 0x80000, WS_THICKFRAME = 0x40000, WS_SIZEBOX = 0x40000,
    WS_GROUP = 0x20000, WS_TABSTOP = 0x10000, WS_MINIMIZEBOX = 0x20000, WS_MAXIMIZEBOX = 0x10000,
    WS_OVERLAPPEDWINDOW = 0xCF0000, WS_TILEDWINDOW = 0xCF0000, WS_POPUPWINDOW = 0x80880000,
    WS_CHILDWINDOW = 0x40000000;
const DWORD WS_EX_LEFT = 0, WS_EX_DLGMODALFRAME, WS_EX_TOPMOST = 8, WS_EX_ACCEPTFILES = 0x10,
    WS_EX_TRANSPARENT = 0x20, WS_EX_TOOLWINDOW = 0x80, WS_EX_WINDOWEDGE = 0x100, WS_EX_CLIENTEDGE = 0x200,
    WS_EX_OVERLAPPEDWINDOW = 0x300, WS_EX_STATICEDGE = 0x20000, WS_EX_APPWINDOW = 0x40000, WS_EX_LAYERED = 0x80000;
const int SW_HIDE = 0, SW_NORMAL, SW_SHOWNORMAL = 1, SW_SHOWMINIMIZED, SW_SHOWMAXIMIZED, SW_MAXIMIZE = 3,
    SW_SHOWNOACTIVATE, SW_SHOW, SW_MINIMIZE, SW_SHOWMINNOACTIVE, SW_SHOWNA, SW_RESTORE, SW_SHOWDEFAULT;
const UINT SWP_NOSIZE = 1, SWP_NOMOVE = 2, SWP_NOZORDER = 4, SWP_NOREDRAW = 8, SWP_NOACTIVATE = 0x10,
    SWP_FRAMECHANGED = 0x20, SWP_DRAWFRAME = 0x20, SWP_SHOWWINDOW = 0x40, SWP_HIDEWINDOW = 0x80,
    SWP_NOCOPYBITS = 0x100, SWP_NOOWNERZORDER = 0x200;
const UINT RDW_INVALIDATE = 1, RDW_INTERNALPAINT = 2, RDW_ERASE = 4, RDW_UPDATENOW = 0x100;
const int GWLP_WNDPROC = -4, GWLP_HINSTANCE = -6, GWLP_ID = -12, GWL_STYLE = -16, GWL_EXSTYLE = -20,
    GWLP_USERDATA = -21;
const int GWL_WNDPROC = GWLP_WNDPROC, GWL_HINSTANCE = GWLP_HINSTANCE, GWL_ID = GWLP_ID, GWL_USERDATA = GWLP_USERDATA;
const int COLOR_BACKGROUND = 1, COLOR_MENU = 4, COLOR_WINDOW, COLOR_WINDOWFRAME, COLOR_WINDOWTEXT = 8,
    COLOR_APPWORKSPACE = 0xC, COLOR_BTNFACE = 0xF, COLOR_3DFACE = 0xF, COLOR_BTNSHADOW, COLOR_GRAYTEXT;
#define CW_USEDEFAULT (-2147483647 - 1) //: own
#define HWND_DESKTOP ((HWND)0)
#define HWND_TOP ((HWND)0)
#define HWND_BOTTOM ((HWND)1)
#define HWND_TOPMOST ((HWND)-1)
#define HWND_NOTOPMOST ((HWND)-2)

ATOM RegisterClass(const WNDCLASS *);
ATOM RegisterClassEx(const WNDCLASSEX *);
BOOL UnregisterClass(const char *, HINSTANCE); //: bool
HWND CreateWindow(const char *, const char *, DWORD, int, int, int, int, HWND, HMENU, HINSTANCE, shared void *); //: calls
HWND CreateWindowEx(DWORD, const char *, const char *, DWORD, int, int, int, int, HWND, HMENU, HINSTANCE, shared void *); //: calls
BOOL DestroyWindow(HWND); //: bool calls
BOOL ShowWindow(HWND, int); //: bool calls
#define CloseWindow(window) ShowWindow(window, SW_MINIMIZE)
BOOL SetForegroundWindow(HWND); //: bool calls
#define BringWindowToTop SetForegroundWindow
#define SetActiveWindow SetFocus
HWND SetFocus(HWND); //: calls
HWND GetFocus(void); //: asks
HWND GetActiveWindow(void); //: asks
#define GetForegroundWindow GetActiveWindow
HWND GetDesktopWindow(void); //: pure
HWND GetParent(HWND); //: asks
HWND FindWindow(const char *, const char *); //: asks
BOOL IsWindow(HWND); //: bool asks
BOOL IsWindowVisible(HWND); //: bool asks
BOOL IsIconic(HWND); //: bool asks
#define IsZoomed(window) ((GetWindowLong(window, GWL_STYLE) & WS_MAXIMIZE) != 0)
#define SetClassLong(window, index, value) 0
#define SetClassLongPtr(window, index, value) 0
BOOL SetWindowText(HWND, const char *); //: bool
int GetWindowText(HWND, char *, int);
/* These two keep a whole pointer, as they did where a pointer had 32 bits. */
LONG_PTR GetWindowLong(HWND, int); //: asks
LONG_PTR SetWindowLong(HWND, int, LONG_PTR);
LONG_PTR GetWindowLongPtr(HWND, int); //: asks as GetWindowLong
LONG_PTR SetWindowLongPtr(HWND, int, LONG_PTR); //: as SetWindowLong

BOOL GetClientRect(HWND, RECT *); //: bool
BOOL GetWindowRect(HWND, RECT *); //: bool
BOOL AdjustWindowRect(RECT *, DWORD, BOOL); //: bool
BOOL AdjustWindowRectEx(RECT *, DWORD, BOOL, DWORD); //: bool
BOOL ClientToScreen(HWND, POINT *); //: bool
BOOL ScreenToClient(HWND, POINT *); //: bool
BOOL MoveWindow(HWND, int, int, int, int, BOOL); //: bool calls
BOOL SetWindowPos(HWND, HWND, int, int, int, int, UINT); //: bool calls
BOOL SetRect(RECT *, int, int, int, int); //: bool
BOOL OffsetRect(RECT *, int, int); //: bool
BOOL InflateRect(RECT *, int, int); //: bool
#define CopyRect(to, from) (*(to) = *(from), 1)
BOOL PtInRect(const RECT *, POINT); //: bool pure

BOOL InvalidateRect(HWND, const RECT *, BOOL); //: bool
BOOL ValidateRect(HWND, const RECT *); //: bool
BOOL UpdateWindow(HWND); //: bool calls
BOOL RedrawWindow(HWND, const RECT *, HRGN, UINT); //: bool calls
HDC BeginPaint(HWND, PAINTSTRUCT *);
BOOL EndPaint(HWND, const PAINTSTRUCT *); //: bool

typedef struct _devicemode {
    BYTE dmDeviceName[32]; WORD dmSpecVersion, dmDriverVersion, dmSize, dmDriverExtra; DWORD dmFields;
    POINT dmPosition; DWORD dmDisplayOrientation, dmDisplayFixedOutput;
    short dmColor, dmDuplex, dmYResolution, dmTTOption, dmCollate; BYTE dmFormName[32]; WORD dmLogPixels;
    DWORD dmBitsPerPel, dmPelsWidth, dmPelsHeight, dmDisplayFlags, dmDisplayFrequency, dmICMMethod, dmICMIntent,
        dmMediaType, dmDitherType, dmReserved1, dmReserved2, dmPanningWidth, dmPanningHeight;
} DEVMODE, *LPDEVMODE;
const DWORD DM_BITSPERPEL = 0x40000, DM_PELSWIDTH = 0x80000, DM_PELSHEIGHT = 0x100000, DM_DISPLAYFLAGS = 0x200000,
    DM_DISPLAYFREQUENCY = 0x400000, CDS_UPDATEREGISTRY = 1, CDS_TEST = 2, CDS_FULLSCREEN = 4, CDS_RESET = 0x40000000,
    ENUM_CURRENT_SETTINGS = 0xFFFFFFFF, ENUM_REGISTRY_SETTINGS = 0xFFFFFFFE;
const int DISP_CHANGE_BADMODE = -2, DISP_CHANGE_FAILED, DISP_CHANGE_SUCCESSFUL, DISP_CHANGE_RESTART;
const int SM_CXSCREEN = 0, SM_CYSCREEN = 1, SM_CYCAPTION = 4, SM_CXBORDER, SM_CYBORDER, SM_CXDLGFRAME, SM_CYDLGFRAME,
    SM_CXFIXEDFRAME = 7, SM_CYFIXEDFRAME, SM_CYMENU = 0xF, SM_CXFULLSCREEN, SM_CYFULLSCREEN, SM_CXFRAME = 0x20,
    SM_CYFRAME, SM_CXSIZEFRAME = 0x20, SM_CYSIZEFRAME, SM_CXEDGE = 0x2D, SM_CYEDGE;
LONG ChangeDisplaySettings(const DEVMODE *, DWORD);
#define ChangeDisplaySettingsEx(device, mode, window, flags, more) ChangeDisplaySettings(mode, flags)
BOOL EnumDisplaySettings(const char *, DWORD, DEVMODE *); //: bool
int GetSystemMetrics(int); //: asks
const UINT SPI_SETSCREENSAVEACTIVE = 0x11, SPI_GETWORKAREA = 0x30, SPIF_SENDWININICHANGE = 2;
BOOL SystemParametersInfo(UINT, UINT, buffer void *, UINT); //: bool

const UINT MB_OK = 0, MB_OKCANCEL, MB_ABORTRETRYIGNORE, MB_YESNOCANCEL, MB_YESNO, MB_RETRYCANCEL, MB_ICONHAND = 0x10,
    MB_ICONSTOP = 0x10, MB_ICONERROR = 0x10, MB_ICONQUESTION = 0x20, MB_ICONEXCLAMATION = 0x30, MB_ICONWARNING = 0x30,
    MB_ICONASTERISK = 0x40, MB_ICONINFORMATION = 0x40, MB_DEFBUTTON1 = 0, MB_DEFBUTTON2 = 0x100,
    MB_DEFBUTTON3 = 0x200, MB_APPLMODAL = 0, MB_SYSTEMMODAL = 0x1000, MB_TASKMODAL = 0x2000,
    MB_SETFOREGROUND = 0x10000, MB_TOPMOST = 0x40000;
const int IDOK = 1, IDCANCEL, IDABORT, IDRETRY, IDIGNORE, IDYES, IDNO;
int MessageBox(HWND, const char *, const char *, UINT);
#define MessageBoxEx(window, text, title, kind, language) MessageBox(window, text, title, kind)
//: variants WNDCLASS WNDCLASSEX CREATESTRUCT LPCREATESTRUCT DEVMODE RegisterClass RegisterClassEx UnregisterClass
//: variants CreateWindow CreateWindowEx FindWindow SetWindowText GetWindowText GetWindowLong SetWindowLong
//: variants GetWindowLongPtr SetWindowLongPtr ChangeDisplaySettings EnumDisplaySettings MessageBox MessageBoxEx
//: variants SystemParametersInfo
