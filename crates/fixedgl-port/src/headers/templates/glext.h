#include "gl.h"

#if !defined(__glext_h_) && !defined(__gl_glext_h_)
#define __glext_h_
#define __gl_glext_h_

#include <stddef.h>
#include <stdint.h>

FIXEDGL_BEGIN_C

typedef char GLchar, GLcharARB;
typedef unsigned short GLhalf, GLhalfARB, GLhalfNV;
typedef int GLfixed, GLclampx;
typedef unsigned GLhandleARB;
typedef ptrdiff_t GLintptr, GLsizeiptr, GLintptrARB, GLsizeiptrARB, GLvdpauSurfaceNV;
typedef int64_t GLint64, GLint64EXT;
typedef uint64_t GLuint64, GLuint64EXT;
typedef void *GLeglClientBufferEXT, *GLeglImageOES;
typedef struct __GLsync *GLsync;
typedef void (*GLDEBUGPROC)(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *, const void *);
typedef GLDEBUGPROC GLDEBUGPROCARB, GLDEBUGPROCKHR;
typedef void (*GLDEBUGPROCAMD)(GLuint, GLenum, GLenum, GLsizei, const GLchar *, void *);
typedef void (*GLVULKANPROCNV)(void);
struct _cl_context;
struct _cl_event;

/* Every name is here, so that programs compile. glGetString tells which of them work. */
@DECLARATIONS@

/* Programs for Windows keep pointers under these names, and those for other systems call them. */
#if defined(GL_GLEXT_PROTOTYPES) || !defined(_WIN32)
@USUAL_PROTOTYPES@
#endif

#ifdef GL_GLEXT_PROTOTYPES
@OTHER_PROTOTYPES@
#endif

FIXEDGL_END_C

#endif
