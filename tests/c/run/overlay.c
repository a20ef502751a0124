/* Preloaded, as an overlay is: reports each make-current and swap, and whose function comes next. */
#define _GNU_SOURCE
#include <GL/glx.h>
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

static void *next(const char *name) {
    Dl_info info;
    void *address = dlsym(RTLD_NEXT, name);
    dladdr(address, &info);
    printf("%s %.10s\n", name, basename(info.dli_fname));
    return address;
}

Bool glXMakeCurrent(Display *display, GLXDrawable drawable, GLXContext context) {
    return ((__typeof__(&glXMakeCurrent))next(__func__))(display, drawable, context);
}

void glXSwapBuffers(Display *display, GLXDrawable drawable) {
    ((__typeof__(&glXSwapBuffers))next(__func__))(display, drawable);
}
