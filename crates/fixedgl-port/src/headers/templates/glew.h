#ifndef __glew_h__
#define __glew_h__

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#endif
#include <string.h>

#include "glu.h"

@DECLARATIONS@

static GLboolean glewExperimental;

static int fixedgl_has_feature(const char *name, size_t length)
{
    const char *version = (const char *)glGetString(GL_VERSION);
    const char *rest = (const char *)glGetString(GL_EXTENSIONS);
    if (version && length == 14 && !strncmp(name, "GL_VERSION_", 11))
        return name[11] < version[0] || (name[11] == version[0] && name[13] <= version[2]);
    for (; rest && *rest; rest += strspn(rest, " ")) {
        size_t own = strcspn(rest, " ");
        if (own == length && !strncmp(rest, name, length)) return 1;
        rest += own;
    }
    return 0;
}

static GLboolean glewIsSupported(const char *names)
{
    while (*(names += strspn(names, " \t\r\n"))) {
        size_t length = strcspn(names, " \t\r\n");
        if (!fixedgl_has_feature(names, length)) return GL_FALSE;
        names += length;
    }
    return GL_TRUE;
}

#endif
