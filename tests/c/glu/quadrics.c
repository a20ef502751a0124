/* Every quadric in every style, with each kind of normal, both orientations, plain and textured. */
#include "cases.h"

static const char *SHAPES[] = {"sphere", "cone", "disk", "washer", "sector", "arc"};
static const char *STYLES[] = {"point", "line", "fill", "silhouette"};
static const char *NORMALS[] = {"smooth", "flat", "none"};

static void draw(GLUquadric *quad, int shape) {
    switch (shape) {
    case 0: gluSphere(quad, 1.1, 11, 7); break;
    case 1: gluCylinder(quad, 0.9, 0.4, 1.1, 9, 3); break;
    case 2: gluDisk(quad, 0, 1.2, 13, 3); break;
    case 3: gluDisk(quad, 0.4, 1.2, 8, 2); break;
    case 4: gluPartialDisk(quad, 0, 1.2, 9, 3, 20, 250); break;
    case 5: gluPartialDisk(quad, 0.5, 1.2, 7, 2, 100, -190); break;
    }
}

int main(int argc, char **argv) {
    open_window(argc, argv, 96);
    lit_view();
    load_corner_texture();
    glPointSize(3);
    GLUquadric *quad = gluNewQuadric();
    for (int shape = 0; shape < COUNT(SHAPES); shape++)
        for (int options = 0; options < 4 * 3 * 2 * 2; options++) {
            int style = options % 4, normals = options / 4 % 3;
            int inside = options / 12 % 2, textured = options / 24;
            gluQuadricDrawStyle(quad, GLU_POINT + style);
            gluQuadricNormals(quad, GLU_SMOOTH + normals);
            gluQuadricOrientation(quad, inside ? GLU_INSIDE : GLU_OUTSIDE);
            gluQuadricTexture(quad, textured);
            (textured ? glEnable : glDisable)(GL_TEXTURE_2D);
            /* With GLU_FLAT, libGLU gives points, silhouettes and a cone's lines whatever normals
             * an earlier call left on the stack, so those are compared unlit. */
            int undefined = normals == 1 && style != 2 && (shape == 1 || (shape == 0 && style != 1));
            (undefined ? glDisable : glEnable)(GL_LIGHTING);
            glShadeModel(normals == 1 ? GL_FLAT : GL_SMOOTH);
            glNormal3f(0, -0.6f, 0.8f);
            draw(quad, shape);
            save_case("%s-%s-%s-%s-%s", SHAPES[shape], STYLES[style], NORMALS[normals],
                      inside ? "inside" : "outside", textured ? "textured" : "plain");
        }
    gluDeleteQuadric(quad);
    return 0;
}
