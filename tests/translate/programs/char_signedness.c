/* Plain char is signed, and text may hold any byte. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

static int checksum(const char *s)
{
    int sum = 0;
    while (*s)
        sum += *s++;
    return sum;
}

static int byte_sum(const unsigned char *s, size_t n)
{
    int sum = 0;
    while (n--)
        sum += s[n];
    return sum;
}

int main(void)
{
    char text[] = "caf\351 \xff", c = 200, steps[] = {-1, 0, 1, -128};
    unsigned char u = c;
    int counts[256] = {0}, i;

    printf("%d %d %d %d\n", c, u, c == u, c < 0);
    printf("%d %d %x %02x\n", CHAR_MIN, CHAR_MAX, c, c & 0xff);
    printf("%d %d %d %u\n", c >> 1, u >> 1, c / 3, (unsigned)c);
    printf("%d %d %d %d\n", '\377', '\x80', '\0', (int)sizeof 'a');
    printf("%d %d %d %d %d %d\n", '\a', '\b', '\f', '\v', '\'', '\033');
    printf("%d %d\n", checksum(text), byte_sum((unsigned char *)text, strlen(text)));
    printf("%d %d %d\n", text[5] == EOF, text[3] == 0351, text[3] == '\351');

    /* strcmp compares unsigned bytes, whatever char is. */
    printf("%d %d\n", strcmp(text, "cafe") > 0, text[3] > 'e');
    for (i = 0; text[i]; i++)
        counts[(unsigned char)text[i]]++;
    printf("%d %d %g\n", counts[233], counts[255], c * 0.5);
    for (i = 0; i < 4; i++)
        printf("%d ", 10 + steps[i]);
    for (c = 'z'; c > 0; c += 2)
        printf("%c", c);
    printf(" %d\n", c);
    switch (text[3]) {
    case -23: puts("negative"); break;
    default: puts("positive");
    }
    for (c = 'a'; c <= 'e'; c++)
        putchar('A' + (c - 'a' + 24) % 26);
    putchar('\n');
    return 0;
}
