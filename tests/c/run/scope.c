/* What a program meets at the edge of OpenGL 1.5. These cases hold on the emulator only. */
#define GL_GLEXT_PROTOTYPES
#include "check.h"
#include "x11.h"
#include <EGL/egl.h>
#include <GL/glx.h>

static void start(void) {
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    CHECK(context && glXMakeCurrent(display, open_window(visual, 8, 8), context));
}

static void strings(void) {
    start();
    printf("%s\n%s\n", glGetString(GL_VERSION), glGetString(GL_EXTENSIONS));
    puts(glXQueryExtensionsString(display, 0));
    puts(glXGetClientString(display, GLX_EXTENSIONS));
    CHECK(glXGetClientString(display, GLX_VERSION)[0] == '1');
}

static void later_commands(void) {
    start();
    for (int call = 0; call < 3; call++) {
        CHECK(glCreateShader(GL_VERTEX_SHADER) == 0 && glGetError() == GL_INVALID_OPERATION);
    }
    PFNGLCREATEPROGRAMPROC create = (void *)glXGetProcAddress((const GLubyte *)"glCreateProgram");
    CHECK(create && create() == 0 && glGetError() == GL_INVALID_OPERATION);
    CHECK(!glXGetProcAddress((const GLubyte *)"glNoSuchCommand"));
    fill(RED);
    CHECK(pixel(1, 1) == RED);
}

static void null_pointers(void) {
    start();
    glLightfv(GL_LIGHT0, GL_POSITION, NULL);
    CHECK(glGetError() != GL_NO_ERROR);
    glLoadMatrixf(NULL);
    CHECK(glGetError() != GL_NO_ERROR);
    glColor3fv(NULL);
    CHECK(glGetError() != GL_NO_ERROR);
    glGetIntegerv(GL_VIEWPORT, NULL);
    CHECK(glGetError() != GL_NO_ERROR);
    CHECK(!glXGetProcAddress(NULL) && !glXCreateContext(display, NULL, NULL, True));
}

static void no_context(void) { glClear(GL_COLOR_BUFFER_BIT); }

static void colour_index(void) { CHECK(!glXChooseVisual(display, 0, (int[]){GLX_BUFFER_SIZE, 8, None})); }

static int x_errors;
static int count_error(Display *display, XErrorEvent *error) { return x_errors++; }

static void version_3_3(void) {
    PFNGLXCREATECONTEXTATTRIBSARBPROC create =
        (void *)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    int count, wishes[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, 3, GLX_CONTEXT_MINOR_VERSION_ARB, 3, None};
    GLXFBConfig config = *glXChooseFBConfig(display, 0, (int[]){None}, &count);
    XSetErrorHandler(count_error);
    CHECK(!create(display, config, NULL, True, wishes));
    XSync(display, False);
    CHECK(x_errors > 0);
    wishes[1] = 1;
    CHECK(create(display, config, NULL, True, wishes));
}

static void opengl_es(void) {
    EGLDisplay egl = eglGetDisplay(display);
    EGLConfig config;
    EGLint count;
    CHECK(eglInitialize(egl, NULL, NULL) && eglGetConfigs(egl, &config, 1, &count));
    CHECK(!eglCreateContext(egl, config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE}));
    CHECK(eglGetError() != EGL_SUCCESS);
}

int main(int argc, char **argv) {
    CHECK(display = XOpenDisplay(NULL));
    CASE(strings);
    CASE(later_commands);
    CASE(null_pointers);
    CASE(no_context);
    CASE(colour_index);
    CASE(version_3_3);
    CASE(opengl_es);
    return 2;
}
