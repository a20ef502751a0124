/* Frames that are hard to emulate quickly: lines that a core context cannot draw, static data, and
 * state that changes between small objects. bench.h has the command line.
 * Each workload makes its own lists and textures in its first frame, so its memory is its own. */
#define GL_GLEXT_PROTOTYPES
#include "bench.h"

static void set_colour(int i, float alpha) {
    glColor4f(0.3f + i % 7 / 9.f, 0.3f + i % 5 / 6.f, 1 - i % 3 / 3.f, alpha);
}

/* Pushes the matrix of a scene that turns slowly, tilted towards the eye. */
static void enter_scene(void) {
    glPushMatrix(), glRotatef(-50, 1, 0, 0), glRotatef(20 + frame * 0.7f, 0, 0, 1);
}

static void smooth_lines_on(float width) {
    glDisable(GL_LIGHTING), glEnable(GL_LINE_SMOOTH), glEnable(GL_BLEND), glLineWidth(width);
}

/* The point of a torus that is `i` and `j` steps along its two circles. */
static void torus_point(float tube, float ring, int steps, int i, int j, GLfloat *point) {
    float around = 2 * M_PI * i / steps, across = 2 * M_PI * j / steps, reach = ring + tube * cosf(across);
    point[0] = reach * cosf(around), point[1] = reach * sinf(around), point[2] = tube * sinf(across);
}

static void wire_torus(float tube, float ring, int steps) {
    GLfloat point[3];
    for (int i = 0; i < 2 * steps; i++) {
        glBegin(GL_LINE_LOOP);
        for (int j = 0; j < steps; j++) {
            torus_point(tube, ring, steps, i < steps ? i : j, i < steps ? j : i - steps, point);
            glVertex3fv(point);
        }
        glEnd();
    }
}

/* A list of each of `count` ever fatter and finer tori. Returns the first. */
static GLuint torus_lists(void (*shape)(float, float, int), int count, float size, int steps, int more_steps) {
    GLuint first = glGenLists(count);
    for (int i = 0; i < count; i++) {
        glNewList(first + i, GL_COMPILE);
        shape(size * (0.2f + 0.15f * i / count), size * 0.65f, steps + i * more_steps);
        glEndList();
    }
    return first;
}

/* Looked up, so that the time is GL's and not the sine's. */
static float wave(int phase) {
    static float table[256];
    if (!table[1])
        for (int i = 0; i < 256; i++) table[i] = sinf(2 * M_PI * i / 256);
    return table[phase & 255];
}

static void smooth_strips(void) {
    enum { STRIPS = 140, POINTS = 130 };
    static GLfloat points[POINTS][3];
    smooth_lines_on(2), glDisable(GL_DEPTH_TEST), enter_scene();
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(3, GL_FLOAT, 0, points);
    for (int strip = 0; strip < STRIPS; strip++) {
        for (int i = 0; i < POINTS; i++) {
            points[i][0] = i * 2.f / POINTS - 1, points[i][1] = strip * 2.f / STRIPS - 1;
            points[i][2] = 0.08f * wave(4 * i + 3 * strip + 2 * frame);
        }
        set_colour(strip, 0.7f), glDrawArrays(GL_LINE_STRIP, 0, POINTS);
    }
    glPopMatrix();
}

/* Every second object has its hidden lines removed. */
static void smooth_lists(void) {
    static GLuint wires, solids;
    if (!wires) wires = torus_lists(wire_torus, 3, 0.15f, 10, 2), solids = torus_lists(torus, 3, 0.15f, 10, 2);
    smooth_lines_on(1.5f), glPolygonOffset(1, 1);
    for (int i = 0; i < 6 * 6; i++) {
        enter_cell(i, 6);
        if (i % 2) {
            glEnable(GL_POLYGON_OFFSET_FILL), glColor3f(0.1f, 0.15f, 0.3f);
            glCallList(solids + i % 3), glDisable(GL_POLYGON_OFFSET_FILL);
        }
        set_colour(i, 1), glCallList(wires + i % 3), glPopMatrix();
    }
}

static void wireframe_list(void) {
    static GLuint list;
    if (!list) list = torus_lists(wire_torus, 1, 1.1f, 100, 0);
    smooth_lines_on(1), glDisable(GL_DEPTH_TEST), glColor4f(0.4f, 1, 0.6f, 0.6f);
    enter_scene(), glCallList(list), glPopMatrix();
}

/* The lists have 112 to 364 vertices. */
static void middling_lists(void) {
    static GLuint first;
    if (!first) first = torus_lists(torus, 7, 0.06f, 7, 1);
    for (int i = 0; i < 200; i++) enter_cell(i, 15), glCallList(first + i * i / 3 % 7), glPopMatrix();
}

