/* Device contexts, pixel formats, wgl, fonts and bitmaps. */

HDC GetDC(HWND);
#define GetWindowDC GetDC
int ReleaseDC(HWND, HDC);
HWND WindowFromDC(HDC); //: asks
HDC CreateCompatibleDC(HDC);
BOOL DeleteDC(HDC); //: bool
const int HORZSIZE = 4, VERTSIZE = 6, HORZRES = 8, VERTRES = 0xA, BITSPIXEL = 0xC, PLANES = 0xE, RASTERCAPS = 0x26,
    LOGPIXELSX = 0x58, LOGPIXELSY = 0x5A, VREFRESH = 0x74, RC_PALETTE = 0x100;
int GetDeviceCaps(HDC, int); //: asks
const int WHITE_BRUSH = 0, LTGRAY_BRUSH, GRAY_BRUSH, DKGRAY_BRUSH, BLACK_BRUSH, NULL_BRUSH, HOLLOW_BRUSH = 5,
    WHITE_PEN, BLACK_PEN, NULL_PEN, OEM_FIXED_FONT = 0xA, ANSI_FIXED_FONT, ANSI_VAR_FONT, SYSTEM_FONT,
    DEVICE_DEFAULT_FONT, DEFAULT_PALETTE, SYSTEM_FIXED_FONT, DEFAULT_GUI_FONT;
HGDIOBJ GetStockObject(int); //: pure
HBRUSH CreateSolidBrush(COLORREF);
#define GetSysColorBrush(colour) ((HBRUSH)GetStockObject(WHITE_BRUSH))
HGDIOBJ SelectObject(HDC, HGDIOBJ);
BOOL DeleteObject(HGDIOBJ); //: bool
int GetObject(HGDIOBJ, int, buffer void *);

typedef struct tagPIXELFORMATDESCRIPTOR {
    WORD nSize, nVersion; DWORD dwFlags;
    BYTE iPixelType, cColorBits, cRedBits, cRedShift, cGreenBits, cGreenShift, cBlueBits, cBlueShift, cAlphaBits,
        cAlphaShift, cAccumBits, cAccumRedBits, cAccumGreenBits, cAccumBlueBits, cAccumAlphaBits, cDepthBits,
        cStencilBits, cAuxBuffers, iLayerType, bReserved;
    DWORD dwLayerMask, dwVisibleMask, dwDamageMask;
} PIXELFORMATDESCRIPTOR, *PPIXELFORMATDESCRIPTOR, *LPPIXELFORMATDESCRIPTOR;
const BYTE PFD_TYPE_RGBA = 0, PFD_TYPE_COLORINDEX, PFD_MAIN_PLANE = 0, PFD_OVERLAY_PLANE;
const DWORD PFD_DOUBLEBUFFER = 1, PFD_STEREO = 2, PFD_DRAW_TO_WINDOW = 4, PFD_DRAW_TO_BITMAP = 8,
    PFD_SUPPORT_GDI = 0x10, PFD_SUPPORT_OPENGL = 0x20, PFD_GENERIC_FORMAT = 0x40, PFD_NEED_PALETTE = 0x80,
    PFD_NEED_SYSTEM_PALETTE = 0x100, PFD_SWAP_EXCHANGE = 0x200, PFD_SWAP_COPY = 0x400, PFD_SWAP_LAYER_BUFFERS = 0x800,
    PFD_GENERIC_ACCELERATED = 0x1000, PFD_SUPPORT_COMPOSITION = 0x8000, PFD_DEPTH_DONTCARE = 0x20000000,
    PFD_DOUBLEBUFFER_DONTCARE = 0x40000000, PFD_STEREO_DONTCARE = 0x80000000;
