/* Loops that are ranges, and loops that only look like them. */
#include <stdio.h>

static int limit = 6, g;

static void shrink(void) { limit--; }
static void show_counter(void) { printf("g%d ", g); }
static void skip(int *counter) { *counter += 2; }

int main(void)
{
    int i, j, n = 5, sum = 0;
    unsigned mask;
    double t;

    for (i = 0; i < n; i++) printf("%d ", i);
    printf("then %d\n", i);
    for (i = n; i >= 0; --i) printf("%d ", i);
    for (i = 1; i <= 10; i += 3) printf("%d ", i);
    for (i = 10; i > 0; i -= 4) printf("%d ", i);
    for (i = -2; i != 2; i = i + 1) printf("%d ", i);
    for (i = 7; i < 3; i++) puts("never");
    printf("then %d\n", i);

    /* The bound or the counter changes on the way. */
    for (i = 0; i < n; i++) if (i == 2) n = 8;
    printf("%d ", i);
    for (i = 0; i < limit; i++) { shrink(); printf("s%d ", i); }
    for (i = 0; i < 8; i++) { if (i % 3 == 0) i++; printf("b%d ", i); }
    for (i = 0; i < 8; i++) { skip(&i); printf("p%d ", i); }
    for (g = 0; g < 3; g++) show_counter();
    for (i = 0; i < 2.5; i++) printf("f%d ", i);
    putchar('\n');

    /* continue still runs the step, and the test of a do. */
    for (i = 0, j = 10; i < j; i++, j--) {
        if (i & 1) continue;
        sum += i * j;
    }
    do {
        if (--j == 3) continue;
        sum += j;
    } while (j > 3);
    do {
        if (sum > 0) break;
        sum = -1;
    } while (0);
    printf("%d %d %d\n", i, j, sum);

    for (i = 0; i < 100 && i * i < 50; i++)
        ;
    for (j = 0; j < 100; j++)
        if (j * j > 200) break;
    printf("%d %d\n", i, j);
    for (i = 0; i < 4; i++, putchar('\n'))
        for (j = i; j < 4; j++)
            printf("%3d", i * j);
    for (mask = 1u << 29; mask; mask <<= 1) printf("%x ", mask);
    for (t = 0; t < 1; t += 0.3) printf("%g ", t);
    for (;;) if (++n > 11) break;
    while (1) {
        if (n-- % 5 == 0) break;
    }
    printf("%d\n", n);
    return 0;
}
