/* Float arithmetic goes through double wherever a double takes part. */
#include <float.h>
#include <math.h>
#include <stdio.h>

#define PI 3.14159265358979
#define THIRD (1 / 3.0f)

static float half(float x) { return x / 2; }
static int truncated(double x) { return x; }

int main(void)
{
    float f = 0.1, sum = 0, single = 0, big = 16777216.0f;
    double d = 0.1, whole, zero = 0.0, nan;
    int i, n = 7, exponent;
    unsigned char level;

    printf("%d %d %d\n", f == 0.1, f == 0.1f, f > d);
    printf("%.17g %.17g %.17g\n", f * 3, f * 3.0, f * 3.0f);
    for (i = 0; i < 1000; i++) {
        sum += 0.001;
        single += 0.001f * i;
    }
    printf("%.9g %.9g\n", sum, single);
    for (f = 0, i = 0; f <= 1.0; f += 0.1)
        i++;
    printf("%d steps, to %.9g\n", i, f);
    printf("%.1f %.1f %d\n", big + 1, big + 1.0, 16777217 == big);

    /* The integer is converted, the sum is taken, and only then is it cut. */
    n *= 1.5;
    n += -0.5;
    n /= 0.4f;
    level = 255 * 0.7;
    level *= 0.5;
    printf("%d %d %d %d\n", n, level, truncated(-2.9), (int)(2.5 + 0.5));
    printf("%g %g %g %g\n", (double)(n / 4), (float)n / 4, half(n), 1 / 2 * 3.0);
    printf("%.17g %.17g\n", THIRD, n > 3 ? 1 : 0.5f);

    f = 30 * PI / 180;
    printf("%.12f %.7f %.12f\n", sin(f), sinf(f), (float)cos(f) * 2.0);
    printf("%.10g %.10g %.10g %.10g\n", sqrt(n), pow(2, n), atan2(-1, -f), exp(log(f)));
    printf("%g %g %g %g %g\n", floor(-f), ceil(-f), fabs(-f), fmod(-7.5, 2), hypot(3, 4));
    printf("%g %g %g %ld\n", round(2.5), rint(2.5), trunc(-2.5), lround(-2.5));
    d = modf(3.25, &whole);
    printf("%g %g ", d, whole);
    d = frexp(48.0, &exponent);
    printf("%g %d %g\n", d, exponent, ldexp(d, 2));
    printf("%g %g %g %.5f\n", FLT_MAX, FLT_EPSILON, DBL_MIN, M_PI_2);

    /* No comparison with a NaN holds, so none may be turned round. */
    nan = zero / zero;
    printf("%d %d %d %d\n", nan < 1, !(nan >= 1), nan != nan, nan ? 1 : 0);
    printf("%g %g %d %g\n", 1 / zero, -zero, !zero, 1. + .5 + 1e2 + 1.5E-1f);
    f++;
    --d;
    printf("%.9g %g\n", f, d);
    return 0;
}
