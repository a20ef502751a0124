/* The Win32 API and wgl, as far as OpenGL samples use them. Text is always made of bytes. */

//// windows.h windowsx.h windef.h winbase.h wingdi.h winuser.h wtypes.h basetsd.h mmsystem.h commdlg.h commctrl.h shellapi.h vfw.h wglext.h wgl.h
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
/* C++ tells a `long` of 32 bits from an `int`. */
#if __SIZEOF_LONG__ == 4
#define int32_t __typeof__(0l)
#define uint32_t __typeof__(0ul)
#else
#define int32_t int
#define uint32_t unsigned
#endif
typedef int32_t LONG, HRESULT, *PLONG, *LPLONG;
typedef uint32_t DWORD, ULONG, COLORREF, *PDWORD, *LPDWORD;
#undef int32_t
#undef uint32_t
typedef int BOOL, INT, INT32, *LPBOOL, *PINT, *LPINT;
typedef unsigned char BYTE, UCHAR, BOOLEAN, UINT8, *PBYTE, *LPBYTE, *PUCHAR;
typedef short SHORT, INT16;
typedef unsigned short WORD, USHORT, UINT16, ATOM, *PWORD, *LPWORD;
typedef unsigned UINT, UINT32, MMRESULT, *PUINT;
typedef long LONGLONG, INT64, INT_PTR, LONG_PTR, LPARAM, LRESULT;
typedef unsigned long ULONGLONG, UINT64, DWORD64, UINT_PTR, ULONG_PTR, DWORD_PTR, SIZE_T, WPARAM;
typedef float FLOAT, *PFLOAT;
typedef double DOUBLE;
typedef char CHAR, TCHAR, WCHAR, *PCHAR, *PSTR, *LPSTR, *PTSTR, *LPTSTR, *PWSTR, *LPWSTR;
typedef const char *PCSTR, *LPCSTR, *PCTSTR, *LPCTSTR, *PCWSTR, *LPCWSTR;
#define VOID void
typedef void *PVOID; //: own
typedef void *LPVOID; //: own
typedef const void *LPCVOID; //: own
#define CONST const
#define TRUE 1
#define FALSE 0
#define CALLBACK
#define WINAPI
#define APIENTRY
#define PASCAL
#define FAR
#define NEAR
#define WINGDIAPI
#define _In_
#define _In_opt_
#define _Out_
#define _Inout_
#define UNREFERENCED_PARAMETER(name) ((void)0)
#define TEXT(text) text
#define ARRAYSIZE(array) (sizeof(array) / sizeof((array)[0]))
#define S_OK 0
#define E_FAIL (-2147467259)
#define SUCCEEDED(result) ((result) >= 0)
#define FAILED(result) ((result) < 0)
const int MAX_PATH = 0x104;

typedef void *HANDLE;
typedef HANDLE HGDIOBJ;
typedef struct HINSTANCE__ *HINSTANCE;
typedef struct HWND__ *HWND;
typedef struct HDC__ *HDC;
typedef struct HGLRC__ *HGLRC;
typedef struct HFONT__ *HFONT;
typedef struct HBITMAP__ *HBITMAP;
typedef struct HBRUSH__ *HBRUSH;
typedef struct HPEN__ *HPEN;
typedef struct HPALETTE__ *HPALETTE;
typedef struct HRGN__ *HRGN;
typedef struct HICON__ *HICON;
typedef struct HMENU__ *HMENU;
typedef struct HACCEL__ *HACCEL;
#define HMODULE HINSTANCE
#define HCURSOR HICON
#define HGLOBAL HANDLE

typedef struct tagPOINT { LONG x, y; } POINT, *PPOINT, *LPPOINT;
typedef struct tagSIZE { LONG cx, cy; } SIZE, *LPSIZE;
typedef struct tagRECT { LONG left, top, right, bottom; } RECT, *PRECT, *LPRECT;

WORD LOWORD(LPARAM); //: pure
WORD HIWORD(LPARAM); //: pure
int GET_X_LPARAM(LPARAM); //: pure
int GET_Y_LPARAM(LPARAM); //: pure
short GET_WHEEL_DELTA_WPARAM(WPARAM); //: pure
#define GET_KEYSTATE_WPARAM(both) LOWORD(both)
#define LOBYTE(word) ((BYTE)(word))
#define HIBYTE(word) ((BYTE)((word) >> 8))
#define MAKEWORD(low, high) ((WORD)((BYTE)(low) | (BYTE)(high) << 8))
#define MAKELONG(low, high) ((LONG)((WORD)(low) | (DWORD)(WORD)(high) << 16))
#define MAKEWPARAM(low, high) ((WPARAM)(DWORD)MAKELONG(low, high))
#define MAKELPARAM(low, high) ((LPARAM)(DWORD)MAKELONG(low, high))
#define MAKEINTRESOURCE(number) ((LPSTR)(ULONG_PTR)(number))
#define RGB(red, green, blue) ((COLORREF)((BYTE)(red) | (BYTE)(green) << 8 | (BYTE)(blue) << 16))
#define GetRValue(colour) ((BYTE)(colour))
#define GetGValue(colour) ((BYTE)((colour) >> 8))
#define GetBValue(colour) ((BYTE)((colour) >> 16))

//: splice win32_system.h
//: splice win32_messages.h
//: splice win32_windows.h
//: splice win32_drawing.h
//: splice win32_lacking.h

//// tchar.h
#include <stdio.h>
#include <windows.h>
#define _TCHAR TCHAR
#define _T(text) text
#define _TEXT(text) text
#define _tcslen strlen
#define _tcscpy strcpy
#define _tcscpy_s strcpy_s
#define _tcsncpy strncpy
#define _tcscat strcat
#define _tcscmp strcmp
#define _tcsicmp strcasecmp
#define _tcschr strchr
#define _tcsrchr strrchr
#define _tcsstr strstr
#define _tfopen fopen
#define _tprintf printf
#define _stprintf sprintf
#define _stprintf_s sprintf_s
#define _sntprintf snprintf
#define _vstprintf vsprintf
#define _ttoi atoi

//// olectl.h ocidl.h ole2.h
/* OLE, as far as C++ programs use it to load JPEG and other pictures. */
#include <windows.h>
#define OLECHAR char
#define IID_IPicture 0
#define CoInitialize(reserved) 0
#define CoUninitialize() ((void)0)
#define OleInitialize(reserved) 0
#define OleUninitialize() ((void)0)
#ifdef __cplusplus
 struct IPicture {
     HBITMAP bitmap;
     void get_Width(__typeof__(0l) *width) { *width = picture_extent(bitmap, 0); }
     void get_Height(__typeof__(0l) *height) { *height = picture_extent(bitmap, 1); }
     HRESULT Render(HDC device, LONG x, LONG y, LONG width, LONG height, LONG, LONG, LONG, LONG part_height, const RECT *) {
         return render_picture(bitmap, device, x, part_height < 0 ? y : y + height, width, part_height < 0 ? height : -height) ? S_OK : E_FAIL;
     }
     void Release() { DeleteObject(bitmap); free(this); }
 };
static HRESULT load_ole_picture(const char *path, IPicture **picture) {
    HBITMAP bitmap = load_picture(path);
    *picture = bitmap ? (IPicture *)malloc(sizeof(IPicture)) : NULL;
    if (!bitmap) return E_FAIL;
    (*picture)->bitmap = bitmap;
    return S_OK;
}
#define OleLoadPicturePath(path, caller, reserved, colour, kind, picture) load_ole_picture(path, (IPicture **)(picture))
#endif
