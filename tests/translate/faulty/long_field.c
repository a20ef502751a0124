/* Reads a field of four bytes into a long, as programs did when that had four. */
#include <stdio.h>

int main(void)
{
    long offset = 0;
    FILE *file = tmpfile();
    fwrite("\x36\0\0\0\x28\0\0\0", 1, 8, file);
    rewind(file);
    fread(&offset, sizeof(long), 1, file);
#if defined(__linux__) && !defined(_WIN32)
    printf("%ld at %ld\n", offset, ftell(file));
#endif
    return 0;
}
