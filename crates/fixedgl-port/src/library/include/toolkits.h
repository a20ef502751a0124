/* OpenGL, GLU, GLUT and GLEW. `library/gl.rs` adds what the registry and fixedgl's tables know. */

//// gl.h glext.h opengl.h fixedgl.h
#include <stddef.h>
#define APIENTRY
#define GLAPIENTRY
#define APIENTRYP *
#define GLAPI extern
#define __gl_h_
void *glXGetProcAddress(const char *);
void *glXGetProcAddressARB(const char *);
void *wglGetProcAddress(const char *);
#ifdef __cplusplus
 void *glXGetProcAddress(const unsigned char *);
 void *glXGetProcAddressARB(const unsigned char *);
#endif
typedef void GLvoid;
typedef unsigned char GLboolean, GLubyte;
typedef signed char GLbyte;
typedef char GLchar, GLcharARB;
typedef short GLshort;
typedef unsigned short GLushort, GLhalf, GLhalfARB, GLhalfNV;
typedef int GLint, GLsizei, GLfixed;
typedef unsigned GLuint, GLenum, GLbitfield, GLhandleARB;
typedef long GLintptr, GLsizeiptr, GLintptrARB, GLsizeiptrARB, GLint64;
typedef unsigned long GLuint64;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;

//// glu.h
#include <gl.h>
#define GLU_VERSION_1_1 1
#define GLU_VERSION_1_2 1
#define GLU_VERSION_1_3 1
#define GLU_EXT_nurbs_tessellator 1
#define GLU_EXT_object_space_tess 1
#define GLU_FALSE GL_FALSE
#define GLU_TRUE GL_TRUE
#define GLU_TESS_MAX_COORD 1.0e150 //: double = GLU_TESS_MAX_COORD
typedef struct GLUquadric GLUquadric, GLUquadricObj;
typedef struct GLUnurbs GLUnurbs, GLUnurbsObj;
typedef struct GLUtesselator GLUtesselator, GLUtesselatorObj, GLUtriangulatorObj;
typedef void (*_GLUfuncptr)();
void gluOrtho2D(double, double, double, double);
void gluPerspective(double, double, double, double);
void gluLookAt(double, double, double, double, double, double, double, double, double);
void gluPickMatrix(double, double, double, double, const int *);
int gluProject(double, double, double, const double *, const double *, const int *, one double *, one double *, one double *); //: bool
int gluUnProject(double, double, double, const double *, const double *, const int *, one double *, one double *, one double *); //: bool
int gluUnProject4(double, double, double, double, const double *, const double *, const int *, double, double, one double *, one double *, one double *, one double *); //: bool
const GLubyte *gluErrorString(GLenum); //: pure
const GLubyte *gluGetString(GLenum); //: pure
int gluCheckExtension(const char *, const char *); //: pure bool
#ifdef __cplusplus
 int gluCheckExtension(const GLubyte *, const GLubyte *);
