/* Prints the file that this program's OpenGL comes from. */
#define _GNU_SOURCE
#include <GL/gl.h>
#include <dlfcn.h>
#include <stdio.h>

int main(void) {
    Dl_info library;
    if (!dladdr((void *)glBegin, &library)) return 1;
    puts(library.dli_fname);
    return 0;
}
