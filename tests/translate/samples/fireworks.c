/*
 * fireworks.c
 *
 * Sparks live on a linked list. Dead ones go to a free list, so that
 * malloc is seldom called once the show is going. 'a' fires a shell.
 */
#include <stdio.h>
#include <stdlib.h>
#include <math.h>
#include <GL/glut.h>

#define TRAIL    5
#define GRAVITY  0.004
#define frand()  ((float) rand() / RAND_MAX)

typedef struct spark *spark_ptr;
struct spark {
  float pos[TRAIL][2];          /* newest first */
  float vel[2];
  GLubyte rgb[3];
  short life;
  char splits;                  /* bursts again when it dies */
  spark_ptr next;
};

spark_ptr live = NULL, spare = NULL;
long allocated, reused;

spark_ptr
new_spark(void)
{
  spark_ptr s;

  if ((s = spare) != NULL) {
    spare = s->next;
    reused++;
  } else {
    s = (spark_ptr) malloc(sizeof(*s));
    allocated++;
  }
  s->next = live;
  return live = s;
}

void
burst(float x, float y, int n, float power)
{
  int hue = rand() % 3, i;

  while (n-- > 0) {
    spark_ptr s = new_spark();
    double angle = 2 * M_PI * frand();
    double speed = power * (0.4 + frand());

    for (i = 0; i < TRAIL; i++) {
      s->pos[i][0] = x;
      s->pos[i][1] = y;
    }
    s->vel[0] = speed * cos(angle);
    s->vel[1] = speed * sin(angle);
    for (i = 0; i < 3; i++)
      s->rgb[i] = i == hue ? 255 : 40 + rand() % 160;
    s->life = 4 + rand() % 12;
    s->splits = power > 0.03 && n % 10 == 0;
  }
}

void
step(void)
{
  spark_ptr *link = &live, s;
  float pending[32][2];
  int i, npending = 0;

  while ((s = *link)) {
    if (--s->life < 0) {
      if (s->splits && npending < 32) {
        pending[npending][0] = s->pos[0][0];
        pending[npending++][1] = s->pos[0][1];
      }
      *link = s->next;          /* unhook it */
      s->next = spare;
      spare = s;
      continue;
    }
    for (i = TRAIL - 1; i; i--) {
      s->pos[i][0] = s->pos[i - 1][0];
      s->pos[i][1] = s->pos[i - 1][1];
    }
    s->pos[0][0] += s->vel[0];
    s->pos[0][1] += s->vel[1] -= GRAVITY;
    link = &s->next;
  }
  while (npending--)
    burst(pending[npending][0], pending[npending][1], 12, 0.025);
  if (!live)
    burst(0, 0, 100, 0.05);
  glutPostRedisplay();
}

void
redraw(void)
{
  struct spark *s;
  int i;

  glClear(GL_COLOR_BUFFER_BIT);
  for (s = live; s; s = s->next) {
    glBegin(GL_LINE_STRIP);
    for (i = 0; i < TRAIL; i++) {
      glColor4ub(s->rgb[0], s->rgb[1], s->rgb[2], 255 - i * 50);
      glVertex2fv(s->pos[i]);
    }
    glEnd();
    glColor3ubv(s->rgb);
    glBegin(GL_POINTS);
    glVertex2fv(*s->pos);
    glEnd();
  }
  printf("%ld allocated, %ld reused\n", allocated, reused);
  glutSwapBuffers();
}

/* ARGSUSED1 */
void
key(unsigned char c, int x, int y)
{
  if (c == 'a')
    burst(frand() - 0.5, frand() - 0.5, 120, 0.06);
}

void
visible(int state)
{
  glutIdleFunc(state == GLUT_VISIBLE ? step : NULL);
}

int
main(int argc, char **argv)
{
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
  glutCreateWindow("fireworks");
  glutDisplayFunc(redraw);
  glutKeyboardFunc(key);
  glutVisibilityFunc(visible);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE);
  glPointSize(3);
  srand(1996);
  burst(-0.4, 0.4, 100, 0.05);
  burst(0.45, -0.1, 100, 0.04);
  step();
  step();
  glutMainLoop();
  return 0;             /* not reached */
}