#endif
GLenum gluScaleImage(GLenum, int, int, GLenum, const void *, int, int, GLenum, void *);
GLenum gluBuild1DMipmaps(GLenum, int, int, GLenum, GLenum, const void *);
GLenum gluBuild2DMipmaps(GLenum, int, int, int, GLenum, GLenum, const void *);
GLenum gluBuild3DMipmaps(GLenum, int, int, int, int, GLenum, GLenum, const void *);
GLenum gluBuild1DMipmapLevels(GLenum, int, int, GLenum, GLenum, int, int, int, const void *);
GLenum gluBuild2DMipmapLevels(GLenum, int, int, int, GLenum, GLenum, int, int, int, const void *);
GLenum gluBuild3DMipmapLevels(GLenum, int, int, int, int, GLenum, GLenum, int, int, int, const void *);
GLUquadric *gluNewQuadric(void);
void gluDeleteQuadric(GLUquadric *);
void gluQuadricCallback(GLUquadric *, which GLenum, void (*)());
void gluQuadricDrawStyle(GLUquadric *, GLenum);
void gluQuadricNormals(GLUquadric *, GLenum);
void gluQuadricOrientation(GLUquadric *, GLenum);
void gluQuadricTexture(GLUquadric *, GLboolean);
void gluSphere(GLUquadric *, double, int, int);
void gluCylinder(GLUquadric *, double, double, double, int, int);
void gluDisk(GLUquadric *, double, double, int, int);
void gluPartialDisk(GLUquadric *, double, double, int, int, double, double);
GLUnurbs *gluNewNurbsRenderer(void);
void gluDeleteNurbsRenderer(GLUnurbs *);
void gluNurbsCallback(GLUnurbs *, which GLenum, void (*)());
void gluNurbsCallbackData(GLUnurbs *, shared void *);
void gluNurbsProperty(GLUnurbs *, GLenum, float);
void gluGetNurbsProperty(GLUnurbs *, GLenum, float *);
void gluLoadSamplingMatrices(GLUnurbs *, const float *, const float *, const int *);
void gluBeginCurve(GLUnurbs *);
void gluEndCurve(GLUnurbs *);
void gluBeginSurface(GLUnurbs *);
void gluEndSurface(GLUnurbs *);
void gluBeginTrim(GLUnurbs *);
void gluEndTrim(GLUnurbs *);
void gluNurbsCurve(GLUnurbs *, int, const float *, int, const float *, int, GLenum);
void gluPwlCurve(GLUnurbs *, int, const float *, int, GLenum);
void gluNurbsSurface(GLUnurbs *, int, const float *, int, const float *, int, int, const float *, int, int, GLenum);
GLUtesselator *gluNewTess(void);
void gluDeleteTess(GLUtesselator *);
void gluTessCallback(GLUtesselator *, which GLenum, void (*)());
void gluTessProperty(GLUtesselator *, GLenum, double);
void gluGetTessProperty(GLUtesselator *, GLenum, double *);
void gluTessNormal(GLUtesselator *, double, double, double);
void gluTessBeginPolygon(GLUtesselator *, shared void *);
void gluTessBeginContour(GLUtesselator *);
void gluTessVertex(GLUtesselator *, const double *, shared void *);
void gluTessEndContour(GLUtesselator *);
void gluTessEndPolygon(GLUtesselator *);
void gluNextContour(GLUtesselator *, GLenum);
void gluEndPolygon(GLUtesselator *);
#define gluBeginPolygon(tess) (gluTessBeginPolygon(tess, NULL), gluTessBeginContour(tess))

