/* C from before prototypes: implicit int, and arguments that are promoted on the way. */
#include <stdio.h>

double scaled();
char *after();
static total;
limit = 3;

struct pair { int a, b; };

main(argc, argv)
char **argv;
{
    register i;
    auto last = 0;
    struct pair p;
    extern twice();
    float f = 0.1;

    for (i = 0; i < limit; i++)
        last = tally(i * 7);
    printf("%d %d %d\n", last, argc, argv[argc] == 0);
    printf("%.10f\n", scaled(f, 3));
    printf("%d %s\n", narrow(321, 70000), after("key=value", '='));
    printf("%d %d\n", apply(twice, 21), gcd(84, 36));
    fill(&p, 4);
    report("pair", p.a + p.b);
    report("none", 0);
    return total;
}

tally(n)
{
    return total += n;
}

double scaled(x, by)
float x;
{
    return x * by;
}

narrow(c, s)
char c;
short s;
{
    return c + s;
}

char *after(s, c)
register char *s;
{
    while (*s && *s++ != c)
        ;
    return (s);
}

twice(n) { return 2 * n; }
apply(f, n) int (*f)(); { return (*f)(n); }
gcd(a, b) int b, a; { return b ? gcd(b, a % b) : a; }

/* These two return nothing, and nothing reads their result. */
fill(p, n)
struct pair *p;
{
    p->a = n;
    p->b = n * n;
}

report(what, n)
char what[];
{
    if (n == 0)
        return;
    printf("%s %d\n", what, n);
}
