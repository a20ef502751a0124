#include "fixedgl_linkage.h"

/* Loaders such as GLEW define these to keep every other gl.h out. */
#if !defined(__gl_h_) && !defined(__GL_H__)
#define __gl_h_
#define __GL_H__

FIXEDGL_BEGIN_C

typedef void GLvoid;
typedef unsigned char GLboolean, GLubyte;
typedef signed char GLbyte;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef unsigned GLuint, GLenum, GLbitfield;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;

@DECLARATIONS@
#define GL_ALL_CLIENT_ATTRIB_BITS GL_CLIENT_ALL_ATTRIB_BITS

#ifdef _WIN32
/* The driver's functions know nothing of fixedgl's state. If <windows.h> comes later, it declares
 * this one itself. */
#ifdef _WINGDI_
FIXEDGL_API PROC WINAPI fixedglGetProcAddress(LPCSTR);
#endif
#define wglGetProcAddress fixedglGetProcAddress
#endif

FIXEDGL_END_C

#ifndef GL_GLEXT_LEGACY
#include "glext.h"
#endif

#endif
