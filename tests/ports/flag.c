/* flag.c - cloth flag on a pole; vertex arrays, timer, trackball-ish drag */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <math.h>
#include <GL/glut.h>

#define NX 16
#define NY 10
#define TEXSZ 32
#define IDX(i,j) ((j)*NX+(i))
#define CLAMP(x,lo,hi) ((x)<(lo)?(lo):(x)>(hi)?(hi):(x))

typedef struct { GLfloat st[2]; GLfloat n[3]; GLfloat p[3]; } Vertex;
enum { M_WIRE = 1, M_FOG, M_PAUSE, M_QUIT = 99 };

Vertex cloth[NX*NY];
GLushort strips[NY-1][NX*2];
GLubyte image[TEXSZ][TEXSZ][3];
GLuint pole, texname;
GLfloat phase = 0, wind = 0.3, yaw = -20, pitch = 10;
int wire, fog, paused, dragging, lastx, lasty;

static void stripes(int s, int t, GLubyte *c)
{ c[0] = 220; c[1] = c[2] = (t / 4) & 1 ? 220 : 20; }
static void cross(int s, int t, GLubyte *c)
{
    int on = abs(s - 11) < 3 || abs(t - 16) < 3;
    *c++ = on ? 250 : 0; *c++ = on ? 210 : 70; *c = on ? 0 : 170;
}
static void disc(int s, int t, GLubyte *c)
{
    memset(c, 255, 3);
    if (hypot(s - 16, t - 16) < 8) c[1] = c[2] = rand() % 60;
}
struct design { char *name; void (*paint)(int, int, GLubyte *); } designs[] = {
    { "Stripes", stripes }, { "Cross", cross }, { "Disc", disc }, { NULL, NULL }
}, *design = designs;

void loadTexture(void)
{
    int s, t;
    for (t = 0; t < TEXSZ; t++)
        for (s = 0; s < TEXSZ; s++)
            (*design->paint)(s, t, image[t][s]);
    glBindTexture(GL_TEXTURE_2D, texname);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gluBuild2DMipmaps(GL_TEXTURE_2D, 3, TEXSZ, TEXSZ, GL_RGB, GL_UNSIGNED_BYTE, image);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

void wave(void)
{
    register Vertex *v = cloth;
    int i, j;
    for (j = 0; j < NY; j++)
        for (i = 0; i < NX; i++, v++) {
            float u = (float) i / (NX - 1), a = 7 * u - phase + j * 0.2;
            v->st[0] = u; v->st[1] = (float) j / (NY - 1);
            v->p[0] = 3 * u; v->p[1] = 2 * v->st[1]; v->p[2] = wind * u * sin(a);
            v->n[0] = -wind * u * 2.3 * cos(a); v->n[1] = 0; v->n[2] = 1;
        }
}

void text(int x, int y, char *s)
{
    glRasterPos2i(x, y);
    while (*s) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *s++);
}

void display(void)
{
    static int frames = 0;
    char buf[80];
    int j;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushMatrix();
    glRotatef(pitch, 1, 0, 0); glRotatef(yaw, 0, 1, 0); glTranslatef(-1.5, -0.5, 0);
    glCallList(pole);
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glPolygonMode(GL_FRONT_AND_BACK, wire ? GL_LINE : GL_FILL);
    for (j = 0; j < NY - 1; j++)
        glDrawElements(GL_TRIANGLE_STRIP, NX * 2, GL_UNSIGNED_SHORT, strips[j]);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glDisable(GL_TEXTURE_2D);
    glPopMatrix();

    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING); glDisable(GL_DEPTH_TEST); glDisable(GL_FOG);
    glMatrixMode(GL_PROJECTION); glPushMatrix(); glLoadIdentity();
    gluOrtho2D(0, glutGet(GLUT_WINDOW_WIDTH), 0, glutGet(GLUT_WINDOW_HEIGHT));
    glMatrixMode(GL_MODELVIEW); glPushMatrix(); glLoadIdentity();
    sprintf(buf, "%-8s #%d wind %5.2f frame %03d", design->name, (int)(design - designs), wind, ++frames);
    text(8, 8, buf);
    glPopMatrix(); glMatrixMode(GL_PROJECTION); glPopMatrix(); glMatrixMode(GL_MODELVIEW);
    glPopAttrib();
    glutSwapBuffers();
}

