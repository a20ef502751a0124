/* Every shape of switch. */
#include <stdio.h>

#define ESCAPE 27
enum { LOW = 1, HIGH = LOW + 4 };

static int score(int n)
{
    int total = 0;
    switch (n) {
    case 0: total += 1;
    case LOW:
    case 2: total += 10;
        if (n == LOW)
            break;
        total += 100;
    default: total += 1000; /* in the middle */
    case HIGH: total += 10000;
        break;
    case -1: return -1;
    case 2 * 3: {
        int twice = total + n * 2;
        total = twice;
    }
    case 7:;
    }
    return total;
}

static const char *kind(unsigned char key)
{
    switch (key) {
    case 'a': case 'e': case 'i': return "vowel";
    case ESCAPE: return "escape";
    case 200: return "high";
    }
    return "other";
}

/* The cases lie inside a loop. */
static int unrolled_sum(const int *from, int count)
{
    int sum = 0, rounds = (count + 2) / 3;
    switch (count % 3) {
    case 0: do { sum += *from++;
    case 2:      sum += *from++;
    case 1:      sum += *from++;
            } while (--rounds > 0);
    }
    return sum;
}

int main(void)
{
    static const int data[] = {1, 2, 4, 8, 16, 32, 64};
    int i, j = 0;

    for (i = -2; i < 9; i++)
        printf("%d:%d ", i, score(i));
    printf("\n%s %s %s %s\n", kind('e'), kind(27), kind(-56), kind('z'));
    for (i = 1; i <= 7; i++)
        printf("%d ", unrolled_sum(data, i));
    for (i = 0; i < 8; i++) {
        switch (i & 3) {
            int shared;
        case 0: continue;
        case 1:
            for (shared = 0;; shared++)
                if (shared == i)
                    break;
            printf("\nfound %d", shared);
            break;
        case 2:
            switch (j++) {
            case 0: printf(" first"); break;
            default: continue;
            }
        case 3: shared = i * 2; printf(" tail %d", shared);
        }
        putchar(';');
    }
    switch (j++) { default: printf("\nonly default %d\n", j); }
    switch (j > 2) case 1: puts("no braces");
    return 0;
}
