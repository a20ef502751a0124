/* The string functions, and strings taken apart by hand. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *trim(char *s)
{
    char *end;
    while (isspace((unsigned char)*s))
        s++;
    for (end = s + strlen(s); end > s && isspace((unsigned char)end[-1]); end--)
        ;
    *end = '\0';
    return s;
}

static void reverse(char s[])
{
    int i, j, c;
    for (i = 0, j = strlen(s) - 1; i < j; i++, j--)
        c = s[i], s[i] = s[j], s[j] = c;
}

static const char *extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot ? dot + 1 : "none";
}

static int sign(int n) { return (n > 0) - (n < 0); }

int main(void)
{
    char buffer[64] = "  padded text \t\n", path[] = "models/ship.v2.obj", exact[3] = "abc";
    char table[3][8] = {"red", "green"}, csv[] = ",one,,two;three,";
    char *words[8], *p, *copy;
    int n = 0, i;

    printf("[%s]\n", trim(buffer));
    strcat(strcpy(buffer, "left"), "-");
    strncat(buffer, "rightmost", 5);
    printf("%s %d %d %d\n", buffer, (int)strlen(buffer), (int)sizeof path, (int)sizeof "abc");
    reverse(buffer);
    printf("%s %s %s\n", buffer, extension(path), extension("README"));
    strncpy(buffer, "ab", 4);
    printf("%d %d %c %.3s %c\n", buffer[2], buffer[3], buffer[4], exact, "0123456789abcdef"[11]);
    printf("%d %d %d\n", sign(strcmp(table[0], table[1])), strncmp(path, "mode", 4), table[2][0]);
    printf("%d %s %d\n", (int)(strchr(path, '/') - path), strstr(path, "v2"), !strstr(path, "v3"));
    printf("%d %d %s\n", (int)strspn(path, "demo"), (int)strcspn(path, "./"), strpbrk(path, "hp"));

    for (p = strtok(csv, ",;"); p != NULL; p = strtok(NULL, ",;"))
        words[n++] = p;
    for (i = 0; i < n; i++) {
        *words[i] = toupper(*words[i]);
        printf("%s at %d\n", words[i], (int)(words[i] - csv));
    }
    puts(csv);

    copy = strdup(path);
    if ((p = strchr(copy, '.')) != NULL)
        *p = 0;
    memmove(copy + 2, copy, strlen(copy) + 1);
    memset(copy, '#', 2);
    memcpy(table[2], copy + 2, 6);
    printf("%s %s %d\n", copy, table[2], sign(memcmp(copy, path, 3)));
    free(copy);

    for (p = "a1 Z_\n"; *p; p++)
        printf("%d%d%d%d%c ", !!isalpha(*p), !!isdigit(*p), !!ispunct(*p), !!isprint(*p),
               isupper(*p) ? tolower(*p) : '.');
    printf("\n%d %d\n", (int)strlen("cut\0off"), (int)sizeof "cut\0off");
    return 0;
}
