// A window as a class, which finds itself through its user data, and a picture that OLE loads.
#include <windows.h>
#include <olectl.h>
#include <stdio.h>
#include <string>
#include <gl/gl.h>

static void save_picture(const char *name)
{
    const unsigned char pixels[8] = {255, 0, 0, 0, 128, 255};
    BITMAPFILEHEADER header = {'MB', 62, 0, 0, 54};
    BITMAPINFOHEADER info = {sizeof info, 2, 1, 1, 24, BI_RGB};
    FILE *file = fopen(name, "wb");
    fwrite(&header, sizeof header, 1, file);
    fwrite(&info, sizeof info, 1, file);
    fwrite(pixels, sizeof pixels, 1, file);
    fclose(file);
}

// Draws the picture into a bitmap twice as wide, and reads that back.
static void print_picture(const char *name)
{
    char path[MAX_PATH + 1];
    OLECHAR wide[MAX_PATH + 1];
    IPicture *picture;
    long width, height;
    GetCurrentDirectory(MAX_PATH, path);
    strcat(path, "\\");
    strcat(path, name);
    MultiByteToWideChar(CP_ACP, 0, path, -1, wide, MAX_PATH);
    if (FAILED(OleLoadPicturePath(wide, 0, 0, 0, IID_IPicture, (void **)&picture))) {
        printf("no %s\n", name);
        return;
    }
    HDC memory = CreateCompatibleDC(GetDC(0));
    picture->get_Width(&width);
    picture->get_Height(&height);
    BITMAPINFO format = {0};
    format.bmiHeader.biSize = sizeof format.bmiHeader;
    format.bmiHeader.biWidth = 2 * MulDiv(width, GetDeviceCaps(memory, LOGPIXELSX), 2540);
    format.bmiHeader.biHeight = MulDiv(height, GetDeviceCaps(memory, LOGPIXELSY), 2540);
    format.bmiHeader.biPlanes = 1;
    format.bmiHeader.biBitCount = 32;
    DWORD *bits = 0;
    HBITMAP bitmap = CreateDIBSection(memory, &format, DIB_RGB_COLORS, (void **)&bits, 0, 0);
    SelectObject(memory, bitmap);
    picture->Render(memory, 0, 0, format.bmiHeader.biWidth, format.bmiHeader.biHeight, 0, height, width, -height, 0);
    for (int i = 0; i < 4; i++) printf("%06lx ", bits[i]);

    BYTE narrow[12];
    format.bmiHeader.biBitCount = 24;
    int rows = GetDIBits(memory, bitmap, 0, 1, narrow, &format, DIB_RGB_COLORS);
    printf("%d row, ending %d %d %d\n", rows, narrow[9], narrow[10], narrow[11]);
    DeleteObject(bitmap);
    DeleteDC(memory);
    picture->Release();
}

class View {
public:
    View(const std::wstring &title) : title(title), device(NULL), width(0) {}

    bool open(HINSTANCE program)
    {
        WNDCLASS kind = {};
        kind.lpfnWndProc = &View::route;
        kind.lpszClassName = L"View";
        RegisterClass(&kind);
        return CreateWindowExW(0, L"View", title.c_str(), WS_POPUP | WS_VISIBLE, 0, 0, 80, 60, 0, 0, program, this) != NULL;
    }

private:
    static LRESULT CALLBACK route(HWND window, UINT message, WPARAM first, LPARAM second)
    {
        if (message == WM_NCCREATE) {
            CREATESTRUCT *request = reinterpret_cast<CREATESTRUCT *>(second);
            SetWindowLong(window, GWL_USERDATA, reinterpret_cast<LONG>(request->lpCreateParams));
        }
        View *view = reinterpret_cast<View *>(GetWindowLong(window, GWL_USERDATA));
        return view->handle(window, message, second) ? 0 : DefWindowProc(window, message, first, second);
    }

    bool handle(HWND window, UINT message, LPARAM second)
    {
        if (message == WM_CREATE) {
            PIXELFORMATDESCRIPTOR wishes = {sizeof wishes, 1, PFD_SUPPORT_OPENGL};
            device = GetDC(window);
            SetPixelFormat(device, ChoosePixelFormat(device, &wishes), &wishes);
            wglMakeCurrent(device, wglCreateContext(device));
        } else if (message == WM_SIZE) {
            width = LOWORD(second);
        } else if (message == WM_PAINT) {
            printf("%s is %d wide\n", title.c_str(), width);
            glRectf(0, 0, 1, 1);
            glFlush();
            ValidateRect(window, NULL);
        } else {
            return false;
        }
        return true;
    }

    std::wstring title;
    HDC device;
    int width;
};

int WINAPI wWinMain(HINSTANCE program, HINSTANCE, PWSTR, int)
{
    save_picture("flag.bmp");
    print_picture("Flag.bmp");
    print_picture("other.jpg");
    View view(L"the view");
    if (!view.open(program)) return 1;
    MSG message;
    while (GetMessage(&message, nullptr, 0, 0) > 0) DispatchMessage(&message);
    return 0;
}
