/* Polygons under each winding rule: filled with smooth colours, which shows every diagonal and
 * every combined vertex; in line mode with edge flags; and as outlines. */
#include "cases.h"

typedef struct { GLdouble at[3], colour[3]; } Vertex;

static const char *SHAPES[] = {"convex", "holed", "star", "rings", "opposed", "comb", "scribble", "tilted"};
static const char *RULES[] = {"odd", "nonzero", "positive", "negative", "abs-geq-two"};
static const char *MODES[] = {"fill", "flags", "outline"};

static Vertex vertices[4000];
static int used, filling;

static void on_vertex(Vertex *vertex) {
    /* Where lines overlap, their order would decide the colour. */
    if (filling) glColor3dv(vertex->colour);
    glVertex3dv(vertex->at);
}

static void on_combine(GLdouble at[3], Vertex *from[4], GLfloat weights[4], Vertex **made, int *count) {
    *made = &vertices[(*count)++];
    **made = (Vertex){{at[0], at[1], at[2]}};
    for (int i = 0; i < 4 && from[i]; i++)
        for (int c = 0; c < 3; c++) (*made)->colour[c] += weights[i] * from[i]->colour[c];
}

static void on_error(GLenum error) {
    fprintf(stderr, "%s\n", gluErrorString(error));
    exit(1);
}

static void add(GLUtesselator *tess, double x, double y, double z) {
    Vertex *vertex = &vertices[used++];
    *vertex = (Vertex){{x, y, z}, {0.3 + 0.7 * next_random(), next_random(), next_random()}};
    gluTessVertex(tess, vertex->at, vertex);
}

/* A negative `step` runs clockwise, and one above 1 makes a star. */
static void ring(GLUtesselator *tess, double x, double radius, int corners, int step, double tilt) {
    gluTessBeginContour(tess);
    for (int i = 0; i < corners; i++) {
        double angle = 0.2 + 2 * M_PI * i * step / corners;
        add(tess, x + radius * cos(angle), radius * sin(angle), tilt * radius * sin(angle));
    }
    gluTessEndContour(tess);
}

static void describe(GLUtesselator *tess, int shape) {
    switch (shape) {
    case 0: ring(tess, 0, 0.9, 7, -1, 0); break;
    case 1: ring(tess, 0, 0.9, 6, 1, 0); ring(tess, -0.35, 0.3, 3, -1, 0); ring(tess, 0.35, 0.3, 5, -1, 0); break;
    case 2: ring(tess, 0, 0.9, 7, 3, 0); break;
    case 3: for (int i = 1; i <= 3; i++) ring(tess, 0, 0.3 * i, 4 + i, 1, 0); break;
    case 4: ring(tess, -0.3, 0.6, 9, 1, 0); ring(tess, 0.3, 0.6, 8, -1, 0); ring(tess, -0.1, 0.7, 3, 1, 0); break;
    case 5:
        gluTessBeginContour(tess);
        for (int i = 0; i < 12; i++) add(tess, -0.83 + i / 2 * 0.32, (i + 1) / 2 % 2 ? 0.81 : -0.32, 0);
        add(tess, 0.77, -0.81, 0);
        add(tess, -0.83, -0.81, 0);
        gluTessEndContour(tess);
        break;
    case 6:
        gluTessBeginContour(tess);
        for (int i = 0; i < 16; i++) {
            double x = 1.9 * next_random() - 0.95;
            add(tess, x, 1.9 * next_random() - 0.95, 0);
        }
        gluTessEndContour(tess);
        break;
    case 7: ring(tess, 0, 0.9, 5, -2, 3); break;
    }
}

int main(int argc, char **argv) {
    open_window(argc, argv, 128);
    glOrtho(-1, 1, -1, 1, -5, 5);
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_BEGIN, (_GLUfuncptr)glBegin);
    gluTessCallback(tess, GLU_TESS_VERTEX, (_GLUfuncptr)on_vertex);
    gluTessCallback(tess, GLU_TESS_END, (_GLUfuncptr)glEnd);
    gluTessCallback(tess, GLU_TESS_COMBINE_DATA, (_GLUfuncptr)on_combine);
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr)on_error);
    glEnable(GL_CULL_FACE);
    for (int shape = 0; shape < COUNT(SHAPES); shape++)
        for (int options = 0; options < 5 * 3 * 2; options++) {
            int rule = options % 5, mode = options / 5 % 3, given_normal = options / 15;
            gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + rule);
            gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, mode == 2);
            gluTessCallback(tess, GLU_TESS_EDGE_FLAG, mode == 1 ? (_GLUfuncptr)glEdgeFlag : NULL);
            gluTessNormal(tess, 0, 0, given_normal);
            /* The two libraries must agree on which way the triangles face. */
            glFrontFace(!given_normal && (shape == 0 || shape == 5 || shape == 7) ? GL_CW : GL_CCW);
            glPolygonMode(GL_FRONT_AND_BACK, mode == 1 ? GL_LINE : GL_FILL);
            used = 0;
            filling = mode == 0;
            gluTessBeginPolygon(tess, &used);
            describe(tess, shape);
            gluTessEndPolygon(tess);

            /* Some rules rightly leave nothing, and a blank picture would be refused. */
            glEdgeFlag(GL_TRUE);
            glColor3f(1, 1, 1);
            glBegin(GL_POINTS);
            glVertex2f(-0.99f, -0.99f);
            glEnd();
            save_case("%s-%s-%s-%s", SHAPES[shape], RULES[rule], MODES[mode], given_normal ? "up" : "own");
        }
    gluDeleteTess(tess);
    return 0;
}
