/*
 * orrery.c - planets on their orbits, among the stars.
 *
 * Usage: orrery [-stars n] [-day n]
 * Click a planet to name it. The right button has a menu.
 */
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NUM_PLANETS 4
#define TEX_W 48
#define TEX_H 24
#define BUFSIZE 64

enum { M_ORBITS, M_TEXTURE, M_RUN, M_QUIT };

typedef struct {
    char *name;
    GLfloat distance, radius;
    int year;
    GLfloat color[4];
} Planet;

static Planet planets[NUM_PLANETS] = {
    {"Cinder", 2.0, 0.30, 88, {0.8, 0.6, 0.5, 1.0}},
    {"Haven", 3.2, 0.55, 365, {0.3, 0.6, 1.0, 1.0}},
    {"Rust", 4.5, 0.45, 687, {1.0, 0.4, 0.2, 1.0}},
    {"Giant", 6.2, 0.90, 1500, {0.9, 0.8, 0.5, 1.0}},
};

static GLubyte bands[TEX_H][TEX_W][3];
static GLuint texName, starList, ballList;
static GLUquadricObj *quadric;
static int numStars = 300, day = 200, speed = 1, picked = -1;
static int showOrbits = 1, textured = 1, running = 0;
static int winWidth, winHeight;

static void makeTexture(void)
{
    int s, t, c;

    for (t = 0; t < TEX_H; t++) {
        for (s = 0; s < TEX_W; s++) {
            c = 190 + 60 * sin(t * 1.3 + sin(s * M_PI / 6));
            bands[t][s][0] = bands[t][s][1] = (GLubyte) c;
            bands[t][s][2] = (GLubyte) (c * 3 / 4);
        }
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glGenTextures(1, &texName);
    glBindTexture(GL_TEXTURE_2D, texName);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    gluBuild2DMipmaps(GL_TEXTURE_2D, 3, TEX_W, TEX_H, GL_RGB, GL_UNSIGNED_BYTE, bands);
}

static float frand(void)
{
    return 2.0 * rand() / RAND_MAX - 1.0;
}

static void init(void)
{
    int i;
    GLfloat v[3];

    makeTexture();
    quadric = gluNewQuadric();
    gluQuadricTexture(quadric, GL_TRUE);
    ballList = glGenLists(2);
    starList = ballList + 1;
    glNewList(ballList, GL_COMPILE);
    gluSphere(quadric, 1.0, 20, 12);
    glEndList();

    srand(1997);
    glNewList(starList, GL_COMPILE);
    glBegin(GL_POINTS);
    for (i = 0; i < numStars; i++) {
        v[0] = 20 * frand();
        v[1] = 20 * frand();
        v[2] = -8;
        glColor3ub(200, 200, 128 + rand() % 128);
        glVertex3fv(v);
    }
    glEnd();
    glEndList();

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_NORMALIZE);
    glEnable(GL_LIGHT0);
}

static void drawPlanets(GLenum mode)
{
    Planet *p;
    int i;

    for (i = 0, p = planets; i < NUM_PLANETS; i++, p++) {
        if (mode == GL_SELECT)
            glLoadName(i);
        glPushMatrix();
        glRotatef(360.0 * (day % p->year) / p->year, 0, 0, 1);
        glTranslatef(p->distance, 0, 0);
        glScalef(p->radius, p->radius, p->radius);
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, p->color);
        glCallList(ballList);
        glPopMatrix();
    }
}

static void output(int x, int y, char *string)
{
    glRasterPos2i(x, y);
    while (*string)
        glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *string++);
}

static void camera(void)
{
    gluPerspective(45.0, (GLfloat) winWidth / (GLfloat) winHeight, 1.0, 60.0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, -11, 9, 0, -1, 0, 0, 0, 1);
}

