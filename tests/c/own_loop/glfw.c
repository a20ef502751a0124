/* Logs its input on GLFW 3. The argument may be wait, time or full. */
#include <GLFW/glfw3.h>

#include "scene.h"

static void key(GLFWwindow *window, int key, int scancode, int action, int modifiers) {
    LOG("%s %d%s", action == GLFW_PRESS ? "down" : "up", key, modifiers & GLFW_MOD_SHIFT ? " shifted" : "");
    if (key == GLFW_KEY_ESCAPE) glfwSetWindowShouldClose(window, 1);
    if (key == GLFW_KEY_F1 && action == GLFW_PRESS) glfwSetWindowSize(window, 2 * WIDTH, HEIGHT);
}

static void text(GLFWwindow *window, unsigned text) { LOG("text %c", text); }
static void move(GLFWwindow *window, double x, double y) { LOG("move %g %g", x, y); }
static void wheel(GLFWwindow *window, double right, double up) { LOG("wheel %g", up); }
static void size(GLFWwindow *window, int width, int height) { LOG("size %d %d", width, height); }
static void refresh(GLFWwindow *window) { LOG("refresh"); }
static void stray(GLFWwindow *window, int state) { LOG("stray"); }

static void button(GLFWwindow *window, int button, int action, int modifiers) {
    LOG("%s %d", action == GLFW_PRESS ? "press" : "release", button);
}

int main(int argc, char **argv) {
    if (argc > 1) mode = argv[1];
    if (!glfwInit()) return 1;
    GLFWmonitor *monitor = is_mode("full") ? glfwGetPrimaryMonitor() : NULL;
    int width = monitor ? glfwGetVideoMode(monitor)->width : WIDTH;
    int height = monitor ? glfwGetVideoMode(monitor)->height : HEIGHT;
    GLFWwindow *window = glfwCreateWindow(width, height, "", monitor, NULL);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    glfwSetKeyCallback(window, key);
    glfwSetCharCallback(window, text);
    glfwSetCursorPosCallback(window, move);
    glfwSetMouseButtonCallback(window, button);
    glfwSetScrollCallback(window, wheel);
    glfwSetFramebufferSizeCallback(window, size);
    glfwSetWindowRefreshCallback(window, refresh);
    glfwSetWindowFocusCallback(window, stray);
    glfwSetCursorEnterCallback(window, stray);
    glfwSetTime(10);
    for (;; frame++) {
        is_mode("wait") ? glfwWaitEvents() : glfwPollEvents();
        if (glfwWindowShouldClose(window)) break;
        double x;
        glfwGetCursorPos(window, &x, NULL);
        if (glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_RIGHT)) LOG("held at %g", x);
        if (is_mode("time")) LOG("%.3f", glfwGetTime());
        steps += glfwGetKey(window, GLFW_KEY_RIGHT);
        glfwGetFramebufferSize(window, &width, &height);
        draw(width, height);
        glfwSwapBuffers(window);
    }
    glfwTerminate();
    return 3;
}
