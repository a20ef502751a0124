/* Structures as values, and the many ways to initialise one. */
#include <stddef.h>
#include <stdio.h>
#include <string.h>

typedef struct { float x, y; } Point;
typedef struct { Point corner[2]; const char *label; char tag[4]; } Rect;
struct padded { char a; double b; short c; };
struct wide { int cells[40]; };

static Rect elided[] = {1, 2, 3, 4, "first", "ab", 5, 6, 7};
static Rect named = {.label = "named", .corner[1] = {.y = 9}, .tag = {'x'}};
static int sparse[] = {[4] = 40, 50, [1] = 10};
static int rows[][3] = {1, 2, 3, 4};
static struct { int on; Point at; } lamps[3] = {{1}, {0, {2, 3}}}, *lamp = lamps;

static Point midpoint(Point a, Point b)
{
    a.x = (a.x + b.x) / 2;
    a.y = (a.y + b.y) / 2;
    return a;
}

static struct wide doubled(struct wide w)
{
    w.cells[39] *= 2;
    return w;
}

static void show(Rect r)
{
    printf("%g %g %g %g %s [%s]\n", r.corner[0].x, r.corner[0].y, r.corner[1].x, r.corner[1].y,
           r.label ? r.label : "-", r.tag);
}

int main(void)
{
    Point p = {1, 2}, q = p, r;
    Rect copy, pair = {{p, {p.y, p.x}}, "pair"};
    struct wide w = {{[39] = 21}};

    q.x = 5;
    r = midpoint(p, q);
    printf("%g %g %g %g\n", p.x, q.x, r.x, midpoint(r, q).x);
    show(elided[0]), show(elided[1]), show(named), show(pair);
    copy = elided[0];
    copy.tag[0] = 'z';
    copy.corner[0] = copy.corner[1] = r.x > 2 ? r : q;
    show(copy), show(elided[0]);
    memset(&copy, 0, sizeof copy);
    memcpy(&copy.corner[1], &q, sizeof(Point));
    show(copy);
    printf("%d %d\n", doubled(w).cells[39], w.cells[39]);
    printf("%d %d %d %d %d\n", sparse[0], sparse[1], sparse[5], rows[1][0], rows[1][2]);
    lamps[2] = *++lamp;
    lamp->at.y++;
    printf("%d %g %g\n", lamps[0].on, lamps[1].at.y, lamps[2].at.y);
    printf("%zu %zu %zu\n", sizeof elided / sizeof *elided, sizeof sparse, sizeof rows);
    printf("%zu %zu %zu\n", sizeof(Rect), sizeof(struct padded), offsetof(struct padded, c));
    return 0;
}
