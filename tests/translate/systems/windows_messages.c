/* Prints the messages that a window gets, and what else is different on Windows. */
#include "stdafx.h"
#include <Windows.h>
#include <windowsx.h>
#include <limits.h>
#include <stdio.h>
#include <gl\GL.h>

#pragma comment(lib, "opengl32.lib")

#define WM_GREETING (WM_USER + 1)

typedef struct {
    const char *name;
    HDC device;
    HGLRC context;
    int ticks;
} View;

static void open_context(HWND window, View *view)
{
    PIXELFORMATDESCRIPTOR wishes;
    ZeroMemory(&wishes, sizeof wishes);
    wishes.nSize = sizeof wishes;
    wishes.nVersion = 1;
    wishes.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER;
    wishes.cColorBits = 24;
    view->device = GetDC(window);
    printf("a context before a format: %d\n", wglCreateContext(view->device) != NULL);
    SetPixelFormat(view->device, ChoosePixelFormat(view->device, &wishes), &wishes);
    view->context = wglCreateContext(view->device);
    wglMakeCurrent(view->device, view->context);
}

static LRESULT CALLBACK handle(HWND window, UINT message, WPARAM first, LPARAM second)
{
    View *view = (View *)GetWindowLongPtr(window, GWLP_USERDATA);
    PAINTSTRUCT painting;

    switch (message) {
    case WM_CREATE: {
        CREATESTRUCT *request = (CREATESTRUCT *)second;
        view = request->lpCreateParams;
        SetWindowLongPtr(window, GWLP_USERDATA, (LONG_PTR)view);
        printf("create %s, %d by %d\n", view->name, request->cx, request->cy);
        open_context(window, view);
        return 0;
    }
    case WM_SHOWWINDOW: if (first) puts("show"); break;
    case WM_ACTIVATE: printf("activate %d\n", LOWORD(first)); break;
    case WM_SETFOCUS: puts("focus"); break;
    case WM_SIZE: printf("size %d by %d\n", LOWORD(second), HIWORD(second)); return 0;
    case WM_PAINT:
        BeginPaint(window, &painting);
        printf("paint %ld by %ld\n", painting.rcPaint.right, painting.rcPaint.bottom);
        glClear(GL_COLOR_BUFFER_BIT);
        SwapBuffers(view->device);
        EndPaint(window, &painting);
        return 0;
    case WM_GREETING: printf("greeting %d\n", (int)first); return first + second;
    case WM_TIMER:
        printf("timer %d\n", (int)first);
        if (++view->ticks == 2) KillTimer(window, first);
        return 0;
    case WM_KEYDOWN:
        printf("key %#x, scan code %d, shift %d\n", (int)first, LOBYTE(HIWORD(second)), GetKeyState(VK_SHIFT) < 0);
        if (first == VK_ESCAPE) PostMessage(window, WM_CLOSE, 0, 0);
        return 0;
    case WM_KEYUP: printf("key %#x up\n", (int)first); return 0;
    case WM_CHAR: printf("character %d\n", (int)first); return 0;
    case WM_LBUTTONDOWN:
        printf("click at %d, %d with %d\n", GET_X_LPARAM(second), GET_Y_LPARAM(second), (int)first);
        return 0;
    case WM_CLOSE: puts("close"); break;
    case WM_DESTROY:
        puts("destroy");
        wglDeleteContext(view->context);
        PostQuitMessage(7);
        return 0;
    }
    return DefWindowProc(window, message, first, second);
}

static void show_the_machine(void)
{
    char line[32], word[8];
    long numbers[2] = {0, -1};
    int count;
    FILE *file;

    printf("long %d to %ld, header %d\n", (int)sizeof(long), LONG_MAX, (int)sizeof(BITMAPFILEHEADER));
    count = rand();
    printf("rand %d of %d, max %d\n", count, RAND_MAX, max(count, 99));
    if (fopen_s(&file, "Lines.txt", "wb") != 0) exit(1);
    fputs("-12 apples\r\nnext\r\n", file);
    fclose(file);
    file = fopen(".\\LINES.TXT", "r");
    fgets(line, sizeof line, file);
    sscanf_s(line, "%ld %s", numbers, word, (unsigned)sizeof word);
    printf("line of %d, next at %ld: %lx %ld %s\n", (int)strlen(line), ftell(file), numbers[0], numbers[1], word);
    fclose(file);
    strcpy_s(line, sizeof line, "base ");
    strcat_s(line, sizeof line, itoa(-255, word, 10));
    sprintf_s(word, sizeof word, "%I64d", (__int64)1 << 20);
    printf("%s %s %d\n", line, word, _stricmp(line, "BASE -255"));
    _itoa_s(255, word, sizeof word, 16);
    strncpy_s(line, sizeof line, "shortened", 5);
    printf("%s %s\n", word, line);
}

int WINAPI WinMain(HINSTANCE program, HINSTANCE previous, LPSTR arguments, int how)
{
    WNDCLASSEXW kind = {sizeof kind};
    View view = {"the view"};
    RECT area = {0, 0, 200, 100};
    MSG message;
    HWND window;

    printf("arguments: %s\n", arguments);
    show_the_machine();
    kind.lpfnWndProc = handle;
    kind.hInstance = program;
    kind.hCursor = LoadCursor(NULL, IDC_ARROW);
    kind.hbrBackground = (HBRUSH)(COLOR_WINDOW + 1);
    kind.lpszClassName = L"Log";
    RegisterClassExW(&kind);
    printf("the same class again: %d\n", RegisterClassExW(&kind));

    AdjustWindowRect(&area, WS_OVERLAPPEDWINDOW, FALSE);
    window = CreateWindow(TEXT("LOG"), TEXT("messages"), WS_OVERLAPPEDWINDOW, 0, 0, area.right - area.left,
                          area.bottom - area.top, NULL, NULL, program, &view);
    puts("created");
    ShowWindow(window, how);
    UpdateWindow(window);
    puts("updated");

    PostMessage(window, WM_GREETING, 1, 0);
    printf("answer %d\n", (int)SendMessage(window, WM_GREETING, 2, 40));
    MoveWindow(window, 0, 0, area.right - area.left + 20, area.bottom - area.top, TRUE);
    SetTimer(window, 5, 20, NULL);
    while (view.ticks < 2 && GetMessage(&message, NULL, WM_PAINT, WM_PAINT) > 0) {
        DispatchMessage(&message);
        while (view.ticks < 2 && GetMessage(&message, window, WM_TIMER, WM_TIMER)) DispatchMessage(&message);
    }
    while (GetMessage(&message, NULL, 0, 0)) {
        TranslateMessage(&message);
        DispatchMessage(&message);
    }
    printf("still a window: %d\n", IsWindow(window));
    return (int)message.wParam;
}
