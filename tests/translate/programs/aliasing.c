/* One object reached by two names. A copy made for the borrow checker would change each result. */
#include <stdio.h>
#include <string.h>

struct box { int low, high; };
static int total = 1, history[4] = {1, 2, 3, 4}, *watched;

static void cross(float *out, const float *a, const float *b)
{
    out[0] = a[1] * b[2] - a[2] * b[1];
    out[1] = a[2] * b[0] - a[0] * b[2];
    out[2] = a[0] * b[1] - a[1] * b[0];
}

static void add(float out[3], const float a[3], const float b[3])
{
    int i;
    for (i = 0; i < 3; i++)
        out[i] = a[i] + b[i];
}

static void scale(float *v, const float *by) { v[0] *= *by; v[1] *= *by; v[2] *= *by; }
static void xor_swap(int *a, int *b) { *a ^= *b; *b ^= *a; *a ^= *b; }
static void smear(int *to, const int *from, int n) { while (n--) *to++ = *from++; }
static int bump(int *p) { total += 10; *p *= 2; return total; }
static int peek(const int *p) { history[0] = 50; return p[0]; }
static void flip(struct box *to, const struct box *from) { to->low = -from->high; to->high = -from->low; }
static void poke(void) { ++*watched; }
static void show(const float *v) { printf("%g %g %g\n", v[0], v[1], v[2]); }

int main(void)
{
    float a[3] = {1, 2, 3}, b[3] = {4, 5, 6}, c[3];
    int x = 3, y = 5, list[6] = {1, 2, 3, 4, 5, 6}, i, *p, *q;
    struct box box = {2, 9};
    unsigned char bytes[sizeof(float)];

    cross(c, a, b), show(c);
    cross(a, a, b), show(a);
    add(b, b, b), show(b);
    scale(b, &b[0]), show(b);
    xor_swap(&x, &y);
    xor_swap(&y, &y);
    for (i = 0; i < 3; i++)
        xor_swap(&list[i], &list[4 - i]);
    printf("%d %d %d %d\n", x, y, list[0], list[2]);
    smear(list + 1, list, 4);
    printf("%d %d %d\n", list[1], list[4], list[5]);
    printf("%d\n", bump(&total));
    printf("%d\n", peek(history));
    flip(&box, &box);
    xor_swap(&box.low, &box.high);
    printf("%d %d\n", box.low, box.high);

    watched = &x;
    poke();
    x *= 2;
    poke();
    p = x > y ? &x : &y;
    q = p;
    *q += 100;
    printf("%d %d %d\n", x, *p, p == watched);

    /* Any object may be read as bytes. */
    memcpy(bytes, &c[0], sizeof bytes);
    ((unsigned char *)&y)[1] = 1;
    printf("%02x %02x %d\n", bytes[3], bytes[2], y);
    return 0;
}
