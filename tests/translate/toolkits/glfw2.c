/* GLFW 2: the twin of glfw3.c, with its texture from a TGA file. */
#include <GL/glfw.h>
#include "dial.h"

static int presses;

static void GLFWCALL on_key(int key, int action)
{
    if (action == GLFW_RELEASE)
        return;
    dial.dots = ++presses;
    switch (key) {
    case 'A': dial.tint += 0.2f; break;
    case GLFW_KEY_F2: glfwSetWindowSize(200, 160); break;
    }
}

static void GLFWCALL on_text(int character, int action)
{
    printf("text %c\n", character);
}

static void GLFWCALL on_wheel(int notches)
{
    dial.zoom = 1 + notches / 4.0f;
}

int main(void)
{
    glfwInit();
    glfwOpenWindowHint(GLFW_WINDOW_NO_RESIZE, GL_TRUE);
    if (!glfwOpenWindow(160, 0, 8, 8, 8, 8, 24, 8, GLFW_WINDOW))
        return 1;
    glfwSetWindowTitle("dial");
    glfwSetWindowSizeCallback(fit);
    glfwSetKeyCallback(on_key);
    glfwSetCharCallback(on_text);
    glfwSetMouseWheelCallback(on_wheel);
    glfwEnable(GLFW_STICKY_KEYS);
    if (!glfwLoadTexture2D("texels.tga", GLFW_BUILD_MIPMAPS_BIT))
        return 1;
    use_nearest_texel();
    glfwSetTime(2);
    while (!glfwGetKey(GLFW_KEY_ESC) && glfwGetWindowParam(GLFW_OPENED)) {
        if (glfwGetKey(GLFW_KEY_LEFT))
            dial.turn -= 25;
        if (glfwGetMouseButton(GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS)
            glfwGetMousePos(&dial.x, &dial.y);
        draw(glfwGetTime());
        glfwSwapBuffers();
    }
    glfwTerminate();
    return 0;
}