//// glut.h freeglut.h freeglut_std.h freeglut_ext.h openglut.h
#include <glu.h>
#include <stdlib.h>
#define FREEGLUT 1
#define FREEGLUT_VERSION_2_0 1
#define GLUT_API_VERSION 4
#define GLUT_XLIB_IMPLEMENTATION 13
#define FGAPIENTRY
#define GLUT_STROKE_ROMAN 1 //: void * = GLUT_STROKE_ROMAN
#define GLUT_STROKE_MONO_ROMAN 2 //: void * = GLUT_STROKE_MONO_ROMAN
#define GLUT_BITMAP_9_BY_15 3 //: void * = GLUT_BITMAP_9_BY_15
#define GLUT_BITMAP_8_BY_13 4 //: void * = GLUT_BITMAP_8_BY_13
#define GLUT_BITMAP_TIMES_ROMAN_10 5 //: void * = GLUT_BITMAP_TIMES_ROMAN_10
#define GLUT_BITMAP_TIMES_ROMAN_24 6 //: void * = GLUT_BITMAP_TIMES_ROMAN_24
#define GLUT_BITMAP_HELVETICA_10 7 //: void * = GLUT_BITMAP_HELVETICA_10
#define GLUT_BITMAP_HELVETICA_12 8 //: void * = GLUT_BITMAP_HELVETICA_12
#define GLUT_BITMAP_HELVETICA_18 9 //: void * = GLUT_BITMAP_HELVETICA_18
void glutDisplayFunc(void (*)(void));
void glutReshapeFunc(void (*)(int, int));
void glutPositionFunc(void (*)(int, int));
void glutWindowStatusFunc(void (*)(int));
void glutVisibilityFunc(void (*)(int));
void glutCloseFunc(void (*)(void));
void glutWMCloseFunc(void (*)(void));
void glutKeyboardFunc(void (*)(unsigned char, int, int));
void glutKeyboardUpFunc(void (*)(unsigned char, int, int));
void glutSpecialFunc(void (*)(int, int, int));
void glutSpecialUpFunc(void (*)(int, int, int));
void glutMouseFunc(void (*)(int, int, int, int));
void glutMouseWheelFunc(void (*)(int, int, int, int));
void glutMotionFunc(void (*)(int, int));
void glutPassiveMotionFunc(void (*)(int, int));
void glutEntryFunc(void (*)(int));
void glutIdleFunc(void (*)(void));
void glutMenuStatusFunc(void (*)(int, int, int));
void glutMenuStateFunc(void (*)(int));
void glutMenuDestroyFunc(void (*)(void));
void glutOverlayDisplayFunc(void (*)(void));
void glutSpaceballMotionFunc(void (*)(int, int, int));
void glutSpaceballRotateFunc(void (*)(int, int, int));
void glutSpaceballButtonFunc(void (*)(int, int));
void glutButtonBoxFunc(void (*)(int, int));
void glutDialsFunc(void (*)(int, int));
void glutTabletMotionFunc(void (*)(int, int));
void glutTabletButtonFunc(void (*)(int, int, int, int));
void glutMainLoop(void);
void glutMainLoopEvent(void);
void glutLeaveMainLoop(void);
void glutExit(void);
void glutPostRedisplay(void);
void glutSwapBuffers(void);
void glutIconifyWindow(void);
void glutShowWindow(void);
void glutHideWindow(void);
void glutPopWindow(void);
void glutPushWindow(void);
void glutFullScreen(void);
void glutLeaveFullScreen(void);
void glutFullScreenToggle(void);
void glutLeaveGameMode(void);
void glutReportErrors(void);
void glutForceJoystickFunc(void);
void glutEstablishOverlay(void);
void glutRemoveOverlay(void);
void glutShowOverlay(void);
void glutHideOverlay(void);
void glutPostOverlayRedisplay(void);
void glutSetupVideoResizing(void);
void glutStopVideoResizing(void);
int glutGetWindow(void);
int glutGetMenu(void);
int glutGetModifiers(void);
int glutEnterGameMode(void);
void glutDestroyWindow(int);
void glutSetWindow(int);
void glutPostWindowRedisplay(int);
void glutSetCursor(int);
void glutDestroyMenu(int);
void glutSetMenu(int);
void glutRemoveMenuItem(int);
void glutAttachMenu(int);
void glutDetachMenu(int);
void glutIgnoreKeyRepeat(int);
void glutSetKeyRepeat(int);
void glutInitContextFlags(int);
void glutInitContextProfile(int);
void glutPostWindowOverlayRedisplay(int);
void glutCopyColormap(int);
void glutInitDisplayMode(unsigned);
void glutUseLayer(unsigned);
int glutGet(GLenum);
int glutDeviceGet(GLenum);
int glutLayerGet(GLenum);
int glutGameModeGet(GLenum);
int glutVideoResizeGet(GLenum);
void glutInitWindowPosition(int, int);
void glutInitWindowSize(int, int);
void glutReshapeWindow(int, int);
void glutPositionWindow(int, int);
void glutWarpPointer(int, int);
void glutInitContextVersion(int, int);
void glutVideoResize(int, int, int, int);
void glutVideoPan(int, int, int, int);
void glutInitDisplayString(const char *);
void glutGameModeString(const char *);
void glutSetWindowTitle(const char *);
void glutSetIconTitle(const char *);
void glutAddMenuEntry(const char *, int);
void glutAddSubMenu(const char *, int);
void glutChangeToMenuEntry(int, const char *, int);
void glutChangeToSubMenu(int, const char *, int);
void glutInit(int *, char **);
void *glutGetProcAddress(const char *);
void glutSetOption(GLenum, int);
int glutCreateWindow(const char *);
int glutCreateSubWindow(int, int, int, int, int);
int glutCreateMenu(void (*)(int));
int glutExtensionSupported(const char *); //: bool
void glutTimerFunc(unsigned, void (*)(int), int);
void glutJoystickFunc(void (*)(unsigned, int, int, int), int);
void glutSetColor(int, float, float, float);
float glutGetColor(int, int);
void glutSetMenuFont(int, font void *);
void glutBitmapCharacter(font void *, int);
void glutStrokeCharacter(font void *, int);
int glutBitmapWidth(font void *, int);
int glutStrokeWidth(font void *, int);
float glutStrokeWidthf(font void *, int);
void glutBitmapString(font void *, const char *);
void glutStrokeString(font void *, const char *);
int glutBitmapLength(font void *, const char *);
int glutStrokeLength(font void *, const char *);
float glutStrokeLengthf(font void *, const char *);
#ifdef __cplusplus
 void glutBitmapString(void *, const unsigned char *);
 void glutStrokeString(void *, const unsigned char *);
 int glutBitmapLength(void *, const unsigned char *);
 int glutStrokeLength(void *, const unsigned char *);
 float glutStrokeLengthf(void *, const unsigned char *);
