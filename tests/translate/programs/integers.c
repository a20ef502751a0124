/* Integer promotions, conversions and wrap-around. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

static unsigned hash(const char *s)
{
    unsigned h = 2166136261u;
    while (*s)
        h = (h ^ (unsigned char)*s++) * 16777619u;
    return h;
}

static short narrow(long v) { return v; }
static unsigned long widen(unsigned long v) { return v; }

int main(void)
{
    unsigned char uc = 250;
    signed char sc = -100;
    short s = 30000;
    unsigned short us = 65535;
    int i = -7, n;
    unsigned u = 3;
    long l = -1;
    unsigned long long big = 18446744073709551615ULL;

    /* Small types are added as ints, and narrowed only when stored. */
    printf("%d %d %d\n", uc + uc, sc * sc, us + 1);
    uc += 10, sc -= 100, s += s, us++;
    printf("%d %d %d %d\n", uc, sc, s, us);
    printf("%d %d %d\n", ~uc, -uc, (unsigned char)~uc);

    /* Mixed signs. */
    printf("%d %d %d %d\n", i < u, l < u, i < (int)u, -1 < sizeof(int));
    printf("%u %u %u %ld\n", i + u, i / u, -u, l * u);
    printf("%u %lu %lu\n", i < 0 ? i : u, widen(i), widen((unsigned)i));
    printf("%d %d %d %d\n", i / 2, i % 2, 7 / -2, 7 % -2);
    i /= u;
    printf("%d\n", i);

    /* A shift has the type of its left side. */
    printf("%d %u %ld %d\n", -16 >> 2, 0x80000000 >> 31L, 1L << 40, uc << 8);
    uc <<= 7;
    printf("%d %llu %llu\n", uc, big + 2, big * big);

    /* Constants take the first type that holds them. */
    printf("%d %d %d\n", (int)sizeof 2147483647, (int)sizeof 2147483648, (int)sizeof 0xffffffff);
    printf("%d %d %d\n", 0xffffffff == -1, 4294967295 == -1, 0777 + 0x1F + 'a');
    printf("%d %d %u %ld\n", INT_MIN, INT_MAX, UINT_MAX + 1, LONG_MIN);
    printf("%d %d %d %ld\n", narrow(0x12348765L), (int)0x180000001LL, abs(-12), labs(l));

    for (u = 2; u < 5; u--)
        printf("%u ", u);
    printf("ends at %u\n", u);
    for (uc = 253, n = 0; uc != 3; uc++)
        n += uc;
    printf("%d %08x %08x\n", n, hash(""), hash("teapot"));
    printf("%d %d %d\n", !n + !!n, (n > 3) - (n < 3), 3 > 2 > 1);
    printf("%d %d %d\n", n & 6 == 6, n | 1 ^ 3 & 2, 1 << 2 + 1);
    return n & 63;
}
