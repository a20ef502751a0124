/* Prints what GLU answers: matrices, projections, strings, properties, and errors for bad input. */
#include "cases.h"

static int errors_to_show;

/* After a NURBS error libGLU may report more that follow from it. Only the first is compared. */
static void on_error(GLenum error) {
    if (errors_to_show-- > 0) printf(" %u", error);
}

#define SHOW_ERRORS(most, calls) (errors_to_show = most, printf("\n%s:", #calls), calls)
#define SHOW(value) printf("\n%s: %d", #value, (int)(value))

static void show_numbers(const char *name, const GLdouble *numbers, int count) {
    printf("\n%s:", name);
    for (int i = 0; i < count; i++) printf(" %.4f", fabs(numbers[i]) < 5e-5 ? 0 : numbers[i]);
}

static void take_matrix(const char *name, GLdouble *matrix) {
    glGetDoublev(GL_MODELVIEW_MATRIX, matrix);
    show_numbers(name, matrix, 16);
    glLoadIdentity();
}

static void projections(void) {
    GLdouble model[16], proj[16], other[16], singular[16] = {0}, p[4];
    GLint view[] = {10, 20, 300, 200};
    gluLookAt(1, 2, 3, 0.5, -1, 0, 0.1, 1, 0), take_matrix("gluLookAt", model);
    gluPerspective(50, 1.5, 0.5, 40), take_matrix("gluPerspective", proj);
    gluPerspective(50, 0, 1, 2), take_matrix("no aspect", other);
    gluLookAt(0, 2, 0, 0, 0, 0, 0, 1, 0), take_matrix("along the up vector", other);
    gluOrtho2D(-1, 4, 2, 10), take_matrix("gluOrtho2D", other);
    gluPickMatrix(40, 70, 5, 8, view), take_matrix("gluPickMatrix", other);
    gluPickMatrix(40, 70, 0, 8, view), take_matrix("no region", other);
    SHOW(gluProject(0.3, -0.2, 0.1, model, proj, view, p, p + 1, p + 2)), show_numbers("window", p, 3);
    SHOW(gluUnProject(99, 55, 0.9, model, proj, view, p, p + 1, p + 2)), show_numbers("object", p, 3);
    SHOW(gluUnProject4(99, 55, 1.5, 2, model, proj, view, 1, 3, p, p + 1, p + 2, p + 3));
    SHOW(gluUnProject(99, 55, 0.9, singular, proj, view, p, p + 1, p + 2)), show_numbers("kept", p, 4);
}

static void strings_and_images(void) {
    const GLubyte *extensions = gluGetString(GLU_EXTENSIONS);
    printf("\n%s, %s, %s", gluGetString(GLU_VERSION), extensions, gluErrorString(GL_STACK_OVERFLOW));
    SHOW(gluGetString(0) == NULL && gluErrorString(7) == NULL);
    SHOW(gluCheckExtension((GLubyte *)"GLU_EXT_nurbs_tessellator", extensions));
    SHOW(gluCheckExtension((GLubyte *)"GLU_EXT_nurbs", extensions));

    static GLubyte in[1024], out[1024];
    SHOW(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 0, 4, GL_RGB, GL_UNSIGNED_BYTE, in));
    SHOW(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 4, 4, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, in));
    SHOW(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 4, 4, GL_RGB, GL_DOUBLE, in));
    SHOW(gluBuild1DMipmaps(GL_TEXTURE_1D, 3, 4, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, in));
    SHOW(gluBuild2DMipmapLevels(GL_TEXTURE_2D, 3, 4, 4, GL_RGB, GL_UNSIGNED_BYTE, 0, 0, 3, in));
    SHOW(gluBuild2DMipmapLevels(GL_TEXTURE_2D, 3, 4, 4, GL_RGB, GL_UNSIGNED_BYTE, 1, 0, 2, in));
    SHOW(gluScaleImage(GL_RGB, 0, 4, GL_UNSIGNED_BYTE, in, 4, 4, GL_UNSIGNED_BYTE, out));
    SHOW(gluScaleImage(GL_RGB, 4, 4, GL_UNSIGNED_BYTE, in, -4, 4, GL_UNSIGNED_BYTE, out));
    SHOW(gluScaleImage(GL_FOG, 4, 4, GL_UNSIGNED_BYTE, in, 4, 4, GL_UNSIGNED_BYTE, out));
}

static void quadrics(void) {
    GLUquadric *quad = gluNewQuadric();
    gluQuadricCallback(quad, GLU_ERROR, (_GLUfuncptr)on_error);
    SHOW_ERRORS(9, (gluSphere(quad, 1, 0, 4), gluSphere(quad, 1, 4, -1), gluSphere(quad, 0, 2, 1)));
    SHOW_ERRORS(9, (gluCylinder(quad, -1, 1, 1, 4, 1), gluCylinder(quad, 1, 1, 0, 4, 1)));
    SHOW_ERRORS(9, (gluDisk(quad, 0, 0, 4, 1), gluDisk(quad, 1, 1, 4, 1), gluDisk(quad, 2, 1, 4, 1)));
    SHOW_ERRORS(9, (gluQuadricNormals(quad, 0), gluQuadricCallback(quad, 0, NULL)));
    gluDeleteQuadric(quad);
}

