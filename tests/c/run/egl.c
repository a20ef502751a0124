/* EGL as programs use it. Every case also passes on Mesa's own fixed function. */
#include "check.h"
#include "x11.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <pthread.h>

static EGLDisplay egl;
static EGLConfig config;

static void connect_to(EGLenum platform, void *native, EGLint surface_type) {
    EGLint count, wishes[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                              EGL_RED_SIZE, 8, EGL_NONE};
    egl = eglGetPlatformDisplay(platform, native, NULL);
    CHECK(eglInitialize(egl, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1);
}

static void connect_without_display(void) { connect_to(EGL_PLATFORM_SURFACELESS_MESA, NULL, EGL_PBUFFER_BIT); }

static EGLContext start(EGLContext share) {
    EGLSurface pbuffer = eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 40, EGL_HEIGHT, 30, EGL_NONE});
    EGLContext context = eglCreateContext(egl, config, share, NULL);
    CHECK(context && eglMakeCurrent(egl, pbuffer, pbuffer, context));
    return context;
}

static void both_buffers_show(void) {
    connect_to(EGL_PLATFORM_X11_KHR, display = XOpenDisplay(NULL), EGL_WINDOW_BIT);
    EGLint id, count;
    eglGetConfigAttrib(egl, config, EGL_NATIVE_VISUAL_ID, &id);
    Window window = open_window(XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count), 64, 48);
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, NULL, NULL)));
    fill(GREEN);
    CHECK(eglSwapBuffers(egl, surface) && eglGetError() == EGL_SUCCESS);
    CHECK(viewport_is(64, 48) && shown(window, 5, 5) == GREEN);
    glDrawBuffer(GL_FRONT);
    fill(RED);
    glFinish();
    CHECK(shown(window, 5, 5) == RED);
}

static void *call_list(void *maker) {
    eglBindAPI(EGL_OPENGL_API);
    start(maker);
    glCallList(1);
    CHECK(pixel(39, 29) == BLUE && eglReleaseThread());
    return NULL;
}

static void threads_share_lists(void) {
    connect_without_display();
    EGLContext maker = start(NULL);
    CHECK(list_of(BLUE) == 1);
    fill(RED);
    pthread_t thread;
    pthread_create(&thread, NULL, call_list, maker);
    pthread_join(thread, NULL);
    CHECK(pixel(39, 29) == RED);
}

static void release_draws_pending_geometry(void) {
    connect_without_display();
    start(NULL);
    EGLSurface surface = eglGetCurrentSurface(EGL_DRAW);
    fill(RED);
    CHECK(eglReleaseThread() && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, NULL, NULL)));
    CHECK(pixel(5, 5) == RED);
}

static void failed_switch_changes_nothing(void) {
    connect_without_display();
    EGLContext context = start(NULL);
    CHECK(!eglMakeCurrent(egl, eglGetCurrentSurface(EGL_DRAW), EGL_NO_SURFACE, context));
    CHECK(eglGetError() == EGL_BAD_MATCH);
    fill(GREEN);
    CHECK(pixel(5, 5) == GREEN);
}

static void context_may_start_without_a_surface(void) {
    connect_without_display();
    EGLContext context = eglCreateContext(egl, config, NULL, NULL);
    CHECK(eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    GLuint list = list_of(GREEN);
    EGLSurface pbuffer = eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 6, EGL_NONE});
    CHECK(eglMakeCurrent(egl, pbuffer, pbuffer, context));
    glCallList(list);
    CHECK(viewport_is(8, 6) && pixel(7, 5) == GREEN);
}

static void display_can_start_again(void) {
    for (int round = 0; round < 2; round++) {
        connect_without_display();
        start(NULL);
        CHECK(!glIsEnabled(GL_CULL_FACE));
        glEnable(GL_CULL_FACE);
        fill(BLUE);
        CHECK(pixel(5, 5) == BLUE);
        CHECK(eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT) && eglTerminate(egl));
    }
}

int main(int argc, char **argv) {
    CASE(both_buffers_show);
    CASE(threads_share_lists);
    CASE(release_draws_pending_geometry);
    CASE(failed_switch_changes_nothing);
    CASE(context_may_start_without_a_surface);
    CASE(display_can_start_again);
    return 2;
}
