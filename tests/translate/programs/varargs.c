/* Functions of the program's own that take any number of arguments. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static double mean(int count, ...)
{
    va_list list;
    double sum = 0;
    int i;
    va_start(list, count);
    for (i = 0; i < count; i++)
        sum += va_arg(list, double);
    va_end(list);
    return count ? sum / count : 0;
}

static char *join(char *out, const char *first, ...)
{
    va_list list;
    const char *part;
    strcpy(out, first);
    va_start(list, first);
    while ((part = va_arg(list, const char *)) != NULL)
        strcat(strcat(out, "/"), part);
    va_end(list);
    return out;
}

static void describe(const char *kinds, va_list list)
{
    for (; *kinds; kinds++)
        switch (*kinds) {
        case 'i': printf("%d ", va_arg(list, int)); break;
        case 'l': printf("%ld ", va_arg(list, long)); break;
        case 'f': printf("%g ", va_arg(list, double)); break;
        case 'p': printf("%d ", ++*va_arg(list, int *)); break;
        }
    putchar('\n');
}

static void twice(const char *kinds, ...)
{
    va_list list, again;
    va_start(list, kinds);
    va_copy(again, list);
    describe(kinds, list);
    describe(kinds, again);
    va_end(again);
    va_end(list);
}

static int label(const char *format, ...)
{
    char text[16];
    va_list list;
    int length;
    va_start(list, format);
    length = vsnprintf(text, sizeof text, format, list);
    va_end(list);
    printf("<%s>\n", text);
    return length;
}

static void die(const char *format, ...)
{
    va_list list;
    va_start(list, format);
    vfprintf(stderr, format, list);
    va_end(list);
    exit(EXIT_FAILURE);
}

int main(void)
{
    char path[32], small = -3;
    int counter = 0;
    printf("%g %g\n", mean(0), mean(3, 1.0, 2.5f, 7.0));
    puts(join(path, "data", "maps", "one", (char *)NULL));
    twice("ifplp", small, 0.25f, &counter, 1L << 33, &counter);
    label("plain");
    printf("%d\n", label("%s %5.1f%c", path, 2.25, '!'));
    die("stopped after %d\n", counter);
    return 0;
}
