/* Links to no GL library, and finds its functions at run time as SDL, GLFW and waffle do. */
#define _GNU_SOURCE
#include "check.h"
#include "x11.h"
#include <GL/glx.h>
#include <dlfcn.h>

#define FROM(library, name) ((__typeof__(&name))dlsym(library, #name))

static void draw(void *glx, void *gl) {
    CHECK(glx && gl && (display = XOpenDisplay(NULL)));
    XVisualInfo *visual = FROM(glx, glXChooseVisual)(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    Window window = open_window(visual, 16, 16);
    CHECK(FROM(glx, glXMakeCurrent)(display, window, FROM(glx, glXCreateContext)(display, visual, NULL, True)));
    FROM(gl, glColor3f)(0, 1, 0);
    ((__typeof__(&glRecti))FROM(glx, glXGetProcAddress)((const GLubyte *)"glRecti"))(-1, -1, 1, 1);
    FROM(glx, glXSwapBuffers)(display, window);
    CHECK(!dlerror() && shown(window, 5, 5) == GREEN);
    CHECK(!dlsym(gl, "glNoSuchCommand") && dlerror());
}

static void through_libgl(void) {
    void *library = dlopen("libGL.so.1", RTLD_LAZY);
    draw(library, library);
}

static void through_libopengl(void) { draw(dlopen("libGLX.so.0", RTLD_NOW), dlopen("libOpenGL.so.0", RTLD_NOW)); }

static void other_libraries_are_left_alone(void) {
    void *maths = dlopen("libm.so.6", RTLD_LAZY);
    CHECK(dlsym(maths, "cos") && !dlsym(maths, "glClear") && dlerror());
}

/* Prints the file that provides each function of that library, to a linked call and to dlsym alike. */
static int print_providers(const char *file, char **names) {
    void *library = dlopen(file, RTLD_LAZY | RTLD_GLOBAL);
    CHECK(library);
    for (; *names; names++) {
        Dl_info info;
        void *address = dlsym(library, *names);
        CHECK(address == dlsym(RTLD_DEFAULT, *names) && dladdr(address, &info));
        printf("%s %s\n", *names, basename(info.dli_fname));
    }
    return 0;
}

int main(int argc, char **argv) {
    CASE(through_libgl);
    CASE(through_libopengl);
    CASE(other_libraries_are_left_alone);
    return print_providers(argv[1], argv + 2);
}
