/* GLX as programs use it. Every case also passes on Mesa's own fixed function. */
#include "check.h"
#include "x11.h"
#include <GL/glx.h>
#include <pthread.h>

static XVisualInfo *visual;

static GLXContext new_context(GLXContext share) { return glXCreateContext(display, visual, share, True); }

static Window start(GLXContext context) {
    Window window = open_window(visual, 64, 48);
    CHECK(glXMakeCurrent(display, window, context));
    return window;
}

static GLXFBConfig config_for(int drawable_type) {
    int count, wishes[] = {GLX_DRAWABLE_TYPE, drawable_type, GLX_DOUBLEBUFFER, False, GLX_RED_SIZE, 8, None};
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, wishes, &count);
    CHECK(configs && count > 0);
    return configs[0];
}

static void swap_shows_pending_geometry(void) {
    Window window = start(new_context(NULL));
    CHECK(viewport_is(64, 48));
    fill(GREEN);
    glXSwapBuffers(display, window);
    CHECK(shown(window, 5, 5) == GREEN);
}

static void front_buffer_shows(void) {
    Window window = start(new_context(NULL));
    glDrawBuffer(GL_FRONT);
    fill(RED);
    glFinish();
    CHECK(shown(window, 5, 5) == RED);
}

static void single_buffer_shows(void) {
    visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    Window window = start(new_context(NULL));
    fill(BLUE);
    glFlush();
    CHECK(shown(window, 5, 5) == BLUE);
}

static void contexts_keep_their_own_state(void) {
    GLXContext first = new_context(NULL), second = new_context(NULL);
    Window window = start(first);
    glEnable(GL_LIGHTING);
    GLuint list = list_of(RED);
    CHECK(glXMakeCurrent(display, window, second));
    CHECK(!glIsEnabled(GL_LIGHTING) && !glIsList(list));
    CHECK(glXMakeCurrent(display, window, first));
    CHECK(glIsEnabled(GL_LIGHTING) && glIsList(list) && glXGetCurrentContext() == first);
}

static void shared_objects_outlive_their_maker(void) {
    GLXContext root = new_context(NULL), maker = new_context(root), user = new_context(root);
    glXDestroyContext(display, root); /* never current */
    Window window = start(maker);
    GLuint list = list_of(0xffffff);
    glBindTexture(GL_TEXTURE_2D, 7);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0});
    CHECK(glXMakeCurrent(display, None, NULL));
    glXDestroyContext(display, maker);
    CHECK(glXMakeCurrent(display, window, user));
    glBindTexture(GL_TEXTURE_2D, 7);
    glEnable(GL_TEXTURE_2D);
    glCallList(list);
    CHECK(pixel(5, 5) == GREEN);
}

static void destroyed_context_lasts_while_current(void) {
    for (int round = 0; round < 3; round++) {
        GLXContext context = new_context(NULL);
        start(context);
        CHECK(!glIsEnabled(GL_CULL_FACE)); /* even where the driver reuses the handle */
        glEnable(GL_CULL_FACE);
        glXDestroyContext(display, context);
        fill(RED);
        CHECK(pixel(5, 5) == RED);
        CHECK(glXMakeCurrent(display, None, NULL));
    }
}

static void geometry_stays_with_its_drawable(void) {
    visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    GLXContext context = new_context(NULL);
    Window small = start(context), large = open_window(visual, 128, 96);
    fill(RED);
    CHECK(glXMakeCurrent(display, large, context));
    CHECK(viewport_is(64, 48)); /* only the first drawable sets it */
    glViewport(0, 0, 128, 96);
    fill(BLUE);
    CHECK(pixel(120, 90) == BLUE && shown(small, 5, 5) == RED);
}

static void resize_is_followed(void) {
    Window window = start(new_context(NULL));
    fill(RED);
    glXSwapBuffers(display, window);
    XResizeWindow(display, window, 160, 120);
    XSync(display, False);
    glViewport(0, 0, 160, 120);
    fill(GREEN);
    CHECK(pixel(150, 110) == GREEN);
}

static void single_buffer_is_cleared_at_its_new_size(void) {
    visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    Window window = start(new_context(NULL));
    fill(RED);
    glFinish();
    XResizeWindow(display, window, 160, 120);
    XSync(display, False);
    glViewport(0, 0, 160, 120);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, -1, 0, 0);
    glFinish();
    CHECK(shown(window, 150, 5) == BLUE && shown(window, 75, 65) == RED);
}