/* Bursts of sparks: 40 points, and 20 trails. */
static void points_and_lines(void) {
    glDisable(GL_LIGHTING), enter_scene();
    for (int burst = 0; burst < 100; burst++) {
        float x = burst % 10 * 0.2f - 0.9f, y = burst / 10 * 0.2f - 0.9f;
        float reach = 0.07f + 0.02f * wave(9 * burst + 3 * frame);
        glPointSize(1 + burst % 3), glBegin(GL_POINTS);
        for (int i = 0; i < 40; i++)
            set_colour(i, 1), glVertex3f(x + reach * wave(19 * i), y + reach * wave(19 * i + 64), i * 0.004f);
        glEnd();
        glLineWidth(2 + burst % 2), glBegin(GL_LINES);
        for (int i = 0; i < 20; i++) {
            float dx = reach * wave(13 * i), dy = reach * wave(13 * i + 64);
            set_colour(burst, 1), glVertex3f(x + dx / 3, y + dy / 3, 0.02f);
            glColor3f(0.3f, 0.1f, 0), glVertex3f(x + dx, y + dy, 0);
        }
        glEnd();
    }
    glPopMatrix();
}

/* Such a program sets both, so that it works with lighting on or off. */
static void vertex_materials(void) {
    enum { STEPS = 128 };
    enter_scene();
    for (int row = 0; row < STEPS; row++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i <= STEPS; i++)
            for (int j = row + 1; j >= row; j--) {
                int phase = 4 * i + 2 * j + 3 * frame;
                GLfloat colour[] = {0.5f + 0.5f * wave(phase), (float)j / STEPS, (float)i / STEPS, 1};
                glColor4fv(colour), glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, colour);
                glNormal3f(-0.4f * wave(phase + 64), -0.2f * wave(phase + 64), 0.9f);
                glVertex3f(i * 2.f / STEPS - 1, j * 2.f / STEPS - 1, 0.06f * wave(phase));
            }
        glEnd();
    }
    glPopMatrix();
}

static void outlines(void) {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (int i = 0; i < 4 * 4; i++) enter_cell(i, 4), torus(0.07f, 0.15f, 16), cube(0.05f), glPopMatrix();
}

/* The lists have 45,000 to 72,000 vertices. */
static void huge_lists(void) {
    static GLuint first;
    if (!first) first = torus_lists(torus, 3, 0.45f, 150, 20);
    for (int i = 0; i < 4; i++) enter_cell(i, 2), glCallList(first + i % 3), glPopMatrix();
}

/* The lists have 1,860 to 7,080 vertices. */
static void large_lists(void) {
    static GLuint first;
    if (!first) first = torus_lists(torus, 30, 0.15f, 30, 1);
    for (int i = 0; i < 30; i++) enter_cell(i, 6), glCallList(first + i), glPopMatrix();
}

/* Every second object is a mirror image, so it winds the other way. */
static void front_faces(void) {
    glEnable(GL_CULL_FACE);
    for (int i = 0; i < 24 * 24; i++) {
        enter_cell(i, 24), glScalef(i % 2 ? -1 : 1, 1, 1), glFrontFace(i % 2 ? GL_CW : GL_CCW);
        cube(0.022f), glPopMatrix();
    }
}

