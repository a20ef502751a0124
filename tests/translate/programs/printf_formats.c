/* Flags, widths and precisions of the printf family. */
#include <stdio.h>

static const char *layouts[] = {"%d|", "%5d|", "%-5d|", "%#x|"};

int main(void)
{
    static const double values[] = {0, 0.5, 2.5, -1.005, 100000, 1234567.891, 0.00001234, 1e100};
    static const int numbers[] = {0, 7, -42, 123456};
    char line[64], small[8];
    int i, n;

    for (i = 0; i < 4; i++) {
        n = numbers[i];
        printf("[%d] [%6i] [%-6d] [%06d] [%+d] [% d] ", n, n, n, n, n, n);
        printf("[%.3d] [%8.3d] [%.0d] [%+06d]\n", n, n, n, n);
        printf("[%u] [%x] [%#X] [%08x] [%o] [%#o] [%hd] [%hhu]\n", n, n, n, n, n, n, n, n);
    }
    for (i = 0; i < 8; i++) {
        double v = values[i];
        printf("[%f] [%.0f] [%8.2f] [%-8.1f] [%+08.2f] [%#.0f] [%lf]\n", v, v, v, v, v, v, v);
        printf("[%e] [%.2E] [%g] [%G] [%.3g] [%#g] [%12g]\n", v, v, v, v, v, v, v);
    }
    printf("[%s] [%8s] [%-8s] [%.3s] [%8.2s]\n", "cone", "cone", "cone", "cone", "cone");
    printf("[%c] [%3c] [%-3c] [%c]\n", 'a', 'b', 'c', 'A' + 256 + 3);
    printf("[%*d] [%-*d] [%*d] [%.*f] [%.*s]\n", 5, 1, 5, 2, -5, 3, 2, 3.14159, 2, "sphere");
    printf("[%ld] [%lu] [%lld] [%llx] [%zu]\n", -1L, -1L, 1LL << 62, 1ULL << 63, sizeof line);
    printf("100%% {braces} {} {0} \"quoted\" back\\slash\ttab\n");
    printf("one " "string "
           "in three\n");

    /* A format that is chosen as the program runs. */
    for (i = 0; i < 4; i++)
        printf(layouts[i], 255);
    printf(n > 0 ? "positive %d\n" : "negative %d\n", n);
    sprintf(small, "%%%d.%df\n", 9, 3);
    printf(small, 2.0 / 3);

    n = sprintf(line, "%s=%d", "width", 640);
    n += sprintf(line + n, ", %s=%d", "height", 480);
    printf("%d %s\n", n, line);
    n = snprintf(small, sizeof small, "%s", line);
    printf("%d %s %d\n", n, small, snprintf(NULL, 0, "%d", -12345));
    n = printf("counted\n");
    fprintf(stdout, "%d\n", n);
    fprintf(stderr, "to the other stream: %d\n", n);
    puts("puts");
    fputs("fputs", stdout);
    putchar('!');
    putc('\n', stdout);
    printf("no newline at the end");
    return 0;
}
