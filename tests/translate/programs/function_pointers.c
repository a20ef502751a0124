/* Functions in variables, tables, structures and results. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef int (*Operator)(int, int);
typedef void Visitor(int value, void *context);
struct range { int least, most; };

static int add(int a, int b) { return a + b; }
static int subtract(int a, int b) { return a - b; }
static int first(int a, int b) { return a; }
static double square(double x) { return x * x; }

static const struct { const char *name; Operator apply; } table[] = {
    {"add", add}, {"subtract", &subtract}, {"first", first}, {NULL, NULL}};
static void (*hook)(void);

static int (*look_up(const char *name))(int, int)
{
    int i;
    for (i = 0; table[i].name; i++)
        if (!strcmp(table[i].name, name))
            return table[i].apply;
    return 0;
}

static void each(Visitor *visit, void *context)
{
    int i;
    for (i = 1; i < 6; i++)
        visit(i * 7 % 11, context);
}

static void accumulate(int value, void *context) { *(double *)context += value / 2.0; }

static void widen(int value, void *context)
{
    struct range *r = context;
    if (value < r->least) r->least = value;
    if (value > r->most) r->most = value;
}

static void tock(void);
static void tick(void) { printf("tick "); hook = tock; }
static void tock(void) { printf("tock\n"); hook = NULL; }
static void farewell(void) { puts("farewell"); }

int main(void)
{
    double (*curves[])(double) = {sqrt, square, fabs}, sum = 0;
    struct range range = {99, 0};
    Operator op = look_up("subtract");
    int i;

    atexit(farewell);
    printf("%d %d %d\n", op(7, 2), (*op)(2, 7), look_up("first")(4, 5));
    printf("%d %d %d\n", op == subtract, op != add, look_up("divide") == NULL);
    for (i = 0; i < 3; i++)
        printf("%g %d\n", curves[i](6.25), (i & 1 ? add : subtract)(10, i));
    each(accumulate, &sum);
    each(widen, &range);
    printf("%g %d %d\n", sum, range.least, range.most);
    for (hook = tick; hook;)
        hook();
    exit(3);
}
