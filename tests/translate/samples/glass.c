/* Coloured glass: transparent faces must be drawn from back to front,
 * so they are sorted by eye depth in every frame.
 * 'a' reverses the order, to show what goes wrong. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <GL/glut.h>

#define NELEMS(a) ((int) (sizeof (a) / sizeof (a)[0]))

typedef GLfloat Point[3];

struct face {
    Point *corner[3];		/* shared with the neighbours */
    const GLfloat *offset;
    GLfloat rgba[4];
    GLfloat depth;
    char label[8];
};

static Point points[] = {
    {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}
};
static Point places[] = { {-.7, -.4, .1}, {.6, -.3, -.5}, {0, .6, .45} };

static struct face *faces;
static int nfaces;
static GLfloat angle = 17;

static int far_first (const void *a, const void *b)
{
    const struct face *f = (const struct face *) a, *g = (const struct face *) b;

    if (f->depth != g->depth)
	return f->depth < g->depth ? -1 : 1;
    return strcmp (f->label, g->label);	/* qsort need not be stable */
}

static int near_first (const void *a, const void *b)
{
    return far_first (b, a);
}

static int (*order) (const void *, const void *) = far_first;

static void add_octahedron (char name, const GLfloat *offset)
{
    struct face *f;
    int i, axis;

    faces = (struct face *) realloc (faces, (nfaces + 8) * sizeof (struct face));
    for (i = 0; i < 8; i++) {
	f = &faces[nfaces++];
	for (axis = 0; axis < 3; axis++) {
	    int negative = (i >> axis) & 1;
	    f->corner[axis] = &points[2 * axis + negative];
	    f->rgba[axis] = negative ? .15 : 1;
	}
	f->rgba[3] = .55;
	f->offset = offset;
	sprintf (f->label, "%c%d", name, i);
    }
}

static void place (const struct face *f, int i, Point out)
{
    int k;
    for (k = 0; k < 3; k++)
	out[k] = (*f->corner[i])[k] + f->offset[k];
}

static void display (void)
{
    GLfloat m[4][4];
    struct face *f, *end = faces + nfaces;
    char report[64] = "";
    Point p;
    int i;

    glClear (GL_COLOR_BUFFER_BIT);
    glLoadIdentity ();
    glTranslatef (0, 0, -5);
    glRotatef (angle, .3, 1, .1);
    glGetFloatv (GL_MODELVIEW_MATRIX, &m[0][0]);

    for (f = faces; f < end; f++)
	for (f->depth = i = 0; i < 3; i++) {
	    place (f, i, p);
	    f->depth += m[0][2] * p[0] + m[1][2] * p[1] + m[2][2] * p[2] + m[3][2];
	}
    qsort ((void *) faces, nfaces, sizeof *faces, order);

    glBegin (GL_TRIANGLES);
    for (f = faces; f < end; f++) {
	glColor4fv (f->rgba);
	for (i = 0; i < 3; i++) {
	    place (f, i, p);
	    glVertex3fv (p);
	}
	if (end - f <= 5)
	    strcat (strcat (report, " "), f->label);
    }
    glEnd ();
    printf ("last:%s\n", report);
    glutSwapBuffers ();
}

static void spin (void)
{
    angle += 4;
    glutPostRedisplay ();
}

static void key (unsigned char k, int x, int y)
{
    if (k == 'a')
	order = order == far_first ? near_first : far_first;
}

int main (int argc, char **argv)
{
    int i;

    for (i = 0; i < NELEMS (places); i++)
	add_octahedron ("ABC"[i], places[i]);
    glutInit (&argc, argv);
    glutInitDisplayMode (GLUT_RGBA | GLUT_DOUBLE);
    glutCreateWindow ("glass");
    glClearColor (.9, .9, .85, 1);
    glEnable (GL_BLEND);
    glBlendFunc (GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glMatrixMode (GL_PROJECTION);
    gluPerspective (42, 1, 1, 10);
    glMatrixMode (GL_MODELVIEW);
    glutDisplayFunc (display);
    glutKeyboardFunc (key);
    glutIdleFunc (spin);
    glutMainLoop ();
    return 0;
}
