/* The mipmap builders and gluScaleImage on noise: each format and type, odd sizes, pixel stores. */
#include "cases.h"

typedef struct { const char *name; GLenum format, type; int narrow_bytes; } Pixels;
#define PIXELS(format, type, ...) {#format "-" #type, GL_##format, GL_##type, __VA_ARGS__}

static const Pixels KINDS[] = {
    PIXELS(RGB, UNSIGNED_BYTE), PIXELS(RGBA, UNSIGNED_BYTE), PIXELS(BGR, UNSIGNED_BYTE),
    PIXELS(BGRA, UNSIGNED_BYTE), PIXELS(LUMINANCE, UNSIGNED_BYTE), PIXELS(GREEN, UNSIGNED_BYTE),
    PIXELS(LUMINANCE_ALPHA, UNSIGNED_BYTE), PIXELS(RGB, BYTE), PIXELS(RGB, UNSIGNED_SHORT),
    PIXELS(RGB, SHORT), PIXELS(RGB, UNSIGNED_INT), PIXELS(RGB, INT), PIXELS(RGB, FLOAT),
    PIXELS(RGB, UNSIGNED_BYTE_3_3_2, 1), PIXELS(RGB, UNSIGNED_BYTE_2_3_3_REV, 1),
    PIXELS(RGB, UNSIGNED_SHORT_5_6_5, 2), PIXELS(RGB, UNSIGNED_SHORT_5_6_5_REV, 2),
    PIXELS(RGBA, UNSIGNED_SHORT_4_4_4_4, 2), PIXELS(RGBA, UNSIGNED_SHORT_4_4_4_4_REV, 2),
    PIXELS(RGBA, UNSIGNED_SHORT_5_5_5_1, 2), PIXELS(BGRA, UNSIGNED_SHORT_1_5_5_5_REV, 2),
    PIXELS(RGBA, UNSIGNED_INT_8_8_8_8), PIXELS(BGRA, UNSIGNED_INT_8_8_8_8_REV),
    PIXELS(RGBA, UNSIGNED_INT_10_10_10_2), PIXELS(RGBA, UNSIGNED_INT_2_10_10_10_REV),
};

static union { GLubyte bytes[1 << 17]; GLfloat floats[1 << 15]; } noise, scaled;

/* Signed values are never negative, since libGLU wraps those round. */
static void make_noise(GLenum type) {
    int is_signed = type == GL_BYTE || type == GL_SHORT || type == GL_INT;
    for (int i = 0; i < COUNT(noise.bytes); i++) noise.bytes[i] = next_random() * (is_signed ? 128 : 256);
    for (int i = 0; type == GL_FLOAT && i < COUNT(noise.floats); i++) noise.floats[i] = next_random();
}

/* Shows each level in a tile of its own, and prints its size. */
static void show_levels(GLenum target, int first, int last) {
    glEnable(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    for (int level = 0; level < 9; level++) {
        GLint size[3];
        GLenum sides[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH};
        for (int i = 0; i < 3; i++) glGetTexLevelParameteriv(target, level, sides[i], &size[i]);
        if (!size[0]) continue;
        printf("level %d: %d by %d by %d\n", level, size[0], size[1], size[2]);
        if (level < first || level > last) continue;
        glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, level);
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            int s = corner == 1 || corner == 2, t = corner / 2;
            glTexCoord3f(s, t, 0.01f + 0.97f * t);
            glVertex2i(32 * (level % 3 + s), 32 * (level / 3 + t));
        }
        glEnd();
    }
    glDisable(target);
    static GLuint next_texture = 1;
    glBindTexture(target, next_texture++);
}

static void check(GLint error) {
    if (error) printf("%s\n", gluErrorString(error));
}

static void build_2d(Pixels kind, int width, int height, const char *store) {
    check(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA8, width, height, kind.format, kind.type, &noise));
    show_levels(GL_TEXTURE_2D, 0, 8);
    save_case("2d-%s-%dx%d%s", kind.name, width, height, store);
}