static void resize_is_followed_without_a_viewport(void) {
    visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_ACCUM_RED_SIZE, 8, None});
    Window window = start(new_context(NULL));
    for (int use = 0; use < 3; use++) {
        int side = 100 + 30 * use;
        glXSwapBuffers(display, window);
        XResizeWindow(display, window, side, side);
        XSync(display, False);
        glXSwapBuffers(display, window);
        glClear(GL_COLOR_BUFFER_BIT);
        glColor3f(0, 1, 0), glRasterPos2f(0, 0), glBitmap(0, 0, 0, 0, side - 5 - 32, side - 5 - 24, NULL);
        if (use == 0) glBitmap(1, 1, 0, 0, 0, 0, (GLubyte[]){128});
        if (use == 1) glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0});
        if (use == 2) glClearAccum(0, 1, 0, 0), glClear(GL_ACCUM_BUFFER_BIT), glAccum(GL_RETURN, 1);
        glXSwapBuffers(display, window);
        CHECK(shown(window, side - 5, 4) == GREEN);
    }
}

static int x_errors;
static int count_error(Display *display, XErrorEvent *error) { return x_errors++; }

static void failed_switch_changes_nothing(void) {
    Window window = start(new_context(NULL));
    glEnable(GL_CULL_FACE);
    XSetErrorHandler(count_error);
    CHECK(!glXMakeCurrent(display, window, NULL) && x_errors == 1);
    fill(GREEN);
    CHECK(glIsEnabled(GL_CULL_FACE) && pixel(5, 5) == GREEN);
}

static void pbuffer_draws(void) {
    GLXFBConfig config = config_for(GLX_PBUFFER_BIT);
    int size[] = {GLX_PBUFFER_WIDTH, 40, GLX_PBUFFER_HEIGHT, 30, None};
    GLXPbuffer pbuffer = glXCreatePbuffer(display, config, size);
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeContextCurrent(display, pbuffer, pbuffer, context));
    fill(BLUE);
    CHECK(viewport_is(40, 30) && pixel(39, 29) == BLUE);
}

static void pixmap_draws(void) {
    visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 40, 30, visual->depth);
    CHECK(glXMakeCurrent(display, glXCreateGLXPixmap(display, visual, pixmap), new_context(NULL)));
    fill(RED);
    glFinish();
    CHECK(viewport_is(40, 30) && shown(pixmap, 39, 29) == RED);
}

static void glx_window_draws(void) {
    GLXFBConfig config = config_for(GLX_WINDOW_BIT);
    Window window = open_window(glXGetVisualFromFBConfig(display, config), 50, 20);
    GLXWindow drawable = glXCreateWindow(display, config, window, NULL);
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeContextCurrent(display, drawable, drawable, context));
    fill(GREEN);
    glFinish();
    CHECK(viewport_is(50, 20) && shown(window, 49, 19) == GREEN);
}

static void accumulation_works(void) {
    int bits, wishes[] = {GLX_RGBA, GLX_ACCUM_RED_SIZE, 16, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, None};
    visual = glXChooseVisual(display, 0, wishes);
    CHECK(visual && !glXGetConfig(display, visual, GLX_ACCUM_RED_SIZE, &bits) && bits >= 16);
    CHECK(!glXGetConfig(display, visual, GLX_DEPTH_SIZE, &bits) && bits > 0);
    start(new_context(NULL));
    fill(RED);
    glAccum(GL_LOAD, 1);
    fill(BLUE);
    glAccum(GL_ACCUM, 1);
    glAccum(GL_RETURN, 1);
    CHECK(pixel(5, 5) == (RED | BLUE));
}

/* The lists must put ink just where the server itself does. */
static void x_font_matches_the_server(void) {
    const char *text = "Qg_|j#";
    Font font = XLoadFont(display, "fixed");
    Window window = start(new_context(NULL));
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    glXUseXFont(font, 32, 96, 1000 + 32);
    GLint row_length;
    glGetIntegerv(GL_UNPACK_ROW_LENGTH, &row_length);
    CHECK(row_length == 99);
    glClear(GL_COLOR_BUFFER_BIT);
    glOrtho(0, 64, 0, 48, -1, 1);
    glRasterPos2i(8, 23); /* GLX puts the origin a row below the baseline */
    glListBase(1000);
    glCallLists(strlen(text), GL_UNSIGNED_BYTE, text);

    Pixmap expected = XCreatePixmap(display, window, 64, 48, visual->depth);
    GC pen = XCreateGC(display, expected, GCFont, &(XGCValues){.font = font});
    XFillRectangle(display, expected, pen, 0, 0, 64, 48);
    XSetForeground(display, pen, 0xffffff);
    XDrawString(display, expected, pen, 8, 24, text, strlen(text));
    XImage *image = XGetImage(display, expected, 0, 0, 64, 48, AllPlanes, ZPixmap);
    int ink = 0;
    for (int y = 10; y < 30; y++)
        for (int x = 0; x < 64; x++) {
            CHECK(pixel(x, 47 - y) == (XGetPixel(image, x, y) & 0xffffff));
            ink += XGetPixel(image, x, y) != 0;
        }
    CHECK(ink > 30);
}

