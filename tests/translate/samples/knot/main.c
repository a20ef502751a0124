/**
 * @file main.c
 * Sweeps a tube along a torus knot. Press 'a' for one more winding.
 */
#include <math.h>
#include <stdio.h>

#ifdef __APPLE__
#include <GLUT/glut.h>
#else
#include <GL/glut.h>
#endif

#include "vec.h"

#define RINGS 90
#define SIDES 8

static struct { vec3_t position, normal; } tube[RINGS][SIDES];
static mat4_t orientation;
static int windings = 3;

static void curve(vec3_t out, int ring)
{
    const float t = 2.0f * (float)M_PI * ring / RINGS, r = 0.55f + 0.22f * cosf(windings * t);
    VEC_SET(out, r * cosf(2 * t), r * sinf(2 * t), 0.25f * sinf(windings * t));
}

static void sweep(void)
{
    vec3_t centre, tangent, side, above;
    float total = 0.0f;
    int i, j;

    for (i = 0; i < RINGS; ++i) {
        curve(centre, i);
        curve(tangent, i + 1);
        vec_mad(tangent, tangent, -1.0f, centre);
        total += vec_normalize(tangent);
        VEC_COPY(side, tangent);
        vec_normalize(vec_cross(side, side, vec_up));
        VEC_COPY(above, tangent);
        vec_cross(above, side, above);
        for (j = 0; j < SIDES; ++j) {
            vec_t *n = tube[i][j].normal;
            VEC_SET(n, 0, 0, 0);
            vec_mad(n, n, cosf(j * 6.2831853f / SIDES), side);
            vec_mad(n, n, sinf(j * 6.2831853f / SIDES), above);
            vec_mad(tube[i][j].position, centre, 0.09f, n);
        }
    }
    printf("(2, %d) knot of length %.4f\n", windings, total);
}

static void on_display(void)
{
    int i, j;

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadMatrixf(orientation);
    for (i = 0; i < RINGS; ++i) {
        glBegin(GL_TRIANGLE_STRIP);
        for (j = 0; j < 2 * (SIDES + 1); ++j) {
            const int ring = (i + (j & 1)) % RINGS, side = j / 2 % SIDES;
            vec3_t colour = { 0.5f, 0.5f, 0.5f };
            vec_mad(colour, colour, 0.5f, tube[ring][side].normal);
            glColor3fv(colour);
            glVertex3fv(tube[ring][side].position);
        }
        glEnd();
    }
    glutSwapBuffers();
}

static void on_idle(void)
{
    mat4_t turn;
    mat_rotation(turn, Y, 0.02f);
    mat_multiply(turn, turn, turn);
    mat_multiply(orientation, turn, orientation);
    glutPostRedisplay();
}

static void on_key(unsigned char key, int x, int y)
{
    (void)x;
    (void)y;
    if (key == 'a') {
        windings += 2;
        sweep();
    }
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow("knot");
    glEnable(GL_DEPTH_TEST);
    mat_rotation(orientation, X, 0.4f);
    sweep();
    glutDisplayFunc(on_display);
    glutIdleFunc(on_idle);
    glutKeyboardFunc(on_key);
    glutMainLoop();
    return 0;
}
