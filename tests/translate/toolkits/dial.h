/* A scene that shows the clock and all the input so far. Each library's program draws it. */
#include <stdio.h>

static struct {
    float turn, zoom, tint;
    int x, y, dots;
} dial = {0, 1, 0.2f, 20, 20, 1};

static void fit(int width, int height)
{
    printf("size %d %d\n", width, height);
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, width, height, 0, -1, 1);
    glMatrixMode(GL_MODELVIEW);
}

static void draw(double seconds)
{
    int dot;

    glClearColor(0.1f, 0.1f, dial.tint, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glColor3f(1, 0.8f, 0.2f);
    for (dot = 0; dot < dial.dots; dot++)
        glRecti(dial.x + 12 * dot, dial.y, dial.x + 12 * dot + 8, dial.y + 8);
    glTranslatef(80, 70, 0);
    glRotatef(dial.turn + 400 * seconds, 0, 0, 1);
    glScalef(40 * dial.zoom, 40 * dial.zoom, 1);
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glBegin(GL_QUADS);
    glTexCoord2f(0, 0); glVertex2f(-1, -1);
    glTexCoord2f(1, 0); glVertex2f(1, -1);
    glTexCoord2f(1, 1); glVertex2f(1, 1);
    glTexCoord2f(0, 1); glVertex2f(-1, 1);
    glEnd();
    glDisable(GL_TEXTURE_2D);
}

static void use_nearest_texel(void)
{
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}
