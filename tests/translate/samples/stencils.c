/* stencils.c: outlines written as path strings, filled by the GLU tessellator.
   The outlines cross, so new vertices have to be made on the way.
   `a' selects the next winding rule.  */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <GL/glut.h>

#ifndef CALLBACK
# define CALLBACK
#endif

/* A position and then a colour.  */
#define STRIDE 6

struct made
{
  GLdouble data[STRIDE];
  struct made *older;
};

/* What the callbacks share while one polygon is filled.  */
struct job
{
  struct made *made;
  int crossings;
};

static const char *const paths[] = {
  "0,90 -53,-73 86,28 -86,28 53,-73",
  "-60,-60 60,-60 60,60 -60,60",
  "-20,-95 95,10 -35,45"
};

static const struct
{
  GLenum rule;
  const char *name;
} rules[] = {
  { GLU_TESS_WINDING_ODD, "odd" },
  { GLU_TESS_WINDING_ABS_GEQ_TWO, "two or more" },
  { GLU_TESS_WINDING_NONZERO, "nonzero" }
};

static GLUtesselator *tess;
static size_t rule;
static double twist;

static void CALLBACK
emit_vertex (GLvoid *vertex)
{
  const GLdouble *v = (GLdouble *) vertex;

  glColor3dv (v + 3);
  glVertex3dv (v);
}

static void CALLBACK
complain (GLenum code)
{
  fprintf (stderr, "stencils: %s\n", (const char *) gluErrorString (code));
  exit (EXIT_FAILURE);
}

static void CALLBACK
combine (GLdouble coords[3], GLdouble *around[4], GLfloat weight[4],
	 GLdouble **result, void *polygon)
{
  struct job *job = polygon;
  struct made *m = calloc (1, sizeof *m);
  int i, k;

  for (i = 0; i < 3; i++)
    {
      m->data[i] = coords[i];
      /* Neighbours that are not needed are null.  */
      for (k = 0; k < 4; k++)
	if (around[k])
	  m->data[3 + i] += weight[k] * around[k][3 + i];
    }
  m->older = job->made;
  job->made = m;
  job->crossings++;
  *result = m->data;
}

/* Feed PATH, turned by ANGLE, to the tessellator.  Its vertices are kept
   from V on.  Return how many there were.  */
static int
contour (const char *path, double angle, GLdouble (*v)[STRIDE])
{
  char *end;
  int n;

  gluTessBeginContour (tess);
  for (n = 0; *path != '\0'; n++, path = end)
    {
      double x = strtod (path, &end);
      double y = strtod (end + 1, &end);

      v[n][0] = x * cos (angle) - y * sin (angle);
      v[n][1] = x * sin (angle) + y * cos (angle);
      v[n][2] = 0;
      v[n][3] = v[n][4] = v[n][5] = 0.2;
      v[n][3 + n % 3] = 1;
      gluTessVertex (tess, v[n], v[n]);
    }
  gluTessEndContour (tess);
  return n;
}

static void
display (void)
{
  GLdouble vertices[32][STRIDE];
  struct job job = { NULL, 0 };
  int i, used = 0;

  glClear (GL_COLOR_BUFFER_BIT);
  gluTessProperty (tess, GLU_TESS_WINDING_RULE, rules[rule].rule);
  gluTessBeginPolygon (tess, &job);
  for (i = 0; i < 3; i++)
    used += contour (paths[i], twist * i, vertices + used);
  gluTessEndPolygon (tess);
  printf ("%s: %d vertices, %d crossings\n", rules[rule].name, used, job.crossings);

  while (job.made)
    {
      struct made *older = job.made->older;
      free (job.made);
      job.made = older;
    }
  glutSwapBuffers ();
}

static void
idle (void)
{
  twist += 0.03;
  glutPostRedisplay ();
}

static void
keyboard (unsigned char key, int x, int y)
{
  if (key == 'a' && ++rule == sizeof rules / sizeof *rules)
    rule = 0;
}

int
main (int argc, char **argv)
{
  glutInit (&argc, argv);
  glutInitDisplayMode (GLUT_DOUBLE | GLUT_RGB);
  glutCreateWindow ("stencils");
  gluOrtho2D (-100, 100, -100, 100);

  tess = gluNewTess ();
  gluTessNormal (tess, 0, 0, 1);
  gluTessCallback (tess, GLU_TESS_BEGIN, (GLvoid (CALLBACK *) ()) &glBegin);
  gluTessCallback (tess, GLU_TESS_END, glEnd);
  gluTessCallback (tess, GLU_TESS_VERTEX, (void (CALLBACK *) ()) emit_vertex);
  gluTessCallback (tess, GLU_TESS_ERROR, (void (CALLBACK *) ()) complain);
  gluTessCallback (tess, GLU_TESS_COMBINE_DATA, (void (CALLBACK *) ()) combine);

  glutDisplayFunc (display);
  glutKeyboardFunc (keyboard);
  glutIdleFunc (idle);
  glutMainLoop ();
  return 0;
}
