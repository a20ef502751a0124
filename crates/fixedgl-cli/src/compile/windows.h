/* What GLUT programs take from <windows.h>, so that they build on another system. */
#ifndef FIXEDGL_WINDOWS_H
#define FIXEDGL_WINDOWS_H

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define APIENTRY
#define CALLBACK
#define WINAPI
#define FALSE 0
#define TRUE 1
#define MAX_PATH 260

typedef int BOOL, INT, LONG;
typedef unsigned char BYTE;
typedef unsigned short WORD;
typedef unsigned int DWORD, UINT;
typedef float FLOAT;

/* A comparison runs on a clock of its own, so there is nothing to wait for. */
#define Sleep(milliseconds) ((void)(milliseconds))

#endif
