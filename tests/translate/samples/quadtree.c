// Assignment 4: neighbour search with a quadtree
// The tree is rebuilt every frame. Bodies inside the probe are marked.
// a - make the probe bigger

#include <GL/glut.h>
#include <assert.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define BODIES 150
#define BUCKET 3

typedef struct { double x, y; } Vec2;
typedef struct { Vec2 centre; double half; } Box;
typedef struct { Vec2 at, speed; bool marked; } Body;

typedef struct Node {
    Box box;
    struct Node *parent;
    struct Node *kids[4];   // all NULL in a leaf
    Body *bodies[BUCKET];   // these point into the global array
    int used;
} Node;

static Body bodies[BODIES];
static Node *root;
static Box probe = { .centre = { 0.1, -0.1 }, .half = 0.25 };

static double random01(void) {
    static unsigned long state = 12345;
    state = state * 1103515245 + 12345;
    return (state >> 16 & 0x7fff) / 32768.0;
}

static Node *makeNode(Node *parent, Box box) {
    Node *node = malloc(sizeof(Node));
    assert(node != NULL);
    *node = (Node){ .box = box, .parent = parent };
    return node;
}

static void destroy(Node **node) {
    if (*node == NULL) return;
    for (int i = 0; i < 4; i++) destroy(&(*node)->kids[i]);
    free(*node);
    *node = NULL;
}

static void insert(Node *node, Body *body) {
    while (node->kids[0])
        node = node->kids[(body->at.x > node->box.centre.x) | (body->at.y > node->box.centre.y) << 1];
    if (node->used < BUCKET) {
        node->bodies[node->used++] = body;
        return;
    }
    // full: split, and push everything down a level
    for (int i = 0; i < 4; i++) {
        Box b = node->box;
        b.half /= 2;
        b.centre.x += i & 1 ? b.half : -b.half;
        b.centre.y += i & 2 ? b.half : -b.half;
        node->kids[i] = makeNode(node, b);
    }
    while (node->used) insert(node, node->bodies[--node->used]);
    insert(node, body);
}

static bool overlap(const Box *a, Box b) {
    double reach = a->half + b.half;
    double dx = a->centre.x - b.centre.x, dy = a->centre.y - b.centre.y;
    return dx < reach && -dx < reach && dy < reach && -dy < reach;
}

// writes what it finds at out, and returns the new end
static Body **query(const Node *node, const Box *area, Body **out) {
    if (!node || !overlap(area, node->box)) return out;
    for (int i = 0; i < node->used; i++)
        if (overlap(area, (Box){ node->bodies[i]->at, 0 })) *out++ = node->bodies[i];
    for (int i = 0; i < 4; i++) out = query(node->kids[i], area, out);
    return out;
}

static void drawBox(Box b) {
    glRectd(b.centre.x - b.half, b.centre.y - b.half, b.centre.x + b.half, b.centre.y + b.half);
}

static void drawTree(const Node *node) {
    int depth = 0;
    for (const Node *up = node->parent; up; up = up->parent) depth++;
    glColor3f(0.05f * node->used, 0.08f * depth, 0.15f + 0.1f * depth);
    drawBox((Box){ node->box.centre, node->box.half - 0.005 });
    for (int i = 0; i < 4 && node->kids[i]; i++) drawTree(node->kids[i]);
}

static void display(void) {
    Body *found[BODIES];

    destroy(&root);
    root = makeNode(NULL, (Box){ { 0, 0 }, 1 });
    for (Body *b = bodies; b < bodies + BODIES; b++) {
        b->marked = false;
        insert(root, b);
    }
    Body **end = query(root, &probe, found);
    for (Body **b = found; b != end; b++) (*b)->marked = true;
    printf("%d found, first is #%d\n", (int)(end - found), end > found ? (int)(found[0] - bodies) : -1);

    glClear(GL_COLOR_BUFFER_BIT);
    drawTree(root);
    glBegin(GL_POINTS);
    for (int i = 0; i < BODIES; i++) {
        glColor3f(1, !bodies[i].marked, !bodies[i].marked);
        glVertex2d(bodies[i].at.x, bodies[i].at.y);
    }
    glEnd();
    glutSwapBuffers();
}

static void bounce(double *at, double *speed) {
    if (*at + *speed > 1 || *at + *speed < -1) *speed = -*speed;
    *at += *speed;
}

static void update(void) {
    for (int i = 0; i < BODIES; i++) {
        bounce(&bodies[i].at.x, &bodies[i].speed.x);
        bounce(&bodies[i].at.y, &bodies[i].speed.y);
    }
    glutPostRedisplay();
}

static void keys(unsigned char key, int x, int y) {
    if (key == 'a') probe.half *= 2;
}

int main(int argc, char **argv) {
    for (int i = 0; i < BODIES; i++) {
        double *fields[] = { &bodies[i].at.x, &bodies[i].at.y, &bodies[i].speed.x, &bodies[i].speed.y };
        for (int j = 0; j < 4; j++) *fields[j] = (random01() - 0.5) * (j < 2 ? 1.8 : 0.04);
    }
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("Quadtree");
    glPointSize(4);
    glutDisplayFunc(display);
    glutIdleFunc(update);
    glutKeyboardFunc(keys);
    glutMainLoop();
}
