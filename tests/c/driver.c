/* Prints the renderer and the version of a context from EGL, or with an argument from GLX. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glx.h>
#include <assert.h>
#include <stdio.h>

int main(int argc, char **argv) {
    if (argc > 1) {
        Display *x = XOpenDisplay(NULL);
        assert(x);
        XVisualInfo *visual = glXChooseVisual(x, DefaultScreen(x), (int[]){GLX_RGBA, None});
        assert(visual);
        Window root = DefaultRootWindow(x);
        XSetWindowAttributes wishes = {.colormap = XCreateColormap(x, root, visual->visual, AllocNone)};
        Window window = XCreateWindow(x, root, 0, 0, 8, 8, 0, visual->depth, InputOutput, visual->visual,
                                      CWColormap | CWBorderPixel, &wishes);
        assert(glXMakeCurrent(x, window, glXCreateContext(x, visual, NULL, True)));
    } else {
        EGLDisplay egl = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
        assert(eglInitialize(egl, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
        assert(eglMakeCurrent(egl, NULL, NULL, eglCreateContext(egl, NULL, NULL, NULL)));
    }
    printf("%s\n%s\n", glGetString(GL_RENDERER), glGetString(GL_VERSION));
}
