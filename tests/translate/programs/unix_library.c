/* The parts of Unix's library that samples use beside C's own. */
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/times.h>
#include <sys/types.h>
#include <unistd.h>

int main(void)
{
    char *words[] = {"demo", "-vq", "-n", "12", "-sbig", "-x", "--", "-v", NULL};
    u_char small = 200;
    ulong large = 3;
    struct tms used;
    div_t parts = div(-7, 2);
    int option;

    while ((option = getopt(8, words, "vqn:s:")) != -1)
        printf("%c %s\n", option, option == 'n' || option == 's' ? optarg : "-");
    printf("%d %s\n", optind, words[optind]);
    printf("%d %d %lu\n", parts.quot, parts.rem, small * large);
    printf("%s %s\n", index("a/b/c", '/'), rindex("a/b/c", '/'));
    printf("%d %d\n", times(&used) != -1, used.tms_utime >= 0);
    printf("%d\n", system("exit 3"));
    return 0;
}