static void make_textures(int count, GLuint *names) {
    GLubyte texels[32 * 32][3];
    glGenTextures(count, names);
    for (int name = 0; name < count; name++) {
        for (int i = 0; i < 32 * 32; i++)
            for (int channel = 0; channel < 3; channel++)
                texels[i][channel] = 160 + 90 * wave(i % 32 * 8 * (name % 3) + i / 32 * 8 + name * channel * 29);
        glBindTexture(GL_TEXTURE_2D, names[name]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 32, 32, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    }
}

/* Each object is an open tube of six sides. */
static void textures(void) {
    enum { TEXTURES = 8, SIDES = 6 };
    static GLuint names[TEXTURES];
    if (!*names) make_textures(TEXTURES, names);
    glEnable(GL_TEXTURE_2D);
    for (int i = 0; i < 24 * 24; i++) {
        enter_cell(i, 24), glBindTexture(GL_TEXTURE_2D, names[i * 3 % TEXTURES]);
        glBegin(GL_QUAD_STRIP);
        for (int side = 0; side <= SIDES; side++) {
            float x = wave(256 * side / SIDES + 64), y = wave(256 * side / SIDES);
            glNormal3f(x, y, 0);
            glTexCoord2f((float)side / SIDES, 1), glVertex3f(0.025f * x, 0.025f * y, 0.03f);
            glTexCoord2f((float)side / SIDES, 0), glVertex3f(0.025f * x, 0.025f * y, -0.03f);
        }
        glEnd(), glPopMatrix();
    }
}

enum { BUFFER_STEPS = 24, BUFFER_VERTICES = BUFFER_STEPS * BUFFER_STEPS };

/* Binds a torus, as interleaved normals and points, and the indices of its triangles. */
static void make_buffers(GLuint *names) {
    GLfloat vertices[BUFFER_VERTICES][6];
    GLushort indices[BUFFER_VERTICES][6];
    for (int at = 0; at < BUFFER_VERTICES; at++) {
        int i = at / BUFFER_STEPS, j = at % BUFFER_STEPS, beside = i * BUFFER_STEPS + (j + 1) % BUFFER_STEPS;
        int next = (at + BUFFER_STEPS) % BUFFER_VERTICES, across = (beside + BUFFER_STEPS) % BUFFER_VERTICES;
        torus_point(1, 0, BUFFER_STEPS, i, j, vertices[at]);
        torus_point(0.025f, 0.06f, BUFFER_STEPS, i, j, vertices[at] + 3);
        memcpy(indices[at], (GLushort[]){at, next, across, at, across, beside}, sizeof *indices);
    }
    glGenBuffers(2, names);
    glBindBuffer(GL_ARRAY_BUFFER, names[0]), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, names[1]);
    glBufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STATIC_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
}

static void static_buffer(void) {
    static GLuint names[2];
    if (!*names) make_buffers(names);
    for (int i = 0; i < 10 * 10; i++) {
        enter_cell(i, 10);
        glBindBuffer(GL_ARRAY_BUFFER, names[0]), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, names[1]);
        glInterleavedArrays(GL_N3F_V3F, 0, NULL);
        glDrawElements(GL_TRIANGLES, 6 * BUFFER_VERTICES, GL_UNSIGNED_SHORT, NULL), glPopMatrix();
    }
}

/* A plot: dashed curves over a dotted grid, with a dotted drop from every fourth point. */
static void stippled_lines(void) {
    enum { CURVES = 40, POINTS = 100 };
    static const GLushort dashes[] = {0x00ff, 0x0f0f, 0x1c47};
    glDisable(GL_LIGHTING), glEnable(GL_LINE_STIPPLE), enter_scene();
    glLineStipple(1, 0x1111), glColor3f(0.5f, 0.5f, 0.5f), glBegin(GL_LINES);
    for (int i = 0; i <= 20; i++) {
        float at = i / 10.f - 1;
        glVertex2f(at, -1), glVertex2f(at, 1), glVertex2f(-1, at), glVertex2f(1, at);
    }
    glEnd();
    for (int curve = 0; curve < CURVES; curve++) {
        float y = curve * 2.f / CURVES - 0.975f, heights[POINTS];
        for (int i = 0; i < POINTS; i++) heights[i] = 0.15f + 0.1f * wave(5 * i + 7 * curve + 2 * frame);
        set_colour(curve, 1), glLineStipple(1 + curve % 2, dashes[curve % 3]), glBegin(GL_LINE_STRIP);
        for (int i = 0; i < POINTS; i++) glVertex3f(i * 2.f / POINTS - 1, y, heights[i]);
        glEnd();
        glLineStipple(1, 0x5555), glBegin(GL_LINES);
        for (int i = 0; i < POINTS; i += 4)
            glVertex3f(i * 2.f / POINTS - 1, y, heights[i]), glVertex3f(i * 2.f / POINTS - 1, y, 0);
        glEnd();
    }
    glPopMatrix();
}

static const struct workload patterns[] = {
    {"smooth-strips", smooth_strips},       {"smooth-lists", smooth_lists},
    {"wireframe-list", wireframe_list},     {"middling-lists", middling_lists},
    {"points-and-lines", points_and_lines}, {"vertex-materials", vertex_materials},
    {"outlines", outlines},                 {"huge-lists", huge_lists},
    {"large-lists", large_lists},           {"front-faces", front_faces},
    {"textures", textures},                 {"static-buffer", static_buffer},
    {"stippled-lines", stippled_lines},
};

static void set_up(void) {
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
    glMatrixMode(GL_PROJECTION), glFrustum(-0.35, 0.35, -0.35, 0.35, 1, 10), glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 1, 2, 0}), glTranslatef(0, 0, -3);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.6f, 0.6f, 0.6f, 1}), glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

int main(int argc, char **argv) {
    return run_chosen(argc, argv, patterns, sizeof patterns / sizeof *patterns, set_up);
}
