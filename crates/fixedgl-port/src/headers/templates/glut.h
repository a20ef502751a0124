#include "glu.h"

#ifndef __glut_h__
#define __glut_h__

#include <stdarg.h>
#include <stdlib.h>
#ifdef _WIN32
#include <stdio.h>
#endif

FIXEDGL_BEGIN_C

#define GLUTCALLBACK

typedef void (*GLUTproc)(void);

@DECLARATIONS@

FIXEDGL_API GLUTproc glutGetProcAddress(const char *);
FIXEDGL_API void glutBitmapString(void *, const unsigned char *);
FIXEDGL_API void glutStrokeString(void *, const unsigned char *);
FIXEDGL_API int glutBitmapLength(void *, const unsigned char *);
FIXEDGL_API int glutStrokeLength(void *, const unsigned char *);
FIXEDGL_API float glutStrokeLengthf(void *, const unsigned char *);
FIXEDGL_API int *glutGetModeValues(GLenum, int *);
FIXEDGL_API void *glutGetWindowData(void);
FIXEDGL_API void glutSetWindowData(void *);
FIXEDGL_API void *glutGetMenuData(void);
FIXEDGL_API void glutSetMenuData(void *);

/* These only log that fixedgl does not support them. */
FIXEDGL_API void glutInitErrorFunc(void (*)(const char *, va_list));
FIXEDGL_API void glutInitWarningFunc(void (*)(const char *, va_list));
FIXEDGL_API void glutMultiEntryFunc(void (*)(int, int));
FIXEDGL_API void glutMultiButtonFunc(void (*)(int, int, int, int, int));
FIXEDGL_API void glutMultiMotionFunc(void (*)(int, int, int));
FIXEDGL_API void glutMultiPassiveFunc(void (*)(int, int, int));
FIXEDGL_API void glutInitContextFunc(void (*)(void));
FIXEDGL_API void glutAppStatusFunc(void (*)(int));
FIXEDGL_API void glutSetVertexAttribCoord3(GLint);
FIXEDGL_API void glutSetVertexAttribNormal(GLint);
FIXEDGL_API void glutSetVertexAttribTexCoord2(GLint);

/* Each of these passes its last argument on to the callback. */
@UCALL_FORMS@

#ifdef _WIN32

/* The address of a DLL's data could not initialise a static variable. */
@FONT_NUMBERS@

/* The program may have another C runtime than the DLL, with its own exit handlers, streams and heap. */
FIXEDGL_API void fixedglSetCRuntime(void (*)(int), void (*)(void), void *(*)(size_t));

static __inline void fixedgl_flush(void) { fflush(NULL); }

static __inline void fixedgl_glutInit(int *fixedgl_argc, char **fixedgl_argv)
{
    fixedglSetCRuntime(exit, fixedgl_flush, malloc);
    glutInit(fixedgl_argc, fixedgl_argv);
}
#define glutInit fixedgl_glutInit

#else

@FONT_SYMBOLS@

#endif

FIXEDGL_END_C

#endif
