/*
 * banner.c - a waving flag and a tessellated emblem over a mirror floor.
 *
 * Usage: banner [-smooth]
 * Click on the floor to move the emblem. The right button has a menu.
 */
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef CALLBACK
#define CALLBACK
#endif

#define POINTS 5
#define STRIPES 16
#define PASSES 4

typedef struct {
    GLfloat x, y;
} Shift;

static Shift shifts[PASSES] = {{-0.1, -0.4}, {0.4, -0.1}, {0.1, 0.4}, {-0.4, 0.1}};
static GLubyte digits[2][7] = {
    {0x70, 0x88, 0x88, 0x88, 0x88, 0x88, 0x70},
    {0x70, 0x20, 0x20, 0x20, 0x20, 0x60, 0x20},
};

static GLfloat cloth[4][4][3];
static GLfloat clothCoords[2][2][2] = {{{0, 0}, {0, 1}}, {{1, 0}, {1, 1}}};
static GLdouble star[POINTS][6];
static GLdouble spot[3] = {1.5, 0, 1};
static GLUnurbsObj *flag;
static GLUtesselator *tess;
static GLuint emblem, fontBase;
static int smooth, tick;

static void CALLBACK fail(GLenum code)
{
    fprintf(stderr, "GLU error: %s\n", gluErrorString(code));
    exit(1);
}

static void CALLBACK vertex(GLvoid *data)
{
    GLdouble *v = (GLdouble *) data;

    glColor3dv(v + 3);
    glVertex3dv(v);
}

static void CALLBACK combine(GLdouble at[3], GLdouble *from[4], GLfloat w[4], GLdouble **out)
{
    GLdouble *v = (GLdouble *) calloc(6, sizeof(GLdouble));
    int i, j;

    memcpy(v, at, 3 * sizeof(GLdouble));
    for (i = 3; i < 6; i++)
        for (j = 0; j < 4 && from[j]; j++)
            v[i] += w[j] * from[j][i];
    *out = v;
}

static void makeEmblem(int rule)
{
    int i;

    gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule);
    glNewList(emblem, GL_COMPILE);
    gluTessBeginPolygon(tess, NULL);
    gluTessBeginContour(tess);
    for (i = 0; i < POINTS; i++) {
        star[i][0] = 0.8 * sin(4 * M_PI * i / POINTS + 0.1);
        star[i][1] = 0.8 * cos(4 * M_PI * i / POINTS + 0.1) + 0.8;
        star[i][3] = 1;
        star[i][4] = (double) i / POINTS;
        gluTessVertex(tess, star[i], star[i]);
    }
    gluTessEndContour(tess);
    gluTessEndPolygon(tess);
    glEndList();
    glutPostRedisplay();
}

static void init(void)
{
    GLubyte stripes[4 * STRIPES];
    int i;

    for (i = 0; i < STRIPES; i++) {
        stripes[4 * i] = (i & 2) ? 255 : 30;
        stripes[4 * i + 1] = (i & 2) ? 255 : 90;
        stripes[4 * i + 2] = stripes[4 * i + 3] = 255;
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, STRIPES, 0, GL_RGBA, GL_UNSIGNED_BYTE, stripes);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);

    fontBase = glGenLists(128);
    for (i = 0; i < 2; i++) {
        glNewList(fontBase + '0' + i, GL_COMPILE);
        glBitmap(5, 7, 0, 0, 7, 0, digits[i]);
        glEndList();
    }

    flag = gluNewNurbsRenderer();
    gluNurbsProperty(flag, GLU_SAMPLING_TOLERANCE, 15.0);
    gluNurbsCallback(flag, GLU_ERROR, (void (CALLBACK *)()) fail);

    tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_BEGIN, (void (CALLBACK *)()) glBegin);
    gluTessCallback(tess, GLU_TESS_VERTEX, (void (CALLBACK *)()) vertex);
    gluTessCallback(tess, GLU_TESS_END, (void (CALLBACK *)()) glEnd);
    gluTessCallback(tess, GLU_TESS_COMBINE, (void (CALLBACK *)()) combine);
    gluTessCallback(tess, GLU_TESS_ERROR, (void (CALLBACK *)()) fail);
    emblem = glGenLists(1);
    makeEmblem(GLU_TESS_WINDING_ODD);

    glClearColor(0.1, 0.1, 0.2, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_NORMALIZE);
    glEnable(GL_LIGHT0);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

