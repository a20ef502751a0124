/* Prints each of its arguments that is not a symbol of the library that holds glutInit, which must
 * not be freeglut. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

static const char *library_of(const char *symbol) {
    Dl_info info;
    return dladdr(dlsym(RTLD_DEFAULT, symbol), &info) ? info.dli_fname : "libglut";
}

int main(int argc, char **argv) {
    const char *ours = library_of("glutInit");
    for (int index = 1; index < argc; index++)
        if (strstr(ours, "libglut") || strcmp(library_of(argv[index]), ours)) puts(argv[index]);
}
