/* Sends seeded random images down each path that pixels can take, and prints what comes out:
 * one line a case, its description, a colon, and bytes in hexadecimal. */

#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SIDE 16
#define PICK(array) (array)[below(sizeof(array) / sizeof *(array))]

static const GLenum formats[] = {GL_RED,  GL_GREEN, GL_BLUE,     GL_ALPHA,     GL_RGB,            GL_BGR,
                                 GL_RGBA, GL_BGRA,  GL_ABGR_EXT, GL_LUMINANCE, GL_LUMINANCE_ALPHA};
static const GLenum plain_types[] = {GL_UNSIGNED_BYTE, GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT,
                                     GL_SHORT,         GL_UNSIGNED_INT,  GL_INT};
static const GLenum packed_threes[] = {GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV,
                                       GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV};
static const GLenum packed_fours[] = {
    GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1,
    GL_UNSIGNED_SHORT_1_5_5_5_REV, GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV,
    GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV};
static const GLenum internal_formats[] = {
    1, 2, 3, 4, GL_ALPHA, GL_ALPHA12, GL_LUMINANCE16, GL_LUMINANCE12_ALPHA4, GL_INTENSITY,
    GL_INTENSITY16, GL_RGB8, GL_RGB16, GL_RGBA8, GL_RGBA12};
static const GLenum wraps[] = {GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT};
static const GLenum filters[] = {GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
                                 GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR};
/* None puts a pixel's centre on the edge between two texels, where rounding decides for Mesa. */
static const float zooms[] = {1, 1, 2, -1, 0.51f, 0.73f, -1.62f, 3.31f};

static uint64_t seed;
static _Alignas(8) GLubyte noise[1 << 16];

static int below(int limit) {
    seed = seed * 6364136223846793005u + 1442695040888963407u;
    return (seed >> 33) % limit;
}

static float fraction(void) { return below(1000) / 1000.f; }

static void place_raster(void) {
    float x = below(SIDE) + 0.13f, y = below(SIDE) + 0.77f;
    glWindowPos2f(x, y);
}

static void pick_encoding(GLenum *format, GLenum *type) {
    *format = PICK(formats);
    *type = PICK(plain_types);
    if (*format == GL_RGB && below(2)) *type = PICK(packed_threes);
    if ((*format == GL_RGBA || *format == GL_BGRA) && below(2)) *type = PICK(packed_fours);
    printf(" format %#x type %#x", *format, *type);
}

static void pick_unpacking(void) {
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1 << below(4));
    glPixelStorei(GL_UNPACK_ROW_LENGTH, below(2) * 21);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, below(2) * 3);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, below(3));
    glPixelStorei(GL_UNPACK_LSB_FIRST, below(2));
}

static void pick_transfer(void) {
    static const GLenum knobs[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_BIAS, GL_ALPHA_SCALE, GL_RED_BIAS};
    if (below(3)) return;
    GLenum knob = PICK(knobs);
    glPixelTransferf(knob, fraction());
    printf(" transfer %#x", knob);
}

static void pick_zoom(void) {
    float x = PICK(zooms), y = PICK(zooms);
    glPixelZoom(x, y);
    printf(" zoom %g %g", x, y);
}

static void fill_window(void) {
    glWindowPos2i(0, 0);
    glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, noise + 4 * below(999));
}

/* The coordinates are odd for the same reason as the zooms. */
static void draw_texture(GLenum target) {
    glEnable(target);
    glBegin(GL_QUADS);
    glTexCoord3f(-0.43f, -0.31f, -0.2317f), glVertex2f(-1, -1);
    glTexCoord3f(1.37f, -0.31f, 0.2931f), glVertex2f(1, -1);
    glTexCoord3f(1.37f, 1.53f, 1.2113f), glVertex2f(1, 1);
    glTexCoord3f(-0.43f, 1.53f, 0.6871f), glVertex2f(-1, 1);
    glEnd();
}

static void draw_pixels(void) {
    GLenum format, type;
    pick_encoding(&format, &type), pick_unpacking(), pick_transfer(), pick_zoom(), place_raster();
    glDrawPixels(7, 5, format, type, noise);
}

static void copy_pixels(void) {
    fill_window(), pick_transfer(), pick_zoom(), place_raster();
    int x = below(8), y = below(8);
    glCopyPixels(x, y, 7, 5, GL_COLOR);
}

