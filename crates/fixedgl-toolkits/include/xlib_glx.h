/* GLX. */

typedef struct __GLXcontextRec *GLXContext;
typedef struct __GLXFBConfigRec *GLXFBConfig;
typedef XID GLXDrawable, GLXWindow;
#define GLX_VERSION_1_1 1
#define GLX_VERSION_1_2 1
#define GLX_VERSION_1_3 1
#define GLX_VERSION_1_4 1
const int GLX_USE_GL = 1, GLX_BUFFER_SIZE, GLX_LEVEL, GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO, GLX_AUX_BUFFERS,
    GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE, GLX_DEPTH_SIZE, GLX_STENCIL_SIZE, GLX_ACCUM_RED_SIZE,
    GLX_ACCUM_GREEN_SIZE, GLX_ACCUM_BLUE_SIZE, GLX_ACCUM_ALPHA_SIZE, GLX_CONFIG_CAVEAT = 0x20,
    GLX_X_VISUAL_TYPE = 0x22, GLX_NONE = 0x8000, GLX_TRUE_COLOR = 0x8002, GLX_DIRECT_COLOR, GLX_VISUAL_ID = 0x800B,
    GLX_DRAWABLE_TYPE = 0x8010, GLX_RENDER_TYPE, GLX_X_RENDERABLE, GLX_FBCONFIG_ID, GLX_RGBA_TYPE, GLX_WIDTH = 0x801D,
    GLX_HEIGHT, GLX_SWAP_INTERVAL_EXT = 0x20F1, GLX_SAMPLE_BUFFERS = 0x186A0, GLX_SAMPLES,
    GLX_SAMPLE_BUFFERS_ARB = 0x186A0, GLX_SAMPLES_ARB, GLX_WINDOW_BIT = 1, GLX_PIXMAP_BIT, GLX_PBUFFER_BIT = 4,
    GLX_RGBA_BIT = 1, GLX_COLOR_INDEX_BIT, GLX_DONT_CARE = -1, GLX_BAD_ATTRIBUTE = 2, GLX_VENDOR = 1, GLX_VERSION,
    GLX_EXTENSIONS, GLX_CONTEXT_MAJOR_VERSION_ARB = 0x2091, GLX_CONTEXT_MINOR_VERSION_ARB,
    GLX_CONTEXT_FLAGS_ARB = 0x2094, GLX_CONTEXT_PROFILE_MASK_ARB = 0x9126, GLX_CONTEXT_CORE_PROFILE_BIT_ARB = 1,
    GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB;

Bool glXQueryExtension(Display *, int *, int *); //: bool
Bool glXQueryVersion(Display *, int *, int *); //: bool
char *glXQueryExtensionsString(Display *, int); //: pure
char *glXGetClientString(Display *, int); //: pure
#define glXQueryServerString(display, screen, name) glXGetClientString(display, name)
XVisualInfo *glXChooseVisual(Display *, int, source int *);
int glXGetConfig(Display *, const XVisualInfo *, int, int *);
GLXFBConfig *glXChooseFBConfig(Display *, int, source int *, int *);
XVisualInfo *glXGetVisualFromFBConfig(Display *, GLXFBConfig);
int glXGetFBConfigAttrib(Display *, GLXFBConfig, int, int *);

GLXContext glXCreateContext(Display *, const XVisualInfo *, GLXContext, Bool);
GLXContext glXCreateNewContext(Display *, GLXFBConfig, int, GLXContext, Bool);
void glXDestroyContext(Display *, GLXContext);
Bool glXIsDirect(Display *, GLXContext); //: bool pure
Bool glXMakeCurrent(Display *, GLXDrawable, GLXContext); //: bool
#define glXMakeContextCurrent(display, drawn, read, context) glXMakeCurrent(display, drawn, context)
GLXContext glXGetCurrentContext(void); //: asks
GLXDrawable glXGetCurrentDrawable(void); //: asks
Display *glXGetCurrentDisplay(void); //: asks
GLXWindow glXCreateWindow(Display *, GLXFBConfig, Window, source int *);
#define glXDestroyWindow(display, window) ((void)0)
void glXQueryDrawable(Display *, GLXDrawable, int, unsigned *);
void glXSwapBuffers(Display *, GLXDrawable);
#define glXWaitGL() glFinish()
#define glXWaitX() ((void)0)
void glXUseXFont(Font, int, int, int);

void glXSwapIntervalEXT(Display *, GLXDrawable, int);
int glXSwapIntervalSGI(int);
int glXSwapIntervalMESA(unsigned);
GLXContext glXCreateContextAttribsARB(Display *, GLXFBConfig, GLXContext, Bool, shared const int *);
typedef void (*PFNGLXSWAPINTERVALEXTPROC)(Display *, GLXDrawable, int); //: own
typedef int (*PFNGLXSWAPINTERVALSGIPROC)(int); //: own
typedef int (*PFNGLXSWAPINTERVALMESAPROC)(unsigned); //: own
typedef GLXContext (*PFNGLXCREATECONTEXTATTRIBSARBPROC)(Display *, GLXFBConfig, GLXContext, Bool, const int *); //: own
