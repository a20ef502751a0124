/* viewer.c - spins a mesh.  'a' reads it again and pulls it apart. */
#include <stdio.h>
#include <stdlib.h>
#include <GL/glut.h>
#include "mesh.h"

static Mesh *model = NULL;
static char *filename = "tower.obj";
static float explode = 0.0;
static int count;               /* frames drawn */

static void load(void)
{
    MeshGroup *g;

    if (model)
        meshDelete(model);
    if (!(model = meshRead(filename))) {
        perror(filename);
        exit(1);
    }
    printf("%s: %u vertices, scaled by %g\n", model->path, model->numvertices, meshFit(model));
    for (g = model->groups; g; g = g->next)
        printf("  %-8s %2u triangles\n", g->name, g->count);
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 1.2, 3, 0, 0, 0, 0, 1, 0);
    glRotatef(20 + 2 * count++, 0, 1, 0);
    meshDraw(model, explode);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    if (key == 'a') {
        explode += 0.02;
        meshVerbose = !meshVerbose;
        load();
    } else if (key == 27)
        exit(0);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    if (argc > 1)
        filename = argv[1];
    glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | GLUT_DOUBLE);
    glutCreateWindow("Model viewer");
    glClearColor(0.5, 0.7, 0.9, 1.0);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(45.0, 1.0, 1.0, 10.0);
    glMatrixMode(GL_MODELVIEW);
    load();
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
    return 0;
}
