#include "gl.h"

#if !defined(__glu_h__) && !defined(__GLU_H__)
#define __glu_h__
#define __GLU_H__

FIXEDGL_BEGIN_C

#define GLU_FALSE 0
#define GLU_TRUE 1

typedef void (*_GLUfuncptr)(void);

/* A callback's parameters are left open, so that C needs no cast before C23. */
#if defined(__GNUC__) && !defined(__cplusplus)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wstrict-prototypes"
#endif

@DECLARATIONS@

#if defined(__GNUC__) && !defined(__cplusplus)
#pragma GCC diagnostic pop
#endif

FIXEDGL_API GLboolean gluCheckExtension(const GLubyte *, const GLubyte *);
FIXEDGL_API void gluBeginPolygon(GLUtesselator *);
FIXEDGL_API void gluNurbsCallbackDataEXT(GLUnurbs *, void *);

FIXEDGL_END_C

#endif
