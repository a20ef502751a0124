/*
 *  shelves.c
 *  Picking with nested names. Every object is named by its shelf and
 *  its place, and a lid has a third name. A cursor sweeps the window
 *  and marks the nearest object under it; so does the left button.
 *  The 'a' key picks everything in the middle of the window.
 */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

#define MAXWORD 512
#define SHELVES 3
#define PLACES  4
#define LID     99

typedef struct {
   unsigned marked : 1;
   unsigned open : 1;
   unsigned shape : 2;
} Item;

static Item items[SHELVES][PLACES];
static GLuint records[MAXWORD];
static int cursorX = 40, cursorY = 60;

static void drawItems(GLenum mode)
{
   GLuint shelf, place;

   for (shelf = 0; shelf < SHELVES; shelf++) {
      if (mode == GL_SELECT)
         glLoadName(shelf);
      for (place = 0; place < PLACES; place++) {
         const Item *item = &items[shelf][place];

         glPushName(place);
         glPushMatrix();
         glTranslatef(place * 1.5 - 2.25, shelf * 1.8 - 1.9, -0.3 * place);
         glRotatef(25.0, 1.0, 1.0, 0.0);
         glColor3f(item->marked ? 1.0 : 0.2, 0.3 + 0.2 * shelf, item->marked ? 0.1 : 0.9);
         switch (item->shape) {
            case 0: glutSolidCube(0.9); break;
            case 1: glutSolidSphere(0.55, 12, 8); break;
            default: glutSolidTorus(0.18, 0.4, 8, 12); break;
         }
         glPushName(LID);
         glTranslatef(0.0, item->open ? 0.85 : 0.62, 0.0);
         glScalef(1.0, 0.12, 1.0);
         glColor3f(0.9, 0.9, 0.8);
         glutSolidCube(1.0);
         glPopName();
         glPopMatrix();
         glPopName();
      }
   }
}

/*  A hit record is a count of names, two depths, and then the names.  */
static void readRecords(GLint hits, GLuint buffer[], GLboolean all)
{
   GLuint *ptr = buffer, *nearest = NULL, names, minZ = 0xffffffff, j;

   printf("%d hits\n", hits);
   while (hits-- > 0) {
      names = *ptr++;
      printf("  z %.3f to %.3f:", (float) ptr[0] / 0xffffffff, (float) ptr[1] / 0xffffffff);
      if (*ptr < minZ) {
         minZ = *ptr;
         nearest = ptr + 2;
      }
      ptr += 2;
      if (all && names == 3 && ptr[2] == LID)
         items[ptr[0]][ptr[1]].open = 1;
      for (j = 0; j < names; j++, ptr++)
         printf(" %u", *ptr);
      printf("\n");
   }
   if (nearest != NULL)
      items[*nearest][*(nearest + 1)].marked = GL_TRUE;
}

static void project(void)
{
   glOrtho(-3.2, 3.2, -3.2, 3.2, -4.0, 4.0);
   glMatrixMode(GL_MODELVIEW);
}

static void pick(int x, int y, GLdouble size)
{
   GLint viewport[4];

   glGetIntegerv(GL_VIEWPORT, viewport);
   glSelectBuffer(MAXWORD, records);
   (void) glRenderMode(GL_SELECT);
   glInitNames();
   glPushName(~0);

   glMatrixMode(GL_PROJECTION);
   glPushMatrix();
   glLoadIdentity();
   gluPickMatrix((GLdouble) x, (GLdouble) (viewport[3] - y), size, size, viewport);
   project();
   drawItems(GL_SELECT);
   glMatrixMode(GL_PROJECTION);
   glPopMatrix();
   glMatrixMode(GL_MODELVIEW);

   readRecords(glRenderMode(GL_RENDER), records, size > 50.0);
   glutPostRedisplay();
}

static void display(void)
{
   glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
   drawItems(GL_RENDER);
   glutSwapBuffers();
}

static void reshape(int w, int h)
{
   glViewport(0, 0, (GLsizei) w, (GLsizei) h);
   glMatrixMode(GL_PROJECTION);
   glLoadIdentity();
   project();
}

static void sweep(void)
{
   pick(cursorX, cursorY, 12.0);
   cursorX = (cursorX + 35) % 300;
   cursorY = (cursorY + 29) % 300;
}

static void mouse(int button, int state, int x, int y)
{
   if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN)
      pick(x, y, 4.0);
}

static void keyboard(unsigned char key, int x, int y)
{
   switch (key) {
      case 'a':
         pick(150, 130, 140.0);
         break;
      case 27:
         exit(0);
         break;
   }
}

int main(int argc, char **argv)
{
   int i;

   for (i = 0; i < SHELVES * PLACES; i++)
      items[i / PLACES][i % PLACES].shape = i % 3;
   glutInit(&argc, argv);
   glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
   glutInitWindowSize(300, 300);
   glutCreateWindow("shelves");
   glEnable(GL_DEPTH_TEST);
   glEnable(GL_LIGHTING);
   glEnable(GL_LIGHT0);
   glEnable(GL_NORMALIZE);
   glEnable(GL_COLOR_MATERIAL);
   glutDisplayFunc(display);
   glutReshapeFunc(reshape);
   glutMouseFunc(mouse);
   glutKeyboardFunc(keyboard);
   glutIdleFunc(sweep);
   glutMainLoop();
   return 0;
}
