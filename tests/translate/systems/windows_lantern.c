/* A textured lantern in a Win32 window. With TWIN it is a GLUT program, which must draw the same. */
#include <stdio.h>
#include <GL/gl.h>
#include <GL/glu.h>

#define WIDTH 160
#define HEIGHT 120

static GLuint textures[2];
static float angle = 20;

/* Red, green and blue, for a picture of 4 by 2. */
static unsigned char shade(int x, int y, int channel)
{
    return channel == 0 ? 60 * x + 40 : channel == 1 ? 200 * y + 30 : 250 - 50 * x;
}

static void use_picture(GLuint texture, GLenum order, const void *pixels)
{
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 2, 0, order, GL_UNSIGNED_BYTE, pixels);
}

static void draw(void)
{
    int side;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_TEXTURE_2D);
    glLoadIdentity();
    glRotatef(angle, 1, 2, 0);
    for (side = 0; side < 4; side++) {
        glBindTexture(GL_TEXTURE_2D, textures[side % 2]);
        glBegin(GL_QUADS);
        glTexCoord2f(0, 0); glVertex3f(-0.5f, -0.5f, 0.5f);
        glTexCoord2f(1, 0); glVertex3f(0.5f, -0.5f, 0.5f);
        glTexCoord2f(1, 1); glVertex3f(0.5f, 0.5f, 0.5f);
        glTexCoord2f(0, 1); glVertex3f(-0.5f, 0.5f, 0.5f);
        glEnd();
        glRotatef(90, 0, 1, 0);
    }
}

#ifdef TWIN
#include <GL/glut.h>

static void display(void)
{
    draw();
    glutSwapBuffers();
}

static void special(int key, int x, int y)
{
    if (key == GLUT_KEY_LEFT) angle += 25;
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    unsigned char pixels[24];
    int i;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("twin");
    for (i = 0; i < 24; i++) pixels[i] = shade(i / 3 % 4, i / 12, i % 3);
    glGenTextures(2, textures);
    for (i = 0; i < 2; i++) use_picture(textures[i], GL_RGB, pixels);
    glutDisplayFunc(display);
    glutSpecialFunc(special);
    glutMainLoop();
}
#else
#include <windows.h>
#include <GL/glaux.h>

typedef struct { BOOL is_done; } State;

static void save_picture(void)
{
    BITMAPFILEHEADER header = {0x4D42, 78, 0, 0, 54};
    BITMAPINFOHEADER info = {sizeof info, 4, 2, 1, 24, BI_RGB};
    BYTE pixels[24];
    DWORD written;
    int i;
    HANDLE file = CreateFile("Paper.bmp", GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, FILE_ATTRIBUTE_NORMAL, NULL);
    for (i = 0; i < 24; i++) pixels[i] = shade(i / 3 % 4, i / 12, 2 - i % 3);
    WriteFile(file, &header, sizeof header, &written, NULL);
    WriteFile(file, &info, sizeof info, &written, NULL);
    WriteFile(file, pixels, sizeof pixels, &written, NULL);
    CloseHandle(file);
}

static void load_pictures(void)
{
    AUX_RGBImageRec *image = auxDIBImageLoad("paper.BMP");
    HBITMAP bitmap = (HBITMAP)LoadImage(NULL, ".\\paper.bmp", IMAGE_BITMAP, 0, 0, LR_LOADFROMFILE | LR_CREATEDIBSECTION);
    BITMAP described;
    glGenTextures(2, textures);
    use_picture(textures[0], GL_RGB, image->data);
    free(image->data);
    free(image);
    GetObject(bitmap, sizeof described, &described);
    use_picture(textures[1], GL_BGR_EXT, described.bmBits);
    DeleteObject(bitmap);
}

/* Its types are those of Windows 95, which a pointer fitted. */
static LONG WINAPI handle(HWND window, UINT message, WPARAM first, LPARAM second)
{
    if (message == WM_CLOSE) ((State *)GetWindowLong(window, GWL_USERDATA))->is_done = TRUE;
    else if (message == WM_KEYDOWN && first == 'Q') PostMessage(window, WM_CLOSE, 0, 0);
    else return DefWindowProc(window, message, first, second);
    return 0;
}

static HWND open_window(BOOL is_full)
{
    static PIXELFORMATDESCRIPTOR wishes = {sizeof wishes, 1, PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER, PFD_TYPE_RGBA, 32};
    DWORD style = is_full ? WS_POPUP : WS_OVERLAPPEDWINDOW;
    RECT area = {0, 0, WIDTH, HEIGHT};
    DEVMODE mode = {0};
    HWND window;
    HDC device;
    mode.dmPelsWidth = WIDTH;
    mode.dmPelsHeight = HEIGHT;
    mode.dmFields = DM_PELSWIDTH | DM_PELSHEIGHT;
    ChangeDisplaySettings(is_full ? &mode : NULL, CDS_FULLSCREEN);
    AdjustWindowRectEx(&area, style, FALSE, WS_EX_CLIENTEDGE * !is_full);
    window = CreateWindowEx(WS_EX_CLIENTEDGE * !is_full, "lantern", "lantern", style | WS_VISIBLE, CW_USEDEFAULT, 0,
                            area.right - area.left, area.bottom - area.top, NULL, NULL, NULL, NULL);
    device = GetDC(window);
    SetPixelFormat(device, ChoosePixelFormat(device, &wishes), &wishes);
    wglMakeCurrent(device, wglCreateContext(device));
    load_pictures();
    return window;
}

int APIENTRY WinMain(HINSTANCE program, HINSTANCE previous, LPSTR arguments, int how)
{
    WNDCLASS kind = {CS_OWNDC, (WNDPROC)handle, 0, 0, program, NULL, NULL, NULL, NULL, "lantern"};
    State state = {FALSE};
    BOOL was_down = FALSE;
    HWND window;
    MSG message;

    if (MessageBox(NULL, "Start turned?", "A question", MB_YESNO | MB_ICONQUESTION) == IDYES) angle += 25;
    save_picture();
    RegisterClass(&kind);
    window = open_window(FALSE);
    while (!state.is_done) {
        BOOL is_down = GetAsyncKeyState(VK_LEFT) & 0x8000;
        SetWindowLong(window, GWL_USERDATA, (LONG)&state);
        while (PeekMessage(&message, NULL, 0, 0, PM_REMOVE)) {
            DispatchMessage(&message);
            if (message.message == WM_KEYUP && message.wParam == VK_F1) {
                wglDeleteContext(wglGetCurrentContext());
                DestroyWindow(window);
                window = open_window(TRUE);
            }
        }
        if (is_down && !was_down) angle += 25;
        was_down = is_down;
        draw();
        SwapBuffers(wglGetCurrentDC());
    }
    return 0;
}
#endif
