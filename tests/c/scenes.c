/* Plays scenes in C. tests/src/bin/play-scenes.rs describes the input and the output, and writes
 * scene_calls.h. */
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIZE = 128, MOST_WORDS = 12 };

#define TYPES(ROW) \
    ROW('b', GLbyte) ROW('B', GLubyte) ROW('s', GLshort) ROW('S', GLushort) \
    ROW('i', GLint) ROW('I', GLuint) ROW('f', GLfloat) ROW('d', GLdouble)

/* OpenGL may keep a pointer, so every array lasts as long as its scene. */
static struct array { char type; size_t count; int is_answer; void *values; } *arrays;
static size_t array_count;

static struct array *new_array(char type, size_t count) {
    arrays = realloc(arrays, ++array_count * sizeof *arrays);
    arrays[array_count - 1] = (struct array){type, count, 0, calloc(count, sizeof(double))};
    return &arrays[array_count - 1];
}

static double number(const char *word) { return strtod(word, NULL); }

static void *pointer(char *word) {
    if (word[0] == '@') return (void *)(size_t)number(word + 1);
    size_t count = 1;
    for (char *letter = word; *letter; letter++) count += *letter == ',';
    struct array *array = new_array(word[0], count);
    word++;
    for (size_t at = 0; at < count; at++) {
        double value = strtod(word + 1, &word);
#define STORE(letter, T) if (array->type == letter) ((T *)array->values)[at] = value;
        TYPES(STORE)
    }
    return array->values;
}

static void *output(char *word) {
    void *values = pointer(word);
    arrays[array_count - 1].is_answer = 1;
    return values;
}

static void result(double value) { *(double *)output((char[]){"d:0"}) = value; }

static void play(char *line) {
    char *name = strtok(line, " \n"), *words[MOST_WORDS];
    for (int at = 0; at < MOST_WORDS; at++) words[at] = strtok(NULL, " \n");
#define CALL(function, statement) if (!strcmp(name, #function)) { statement; return; }
#include "scene_calls.h"
    fprintf(stderr, "%s is not in the table of calls\n", name);
    exit(1);
}

static void reply(void) {
    static GLubyte picture[SIZE * SIZE * 4];
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    for (struct array *array = arrays; array < arrays + array_count; array++) {
        for (size_t at = 0; array->is_answer && at < array->count; at++) {
#define PRINT(letter, T) if (array->type == letter) printf("%.17g ", (double)((T *)array->values)[at]);
            TYPES(PRINT)
        }
        if (array->is_answer) putchar('\n');
        free(array->values);
    }
    array_count = 0;
    putchar('\n');
    fwrite(picture, 1, sizeof picture, stdout);
    fflush(stdout);
}

static void attach(GLenum point, GLenum format) {
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, renderbuffer);
}

static void draw_into_framebuffer_object(void) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
}

int main(int argc, char **argv) {
    EGLint count, size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
    EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                       EGL_ALPHA_SIZE, 8, EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8,
                       EGL_BUFFER_SIZE, 32, EGL_NONE};
    EGLConfig config;
    EGLDisplay egl = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    assert(eglInitialize(egl, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    EGLConfig configs[64];
    assert(eglChooseConfig(egl, wishes, configs, 64, &count));
    /* Deeper colour sorts first. */
    for (EGLint at = 0, bits = 0; bits != 32; at++) {
        assert(at < count);
        eglGetConfigAttrib(egl, config = configs[at], EGL_BUFFER_SIZE, &bits);
    }

    char *line = NULL;
    size_t room = 0;
    while (getline(&line, &room, stdin) > 0) {
        EGLSurface surface = eglCreatePbufferSurface(egl, config, size);
        EGLContext context = eglCreateContext(egl, config, NULL, NULL);
        assert(eglMakeCurrent(egl, surface, surface, context));
        if (argc > 1 && !strcmp(argv[1], "--framebuffer-object")) draw_into_framebuffer_object();
        do play(line);
        while (getline(&line, &room, stdin) > 1);
        reply();
        eglMakeCurrent(egl, NULL, NULL, NULL);
        eglDestroyContext(egl, context);
        eglDestroySurface(egl, surface);
    }
}
