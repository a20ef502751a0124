#include "gl.h"

#if !defined(__glu_h__) && !defined(__GLU_H__)
#define __glu_h__
#define __GLU_H__

FIXEDGL_BEGIN_C

#define GLU_FALSE 0
#define GLU_TRUE 1

typedef void (*_GLUfuncptr)(void);

/* C23 reads `()` as C++ does, so there a callback needs a cast to _GLUfuncptr. */
@DECLARATIONS@

FIXEDGL_API GLboolean gluCheckExtension(const GLubyte *, const GLubyte *);
FIXEDGL_API void gluBeginPolygon(GLUtesselator *);
FIXEDGL_API void gluNurbsCallbackDataEXT(GLUnurbs *, void *);

FIXEDGL_END_C

#endif