#endif
int glutBitmapHeight(font void *);
float glutStrokeHeight(font void *);
void glutSolidTetrahedron(void);
void glutWireTetrahedron(void);
void glutSolidOctahedron(void);
void glutWireOctahedron(void);
void glutSolidDodecahedron(void);
void glutWireDodecahedron(void);
void glutSolidIcosahedron(void);
void glutWireIcosahedron(void);
void glutSolidRhombicDodecahedron(void);
void glutWireRhombicDodecahedron(void);
void glutSolidCube(double);
void glutWireCube(double);
void glutSolidTeapot(double);
void glutWireTeapot(double);
void glutSolidTeacup(double);
void glutWireTeacup(double);
void glutSolidTeaspoon(double);
void glutWireTeaspoon(double);
void glutSolidSphere(double, int, int);
void glutWireSphere(double, int, int);
void glutSolidCone(double, double, int, int);
void glutWireCone(double, double, int, int);
void glutSolidCylinder(double, double, int, int);
void glutWireCylinder(double, double, int, int);
void glutSolidTorus(double, double, int, int);
void glutWireTorus(double, double, int, int);
void glutSolidSierpinskiSponge(int, const double *, double);
void glutWireSierpinskiSponge(int, const double *, double);

//// glew.h wglew.h glxew.h glee.h
#include <glu.h>
#define GLEW_OK 0 //: own
#define GLEW_NO_ERROR GLEW_OK
#define GLEW_VERSION 1
#define GLEWAPIENTRY
#define glewInit() 0u
#define glewGetErrorString(error) "No error"
#define glewGetString(name) "2.2.0"
#define glewGetExtension(name) glewIsSupported(name)
static GLboolean glewExperimental;
int glewIsSupported(const char *); //: pure bool runtime

//// glad.h gl3w.h
#include <glew.h>
typedef void *(*GLADloadproc)(const char *), *(*GLADloadfunc)(const char *);
#define gladLoadGL(...) 10005
#define gladLoaderLoadGL() gladLoadGL()
#define gladLoadGLLoader(loader) 1
#define gladLoaderUnloadGL() ((void)0)
#define GLAD_VERSION_MAJOR(version) ((version) / 10000)
#define GLAD_VERSION_MINOR(version) ((version) % 10000)
#define gl3wInit() 0
static struct { int major, minor; } GLVersion = {1, 5};
