/*=========================================================================
  ISLAND - fractal terrain by midpoint displacement

  The height map is a matrix of row pointers into one block.
  "a" or the menu doubles the detail.
=========================================================================*/
#include <stdio.h>
#include <stdlib.h>
#include <GL/glut.h>

#define SEA_LEVEL   0.0F
#define MAX_SIZE    128

enum { MENU_REFINE = 1, MENU_QUIT };

struct Band { float Top; GLfloat Colour[3]; };

static struct Band Bands[] = {
    SEA_LEVEL, 0.1, 0.3, 0.8,       /* water */
    0.03,      0.9, 0.8, 0.5,       /* sand  */
    0.20,      0.2, 0.6, 0.2,       /* grass */
    0.33,      0.5, 0.4, 0.3,       /* rock  */
    1.0E+9,    1.0, 1.0, 1.0        /* snow  */
};

float **Height;
int     Size = 2;                   /* cells along one side */
GLuint  List = 0;
float   Azimuth = 0.0;

float **NewMatrix(int Rows, int Cols)
{
    float **M;
    int     I;

    M    = (float **) malloc(Rows * sizeof(float *));
    M[0] = (float *)  calloc(Rows * Cols, sizeof(float));
    for (I = 1; I < Rows; I++) M[I] = M[I-1] + Cols;
    return (M);
} /* NewMatrix */

void FreeMatrix(float **M)
{
    free((char *) *M);
    free((char *) M);
} /* FreeMatrix */

/* Replaces *Map by one with twice as many cells a side. */
void Refine(float ***Map, int *Cells)
{
    float **Old = *Map, **New;
    int     I, J, N = *Cells * 2;

    New = NewMatrix(N + 1, N + 1);
    for (I = 0; I <= N; I++)
        for (J = 0; J <= N; J++) {
            New[I][J] = (Old[I/2][J/2] + Old[(I+1)/2][J/2] +
                         Old[I/2][(J+1)/2] + Old[(I+1)/2][(J+1)/2]) / 4;
            if (I % 2 || J % 2) New[I][J] += (rand() % 2001 - 1000) * 0.0009 / N;
        }
    FreeMatrix(Old);
    *Map   = New;
    *Cells = N;
} /* Refine */

void Extremes(float **M, int N, float *Low, float *High)
{
    float *P = M[0];

    for (*Low = *High = *P; P <= &M[N][N]; P++)
        if (*P < *Low) *Low = *P; else if (*P > *High) *High = *P;
} /* Extremes */

void Vertex(int I, int J)
{
    struct Band *B = Bands;
    float        H = Height[I][J], Light = 0.85;

    while (H > B->Top) B++;
    if (H < SEA_LEVEL) H = SEA_LEVEL;
    else if (J > 0) Light += (H - Height[I][J-1]) * Size * 0.2;
    glColor3f(B->Colour[0] * Light, B->Colour[1] * Light, B->Colour[2] * Light);
    glVertex3f(2.0 * J / Size - 1.0, H, 2.0 * I / Size - 1.0);
} /* Vertex */

void Compile(void)
{
    float Low, High;
    int   I, J;

    Extremes(Height, Size, &Low, &High);
    printf("%3d x %-3d  heights %8.4f .. %8.4f\n", Size, Size, Low, High);
    if (List != 0) glDeleteLists(List, 1);
    glNewList(List = glGenLists(1), GL_COMPILE);
    for (I = 0; I < Size; I++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (J = 0; J <= Size; J++) { Vertex(I, J); Vertex(I + 1, J); }
        glEnd();
    }
    glEndList();
} /* Compile */

void Display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0.0, 1.6, 2.2,  0.0, 0.0, 0.0,  0.0, 1.0, 0.0);
    glRotatef(Azimuth, 0.0, 1.0, 0.0);
    glCallList(List);
    glutSwapBuffers();
} /* Display */

void Menu(int Choice)
{
    if (Choice == MENU_QUIT) { FreeMatrix(Height); exit(0); }
    if (Size < MAX_SIZE) { Refine(&Height, &Size); Compile(); }
} /* Menu */

void Keyboard(unsigned char Key, int X, int Y) { if (Key == 'a') Menu(MENU_REFINE); }
void Idle(void) { if ((Azimuth += 2.5) >= 360.0) Azimuth -= 360.0; glutPostRedisplay(); }

int main(int argc, char **argv)
{
    int I;

    srand(7);
    Height = NewMatrix(Size + 1, Size + 1);
    for (I = 0; I < 9; I++) (*Height)[I] = I == 4 ? 0.5 : -0.12;
    while (Size < 32) Refine(&Height, &Size);

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow("Island");
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(50.0, 1.0, 0.5, 10.0);
    glMatrixMode(GL_MODELVIEW);
    Compile();

    glutCreateMenu(Menu);
    glutAddMenuEntry("More detail", MENU_REFINE);
    glutAddMenuEntry("Quit", MENU_QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutDisplayFunc(Display);
    glutKeyboardFunc(Keyboard);
    glutIdleFunc(Idle);
    glutMainLoop();
    return (0);
} /* main */