static void scale(Pixels kind, GLenum type_out, int width, int height, const char *store) {
    check(gluScaleImage(kind.format, 22, 14, kind.type, &noise, width, height, type_out, &scaled));
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
    glRasterPos2i(0, 0);
    glDrawPixels(width, height, kind.format, type_out, &scaled);
    glPopClientAttrib();
    save_case("scale-%s-to-%x-%dx%d%s", kind.name, type_out, width, height, store);
}

/* In a type of few bits one step is visible, and libGLU rounds a mean that lies halfway between
 * two steps either way. These images have no such means. */
static void check_narrow(Pixels kind) {
    scale(kind, kind.type, 22, 14, "");
    for (int i = 0; i < 32 * 32; i++) {
        int corner = i & ~(7 * 32 + 7);
        memmove(noise.bytes + i * kind.narrow_bytes, noise.bytes + corner * kind.narrow_bytes, kind.narrow_bytes);
    }
    check(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA8, 32, 32, kind.format, kind.type, &noise));
    show_levels(GL_TEXTURE_2D, 0, 3);
    save_case("2d-%s-blocks", kind.name);
}

int main(int argc, char **argv) {
    open_window(argc, argv, 96);
    gluOrtho2D(0, side, 0, side);
    glPixelZoom(2, 2);
    for (int i = 0; i < COUNT(KINDS); i++) {
        Pixels kind = KINDS[i];
        make_noise(kind.type);
        scale(kind, GL_UNSIGNED_BYTE, 11, 7, "");
        scale(kind, GL_FLOAT, 16, 32, "");
        if (kind.narrow_bytes) {
            check_narrow(kind);
            continue;
        }
        scale(kind, kind.type, 40, 9, "");
        build_2d(kind, 32, 8, "");
        build_2d(kind, 37, 21, "");
        build_2d(kind, 27, 13, "");
        /* libGLU garbles packed types in one dimension. */
        if (kind.type <= GL_FLOAT) {
            check(gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGBA8, 27, kind.format, kind.type, &noise));
            show_levels(GL_TEXTURE_1D, 0, 8);
            save_case("1d-%s", kind.name);
        }
        /* It also garbles levels of three dimensions, or one pixel wide, whose rows need padding. */
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        build_2d(kind, 4, 32, "");
        check(gluBuild3DMipmaps(GL_TEXTURE_3D, GL_RGBA8, 16, 16, 16, kind.format, kind.type, &noise));
        show_levels(GL_TEXTURE_3D, 0, 8);
        save_case("3d-%s", kind.name);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    }

    Pixels rgb = KINDS[0];
    make_noise(rgb.type);
    build_2d(rgb, 19, 29, "");
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    check(gluBuild3DMipmaps(GL_TEXTURE_3D, GL_RGB, 13, 9, 14, rgb.format, rgb.type, &noise));
    show_levels(GL_TEXTURE_3D, 0, 8);
    save_case("3d-odd");

    check(gluBuild1DMipmapLevels(GL_TEXTURE_1D, GL_RGB, 32, rgb.format, rgb.type, 1, 2, 5, &noise));
    show_levels(GL_TEXTURE_1D, 2, 5);
    save_case("1d-levels");
    check(gluBuild2DMipmapLevels(GL_TEXTURE_2D, GL_RGB, 32, 32, rgb.format, rgb.type, 1, 2, 5, &noise));
    show_levels(GL_TEXTURE_2D, 2, 5);
    save_case("2d-levels");
    check(gluBuild3DMipmapLevels(GL_TEXTURE_3D, GL_RGB, 16, 16, 16, rgb.format, rgb.type, 0, 1, 3, &noise));
    show_levels(GL_TEXTURE_3D, 1, 3);
    save_case("3d-levels");

    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 45);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
    glPixelStorei(GL_PACK_ALIGNMENT, 8);
    glPixelStorei(GL_PACK_ROW_LENGTH, 45);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_SKIP_ROWS, 4);
    build_2d(rgb, 32, 16, "-skips");
    build_2d(rgb, 37, 21, "-skips");
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    memset(&scaled, 0, sizeof scaled);
    scale(rgb, GL_UNSIGNED_BYTE, 40, 30, "-skips");
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    scale((Pixels)PIXELS(RGB, UNSIGNED_SHORT), GL_UNSIGNED_BYTE, 40, 30, "-swapped");
    return 0;
}