static void drawThings(void)
{
    GLfloat knots[8] = {0, 0, 0, 0, 1, 1, 1, 1}, ends[4] = {0, 0, 1, 1};
    int u, v;

    for (u = 0; u < 4; u++) {
        for (v = 0; v < 4; v++) {
            cloth[u][v][0] = u - 2.5;
            cloth[u][v][1] = 0.5 + v / 2.0;
            cloth[u][v][2] = 0.4 * u * sin(2 * u + 0.3 * v - tick / 3.0);
        }
    }
    glEnable(GL_LIGHTING);
    glEnable(GL_TEXTURE_1D);
    gluBeginSurface(flag);
    gluNurbsSurface(flag, 4, ends, 4, ends, 2 * 2, 2, &clothCoords[0][0][0], 2, 2,
                    GL_MAP2_TEXTURE_COORD_2);
    gluNurbsSurface(flag, 8, knots, 8, knots, 4 * 3, 3, &cloth[0][0][0], 4, 4, GL_MAP2_VERTEX_3);
    gluEndSurface(flag);
    glDisable(GL_TEXTURE_1D);
    glDisable(GL_LIGHTING);

    glPushMatrix();
    glTranslated(spot[0], spot[1], spot[2]);
    glCallList(emblem);
    glPopMatrix();
}

static void drawFloor(void)
{
    glColor4f(0.3, 0.5, 0.4, 0.6);
    glBegin(GL_POLYGON);
    glVertex3i(-3, 0, 2);
    glVertex3i(3, 0, 2);
    glVertex3i(3, 0, -2);
    glVertex3i(-3, 0, -2);
    glEnd();
}

static void drawScene(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 0xffffffff);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glDepthMask(GL_FALSE);
    drawFloor();
    glDepthMask(GL_TRUE);
    glStencilFunc(GL_EQUAL, 1, 0xffffffff);
    glPushMatrix();
    glScalef(1, -1, 1);
    drawThings();
    glPopMatrix();
    glDisable(GL_STENCIL_TEST);
    glEnable(GL_BLEND);
    drawFloor();
    glDisable(GL_BLEND);
    drawThings();
}

static void project(GLfloat dx, GLfloat dy)
{
    GLint viewport[4];

    glGetIntegerv(GL_VIEWPORT, viewport);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glTranslatef(2 * dx / viewport[2], 2 * dy / viewport[3], 0);
    gluPerspective(40, (GLdouble) viewport[2] / viewport[3], 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0.5, 3, 7, 0, 0.3, 0, 0, 1, 0);
}

static void display(void)
{
    static int frames = 0;
    char bits[9];
    int i;

    if (smooth) {
        glClear(GL_ACCUM_BUFFER_BIT);
        for (i = 0; i < PASSES; i++) {
            project(shifts[i].x, shifts[i].y);
            drawScene();
            glAccum(GL_ACCUM, 1.0 / PASSES);
        }
        glAccum(GL_RETURN, 1.0);
    } else {
        project(0, 0);
        drawScene();
    }

    frames++;
    for (i = 0; i < 8; i++)
        bits[i] = '0' + (frames >> (7 - i) & 1);
    bits[8] = '\0';
    glColor3f(1, 1, 1);
    glRasterPos3f(-2.5, 2.3, 0);
    glListBase(fontBase);
    glCallLists(strlen(bits), GL_UNSIGNED_BYTE, (GLubyte *) bits);
    glutSwapBuffers();
}

static void mouse(int button, int state, int x, int y)
{
    GLdouble model[16], proj[16], a[3], b[3], t;
    GLint viewport[4];

    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        project(0, 0);
        glGetIntegerv(GL_VIEWPORT, viewport);
        glGetDoublev(GL_MODELVIEW_MATRIX, model);
        glGetDoublev(GL_PROJECTION_MATRIX, proj);
        y = viewport[3] - y - 1;
        gluUnProject(x, y, 0.0, model, proj, viewport, &a[0], &a[1], &a[2]);
        gluUnProject(x, y, 1.0, model, proj, viewport, &b[0], &b[1], &b[2]);
        t = a[1] / (a[1] - b[1]);
        spot[0] = a[0] + t * (b[0] - a[0]);
        spot[2] = a[2] + t * (b[2] - a[2]);
        glutPostRedisplay();
    }
}

static void timer(int step)
{
    tick += step;
    glutPostRedisplay();
    glutTimerFunc(40, timer, step);
}

static void keyboard(unsigned char key, int x, int y)
{
    if (key == 27)
        exit(0);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    while (--argc)
        if (strcmp(*++argv, "-smooth") == 0)
            smooth = 1;
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | (smooth ? GLUT_ACCUM : 0));
    glutInitWindowSize(320, 240);
    glutCreateWindow("banner");
    init();
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutKeyboardFunc(keyboard);
    glutTimerFunc(40, timer, 1);
    glutCreateMenu(makeEmblem);
    glutAddMenuEntry("Solid", GLU_TESS_WINDING_NONZERO);
    glutAddMenuEntry("Hollow", GLU_TESS_WINDING_ODD);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
    return 0;
}
