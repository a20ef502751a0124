/* GLFW 3: callbacks, a user pointer, and polled keys. glfw2.c is its twin. */
#include <GLFW/glfw3.h>
#include "dial.h"

typedef struct {
    int presses;
} Tally;

static void on_error(int code, const char *description)
{
    fprintf(stderr, "error %d: %s\n", code, description);
}

static void on_size(GLFWwindow *window, int width, int height)
{
    fit(width, height);
}

static void on_key(GLFWwindow *window, int key, int scancode, int action, int modifiers)
{
    Tally *tally = glfwGetWindowUserPointer(window);

    if (action != GLFW_PRESS)
        return;
    dial.dots = ++tally->presses;
    if (key == GLFW_KEY_A)
        dial.tint += 0.2f;
    else if (key == GLFW_KEY_F2)
        glfwSetWindowSize(window, 200, 160);
    else if (key == GLFW_KEY_ESCAPE)
        glfwSetWindowShouldClose(window, GLFW_TRUE);
}

static void on_text(GLFWwindow *window, unsigned int character)
{
    printf("text %c\n", character);
}

static void on_scroll(GLFWwindow *window, double right, double up)
{
    dial.zoom += up / 4;
}

static void make_texture(void)
{
    GLubyte texels[2][4][3];
    int x, y;

    for (y = 0; y < 2; y++)
        for (x = 0; x < 4; x++)
            texels[y][x][0] = 80 * x, texels[y][x][1] = 200 * y, texels[y][x][2] = 90;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    use_nearest_texel();
}

int main(void)
{
    Tally tally = {0};
    GLFWwindow *window;
    int width, height;

    glfwSetErrorCallback(on_error);
    if (!glfwInit())
        return 1;
    glfwWindowHint(GLFW_RESIZABLE, GL_FALSE);
    window = glfwCreateWindow(160, 120, "dial", NULL, NULL);
    if (!window) {
        glfwTerminate();
        return 1;
    }
    glfwMakeContextCurrent(window);
    glfwSetWindowUserPointer(window, &tally);
    glfwSetFramebufferSizeCallback(window, on_size);
    glfwSetKeyCallback(window, on_key);
    glfwSetCharCallback(window, on_text);
    glfwSetScrollCallback(window, on_scroll);
    glfwSetInputMode(window, GLFW_STICKY_KEYS, GLFW_TRUE);
    glfwGetFramebufferSize(window, &width, &height);
    fit(width, height);
    make_texture();
    glfwSetTime(2);
    while (!glfwWindowShouldClose(window)) {
        double x, y;

        if (glfwGetKey(window, GLFW_KEY_LEFT) == GLFW_PRESS)
            dial.turn -= 25;
        glfwGetCursorPos(window, &x, &y);
        if (glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT))
            dial.x = x, dial.y = y;
        draw(glfwGetTime());
        glfwSwapBuffers(window);
        glfwPollEvents();
    }
    glfwDestroyWindow(window);
    glfwTerminate();
    return 0;
}
