/* Macros that are constants or functions, and macros that are only text. */
#include <assert.h>
#include <stdio.h>

#define SIZE 4
#define AREA (SIZE * SIZE)
#define LOOSE 2 + 3
#define GAIN 1.5
#define TITLE "macros"
#define SQUARE(x) ((x) * (x))
#define CARELESS(x) x * x
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(v, lo, hi) if ((v) < (lo)) (v) = (lo); else if ((v) > (hi)) (v) = (hi)
#define SWAP(type, a, b) do { type swap_ = a; a = b; b = swap_; } while (0)
#define SHOW(e) printf("%s = %d\n", #e, e)
#define GETTER(name, value) static int get_##name(void) { return value; }
#define EACH(i, n) for (i = 0; i < (n); i++)
#define AT(x, y) cells[(y) * SIZE + (x)]
#define CORNER AT(SIZE - 1, SIZE - 1)
#define SAY(...) printf(TITLE ": " __VA_ARGS__)
#define BAIL_IF(c) if (c) return -1
#define SHAPES X(CUBE, 6) X(PRISM, 5) X(PYRAMID, 4)

#define X(name, faces) name,
enum { SHAPES SHAPE_COUNT };
#undef X
#define X(name, faces) {#name, faces},
static const struct { const char *name; int faces; } shapes[] = {SHAPES};

#if SIZE > 3 && !defined(SMALL)
#define MODE "large"
#else
#define MODE "small"
#endif
#if 0
This is not C at all.
#endif

static int cells[AREA];
GETTER(width, SIZE * 10)
GETTER(height, LOOSE)

static int halved(int n)
{
    BAIL_IF(n & 1);
    return n / 2;
}

int main(void)
{
    int x, y, n = 3;
    float f = 2.5f, g = SIZE;

    SHOW(LOOSE * 2);
    SHOW(CARELESS(n + 1));
    SHOW(SQUARE(n + 1));
    x = MAX(n++, 2);
    printf("%d %d %g %g %g\n", x, n, MAX(f, 1), SQUARE(GAIN), f / SIZE + 1 / SIZE);
    SWAP(float, f, g);
    SWAP(int, x, n);
    CLAMP(f, 0, GAIN);
    EACH(y, SIZE) EACH(x, SIZE) AT(x, y) = x * y;
    CORNER += n;
    assert(CORNER > 0);
    SAY("%g %g %d %s\n", f, g, CORNER, MODE);
    EACH(x, SHAPE_COUNT) SAY("%s %d %d\n", shapes[x].name, shapes[x].faces, halved(shapes[x].faces));
#undef SIZE
#define SIZE 9
    printf("%d %d %d %d\n", AREA, get_width(), get_height(), __LINE__);
    return 0;
}
