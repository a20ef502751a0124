/* Reading numbers and words out of text. */
#include <stdio.h>
#include <stdlib.h>

struct record {
    char name[16];
    int id;
    float weight[2];
};

int main(void)
{
    static const char *corners[] = {"1/2/3", "4//6", "7/8", "9", "x", ""};
    const char *list = " 10, 20 ,30;40", *p;
    char word[16], rest[32], letter, *end;
    struct record r;
    int a, b, c, n, i, used;
    unsigned hex;
    short small;
    long wide;
    double d;

    /* What is not matched keeps its value. */
    for (i = 0; i < 6; i++) {
        a = b = c = -1;
        n = sscanf(corners[i], "%d/%d/%d", &a, &b, &c);
        printf("%-6s %2d: %d %d %d\n", corners[i], n, a, b, c);
    }
    n = sscanf("  bolt\t12 1.5e1 -.25", "%15s %d %f %f", r.name, &r.id, &r.weight[0], r.weight + 1);
    printf("%d %s %d %g %g\n", n, r.name, r.id, r.weight[0], r.weight[1]);
    n = sscanf("ff 010 0x10 -3 9000000000", "%x %i %i %hd %ld", &hex, &a, &b, &small, &wide);
    printf("%d %u %d %d %d %ld\n", n, hex, a, b, small, wide);
    n = sscanf("20010314", "%4d%2d%2d", &a, &b, &c);
    printf("%d %d %d %d\n", n, a, b, c);
    n = sscanf("title = two words # note", "%[a-z] = %[^#]%c", word, rest, &letter);
    printf("%d [%s] [%s] %c\n", n, word, rest, letter);
    n = sscanf("skip 2.75 50% y", "%*s %lf %d%% %c", &d, &a, &letter);
    printf("%d %g %d %c\n", n, d, a, letter);
    for (p = list; sscanf(p, " %d %n", &a, &used) == 1; p++) {
        printf("%d after %d\n", a, used);
        p += used;
        if (*p != ',')
            break;
    }

    printf("%d %d %ld %g %g\n", atoi(" -12px"), atoi("px"), atol("+77"), atof("1e-2x"), atof("."));
    wide = strtol("0x1fz", &end, 0);
    printf("%ld [%s] %lu\n", wide, end, strtoul("1011", NULL, 2));
    d = strtod("  6.5 7.5", &end);
    printf("%g [%s]\n", d, end);

    /* The standard input is empty. */
    n = scanf("%d", &a);
    c = getchar();
    printf("%d %d %d\n", n == EOF, c, fgets(word, sizeof word, stdin) == NULL);
    return 0;
}