void tick(int ms)
{
    if (!paused) { phase += 0.25; wave(); }
    glutPostRedisplay();
    glutTimerFunc(ms, tick, ms);
}

void pickDesign(int n) { design = &designs[n]; loadTexture(); glutPostRedisplay(); }

void menu(int item)
{
    switch (item) {
    case M_WIRE: wire = !wire; break;
    case M_FOG: if (fog ^= 1) glEnable(GL_FOG); else glDisable(GL_FOG); break;
    case M_PAUSE:
        paused = !paused;
        glutChangeToMenuEntry(4, paused ? "Resume" : "Pause", M_PAUSE);
        break;
    case M_QUIT: exit(0);
    }
    glutPostRedisplay();
}

void key(unsigned char c, int x, int y)
{
    switch (c) {
    case 'w': menu(M_WIRE); break;
    case 'f': menu(M_FOG); break;
    case ' ': menu(M_PAUSE); break;
    case '1': case '2': case '3': pickDesign(c - '1'); break;
    case 27: menu(M_QUIT);
    }
}

void special(int k, int x, int y)
{
    if (k == GLUT_KEY_UP) wind += 0.1;
    if (k == GLUT_KEY_DOWN) wind -= 0.1;
    wind = CLAMP(wind, 0, 1);
}

void mouse(int b, int state, int x, int y)
{ dragging = b == GLUT_LEFT_BUTTON && state == GLUT_DOWN; lastx = x; lasty = y; }

void motion(int x, int y)
{
    if (!dragging) return;
    yaw += x - lastx; pitch += y - lasty; lastx = x; lasty = y;
    glutPostRedisplay();
}

void reshape(int w, int h)
{
    glViewport(0, 0, w, h);
    glMatrixMode(GL_PROJECTION); glLoadIdentity();
    gluPerspective(45, (GLfloat) w / h, 1, 30);
    glMatrixMode(GL_MODELVIEW); glLoadIdentity();
    gluLookAt(0, 0, 7, 0, 0, 0, 0, 1, 0);
}

int main(int argc, char **argv)
{
    static GLfloat sky[] = { 0.4, 0.6, 0.9, 1 };
    GLUquadricObj *q;
    struct design *d;
    int i, j, sub;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(400, 300);
    glutCreateWindow(argv[0]);
    for (j = 0; j < NY - 1; j++) {
        GLushort *p = strips[j];
        for (i = 0; i < NX; i++) { *p++ = IDX(i, j + 1); *p++ = IDX(i, j); }
    }
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), cloth[0].p);
    glNormalPointer(GL_FLOAT, sizeof(Vertex), cloth[0].n);
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), cloth[0].st);
    glEnableClientState(GL_VERTEX_ARRAY); glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    wave();
    glGenTextures(1, &texname); loadTexture();
    q = gluNewQuadric();
    glNewList(pole = glGenLists(1), GL_COMPILE);
    glColor3ub(200, 170, 60);
    glPushMatrix(); glTranslatef(0, 2.1, 0); gluSphere(q, 0.12, 10, 8);
    glRotatef(90, 1, 0, 0); gluCylinder(q, 0.04, 0.06, 5, 10, 1); glPopMatrix();
    glEndList();
    gluDeleteQuadric(q);
    glClearColor(sky[0], sky[1], sky[2], sky[3]);
    glFogi(GL_FOG_MODE, GL_EXP2); glFogf(GL_FOG_DENSITY, 0.12); glFogfv(GL_FOG_COLOR, sky);
    glEnable(GL_LIGHTING); glEnable(GL_LIGHT0); glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE); glEnable(GL_DEPTH_TEST);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    sub = glutCreateMenu(pickDesign);
    for (d = designs; d->name; d++) glutAddMenuEntry(d->name, d - designs);
    glutCreateMenu(menu);
    glutAddSubMenu("Design", sub);
    glutAddMenuEntry("Wireframe", M_WIRE); glutAddMenuEntry("Fog", M_FOG);
    glutAddMenuEntry("Pause", M_PAUSE); glutAddMenuEntry("Quit", M_QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutDisplayFunc(display); glutReshapeFunc(reshape); glutKeyboardFunc(key);
    glutSpecialFunc(special); glutMouseFunc(mouse); glutMotionFunc(motion);
    glutTimerFunc(40, tick, 40);
    glutMainLoop();
    return 0;
}
