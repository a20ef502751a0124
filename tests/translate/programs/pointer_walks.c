/* Pointer arithmetic over arrays of numbers, rows and structures. */
#include <stdio.h>

struct vertex { float x, y; };
static int grid[3][4] = {{1, 2, 3, 4}, {5, 6, 7, 8}, {9, 10, 11, 12}};
static int *bookmark = &grid[1][1];

static int sum(const int *from, const int *to)
{
    int total = 0;
    while (from < to)
        total += *from++;
    return total;
}

static int *largest(int *a, int n)
{
    int *best = n ? a : NULL;
    for (; n > 0; n--, a++)
        if (*a > *best)
            best = a;
    return best;
}

static void copy(char *to, const char *from) { while ((*to++ = *from++)) ; }
static int around(const int *middle) { return middle[-1] + middle[1]; }

static int read_number(const char **text)
{
    int n = 0;
    while (**text == ' ')
        ++*text;
    while (**text >= '0' && **text <= '9')
        n = n * 10 + *(*text)++ - '0';
    return n;
}

int main(void)
{
    int a[8] = {3, 1, 4, 1, 5, 9, 2, 6}, *p, *q, t, (*row)[4];
    struct vertex shape[3] = {{0, 0}, {4, 0}, {0, 3}}, *v;
    const char *names[] = {"x", "why", "zed", NULL}, **name, *text = " 12 345 6";
    char buffer[16];

    printf("%d %d %d %d\n", sum(a, a + 8), sum(&a[2], &a[5]), around(a + 4), 2[a]);
    *largest(a, 8) = 0;
    printf("%d %d\n", (int)(largest(a, 8) - a), largest(a, 0) == NULL);
    for (p = a, q = a + 7; p < q; p++, q--)
        t = *p, *p = *q, *q = t;
    for (p = a + 8; p != a;)
        printf("%d ", *--p);
    ++*p;
    (*p)++;
    t = *++p;
    p += 3;
    printf("| %d %d %d %d\n", a[0], t, *p, *(p - 2));

    for (row = grid; row < grid + 3; row++)
        printf("%d %d, ", (*row)[1], sum(*row, *row + 4));
    bookmark[1] = -*bookmark;
    bookmark--;
    printf("%d %d\n", *(*(grid + 1) + 2), *bookmark);
    for (v = shape; v != shape + 3; ++v)
        v->x += (v - shape) * v->y;
    printf("%g %g\n", (v - 1)->x, v[-2].x);
    for (name = names; *name; name++) {
        copy(buffer, *name);
        printf("%s %c ", buffer, **name);
    }
    while (*text) {
        t = read_number(&text);
        printf("%d[%s]", t, text);
    }
    putchar('\n');
    return 0;
}
