/* Prints the numbers that each NURBS callback gets, for each type of map. It needs no context. */
#include <GL/glu.h>
#include <math.h>
#include <stdio.h>

/* How many numbers the callbacks may read, and what they last got. */
static int vertex_size, color_size, texture_size;
static char normal[64], color[64], texture[64];

static void format(char *text, const char *name, const GLfloat *numbers, int count) {
    int i;
    text += sprintf(text, " %s", name);
    for (i = 0; i < count; i++) text += sprintf(text, " %d", (int)floor(numbers[i] * 100 + 0.5));
}

static void on_normal(GLfloat *numbers) { format(normal, "normal", numbers, 3); }
static void on_color(GLfloat *numbers) { format(color, "color", numbers, color_size); }
static void on_texture(GLfloat *numbers) { format(texture, "texture", numbers, texture_size); }

static int shape;

static void on_vertex(GLfloat *numbers) {
    char vertex[64];
    format(vertex, "vertex", numbers, vertex_size);
    printf("%d:%s%s%s%s\n", shape, vertex, normal, color, texture);
    normal[0] = color[0] = texture[0] = 0;
}

static void on_normal_data(GLfloat *numbers, void *data) { on_normal(numbers); }
static void on_color_data(GLfloat *numbers, void *data) { on_color(numbers); }
static void on_texture_data(GLfloat *numbers, void *data) { on_texture(numbers); }

static void on_vertex_data(GLfloat *numbers, void *data) {
    printf("data %d ", *(int *)data);
    on_vertex(numbers);
}

static GLUnurbs *new_object(int with_data) {
    static int data = 7;
    GLUnurbs *nurb = gluNewNurbsRenderer();
    gluNurbsProperty(nurb, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsProperty(nurb, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    gluNurbsProperty(nurb, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    gluNurbsProperty(nurb, GLU_U_STEP, 1);
    gluNurbsProperty(nurb, GLU_V_STEP, 1);
    if (with_data) {
        gluNurbsCallbackData(nurb, &data);
        gluNurbsCallback(nurb, GLU_NURBS_VERTEX_DATA, (_GLUfuncptr)on_vertex_data);
        gluNurbsCallback(nurb, GLU_NURBS_NORMAL_DATA, (_GLUfuncptr)on_normal_data);
        gluNurbsCallback(nurb, GLU_NURBS_COLOR_DATA, (_GLUfuncptr)on_color_data);
        gluNurbsCallback(nurb, GLU_NURBS_TEXTURE_COORD_DATA, (_GLUfuncptr)on_texture_data);
    } else {
        gluNurbsCallback(nurb, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
        gluNurbsCallback(nurb, GLU_NURBS_NORMAL, (_GLUfuncptr)on_normal);
        gluNurbsCallback(nurb, GLU_NURBS_COLOR, (_GLUfuncptr)on_color);
        gluNurbsCallback(nurb, GLU_NURBS_TEXTURE_COORD, (_GLUfuncptr)on_texture);
    }
    return nurb;
}

static GLfloat knots[] = {0, 0, 1, 1};
static GLfloat points[] = {2, 4, 6, 2, 12, 8, 4, 4, 3, 15, 9, 3, 25, 30, 5, 5};
static GLfloat values[] = {.1, .2, .3, .4, .5, .6, .7, .8, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8};

static const struct {
    GLenum curve, surface;
    int size;
} maps[] = {
    {GL_MAP1_COLOR_4, GL_MAP2_COLOR_4, 4},
    {GL_MAP1_INDEX, GL_MAP2_INDEX, 1},
    {GL_MAP1_NORMAL, GL_MAP2_NORMAL, 3},
    {GL_MAP1_TEXTURE_COORD_1, GL_MAP2_TEXTURE_COORD_1, 1},
    {GL_MAP1_TEXTURE_COORD_2, GL_MAP2_TEXTURE_COORD_2, 2},
    {GL_MAP1_TEXTURE_COORD_3, GL_MAP2_TEXTURE_COORD_3, 3},
    {GL_MAP1_TEXTURE_COORD_4, GL_MAP2_TEXTURE_COORD_4, 4},
};

static void curve(GLUnurbs *nurb, GLenum map, int is_rational) {
    shape++;
    vertex_size = is_rational ? 4 : 3;
    gluBeginCurve(nurb);
    gluNurbsCurve(nurb, 4, knots, 4, values, 2, map);
    gluNurbsCurve(nurb, 4, knots, 4, points, 2, is_rational ? GL_MAP1_VERTEX_4 : GL_MAP1_VERTEX_3);
    gluEndCurve(nurb);
}

static void surface(GLUnurbs *nurb, GLenum map, int is_rational) {
    GLenum vertex_map = is_rational ? GL_MAP2_VERTEX_4 : GL_MAP2_VERTEX_3;
    shape++;
    vertex_size = 3;
    gluBeginSurface(nurb);
    gluNurbsSurface(nurb, 4, knots, 4, knots, 8, 4, values, 2, 2, map);
    gluNurbsSurface(nurb, 4, knots, 4, knots, 8, 4, points, 2, 2, vertex_map);
    gluEndSurface(nurb);
}

int main(void) {
    int with_data, is_rational, map;
    for (with_data = 0; with_data < 2; with_data++)
        for (is_rational = 0; is_rational < 2; is_rational++)
            for (map = 0; map < 7; map++) {
                GLUnurbs *nurb = new_object(with_data);
                color_size = texture_size = maps[map].size;
                curve(nurb, maps[map].curve, is_rational);
                surface(nurb, maps[map].surface, is_rational);
                gluDeleteNurbsRenderer(nurb);
            }
    return 0;
}
