/*
 * A windmill in a tiny scene graph.
 *
 * Each node has a class (a table of methods) and private data that only
 * the class understands. Animators embed a common header as their first
 * member, and are cast back to their real type. 'a' reverses the sails.
 */
#include <GL/glut.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NEW(type) ((type *)calloc(1, sizeof(type)))

typedef struct SgNode SgNode;

typedef struct {
    const char *name;
    void (*enter)(void *data);
    void (*leave)(void *data);
} SgClass;

struct SgNode {
    const SgClass *klass;
    void *data;
    char *id;
    SgNode *child, *sibling;
};

typedef struct { float shift[3], axis[3], angle; } SgTransform;
typedef struct { float size[3]; unsigned long rgb; } SgBox;

typedef struct SgAnimator {
    void (*tick)(struct SgAnimator *self);
    float *target;
    struct SgAnimator *next;
} SgAnimator;
typedef struct { SgAnimator base; float speed; } SgSpinner;
typedef struct { SgAnimator base; float reach; int ticks; } SgSwinger;

static SgNode *scene;
static SgAnimator *animators;
static SgSpinner sails;

/* ---- classes ---- */

static void transform_enter(void *data)
{
    SgTransform *t = data;
    glPushMatrix();
    glTranslatef(t->shift[0], t->shift[1], t->shift[2]);
    glRotatef(t->angle, t->axis[0], t->axis[1], t->axis[2]);
}

static void transform_leave(void *data) { glPopMatrix(); }

static void box_enter(void *data)
{
    const SgBox *box = (const SgBox *)data;
    glColor3ub(box->rgb >> 16, box->rgb >> 8, box->rgb);
    glPushMatrix();
    glScalef(box->size[0], box->size[1], box->size[2]);
    glutSolidCube(1.0);
    glPopMatrix();
}

static const SgClass transform_class = { "transform", transform_enter, transform_leave };
static const SgClass box_class = { "box", box_enter, NULL };

static void spin(SgAnimator *self) { *self->target += ((SgSpinner *)self)->speed; }

static void swing(SgAnimator *self)
{
    SgSwinger *swinger = (SgSwinger *)self;
    *self->target = swinger->reach * cos(0.1 * swinger->ticks++);
}

/* ---- the graph ---- */

static SgNode *sg_add(SgNode *parent, const SgClass *klass, void *data)
{
    SgNode *node = NEW(SgNode), **last = parent ? &parent->child : &scene;
    node->klass = klass;
    node->data = data;
    while (*last)
        last = &(*last)->sibling;
    return *last = node;
}

static SgNode *sg_transform(SgNode *parent, float y, float z, int axis, float angle, const char *id, ...)
{
    SgTransform *t = NEW(SgTransform);
    SgNode *node = sg_add(parent, &transform_class, t);
    char text[32];
    va_list args;

    t->shift[1] = y;
    t->shift[2] = z;
    t->axis[axis - 'x'] = 1;
    t->angle = angle;
    va_start(args, id);
    vsnprintf(text, sizeof(text), id, args);
    va_end(args);
    node->id = strdup(text);
    return node;
}

static void sg_box(SgNode *parent, float w, float h, float d, unsigned long rgb)
{
    SgBox box = { { w, h, d }, rgb };
    sg_add(parent, &box_class, memcpy(malloc(sizeof box), &box, sizeof box));
}

static SgNode *sg_find(SgNode *node, const char *id)
{
    SgNode *found = NULL;
    for (; node && !found; node = node->sibling)
        found = node->id && strcmp(node->id, id) == 0 ? node : sg_find(node->child, id);
    return found;
}

static void sg_render(const SgNode *node)
{
    for (; node != NULL; node = node->sibling) {
        node->klass->enter(node->data);
        sg_render(node->child);
        if (node->klass->leave)
            (*node->klass->leave)(node->data);
    }
}

static void sg_print(const SgNode *node, int depth)
{
    if (!node)
        return;
    printf("%*s%s %s\n", 2 * depth, "", node->klass->name, node->id ? node->id : "-");
    sg_print(node->child, depth + 1);
    sg_print(node->sibling, depth);
}

static void sg_animate(SgAnimator *animator, void (*tick)(SgAnimator *), const char *id)
{
    animator->tick = tick;
    animator->target = &((SgTransform *)sg_find(scene, id)->data)->angle;
    animator->next = animators;
    animators = animator;
}

/* ---- the program ---- */

static void build(void)
{
    SgNode *ground = sg_transform(NULL, -1.6f, -7, 'x', 15, "ground"), *cap, *hub;
    SgSwinger *wind = NEW(SgSwinger);
    int i;

    sg_box(ground, 4, 0.1f, 4, 0x40a040);
    for (i = 0; i < 4; i++)
        sg_box(sg_transform(ground, 0.3f + 0.5f * i, 0, 'y', 20 * i, "storey %d", i),
               1.2f - 0.15f * i, 0.5f, 1.2f - 0.15f * i, 0xe0c090 - 0x101000 * i);
    sg_box(cap = sg_transform(ground, 2.3f, 0, 'y', 0, "cap"), 0.7f, 0.5f, 1.3f, 0xc03020);
    hub = sg_transform(cap, 0, 0.9f, 'z', 10, "hub");
    for (i = 0; i < 5; i++) {
        SgNode *arm = sg_transform(hub, 0, 0, 'z', 72 * i, "arm %c", 'A' + i);
        sg_box(sg_transform(arm, 0.85f, 0, 'y', 20, "sail"), 0.35f, 1.4f, 0.03f, 0xffffff);
    }
    sails.speed = 4;
    sg_animate(&sails.base, spin, "hub");
    wind->reach = 30;
    sg_animate((SgAnimator *)wind, swing, "cap");
}

static void display(void)
{
    SgAnimator *a;
    for (a = animators; a; a = a->next)
        a->tick(a);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    sg_render(scene);
    glutSwapBuffers();
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y)
{
    if (key == 'a') {
        sails.speed = -sails.speed;
        sg_print(sg_find(scene, "cap"), 0);
    }
}

int main(int argc, char **argv)
{
    static const GLenum features[] = { GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_NORMALIZE, 0 };
    const GLenum *feature = features;

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow("windmill");
    while (*feature)
        glEnable(*feature++);
    glClearColor(0.3f, 0.5f, 0.8f, 1.0f);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(45, 1, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    build();
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
