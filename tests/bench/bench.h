/* What workloads.c and patterns.c share. `PROGRAM NAME [REPEATS [FRAMES]]` prints the median
 * milliseconds a frame, swap and finish included; without a name it lists the workloads.
 * Each frame draws its workload REPEATS times.
 * Every frame differs from the last, so nothing can be remembered between frames. */
#include <GL/freeglut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { SIZE = 512, WARM_UP = 5, MOST_FRAMES = 10000 };

struct workload { const char *name; void (*draw)(void); };

static int frame, repeats = 1, frames = 25;

static void torus(float tube, float ring, int steps) {
    float sines[steps + 1], cosines[steps + 1];
    for (int i = 0; i <= steps; i++) sines[i] = sinf(2 * M_PI * i / steps), cosines[i] = cosf(2 * M_PI * i / steps);
    for (int i = 0; i < steps; i++) {
        glBegin(GL_QUAD_STRIP);
        for (int j = 0; j <= steps; j++)
            for (int k = i; k <= i + 1; k++) {
                float reach = ring + tube * cosines[j];
                glNormal3f(cosines[k] * cosines[j], sines[k] * cosines[j], sines[j]);
                glVertex3f(cosines[k] * reach, sines[k] * reach, tube * sines[j]);
            }
        glEnd();
    }
}

static void cube(float half) {
    static const float corners[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        int axis = face / 2;
        float side = face % 2 ? -1 : 1, normal[3] = {0}, point[3];
        normal[axis] = side;
        glNormal3fv(normal);
        for (int i = 0; i < 4; i++) {
            point[axis] = side * half;
            point[(axis + 1) % 3] = corners[i][0] * side * half;
            point[(axis + 2) % 3] = corners[i][1] * half;
            glVertex3fv(point);
        }
    }
    glEnd();
}

/* Pushes the matrix of cell `i` in a `grid` by `grid` layout, and gives it its own material. */
static void enter_cell(int i, int grid) {
    glPushMatrix();
    glTranslatef((i % grid + 0.5f) * 2 / grid - 1, (i / grid + 0.5f) * 2 / grid - 1, 0);
    glRotatef(frame * 3 + i, 1, 0.5f, 0.2f);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){i % 7 / 6.f, i % 5 / 4.f, 0.7f, 1});
}

static double now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void (*draw)(void);

static void display(void) {
    static double times[WARM_UP + MOST_FRAMES];
    double start = now_ms();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < repeats; i++) draw();
    glutSwapBuffers(), glFinish();
    times[frame++] = now_ms() - start;
    glutPostRedisplay();
    if (frame < WARM_UP + frames) return;
    qsort(times + WARM_UP, frames, sizeof *times, ascending);
    printf("median_ms %.3f\n", times[WARM_UP + frames / 2]);
    exit(0);
}

static int run_chosen(int argc, char **argv, const struct workload *workloads, int count, void (*set_up)(void)) {
    for (int i = 0; i < count; i++) {
        if (argc < 2) puts(workloads[i].name);
        else if (!strcmp(argv[1], workloads[i].name)) draw = workloads[i].draw;
    }
    if (!draw) return argc >= 2;
    if (argc > 2) repeats = atoi(argv[2]);
    if (argc > 3 && (frames = atoi(argv[3])) > MOST_FRAMES) frames = MOST_FRAMES;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowPosition(0, 0), glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow(argv[1]);
    set_up();
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
