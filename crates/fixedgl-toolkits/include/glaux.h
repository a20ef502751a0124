/* The auxiliary library of the red book's first edition, as Microsoft shipped it. */

//// glaux.h
#include <glu.h>
#include <windows.h>
typedef struct _AUX_RGBImageRec { int sizeX, sizeY; unsigned char *data; } AUX_RGBImageRec;
AUX_RGBImageRec *auxDIBImageLoad(const char *);
AUX_RGBImageRec *auxRGBImageLoad(const char *);

const unsigned AUX_RGB = 0, AUX_RGBA = 0, AUX_SINGLE = 0, AUX_DIRECT = 0, AUX_INDEX = 1, AUX_DOUBLE = 2,
    AUX_INDIRECT = 4, AUX_ACCUM = 8, AUX_ALPHA = 0x10, AUX_DEPTH24 = 0x20, AUX_STENCIL = 0x40, AUX_AUX = 0x80,
    AUX_DEPTH16 = 0x100, AUX_DEPTH = 0x100;
const int AUX_EXPOSE = 1, AUX_CONFIG, AUX_DRAW = 4, AUX_KEYEVENT = 8, AUX_MOUSEDOWN = 0x10, AUX_MOUSEUP = 0x20,
    AUX_MOUSELOC = 0x40, AUX_MOUSEX = 0, AUX_MOUSEY, AUX_MOUSESTATUS = 3, AUX_LEFTBUTTON = 1, AUX_RIGHTBUTTON,
    AUX_MIDDLEBUTTON = 4;
const int AUX_RETURN = 0xD, AUX_ESCAPE = 0x1B, AUX_SPACE = 0x20, AUX_LEFT = 0x25, AUX_UP, AUX_RIGHT, AUX_DOWN,
    AUX_0 = 0x30, AUX_1, AUX_2, AUX_3, AUX_4, AUX_5, AUX_6, AUX_7, AUX_8, AUX_9, AUX_A = 0x41, AUX_B, AUX_C, AUX_D,
    AUX_E, AUX_F, AUX_G, AUX_H, AUX_I, AUX_J, AUX_K, AUX_L, AUX_M, AUX_N, AUX_O, AUX_P, AUX_Q, AUX_R, AUX_S, AUX_T,
    AUX_U, AUX_V, AUX_W, AUX_X, AUX_Y, AUX_Z, AUX_a = 0x61, AUX_b, AUX_c, AUX_d, AUX_e, AUX_f, AUX_g, AUX_h, AUX_i,
    AUX_j, AUX_k, AUX_l, AUX_m, AUX_n, AUX_o, AUX_p, AUX_q, AUX_r, AUX_s, AUX_t, AUX_u, AUX_v, AUX_w, AUX_x, AUX_y,
    AUX_z;
typedef struct _AUX_EVENTREC { int event; int data[4]; } AUX_EVENTREC;
typedef void (*AUXMAINPROC)(void);
typedef void (*AUXRESHAPEPROC)(int, int);
typedef void (*AUXMOUSEPROC)(AUX_EVENTREC *);
#define AUXIDLEPROC AUXMAINPROC
#define AUXKEYPROC AUXMAINPROC
#define AUXEXPOSEPROC AUXRESHAPEPROC
void auxInitDisplayMode(unsigned);
void auxInitPosition(int, int, int, int);
unsigned auxInitWindow(const char *); //: bool
void auxCloseWindow(void);
void auxQuit(void);
void auxSwapBuffers(void);
void auxMainLoop(AUXMAINPROC); //: calls
void auxReshapeFunc(AUXRESHAPEPROC);
void auxExposeFunc(AUXRESHAPEPROC);
void auxIdleFunc(AUXMAINPROC);
void auxKeyFunc(int, AUXMAINPROC);
void auxMouseFunc(int, int, AUXMOUSEPROC);
void auxGetMouseLoc(int *, int *);
#define auxCreateFont() ((void)0)
void auxDrawStr(const char *);
/* Fonts need no more of a device context than that it exists. */
#define auxGetHDC() wglGetCurrentDC()
//: variants auxDIBImageLoad auxRGBImageLoad auxInitWindow auxDrawStr

void auxSolidSphere(double);
void auxWireSphere(double);
void auxSolidCube(double);
void auxWireCube(double);
void auxSolidBox(double, double, double);
void auxWireBox(double, double, double);
void auxSolidTorus(double, double);
void auxWireTorus(double, double);
void auxSolidCylinder(double, double);
void auxWireCylinder(double, double);
void auxSolidCone(double, double);
void auxWireCone(double, double);
void auxSolidTetrahedron(double);
void auxWireTetrahedron(double);
void auxSolidOctahedron(double);
void auxWireOctahedron(double);
void auxSolidDodecahedron(double);
void auxWireDodecahedron(double);
void auxSolidIcosahedron(double);
void auxWireIcosahedron(double);
void auxSolidTeapot(double);
void auxWireTeapot(double);

//: lacks colour-index mode
const int AUX_BLACK = 0, AUX_RED = 0xD, AUX_GREEN, AUX_YELLOW, AUX_BLUE, AUX_MAGENTA, AUX_CYAN, AUX_WHITE;
int auxGetColorMapSize(void);
void auxSetOneColor(int, float, float, float);
void auxSetFogRamp(int, int);
void auxSetGreyRamp(void);
void auxSetRGBMap(int, float *);
