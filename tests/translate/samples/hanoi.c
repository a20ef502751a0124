/*
 *	hanoi - the towers, one move a frame
 *
 *	cc -o hanoi hanoi.c -lglut -lGLU -lGL -lm
 *	usage: hanoi [-n discs]		'a' skips five moves
 */
#include <stdio.h>
#include <stdlib.h>
#include <GL/glut.h>

#define MAXD	8
#define reg	register

double shade();
void draw(), idle(), keybd(unsigned char, int, int);

struct move {
	char	from, to;
} *moves, *mp, *lastp;

int	peg[3][MAXD], height[3];
ndiscs = 6;
static nframes;
GLUquadricObj *quad;

main(argc, argv)
int argc;
char **argv;
{
	reg i;

	glutInit(&argc, argv);
	while (--argc > 0 && **++argv == '-')
		switch (argv[0][1]) {
		case 'n':
			if (--argc > 0 && (ndiscs = atoi(*++argv)) > 0 && ndiscs <= MAXD)
				break;
			/* FALLTHROUGH */
		default:
			goto usage;
		}
	mp = moves = (struct move *)malloc((unsigned)(sizeof(struct move) << ndiscs));
	solve(ndiscs, 0, 2);
	lastp = mp;
	mp = moves;
	printf("%d discs, %d moves\n", ndiscs, (int)(lastp - moves));
	for (i = ndiscs; i; )
		peg[0][height[0]++] = i--;

	glutInitDisplayMode(GLUT_RGB|GLUT_DOUBLE|GLUT_DEPTH);
	glutInitWindowSize(400, 240);
	glutCreateWindow("hanoi");
	setup();
	glutDisplayFunc(draw);
	glutIdleFunc(idle);
	glutKeyboardFunc(keybd);
	glutMainLoop();
usage:
	fprintf(stderr, "usage: hanoi [-n discs]\n");
	exit(1);
}

solve(n, a, b)
{
	if (n == 0)
		return;
	solve(n-1, a, 3-a-b);
	mp->from = a;
	mp++->to = b;
	solve(n-1, 3-a-b, b);
}

setup()
{
	static float lpos[] = { 1., 2., 3., 0. };

	quad = gluNewQuadric();
	glLightfv(GL_LIGHT0, GL_POSITION, lpos);
	glEnable(GL_LIGHT0);
	glEnable(GL_LIGHTING);
	glEnable(GL_COLOR_MATERIAL);
	glEnable(GL_DEPTH_TEST);
	glMatrixMode(GL_PROJECTION);
	gluPerspective(35., 400./240., 1., 50.);
	glMatrixMode(GL_MODELVIEW);
	gluLookAt(0., -13., 7., 0., 0., 1.5, 0., 0., 1.);
}

/* make a move; 0 when there are no more */
advance()
{
	reg struct move *m;

	if (mp >= lastp)
		return (0);
	m = mp++;
	peg[m->to][height[m->to]++] = peg[m->from][--height[m->from]];
	printf("%c -> %c\n", 'A' + m->from, 'A' + m->to);
	return (1);
}

double
shade(n, phase)
float phase;
{
	double cos();

	return (.55 + .45*cos(n + phase));
}

drum(r, h)
float r, h;
{
	gluCylinder(quad, r, r, h, 20, 1);
	glTranslatef(0., 0., h);
	gluDisk(quad, 0., r, 20, 1);
}

void
draw()
{
	reg p, *d;

	glClear(GL_COLOR_BUFFER_BIT|GL_DEPTH_BUFFER_BIT);
	for (p = 0; p < 3; p++) {
		glPushMatrix();
		glTranslatef(4.2*(p-1), 0., 0.);
		for (d = peg[p]; d < &peg[p][height[p]]; d++) {
			glColor3f(shade(*d, 0.), shade(*d, 2.1), shade(*d, 4.2));
			drum(.4 + .26 * *d, .5);
		}
		glColor3f(.8, .7, .5);
		drum(.15, 4.5 - .5*height[p]);
		glPopMatrix();
	}
	nframes++;
	glutSwapBuffers();
}

void
idle()
{
	if (nframes && advance())
		glutPostRedisplay();
}

void
keybd(unsigned char c, int x, int y)
{
	int n = 5;

	if (c == 'q' || c == '\033')
		exit(0);
	while (c == 'a' && n-- && advance())
		;
}
