/* Every character of the bitmap fonts (bitmap) or the stroke fonts (stroke), under a pixel store
 * that would garble them. With "widths" it prints their measures instead. */
#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>

enum { WIDTH = 1200, HEIGHT = 800, BITMAP_FONTS = 7 };

static void *const fonts[] = {
    GLUT_BITMAP_8_BY_13,        GLUT_BITMAP_9_BY_15,      GLUT_BITMAP_TIMES_ROMAN_10,
    GLUT_BITMAP_TIMES_ROMAN_24, GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12,
    GLUT_BITMAP_HELVETICA_18,   GLUT_STROKE_ROMAN,        GLUT_STROKE_MONO_ROMAN,
};
static const unsigned char lines[] = "Two lines,\nthe second longer: \xe9";

static void draw_bitmaps(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int font = 0, y = HEIGHT; font < BITMAP_FONTS; font++) {
        for (int character = 0; character < 256; character++) {
            if (character % 64 == 0) glRasterPos2f(4.5, (y -= glutBitmapHeight(fonts[font])) + 0.5);
            glutBitmapCharacter(fonts[font], character);
        }
        glRasterPos2f(4.5 + font % 4 * 300, 150.5 - font / 4 * 70);
        glutBitmapString(fonts[font], lines);
    }
    glFlush();
}

static void draw_strokes(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int row = 0; row < 8; row++) {
        void *font = fonts[BITMAP_FONTS + row / 4];
        glLoadIdentity();
        glTranslatef(10.3, HEIGHT - 70.3 - 85 * row, 0);
        glScalef(0.33, 0.33, 1);
        if (row % 4 == 0) glutStrokeString(font, lines);
        else for (int column = 0; column < 32; column++) glutStrokeCharacter(font, row % 4 * 32 + column);
    }
    glFlush();
}

static void print_widths(void) {
    for (int index = 0; index < 9; index++) {
        void *font = fonts[index];
        for (int character = 1; character < 256; character++)
            if (index < BITMAP_FONTS) printf("%d ", glutBitmapWidth(font, character));
            else printf("%d %.3f ", glutStrokeWidth(font, character), glutStrokeWidthf(font, character));
        if (index < BITMAP_FONTS) printf("%d %d\n", glutBitmapHeight(font), glutBitmapLength(font, lines));
        else printf("%.3f %d\n", glutStrokeHeight(font), glutStrokeLength(font, lines));
    }
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    if (!strcmp(argv[1], "widths")) return print_widths(), 0;
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("fonts");
    glutDisplayFunc(strcmp(argv[1], "bitmap") ? draw_strokes : draw_bitmaps);
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(0, WIDTH, 0, HEIGHT);
    glMatrixMode(GL_MODELVIEW);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
    glPixelStorei(GL_UNPACK_LSB_FIRST, 1);
    glutMainLoop();
}
