/* Names that Rust reserves, and names that meet once their case is changed. */
#include <stdio.h>

#define n_max 3
int N = 1, n = 2, nMax = 4, N_MAX = 5;
static float viewAngle = 10, view_angle = 20, ViewAngle = 30;
static const int None = 6, Some = 7, Ok = 8;

struct point { int x, X; };
typedef struct { float x; } Point;
typedef struct String { int type, ref, self; } Vec;
typedef int Option, u8, f32;
enum Box { Self, crate, super };
struct shape { int shape; } shape = {9};

static int drawBox(void) { return 1; }
static int draw_box(void) { return 2; }
static int DrawBox(void) { return 3; }
static int match(int in, int as) { return in * as; }
static int drop(int move) { return move - 1; }
static int std(int println) { return println + n; }
static int point(struct point point) { return point.x - point.X; }

static int hides(int N, int VIEW_ANGLE)
{
    int drawBox = draw_box() + N;
    viewAngle += VIEW_ANGLE;
    return drawBox + DrawBox();
}

int main(void)
{
    int let = 1, mut = 2, fn = 3, impl = 4, loop = 5, mod = 6, pub = 7, use = 8, where = 9;
    int trait = 1, dyn = 2, async = 3, await = 4, box = 5, gen = 6, try = 7, yield = 8;
    int true = 0, false = 1, _ = 2, __ = 3, _1 = 4, dX = 5, dx = 6, d_x = 7, self = 8;
    struct point p = {5, 3};
    Point q = {1.5};
    Vec v = {1, 2, 3};
    Option Err = 300;
    u8 wide = 1000;
    f32 whole = 7;

    n++, N += 10, nMax *= 2, N_MAX--, view_angle++;
    printf("%d %d %d %d %d\n", N, n, n_max, nMax, N_MAX);
    printf("%d\n", hides(100, 5));
    printf("%g %g %g %d\n", viewAngle, view_angle, ViewAngle, None + Some * Ok);
    printf("%d %d %d\n", drawBox(), draw_box(), DrawBox());
    printf("%d\n", let + mut * fn + impl * loop + mod * pub + use * where);
    printf("%d\n", trait + dyn * async + await * box + gen * try + yield * self);
    printf("%d %d %d %d %d %d %d %d\n", true, false, _, __, _1, dX, dx, d_x);
    printf("%d %d %d %d %g\n", match(3, 4), drop(3), std(3), point(p), q.x);
    printf("%d %d %d %d %d\n", v.type + v.ref * v.self, Self + crate + super, Err, wide, whole / 2);
    return shape.shape;
}
