/* NURBS curves and surfaces by each sampling method and display mode, drawn and through callbacks. */
#include "cases.h"

static const struct { const char *name; GLenum method; GLfloat tolerance, error; } SAMPLINGS[] = {
    {"default", GLU_PATH_LENGTH, 50, 0.5f},
    {"path", GLU_PATH_LENGTH, 12, 0.5f},
    {"error", GLU_PARAMETRIC_ERROR, 0.5f, 0.5f},
    {"domain", GLU_DOMAIN_DISTANCE, 50, 0.5f},
    {"object-path", GLU_OBJECT_PATH_LENGTH, 0.2f, 0.5f},
    {"object-error", GLU_OBJECT_PARAMETRIC_ERROR, 50, 0.004f},
};

static GLfloat BEZIER[] = {0, 0, 0, 0, 1, 1, 1, 1}, LINEAR[] = {0, 0, 1, 1};
static GLfloat UNEVEN[] = {0, 0, 0, 0, 0.3f, 0.5f, 1, 1, 1, 1}, UNCLAMPED[] = {-2, -1, 0, 0.4f, 0.7f, 1, 2, 3};
static GLfloat CIRCLE_KNOTS[] = {0, 0, 0, 0.25f, 0.25f, 0.5f, 0.5f, 0.75f, 0.75f, 1, 1, 1};
static GLfloat hill[4][4][3], waves[6][5][3], vase[9][4][4], circle[9][3];
static GLUnurbs *nurb;

static void make_points(void) {
    for (int i = 0; i < 16; i++) {
        int u = i / 4, v = i % 4;
        memcpy(hill[u][v], (GLfloat[]){u * 0.6f - 0.9f, v * 0.6f - 0.9f, u % 3 && v % 3 ? 1.2f : -0.2f}, 12);
    }
    for (int i = 0; i < 30; i++) {
        int u = i / 5, v = i % 5;
        memcpy(waves[u][v], (GLfloat[]){u * 0.36f - 0.9f, v * 0.6f - 1.2f, next_random() * 0.6 - 0.2}, 12);
    }
    for (int u = 0; u < 9; u++) {
        GLfloat x = cos(u * M_PI / 4), y = sin(u * M_PI / 4), w = u % 2 ? M_SQRT1_2 : 1;
        GLfloat radii[] = {0.4f, 1.3f, 0.1f, 0.5f};
        memcpy(circle[u], (GLfloat[]){0.5f * w + 0.27f * x, 0.5f * w - 0.27f * y, w}, 12);
        for (int v = 0; v < 4; v++)
            memcpy(vase[u][v], (GLfloat[]){radii[v] * x, radii[v] * y, (v * 0.55f - 0.8f) * w, w}, 16);
    }
}

static void hill_map(void) { gluNurbsSurface(nurb, 8, BEZIER, 8, BEZIER, 12, 3, **hill, 4, 4, GL_MAP2_VERTEX_3); }
static void waves_map(void) { gluNurbsSurface(nurb, 10, UNEVEN, 8, UNCLAMPED, 15, 3, **waves, 4, 3, GL_MAP2_VERTEX_3); }
static void vase_map(void) { gluNurbsSurface(nurb, 12, CIRCLE_KNOTS, 8, BEZIER, 16, 4, **vase, 3, 4, GL_MAP2_VERTEX_4); }

static void painted(void) {
    GLfloat colours[] = {1, 0.2f, 0.2f, 1, 0.2f, 1, 0.2f, 1, 0.2f, 0.2f, 1, 1, 1, 1, 1, 1};
    GLfloat coords[] = {0, 0, 0, 2, 2, 0, 2, 2};
    gluNurbsSurface(nurb, 4, LINEAR, 4, LINEAR, 8, 4, colours, 2, 2, GL_MAP2_COLOR_4);
    gluNurbsSurface(nurb, 4, LINEAR, 4, LINEAR, 4, 2, coords, 2, 2, GL_MAP2_TEXTURE_COORD_2);
    waves_map();
}

/* libGLU draws each step of a gluPwlCurve as one straight line in space, so these are short. */
static void straight_trim(const GLfloat (*corners)[2], int count) {
    GLfloat points[200][2];
    for (int i = 0; i <= 16 * count; i++)
        for (int axis = 0; axis < 2; axis++) {
            GLfloat from = corners[i / 16 % count][axis], to = corners[(i / 16 + 1) % count][axis];
            points[i][axis] = from + (to - from) * (i % 16) / 16;
        }
    gluBeginTrim(nurb);
    gluPwlCurve(nurb, 16 * count + 1, *points, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurb);
}

static void round_hole(void) {
    straight_trim((GLfloat[][2]){{0, 0}, {1, 0}, {1, 1}, {0, 1}}, 4);
    gluBeginTrim(nurb);
    gluNurbsCurve(nurb, 12, CIRCLE_KNOTS, 3, *circle, 3, GLU_MAP1_TRIM_3);
    gluEndTrim(nurb);
}

static void holed_hill(void) { hill_map(); round_hole(); }