static void bitmaps(void) {
    pick_unpacking();
    for (int i = 0; i < 3; i++) {
        glColor3ubv(noise + below(999)), place_raster();
        int width = 1 + below(17), height = 1 + below(9), origin = below(9);
        glBitmap(width, height, origin, origin / 2.f, 0, 0, noise + below(999));
    }
}

static void read_pixels(void) {
    _Alignas(4) GLubyte bytes[SIDE * SIDE * 16] = {0};
    GLenum format, type;
    fill_window(), pick_encoding(&format, &type);
    /* Mesa overflows on a 32-bit luminance of 1. */
    if (format == GL_LUMINANCE || format == GL_LUMINANCE_ALPHA) type = GL_UNSIGNED_SHORT;
    /* The trip back through glDrawPixels shows the values to a byte's precision. */
    glReadPixels(1, 2, 9, 9, format, type, bytes);
    glDrawPixels(9, 9, format, type, bytes);
}

static void upload_texture(void) {
    GLenum format, type, internal = PICK(internal_formats);
    printf(" internal %#x", internal);
    pick_encoding(&format, &type);
    /* Mesa forgets the skips, a border's too, while it transfers texels. */
    int transferred = below(2), border = !transferred && below(3) == 0;
    if (transferred) glPixelStorei(GL_UNPACK_ALIGNMENT, 1), pick_transfer();
    else pick_unpacking();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 4 + 2 * border, 4 + 2 * border, border, format, type, noise);
    if (!border) glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 3, 1, format, type, noise + 512);
    draw_texture(GL_TEXTURE_2D);
}

static void copy_texture(void) {
    GLenum internal = internal_formats[4 + below(10)];
    printf(" internal %#x", internal);
    /* With no pixel transfer, under which Mesa garbles the copy. */
    fill_window();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, internal, 3, 1, 5, 4, 0);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 1, 9, 9, 2, 3);
    draw_texture(GL_TEXTURE_2D);
}

static void sample_texture(void) {
    static const GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D};
    GLenum target = PICK(targets), wrap = PICK(wraps), shrinking = PICK(filters), magnifying = filters[below(2)];
    int side = 4 << below(3);
    printf(" target %#x side %d wrap %#x filters %#x %#x", target, side, wrap, shrinking, magnifying);
    glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, shrinking);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnifying);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_R, wrap);
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, (GLfloat[]){0.9f, 0.1f, 0.5f, 0.3f});
    if (target == GL_TEXTURE_1D) glTexImage1D(target, 0, GL_RGBA, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    if (target == GL_TEXTURE_2D) glTexImage2D(target, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    if (target == GL_TEXTURE_3D) glTexImage3D(target, 0, GL_RGBA, side, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    draw_texture(target);
}

#define PATH(function) {#function, function}
static const struct { const char *name; void (*run)(void); } paths[] = {
    PATH(draw_pixels),    PATH(copy_pixels),  PATH(bitmaps),       PATH(read_pixels),
    PATH(upload_texture), PATH(copy_texture), PATH(sample_texture)};

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGBA | GLUT_ALPHA | GLUT_DOUBLE);
    glutInitWindowSize(64, 64);
    glutCreateWindow("pixel paths");
    glViewport(0, 0, SIDE, SIDE);
    for (size_t i = 0; i < sizeof noise; i++) noise[i] = below(256);

    for (int round = 1, rounds = atoi(argv[1]); round <= rounds; round++) {
        for (size_t path = 0; path < sizeof paths / sizeof *paths; path++) {
            GLubyte picture[SIDE * SIDE * 4];
            GLuint texture = round * 16 + path;
            printf("%s %d", paths[path].name, round);
            glClear(GL_COLOR_BUFFER_BIT);
            glPushAttrib(GL_ALL_ATTRIB_BITS), glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
            if (paths[path].run != sample_texture) glBindTexture(GL_TEXTURE_2D, texture);
            paths[path].run();
            glPopClientAttrib(), glPopAttrib();
            glDeleteTextures(1, &texture);
            glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, picture);
            printf(" error %#x:", glGetError());
            for (size_t i = 0; i < sizeof picture; i++) printf(" %02x", picture[i]);
            putchar('\n');
        }
    }
    return 0;
}