static void on_begin(GLenum mode) { printf(" begin %u", mode); }
static void on_vertex(const char *name) { printf(" %s", name); }

static void tessellator(void) {
    GLUtesselator *tess = gluNewTess();
    GLdouble value, corners[][3] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {1e200, 0}};
    gluTessCallback(tess, GLU_ERROR, (_GLUfuncptr)on_error);
    gluTessCallback(tess, GLU_BEGIN, (_GLUfuncptr)on_begin);
    gluTessCallback(tess, GLU_VERTEX, (_GLUfuncptr)on_vertex);
    for (GLenum which = GLU_TESS_WINDING_RULE; which <= GLU_TESS_TOLERANCE; which++)
        gluGetTessProperty(tess, which, &value), show_numbers("property", &value, 1);
    SHOW_ERRORS(9, (gluTessProperty(tess, GLU_TESS_TOLERANCE, 2), gluTessProperty(tess, 0, 0)));
    SHOW_ERRORS(9, (gluTessCallback(tess, 0, NULL), gluTessEndPolygon(tess)));
    SHOW_ERRORS(9, (gluTessVertex(tess, corners[4], "far"), gluTessBeginPolygon(tess, NULL)));
    SHOW_ERRORS(9, (gluTessEndContour(tess), gluTessEndPolygon(tess)));
    for (int crossed = 0; crossed < 2; crossed++) {
        SHOW_ERRORS(9, gluBeginPolygon(tess));
        for (int i = 0; i < 4; i++) gluTessVertex(tess, corners[i > 1 ? i ^ crossed : i], &"a\0b\0c\0d"[2 * i]);
        if (crossed) gluNextContour(tess, GLU_UNKNOWN);
        gluEndPolygon(tess);
    }
    gluDeleteTess(tess);
}

static GLUnurbs *fresh_nurbs(void) {
    static GLUnurbs *nurb;
    if (nurb) gluDeleteNurbsRenderer(nurb);
    nurb = gluNewNurbsRenderer();
    gluNurbsCallback(nurb, GLU_ERROR, (_GLUfuncptr)on_error);
    return nurb;
}

static void curve(int count, GLfloat *knots, int stride, int order, GLenum type) {
    static GLfloat points[64];
    GLUnurbs *nurb = fresh_nurbs();
    gluBeginCurve(nurb);
    gluNurbsCurve(nurb, count, knots, stride, points, order, type);
    gluEndCurve(nurb);
}

static void nurbs(void) {
    GLUnurbs *nurb = fresh_nurbs();
    for (GLenum property = GLU_AUTO_LOAD_MATRIX; property <= GLU_V_STEP; property++) {
        GLfloat value;
        gluGetNurbsProperty(nurb, property, &value);
        show_numbers("property", &(GLdouble){value}, 1);
    }
    SHOW_ERRORS(9, (gluNurbsProperty(nurb, 0, 0), gluNurbsProperty(nurb, GLU_DISPLAY_MODE, 0)));
    SHOW_ERRORS(1, (gluBeginSurface(nurb), gluBeginSurface(nurb)));
    SHOW_ERRORS(1, (nurb = fresh_nurbs(), gluBeginCurve(nurb), gluBeginCurve(nurb)));
    SHOW_ERRORS(1, gluEndCurve(fresh_nurbs()));
    SHOW_ERRORS(1, gluEndSurface(fresh_nurbs()));
    SHOW_ERRORS(1, gluBeginTrim(fresh_nurbs()));
    SHOW_ERRORS(1, gluEndTrim(fresh_nurbs()));
    GLfloat good[] = {0, 0, 1, 1}, level[] = {0, 0, 0, 0};
    GLfloat falling[] = {0, 0, 2, 1, 3, 3}, repeated[] = {0, 0, 1, 1, 1, 2, 2};
    SHOW_ERRORS(1, curve(4, good, 3, 0, GL_MAP1_VERTEX_3));
    SHOW_ERRORS(1, curve(4, good, 3, 3, GL_MAP1_VERTEX_3));
    SHOW_ERRORS(1, curve(4, level, 3, 2, GL_MAP1_VERTEX_3));
    SHOW_ERRORS(1, curve(6, falling, 3, 2, GL_MAP1_VERTEX_3));
    SHOW_ERRORS(1, curve(7, repeated, 3, 2, GL_MAP1_VERTEX_3));
    SHOW_ERRORS(1, curve(4, good, -3, 2, GL_MAP1_VERTEX_3));
    SHOW_ERRORS(1, curve(4, good, 3, 2, GL_FOG));
}

int main(int argc, char **argv) {
    open_window(argc, argv, 32);
    projections();
    strings_and_images();
    quadrics();
    tessellator();
    nurbs();
    return 0;
}
