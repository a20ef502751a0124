/* ripples.c -- a pond drawn from vertex arrays.
 *
 * The arrays are handed to GL once and rewritten in place every frame.
 * The water is an array of structs; the rim is packed floats.
 * Keys: a = throw a stone
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <GL/glut.h>

#define N       32
#define RIM     24
#define IDX(x, y) ((y) * N + (x))

typedef struct vertex_s {
	GLubyte r, g, b, a;
	GLfloat normal[3];
	GLfloat x, y, z;
} vertex_t;

typedef struct pond_s {
	vertex_t *verts;
	GLushort *indices;
	GLsizei   num_indices;
	float    *now, *before;		/* heights; swapped each step */
	GLfloat  *rim;			/* GL_C3F_V3F */
} pond_t;

static pond_t pond;

static void splash(pond_t *p, int cx, int cy, float depth)
{
	int x, y;

	for (y = -3; y <= 3; y++)
		for (x = -3; x <= 3; x++)
			p->now[IDX(cx + x, cy + y)] -= depth * exp(-(x * x + y * y) / 3.0);
}

static int pond_init(pond_t *p)
{
	GLushort *ip;
	GLfloat *fp;
	int x, y;

	p->verts = calloc(N * N, sizeof(*p->verts));
	p->indices = ip = malloc(sizeof(GLushort) * 4 * (N - 1) * (N - 1));
	p->now = calloc(2 * N * N, sizeof(float));
	p->rim = fp = malloc(RIM * 3 * 6 * sizeof(GLfloat));
	if (!p->verts || !ip || !p->now || !fp)
		return -1;
	p->before = p->now + N * N;

	for (y = 0; y < N - 1; y++) {
		for (x = 0; x < N - 1; x++) {
			*ip++ = IDX(x, y);
			*ip++ = IDX(x + 1, y);
			*ip++ = IDX(x + 1, y + 1);
			*ip++ = IDX(x, y + 1);
		}
	}
	p->num_indices = ip - p->indices;

	for (x = 0; x < RIM * 3; x++) {
		float angle = (x / 3 + x % 3 * 0.4f) * 2 * M_PI / RIM;

		*fp++ = 0.3f * (x % 3); *fp++ = 0.7f; *fp++ = 0.2f;
		*fp++ = 1.45f * cos(angle);
		*fp++ = 1.45f * sin(angle);
		*fp++ = x % 3 == 1 ? 0.4f : 0.0f;
	}
	return 0;
}

static void pond_step(pond_t *p)
{
	vertex_t *v = p->verts;
	float *tmp;
	int x, y;

	for (y = 1; y < N - 1; y++) {
		const float *src = &p->now[IDX(1, y)];
		float *dst = &p->before[IDX(1, y)];

		for (x = N - 2; x--; src++, dst++)
			*dst = ((src[-1] + src[1] + src[-N] + src[N]) / 2 - *dst) * 0.97f;
	}
	tmp = p->now, p->now = p->before, p->before = tmp;

	for (y = 0; y < N; y++) {
		for (x = 0; x < N; x++, v++) {
			float h = p->now[v - p->verts];

			v->x = 2.0f * x / (N - 1) - 1;
			v->y = 2.0f * y / (N - 1) - 1;
			v->z = h;
			v->normal[0] = x ? (v[-1].z - h) * N : 0;
			v->normal[1] = y ? ((v - N)->z - h) * N : 0;
			v->normal[2] = 1;
			v->r = 40;
			v->g = 150 + 100 * tanh(8 * h);
			v->b = v->a = 255;
		}
	}
	/* the reeds grow */
	for (x = 0; x < RIM; x += 2)
		p->rim[(3 * x + 1) * 6 + 5] += 0.02f;
}

static void display(void)
{
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	pond_step(&pond);
	printf("centre %+.5f\n", pond.now[IDX(N / 2, N / 2)]);

	glEnable(GL_LIGHTING);
	glDrawElements(GL_QUADS, pond.num_indices, GL_UNSIGNED_SHORT, pond.indices);
	glDisable(GL_LIGHTING);

	glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
	glInterleavedArrays(GL_C3F_V3F, 0, pond.rim);
	glDrawArrays(GL_TRIANGLES, 0, RIM * 3);
	glPopClientAttrib();
	glutSwapBuffers();
	glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y)
{
	if (key == 'a')
		splash(&pond, 22, 9, 0.08f);
}

int main(int argc, char *argv[])
{
	glutInit(&argc, argv);
	glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
	glutCreateWindow("ripples");
	if (pond_init(&pond) < 0) {
		fputs("ripples: out of memory\n", stderr);
		return 1;
	}
	splash(&pond, 12, 17, 0.06f);

	glEnableClientState(GL_VERTEX_ARRAY);
	glEnableClientState(GL_NORMAL_ARRAY);
	glEnableClientState(GL_COLOR_ARRAY);
	glVertexPointer(3, GL_FLOAT, sizeof(vertex_t), &pond.verts[0].x);
	glNormalPointer(GL_FLOAT, sizeof(vertex_t), pond.verts->normal);
	glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(vertex_t), pond.verts);

	glEnable(GL_DEPTH_TEST);
	glEnable(GL_LIGHT0);
	glEnable(GL_COLOR_MATERIAL);
	glEnable(GL_NORMALIZE);
	glMatrixMode(GL_PROJECTION);
	glFrustum(-0.4, 0.4, -0.4, 0.4, 1, 10);
	glMatrixMode(GL_MODELVIEW);
	glTranslatef(0, 0, -4);
	glRotatef(-45, 1, 0, 0);

	glutDisplayFunc(display);
	glutKeyboardFunc(keyboard);
	glutMainLoop();
	return 0;
}