int ChoosePixelFormat(HDC, const PIXELFORMATDESCRIPTOR *);
BOOL SetPixelFormat(HDC, int, const PIXELFORMATDESCRIPTOR *); //: bool
int GetPixelFormat(HDC); //: asks
int DescribePixelFormat(HDC, int, UINT, PIXELFORMATDESCRIPTOR *);
BOOL SwapBuffers(HDC); //: bool
#define WGL_SWAP_MAIN_PLANE 1
#define wglSwapLayerBuffers(context, planes) SwapBuffers(context)
#define GdiFlush() 1

HGLRC wglCreateContext(HDC);
BOOL wglDeleteContext(HGLRC); //: bool
BOOL wglMakeCurrent(HDC, HGLRC); //: bool
BOOL wglShareLists(HGLRC, HGLRC); //: bool
HGLRC wglGetCurrentContext(void); //: asks
HDC wglGetCurrentDC(void); //: asks
typedef void *PROC; //: own
#include <gl.h>

const int WGL_DRAW_TO_WINDOW_ARB = 0x2001, WGL_ACCELERATION_ARB = 0x2003, WGL_SWAP_METHOD_ARB = 0x2007,
    WGL_SUPPORT_OPENGL_ARB = 0x2010, WGL_DOUBLE_BUFFER_ARB, WGL_PIXEL_TYPE_ARB = 0x2013, WGL_COLOR_BITS_ARB,
    WGL_RED_BITS_ARB, WGL_GREEN_BITS_ARB = 0x2017, WGL_BLUE_BITS_ARB = 0x2019, WGL_ALPHA_BITS_ARB = 0x201B,
    WGL_ACCUM_BITS_ARB = 0x201D, WGL_DEPTH_BITS_ARB = 0x2022, WGL_STENCIL_BITS_ARB,
    WGL_FULL_ACCELERATION_ARB = 0x2027, WGL_SWAP_EXCHANGE_ARB, WGL_TYPE_RGBA_ARB = 0x202B,
    WGL_SAMPLE_BUFFERS_ARB = 0x2041, WGL_SAMPLES_ARB, WGL_CONTEXT_MAJOR_VERSION_ARB = 0x2091,
    WGL_CONTEXT_MINOR_VERSION_ARB, WGL_CONTEXT_FLAGS_ARB = 0x2094, WGL_CONTEXT_PROFILE_MASK_ARB = 0x9126,
    WGL_CONTEXT_CORE_PROFILE_BIT_ARB = 1, WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB,
    WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB = 2;
BOOL wglSwapIntervalEXT(int);
char *wglGetExtensionsStringARB(HDC); //: pure
char *wglGetExtensionsStringEXT(void); //: pure
BOOL wglChoosePixelFormatARB(HDC, shared const int *, shared const FLOAT *, UINT, shared int *, shared UINT *);
HGLRC wglCreateContextAttribsARB(HDC, HGLRC, shared const int *);
typedef BOOL (*PFNWGLSWAPINTERVALEXTPROC)(int); //: own
typedef int (*PFNWGLGETSWAPINTERVALEXTPROC)(void); //: own
typedef const char *(*PFNWGLGETEXTENSIONSSTRINGARBPROC)(HDC); //: own
typedef const char *(*PFNWGLGETEXTENSIONSSTRINGEXTPROC)(void); //: own
typedef BOOL (*PFNWGLCHOOSEPIXELFORMATARBPROC)(HDC, const int *, const FLOAT *, UINT, int *, UINT *); //: own
typedef HGLRC (*PFNWGLCREATECONTEXTATTRIBSARBPROC)(HDC, HGLRC, const int *); //: own

