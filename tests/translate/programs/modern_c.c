// What C99 and C11 added.
#include <inttypes.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define KIND(x) _Generic((x), int: "int", float: "float", double: "double", default: "other")

typedef struct { float x, y; } vec2;
struct path { size_t length; vec2 points[]; };
struct event {
    int kind;
    union {
        struct { int x, y; };
        char key;
    };
};

_Static_assert(sizeof(int32_t) == 4, "four bytes");

static inline float dot(vec2 a, vec2 b) { return a.x * b.x + a.y * b.y; }
static int first_two(const int values[static restrict 2]) { return values[0] + values[1]; }

static double trace(int n, double m[n][n])
{
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += m[i][i];
    return sum;
}

static _Noreturn void leave(void)
{
    printf("%s\n", __func__);
    exit(0);
}

int main(int argc, char *argv[])
{
    bool some = 0.25, many = 256, none = NULL;
    some += 1;
    printf("%d %d %d %d\n", some, many, none, some + many);

    int n = argc + 2;
    double m[n][n];
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            m[i][j] = i * n + j;
    printf("%g %zu\n", trace(n, m), sizeof m);

    vec2 v = {.y = 2};
    v = (vec2){v.y, v.x + 1};
    printf("%g %d\n", dot(v, (vec2){3, 4}), first_two((int[]){5, 6, 7}));

    struct path *path = malloc(sizeof *path + n * sizeof(vec2));
    for (path->length = 0; path->length < (size_t)n; path->length++)
        path->points[path->length] = (vec2){.x = path->length};
    printf("%zu %g\n", path->length, path->points[2].x);
    free(path);

    struct event click = {.kind = 1, .x = 10, .y = 20};
    uint8_t low = UINT8_MAX;
    int64_t wide = INT64_C(1) << 40;
    printf("%d %d %" PRId64 " %g\n", click.x + click.y, ++low, wide, 0x1.8p1);
    printf("%s %s %s %s %zu\n", KIND(low + 1), KIND(v.x), KIND(v.x * 1.0), KIND(low), _Alignof(vec2));
    leave();
}
