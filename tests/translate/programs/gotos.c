/* Jumps forwards, backwards, out of loops and into blocks. */
#include <stdio.h>
#include <stdlib.h>

static int clean_up(int failing)
{
    int status = -1;
    char *first = malloc(4), *second;
    if (failing == 1)
        goto free_first;
    second = malloc(4);
    if (failing == 2)
        goto free_both;
    status = 0;
free_both:
    free(second);
    printf("second ");
free_first:
    free(first);
    printf("first ");
    return status;
}

static int collatz(int n)
{
    int steps = 0;
again:
    if (n == 1)
        goto done;
    n = n % 2 ? 3 * n + 1 : n / 2;
    steps++;
    goto again;
done:
    return steps;
}

/* Two labels that jump to each other make a loop with two ways in. */
static int count_words(const char *s, int inside)
{
    int words = 0;
    if (inside)
        goto word;
gap:
    if (!*s) return words;
    if (*s++ == ' ') goto gap;
    words++;
word:
    if (!*s) return words;
    if (*s++ == ' ') goto gap;
    goto word;
}

static void into_blocks(int n)
{
    int i = 0;
    goto middle;
    for (; i < n; i++) {
        printf(", ");
    middle:
        printf("%d", i);
    }
    if (n > 2) {
        printf(" many");
        goto common;
    } else {
        printf(" few");
    common:
        puts(" items");
    }
}

int main(void)
{
    int i, j;
    for (i = 0; i < 3; i++)
        printf("%d\n", clean_up(i));
    printf("%d %d %d\n", collatz(27), count_words("a bc  d", 0), count_words("a bc  d", 1));
    into_blocks(0);
    into_blocks(4);
    for (i = 2; i < 20; i++) {
        for (j = 2; j < i; j++) {
            if (i % j == 0)
                goto next;
            if (i * j > 100)
                goto out;
        }
        printf("%d ", i);
    next:;
    }
out:
    printf("stopped at %d %d\n", i, j);
retry:
    switch (j++) {
    case 8: goto retry;
    case 9: goto last;
    default: puts("default");
    last: puts("last");
    }
    return j;
}