typedef struct tagLOGFONT {
    LONG lfHeight, lfWidth, lfEscapement, lfOrientation, lfWeight;
    BYTE lfItalic, lfUnderline, lfStrikeOut, lfCharSet, lfOutPrecision, lfClipPrecision, lfQuality, lfPitchAndFamily;
    CHAR lfFaceName[32];
} LOGFONT, *LPLOGFONT;
typedef struct tagTEXTMETRIC {
    LONG tmHeight, tmAscent, tmDescent, tmInternalLeading, tmExternalLeading, tmAveCharWidth, tmMaxCharWidth, tmWeight,
        tmOverhang, tmDigitizedAspectX, tmDigitizedAspectY;
    BYTE tmFirstChar, tmLastChar, tmDefaultChar, tmBreakChar, tmItalic, tmUnderlined, tmStruckOut, tmPitchAndFamily, tmCharSet;
} TEXTMETRIC, *LPTEXTMETRIC;
typedef struct _ABC { int abcA; UINT abcB; int abcC; } ABC, *LPABC;
typedef struct _POINTFLOAT { FLOAT x, y; } POINTFLOAT;
typedef struct _GLYPHMETRICSFLOAT {
    FLOAT gmfBlackBoxX, gmfBlackBoxY; POINTFLOAT gmfptGlyphOrigin; FLOAT gmfCellIncX, gmfCellIncY;
} GLYPHMETRICSFLOAT, *LPGLYPHMETRICSFLOAT;
const int LF_FACESIZE = 0x20, FW_DONTCARE = 0, FW_THIN = 0x64, FW_EXTRALIGHT = 0xC8, FW_ULTRALIGHT = 0xC8,
    FW_LIGHT = 0x12C, FW_NORMAL = 0x190, FW_REGULAR = 0x190, FW_MEDIUM = 0x1F4, FW_SEMIBOLD = 0x258,
    FW_DEMIBOLD = 0x258, FW_BOLD = 0x2BC, FW_EXTRABOLD = 0x320, FW_ULTRABOLD = 0x320, FW_HEAVY = 0x384,
    FW_BLACK = 0x384, WGL_FONT_LINES = 0, WGL_FONT_POLYGONS;
const BYTE ANSI_CHARSET = 0, DEFAULT_CHARSET, SYMBOL_CHARSET, SHIFTJIS_CHARSET = 0x80, HANGUL_CHARSET,
    GB2312_CHARSET = 0x86, CHINESEBIG5_CHARSET = 0x88, EASTEUROPE_CHARSET = 0xEE, RUSSIAN_CHARSET = 0xCC,
    OEM_CHARSET = 0xFF, OUT_DEFAULT_PRECIS = 0, OUT_STRING_PRECIS, OUT_CHARACTER_PRECIS, OUT_STROKE_PRECIS,
    OUT_TT_PRECIS, OUT_DEVICE_PRECIS, OUT_RASTER_PRECIS, OUT_TT_ONLY_PRECIS, OUT_OUTLINE_PRECIS,
    CLIP_DEFAULT_PRECIS = 0, CLIP_CHARACTER_PRECIS, CLIP_STROKE_PRECIS, DEFAULT_QUALITY = 0, DRAFT_QUALITY,
    PROOF_QUALITY, NONANTIALIASED_QUALITY, ANTIALIASED_QUALITY, CLEARTYPE_QUALITY, DEFAULT_PITCH = 0, FIXED_PITCH,
    VARIABLE_PITCH, FF_DONTCARE = 0, FF_ROMAN = 0x10, FF_SWISS = 0x20, FF_MODERN = 0x30, FF_SCRIPT = 0x40,
    FF_DECORATIVE = 0x50;
HFONT CreateFont(int, int, int, int, int, DWORD, DWORD, DWORD, DWORD, DWORD, DWORD, DWORD, DWORD, const char *);
HFONT CreateFontIndirect(const LOGFONT *);
BOOL GetTextMetrics(HDC, TEXTMETRIC *); //: bool
BOOL GetTextExtentPoint32(HDC, const char *, int, SIZE *); //: bool
#define GetTextExtentPoint GetTextExtentPoint32
BOOL GetCharWidth32(HDC, UINT, UINT, buffer int *); //: bool
#define GetCharWidth GetCharWidth32
BOOL GetCharABCWidths(HDC, UINT, UINT, buffer ABC *); //: bool
BOOL wglUseFontBitmaps(HDC, DWORD, DWORD, DWORD); //: bool
BOOL wglUseFontOutlines(HDC, DWORD, DWORD, DWORD, FLOAT, FLOAT, int, buffer GLYPHMETRICSFLOAT *); //: bool