static void display(void)
{
    static GLfloat sun[] = {0, 0, 1.5, 1};
    char label[80];
    int i;

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    camera();
    glLightfv(GL_LIGHT0, GL_POSITION, sun);
    glCallList(starList);
    glColor3f(1.0, 0.9, 0.3);
    glCallList(ballList);
    glColor3f(0.2, 0.3, 0.4);
    for (i = 0; showOrbits && i < NUM_PLANETS; i++)
        gluDisk(quadric, planets[i].distance - 0.03, planets[i].distance + 0.03, 48, 1);

    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_LIGHTING);
    if (textured)
        glEnable(GL_TEXTURE_2D);
    drawPlanets(GL_RENDER);
    glPopAttrib();

    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, winWidth, 0, winHeight);
    sprintf(label, "Day %4d (%.2f years): %s", day, day / 365.0,
            picked < 0 ? "nothing" : planets[picked].name);
    glColor3f(1, 1, 1);
    output(8, 8, label);
    glutSwapBuffers();
}

static void mouse(int button, int state, int x, int y)
{
    GLuint buffer[BUFSIZE], *ptr, nearest = 0xffffffff;
    GLint hits, viewport[4];

    if (button != GLUT_LEFT_BUTTON || state != GLUT_DOWN)
        return;
    glGetIntegerv(GL_VIEWPORT, viewport);
    glSelectBuffer(BUFSIZE, buffer);
    (void) glRenderMode(GL_SELECT);
    glInitNames();
    glPushName(-1);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix((GLdouble) x, (GLdouble) (viewport[3] - y), 5.0, 5.0, viewport);
    camera();
    drawPlanets(GL_SELECT);
    hits = glRenderMode(GL_RENDER);

    picked = -1;
    for (ptr = buffer; hits > 0; hits--, ptr += 3 + ptr[0]) {
        if (ptr[1] < nearest) {
            nearest = ptr[1];
            picked = ptr[3];
        }
    }
    glutPostRedisplay();
}

static void idle(void)
{
    day += speed;
    glutPostRedisplay();
}

static void mainMenu(int value)
{
    switch (value) {
    case M_ORBITS:
        showOrbits = !showOrbits;
        break;
    case M_TEXTURE:
        textured = !textured;
        break;
    case M_RUN:
        running = !running;
        glutIdleFunc(running ? idle : NULL);
        break;
    case M_QUIT:
        exit(0);
    }
    glutPostRedisplay();
}

static void speedMenu(int value)
{
    speed = value;
}

static void keyboard(unsigned char key, int x, int y)
{
    switch (key) {
    case 'm':
        day += 23;
        /* FALLTHROUGH */
    case 'w':
        day += 6;
        /* FALLTHROUGH */
    case 'd':
        day++;
        glutPostRedisplay();
        break;
    case ' ':
        mainMenu(M_RUN);
        break;
    case 'q':
    case 27:
        exit(0);
    }
}

static void reshape(int w, int h)
{
    winWidth = w;
    winHeight = h;
    glViewport(0, 0, (GLsizei) w, (GLsizei) h);
}

int main(int argc, char **argv)
{
    int i, submenu;

    glutInit(&argc, argv);
    for (i = 1; i < argc; i++) {
        if (!strcmp(argv[i], "-stars") && i + 1 < argc) {
            numStars = atoi(argv[++i]);
        } else if (!strcmp(argv[i], "-day") && i + 1 < argc) {
            day = atoi(argv[++i]);
        } else {
            fprintf(stderr, "usage: orrery [-stars n] [-day n]\n");
            exit(1);
        }
    }
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(400, 300);
    glutCreateWindow("orrery");
    init();
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMouseFunc(mouse);
    submenu = glutCreateMenu(speedMenu);
    glutAddMenuEntry("Days", 1);
    glutAddMenuEntry("Weeks", 7);
    glutCreateMenu(mainMenu);
    glutAddMenuEntry("Orbits", M_ORBITS);
    glutAddMenuEntry("Texture", M_TEXTURE);
    glutAddMenuEntry("Run", M_RUN);
    glutAddSubMenu("Speed", submenu);
    glutAddMenuEntry("Quit", M_QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
    return 0;
}