static void island(void) {
    waves_map();
    round_hole();
    straight_trim((GLfloat[][2]){{0.36f, 0.41f}, {0.66f, 0.43f}, {0.52f, 0.68f}}, 3);
}

static const struct { const char *name; void (*describe)(void); } SURFACES[] = {
    {"surface-hill", hill_map}, {"surface-waves", waves_map}, {"surface-vase", vase_map},
    {"surface-painted", painted}, {"trimmed-hill", holed_hill}, {"trimmed-island", island},
};

static void draw_surface(int surface) {
    glPushAttrib(GL_ENABLE_BIT | GL_LIGHTING_BIT | GL_CURRENT_BIT);
    if (SURFACES[surface].describe == painted) {
        glEnable(GL_TEXTURE_2D);
        glEnable(GL_COLOR_MATERIAL);
    }
    gluBeginSurface(nurb);
    SURFACES[surface].describe();
    gluEndSurface(nurb);
    glPopAttrib();
}

static void on_error(GLenum error) {
    fprintf(stderr, "%s\n", gluErrorString(error));
    exit(1);
}

/* One of libGLU's objects does not fully leave a sampling method that it has had. */
static void renew(void) {
    if (nurb) gluDeleteNurbsRenderer(nurb);
    nurb = gluNewNurbsRenderer();
    gluNurbsCallback(nurb, GLU_ERROR, (_GLUfuncptr)on_error);
    gluNurbsProperty(nurb, GLU_U_STEP, 90);
    gluNurbsProperty(nurb, GLU_V_STEP, 25);
}

static void on_vertex(GLfloat *vertex, int *count) {
    ++*count;
    glVertex3fv(vertex);
}

int main(int argc, char **argv) {
    open_window(argc, argv, 256);
    lit_view();
    load_corner_texture();
    make_points();
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_NORMALIZE);
    for (int i = 0; i < COUNT(SAMPLINGS); i++) {
        renew();
        gluNurbsProperty(nurb, GLU_SAMPLING_METHOD, SAMPLINGS[i].method);
        gluNurbsProperty(nurb, GLU_SAMPLING_TOLERANCE, SAMPLINGS[i].tolerance);
        gluNurbsProperty(nurb, GLU_PARAMETRIC_TOLERANCE, SAMPLINGS[i].error);
        for (int surface = 0; surface < COUNT(SURFACES); surface++) {
            draw_surface(surface);
            save_case("%s-%s", SURFACES[surface].name, SAMPLINGS[i].name);
        }
        glDisable(GL_LIGHTING);
        glColor3f(1, 1, 1);
        gluBeginCurve(nurb);
        gluNurbsCurve(nurb, 10, UNEVEN, 15, **waves, 4, GL_MAP1_VERTEX_3);
        gluEndCurve(nurb);
        gluNurbsCurve(nurb, 12, CIRCLE_KNOTS, 16, vase[0][1], 3, GL_MAP1_VERTEX_4);
        save_case("curves-%s", SAMPLINGS[i].name);
        glEnable(GL_LIGHTING);
    }

    renew();
    gluNurbsProperty(nurb, GLU_SAMPLING_TOLERANCE, 25);
    for (int mode = GLU_OUTLINE_POLYGON; mode <= GLU_OUTLINE_PATCH; mode++) {
        glDisable(GL_LIGHTING);
        gluNurbsProperty(nurb, GLU_DISPLAY_MODE, mode);
        draw_surface(1);
        save_case("outline-%s", mode == GLU_OUTLINE_PATCH ? "patch" : "polygon");
        glEnable(GL_LIGHTING);
    }
    gluNurbsProperty(nurb, GLU_DISPLAY_MODE, GLU_FILL);

    glNewList(1, GL_COMPILE);
    draw_surface(2);
    glEndList();
    glCallList(1);
    save_case("surface-in-list");

    glPushMatrix();
    glTranslatef(1.2f, 0.3f, 0);
    gluNurbsProperty(nurb, GLU_CULLING, GL_TRUE);
    draw_surface(1);
    save_case("surface-culled");
    glPopMatrix();

    GLfloat identity[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    gluNurbsProperty(nurb, GLU_CULLING, GL_FALSE);
    gluNurbsProperty(nurb, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    gluLoadSamplingMatrices(nurb, identity, identity, (GLint[]){0, 0, 70, 110});
    draw_surface(0);
    save_case("surface-loaded-matrices");

    int count = 0;
    gluNurbsProperty(nurb, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsCallback(nurb, GLU_NURBS_BEGIN, (_GLUfuncptr)glBegin);
    gluNurbsCallback(nurb, GLU_NURBS_NORMAL, (_GLUfuncptr)glNormal3fv);
    gluNurbsCallback(nurb, GLU_NURBS_VERTEX_DATA, (_GLUfuncptr)on_vertex);
    gluNurbsCallback(nurb, GLU_NURBS_END, (_GLUfuncptr)glEnd);
    gluNurbsCallbackData(nurb, &count);
    for (int surface = 0; surface < 3; surface++) {
        draw_surface(surface);
        save_case("%s-callbacks", SURFACES[surface].name);
    }
    gluDeleteNurbsRenderer(nurb);
    return count == 0;
}