#pragma pack(push, 2)
typedef struct tagBITMAPFILEHEADER { WORD bfType; DWORD bfSize; WORD bfReserved1, bfReserved2; DWORD bfOffBits; } BITMAPFILEHEADER, *LPBITMAPFILEHEADER; //: own
#pragma pack(pop)
typedef struct tagBITMAPINFOHEADER {
    DWORD biSize; LONG biWidth, biHeight; WORD biPlanes, biBitCount; DWORD biCompression, biSizeImage;
    LONG biXPelsPerMeter, biYPelsPerMeter; DWORD biClrUsed, biClrImportant;
} BITMAPINFOHEADER, *LPBITMAPINFOHEADER; //: own
typedef struct tagBITMAPCOREHEADER { DWORD bcSize; WORD bcWidth, bcHeight, bcPlanes, bcBitCount; } BITMAPCOREHEADER; //: own
typedef struct tagRGBQUAD { BYTE rgbBlue, rgbGreen, rgbRed, rgbReserved; } RGBQUAD; //: own
typedef struct tagRGBTRIPLE { BYTE rgbtBlue, rgbtGreen, rgbtRed; } RGBTRIPLE; //: own
typedef struct tagBITMAPINFO { BITMAPINFOHEADER bmiHeader; RGBQUAD bmiColors[1]; } BITMAPINFO, *PBITMAPINFO, *LPBITMAPINFO; //: own
typedef struct tagBITMAP { LONG bmType, bmWidth, bmHeight, bmWidthBytes; WORD bmPlanes, bmBitsPixel; void *bmBits; } BITMAP, *LPBITMAP;
#define BI_RGB 0 //: own
#define BI_RLE8 1 //: own
#define BI_RLE4 2 //: own
#define BI_BITFIELDS 3 //: own
const UINT IMAGE_BITMAP = 0, IMAGE_ICON, IMAGE_CURSOR, LR_DEFAULTCOLOR = 0, LR_LOADFROMFILE = 0x10,
    LR_DEFAULTSIZE = 0x40, LR_CREATEDIBSECTION = 0x2000, LR_SHARED = 0x8000, DIB_RGB_COLORS = 0;
HANDLE LoadImage(HINSTANCE, shared const char *, UINT, int, int, UINT);
HBITMAP CreateDIBSection(HDC, const void *, UINT, void **, HANDLE, DWORD);
int GetDIBits(HDC, HBITMAP, UINT, UINT, buffer void *, buffer void *, UINT);
HBITMAP load_picture(const char *);
LONG picture_extent(HBITMAP, int); //: asks
BOOL render_picture(HBITMAP, HDC, LONG, LONG, LONG, LONG); //: bool

/* No screen has a palette, so no program is asked to make one, but many have the code for it. */
typedef struct tagPALETTEENTRY { BYTE peRed, peGreen, peBlue, peFlags; } PALETTEENTRY; //: own
typedef struct tagLOGPALETTE { WORD palVersion, palNumEntries; PALETTEENTRY palPalEntry[1]; } LOGPALETTE, *LPLOGPALETTE; //: own
#define PC_RESERVED 1
#define PC_NOCOLLAPSE 4
#define GetSystemPaletteEntries(context, first, count, entries) 0u
#define CreatePalette(colours) ((HPALETTE)0)
#define SelectPalette(context, palette, background) ((HPALETTE)0)
#define RealizePalette(context) 0u
#define UnrealizeObject(palette) 1
#define UpdateColors(context) 1
//: variants GetObject LOGFONT TEXTMETRIC CreateFont CreateFontIndirect GetTextMetrics GetTextExtentPoint32
//: variants GetCharWidth32 GetCharABCWidths wglUseFontBitmaps wglUseFontOutlines LoadImage
