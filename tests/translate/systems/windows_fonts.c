/* Draws text in Windows' fonts, and prints where its ink is. It is a GLUT program, as course work often is. */
#include <windows.h>
#include <stdio.h>
#include <GL/glut.h>

#define SIDE 128

static void report(const char *what)
{
    static GLubyte red[SIDE][SIDE];
    int left = SIDE, right = 0, bottom = SIDE, top = 0, brightest = 0, x, y;
    glReadPixels(0, 0, SIDE, SIDE, GL_RED, GL_UNSIGNED_BYTE, red);
    for (y = 0; y < SIDE; y++)
        for (x = 0; x < SIDE; x++)
            if (red[y][x]) {
                left = min(left, x), right = max(right, x + 1);
                bottom = min(bottom, y), top = max(top, y + 1);
                brightest = max(brightest, red[y][x]);
            }
    printf("%s: %d by %d, from %d up, at most %d, middle %d\n", what, right - left, top - bottom, bottom - 20,
           brightest, red[(top + bottom) / 2][(left + right) / 2]);
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
}

static HDC choose(int height, int weight, const char *name)
{
    HDC device = wglGetCurrentDC();
    DeleteObject(SelectObject(device, CreateFont(height, 0, 0, 0, weight, FALSE, FALSE, FALSE, ANSI_CHARSET,
                                                 OUT_TT_PRECIS, CLIP_DEFAULT_PRECIS, DEFAULT_QUALITY, FF_DONTCARE, name)));
    return device;
}

static void write_bitmaps(int height, int weight, const char *name)
{
    HDC device = choose(height, weight, name);
    SIZE size;
    wglUseFontBitmaps(device, 'H', 2, 1);
    glRasterPos2f(20.25f, 20.25f);
    glCallList(1);
    glCallList(2);
    GetTextExtentPoint32(device, "HI", 2, &size);
    printf("%d by %d in ", (int)size.cx, (int)size.cy);
    report(name);
}

static void write_outline(const char *what, int format, float turn)
{
    GLYPHMETRICSFLOAT metrics[1];
    wglUseFontOutlines(choose(-12, FW_NORMAL, "Arial"), 'O', 1, 1, 0, 0.25f, format, metrics);
    glTranslatef(60, 20, 0);
    glScalef(64, 64, 64);
    glRotatef(turn, 0, 1, 0);
    glCallList(1);
    printf("%.2f by %.2f, then %.2f, ", metrics[0].gmfBlackBoxX, metrics[0].gmfBlackBoxY, metrics[0].gmfCellIncX);
    report(what);
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    write_bitmaps(-12, FW_NORMAL, "Arial");
    write_bitmaps(-50, FW_BOLD, "Courier New");
    write_bitmaps(46, FW_NORMAL, "Times New Roman");
    write_outline("lines", WGL_FONT_LINES, 0);
    /* The light is behind the eye, so whatever faces that is bright, if it is wound the right way. */
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_CULL_FACE);
    write_outline("front", WGL_FONT_POLYGONS, 0);
    write_outline("side", WGL_FONT_POLYGONS, -90);
    write_outline("back", WGL_FONT_POLYGONS, 180);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("fonts");
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, SIDE, 0, SIDE, -100, 100);
    glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(display);
    glutMainLoop();
}
