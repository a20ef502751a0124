/* C leaves the order of arguments open. On x86-64, gcc works from right to left. */
#include <stdio.h>
#include <stdlib.h>

#define UNIT() (rand() / (float)RAND_MAX)

struct point { int x, y, z; };
static int ticket;

static int take(void) { return ++ticket; }
static int between(int low, int high) { return low + rand() % (high - low + 1); }
static int digits(int a, int b, int c) { return a * 100 + b * 10 + c; }
static void colour(float r, float g, float b) { printf("%.6f %.6f %.6f\n", r, g, b); }

static void mixed(int a, double b, const char *c, long d)
{
    printf("%d %g %s %ld\n", a, b, c, d);
}

int main(void)
{
    void (*paint)(float, float, float) = colour;
    int i;

    /* With no srand, the seed is 1. */
    printf("%d %d %d\n", rand(), rand(), rand());
    srand(42);
    for (i = 0; i < 3; i++)
        colour(UNIT(), UNIT(), UNIT());
    paint(UNIT(), 0.5, UNIT());
    printf("%d %d\n", between(1, 6), between(10, 60));
    printf("%d\n", between(between(0, 9), between(100, 999)));
    printf("%d\n", digits(take(), take(), take()));
    printf("%d %d\n", digits(take(), 0, digits(0, take(), take())), take());
    mixed(take(), take() / 2.0, take() % 2 ? "odd" : "even", take());
    {
        /* Initialisers go from left to right. */
        struct point p = {take(), take(), take()};
        int pair[2] = {rand() % 100, rand() % 100};
        printf("%d %d %d %d %d\n", p.x, p.y, p.z, pair[0], pair[1]);
    }
    srand(0);
    printf("%d %d\n", rand(), RAND_MAX);
    srand48(7);
    printf("%.12f %.12f\n", drand48(), drand48());
    srandom(9);
    printf("%ld %ld\n", random(), random());
    return 0;
}