struct painter { Window window; GLXContext context; int rgb; };
static pthread_barrier_t in_step;

static void *paint(void *argument) {
    struct painter *painter = argument;
    CHECK(glXMakeCurrent(display, painter->window, painter->context));
    for (int frame = 0; frame < 10; frame++) {
        int rgb = painter->rgb + frame;
        glColor3ub(rgb >> 16, rgb >> 8, rgb);
        glBegin(GL_TRIANGLES);
        pthread_barrier_wait(&in_step); /* both threads are now inside glBegin */
        glVertex2i(-1, -1), glVertex2i(3, -1), glVertex2i(-1, 3);
        glEnd();
        CHECK(pixel(5, 5) == rgb && glGetError() == GL_NO_ERROR);
        glXSwapBuffers(display, painter->window);
    }
    CHECK(glXMakeCurrent(display, None, NULL));
    return NULL;
}

static void two_threads_draw_at_once(void) {
    GLXContext first = new_context(NULL);
    struct painter painters[] = {{open_window(visual, 64, 48), first, RED},
                                 {open_window(visual, 64, 48), new_context(first), GREEN}};
    pthread_t threads[2];
    pthread_barrier_init(&in_step, NULL, 2);
    for (int i = 0; i < 2; i++) pthread_create(&threads[i], NULL, paint, &painters[i]);
    for (int i = 0; i < 2; i++) pthread_join(threads[i], NULL);
    for (int i = 0; i < 2; i++) { /* each context moves to this thread with its state */
        CHECK(shown(painters[i].window, 5, 5) == painters[i].rgb + 9);
        CHECK(glXMakeCurrent(display, painters[i].window, painters[i].context));
        glRectf(-1, -1, 1, 1);
        CHECK(pixel(5, 5) == painters[i].rgb + 9);
    }
}

static void draw_and_clean_up(void) {
    GLXContext context = glXGetCurrentContext();
    fill(BLUE);
    if (pixel(5, 5) != BLUE || !glXMakeCurrent(display, None, NULL)) _Exit(1);
    glXDestroyContext(display, context);
    XCloseDisplay(display);
}

static void exit_handlers_may_draw(void) {
    start(new_context(NULL));
    fill(RED);
    glFinish();
    atexit(draw_and_clean_up);
}

static void release(void) { glXMakeCurrent(display, None, NULL); }

/* This handler runs after the destructors of the driver's shader compiler. */
static void exit_handlers_may_release(void) {
    atexit(release);
    start(new_context(NULL));
    fill(RED);
    glFinish();
    glEnable(GL_FOG);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, (GLfloat[]){-1, -1, 1, -1, 0, 1});
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

int main(int argc, char **argv) {
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 1); /* a cached shader needs no compiler */
    XInitThreads();
    CHECK(display = XOpenDisplay(NULL));
    CHECK(visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None}));
    CASE(swap_shows_pending_geometry);
    CASE(front_buffer_shows);
    CASE(single_buffer_shows);
    CASE(contexts_keep_their_own_state);
    CASE(shared_objects_outlive_their_maker);
    CASE(destroyed_context_lasts_while_current);
    CASE(geometry_stays_with_its_drawable);
    CASE(resize_is_followed);
    CASE(resize_is_followed_without_a_viewport);
    CASE(single_buffer_is_cleared_at_its_new_size);
    CASE(failed_switch_changes_nothing);
    CASE(pbuffer_draws);
    CASE(pixmap_draws);
    CASE(glx_window_draws);
    CASE(accumulation_works);
    CASE(x_font_matches_the_server);
    CASE(two_threads_draw_at_once);
    CASE(exit_handlers_may_draw);
    CASE(exit_handlers_may_release);
    return 2;
}
