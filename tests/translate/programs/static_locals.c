/* Variables that outlive their call, and names that hide others. */
#include <stdio.h>

int count;
int count; /* a second tentative definition of the same variable */
extern int late;

static int serial(void) { static int count = 100; return count++; }

static long fibonacci(int n)
{
    static long known[50];
    count++;
    if (n < 2)
        return n;
    if (!known[n]) {
        long a = fibonacci(n - 1);
        known[n] = a + fibonacci(n - 2);
    }
    return known[n];
}

/* Every call returns the same buffer. */
static char *numbered(int n)
{
    static char text[16];
    sprintf(text, "#%d", n);
    return text;
}

static const char *colour(void)
{
    static const char *names[] = {"cyan", "magenta", "yellow"}, **next = names;
    static int first = 1;
    if (first) {
        puts("first call");
        first = 0;
    }
    if (next == names + 3)
        next = names;
    return *next++;
}

int main(void)
{
    char *kept = numbered(1);
    int i;

    for (i = 0; i < 4; i++) {
        static int count = 5;
        int fresh = 5;
        printf("%d %d %d %s\n", ++count, ++fresh, serial(), colour());
    }
    printf("%ld\n", fibonacci(45));
    numbered(2);
    puts(kept);
    {
        double count = 0.5;
        {
            extern int count;
            printf("%d ", count);
        }
        printf("%g %d\n", count, late);
    }
    return 0;
}

int late = 12;
