/* Answers each line of "call<TAB>first<TAB>second" with one that says what the C library did. */
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static unsigned long bits(double value)
{
    unsigned long result;
    memcpy(&result, &value, sizeof result);
    return isnan(value) ? 1 : result;
}

int main(void)
{
    char line[512];
    while (fgets(line, sizeof line, stdin)) {
        char *rest = line, *call = strsep(&rest, "\t"), *a = strsep(&rest, "\t");
        char *b = strsep(&rest, "\n"), *end;
        errno = 0;
        if (!strcmp(call, "integer")) {
            printf(a, atol(b));
        } else if (!strcmp(call, "float")) {
            printf(a, atof(b));
        } else if (!strcmp(call, "string")) {
            printf(a, *b ? b : NULL);
        } else if (!strcmp(call, "scan")) {
            unsigned long out[3][4] = {{0}};
            printf("%d", sscanf(b, a, out[0], out[1], out[2]));
            for (int i = 0; i < 3; i++)
                printf(" %lx", out[i][0]);
        } else if (!strcmp(call, "convert")) {
            long whole = strtol(b, &end, atoi(a));
            printf("%ld %td ", whole, end - b);
            printf("%lu ", strtoul(b, NULL, atoi(a)));
            printf("%d ", errno);
            errno = 0;
            double real = strtod(b, &end);
            printf("%lx %td %d", bits(real), end - b, errno);
        } else if (!strcmp(call, "math")) {
            int exponent;
            double x = atof(a), whole, part = modf(x, &whole), fraction = frexp(x, &exponent);
            printf("%lx %lx %lx %d ", bits(whole), bits(part), bits(fraction), exponent);
            printf("%lx %lx", bits(remainder(x, atof(b))), bits(ldexp(x, atoi(b))));
        } else {
            char date[256];
            time_t seconds = atol(b);
            strftime(date, sizeof date, a, gmtime(&seconds));
            fputs(date, stdout);
        }
        putchar('\n');
    }
}
