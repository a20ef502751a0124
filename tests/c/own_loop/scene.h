/* A square that the arrow keys move, and a log of what happens in which frame. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 64, HEIGHT = 48 };

static int frame = 1, steps;
static const char *mode = "";

#define LOG(format, ...) printf("%d: " format "\n", frame, ##__VA_ARGS__)

static int is_mode(const char *name) { return strcmp(mode, name) == 0; }

/* It fills 8 by 8 pixels at the top, 8 further to the right for each step. */
static void draw(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, width, height, 0, -1, 1);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(1, 1, 0);
    glRecti(8 * steps, 0, 8 * steps + 8, 8);
}
