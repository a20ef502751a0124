/* Looks wgl's extensions up, on a first window that it then throws away. It has types of its own too. */
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#include <stdio.h>
#include <tchar.h>
#include <GL/gl.h>
#include "wglext.h"

typedef unsigned long DWORD;
typedef struct { float x, y, z; } POINTS;
typedef BOOL(APIENTRY *PFNWGLSWAPINTERVALFARPROC)(int);

PFNWGLSWAPINTERVALFARPROC wglSwapIntervalEXT = NULL;
static int format;

static HDC open_window(HINSTANCE program)
{
    PIXELFORMATDESCRIPTOR wishes = {sizeof wishes, 1, PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER};
    HDC device = GetDC(CreateWindow(_T("plain"), _T(""), WS_POPUP | WS_VISIBLE, 0, 0, 64, 48, NULL, NULL, program, NULL));
    SetPixelFormat(device, format ? format : ChoosePixelFormat(device, &wishes), &wishes);
    wglMakeCurrent(device, wglCreateContext(device));
    return device;
}

static void look_extensions_up(HDC device)
{
    int wishes[] = {WGL_DOUBLE_BUFFER_ARB, GL_TRUE, WGL_STENCIL_BITS_ARB, 8, WGL_SAMPLES_ARB, 4, 0};
    UINT count;
    PROC list = wglGetProcAddress("wglGetExtensionsStringARB");
    PFNWGLCHOOSEPIXELFORMATARBPROC choose = (PFNWGLCHOOSEPIXELFORMATARBPROC)wglGetProcAddress("wglChoosePixelFormatARB");
    const char *all = ((char *(__stdcall *)(HDC))list)(device);
    wglSwapIntervalEXT = (PFNWGLSWAPINTERVALFARPROC)wglGetProcAddress("wglSwapIntervalEXT");
    printf("swap control %d, interval %d, ", strstr(all, "WGL_EXT_swap_control") != NULL, wglSwapIntervalEXT(0));
    printf("pbuffers %d\n", wglGetProcAddress("wglCreatePbufferARB") != NULL);
    choose(device, wishes, NULL, 1, &format, &count);
}

int APIENTRY _tWinMain(_In_ HINSTANCE program, _In_opt_ HINSTANCE previous, _In_ LPTSTR arguments, _In_ int how)
{
    WNDCLASS kind = {0, DefWindowProc};
    POINTS colour = {0.2f, 0.4f, 1};
    LARGE_INTEGER start, frequency;
    __int64 end;
    GLint stencil, samples;
    DWORD ticks;
    HDC device;

    UNREFERENCED_PARAMETER(previous);
    kind.lpszClassName = _T("plain");
    RegisterClass(&kind);
    device = open_window(program);
    look_extensions_up(device);
    DestroyWindow(WindowFromDC(device));
    device = open_window(program);
    glGetIntegerv(GL_STENCIL_BITS, &stencil);
    glGetIntegerv(GL_SAMPLE_BUFFERS, &samples);
    printf("stencil %d, sample buffers %d\n", stencil, samples);

    QueryPerformanceFrequency(&frequency);
    QueryPerformanceCounter(&start);
    ticks = timeGetTime();
    Sleep(250);
    QueryPerformanceCounter((LARGE_INTEGER *)&end);
    printf("slept %.2f s, or %lu ms\n", (double)(end - start.QuadPart) / frequency.LowPart, GetTickCount() - ticks);
    glColor3fv(&colour.x);
    glRectf(0, 0, 1, 1);
    SwapBuffers(device);
    return 0;
}
