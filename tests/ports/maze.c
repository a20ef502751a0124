/*
 * maze.c - walk through a foggy brick maze with the arrow keys.
 *
 * Usage: maze [seed]
 */
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define SIZE 11
#define BRICK 32
#define WALLS 1
#define RAD(a) ((a) * 3.14159265 / 180.0)

char grid[SIZE][SIZE];
int dx[4] = {1, 0, -1, 0}, dy[4] = {0, 1, 0, -1};
GLubyte *brick;
GLint fogMode = GL_EXP;
GLboolean showMap = GL_TRUE;
int width = 360, height = 270, steps;

struct {
    float x, y;
    int heading;
} player = {1.5, 1.5, 0};

GLfloat corners[8][3] = {
    {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0},
    {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}
};
int sides[4][4] = {{0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}};

void
carve(int x, int y)
{
    int first = rand() % 4, i, d, nx, ny;

    grid[y][x] = ' ';
    for (i = 0; i < 4; i++) {
        d = (first + i) & 3;
        nx = x + 2 * dx[d];
        ny = y + 2 * dy[d];
        if (nx < 0 || ny < 0 || nx >= SIZE || ny >= SIZE || grid[ny][nx] == ' ')
            continue;
        grid[y + dy[d]][x + dx[d]] = ' ';
        carve(nx, ny);
    }
}

void
makeBrick(void)
{
    GLubyte *p;
    int s, t, mortar;

    p = brick = (GLubyte *) malloc(BRICK * BRICK * 3);
    for (t = 0; t < BRICK; t++) {
        for (s = 0; s < BRICK; s++) {
            mortar = t % 8 == 0 || (s + (t & 8)) % 16 == 0;
            *p++ = mortar ? 200 : 150 + rand() % 50;
            *p++ = mortar ? 200 : 70;
            *p++ = mortar ? 190 : 50;
        }
    }
    glTexImage2D(GL_TEXTURE_2D, 0, 3, BRICK, BRICK, 0, GL_RGB, GL_UNSIGNED_BYTE, brick);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
    free(brick);
}

void
newMaze(void)
{
    int x, y, i, j;

    for (y = 0; y < SIZE; y++)
        for (x = 0; x < SIZE; x++)
            grid[y][x] = '#';
    carve(1, 1);
    player.x = player.y = 1.5;
    player.heading = grid[1][2] == ' ' ? 0 : 90;

    glNewList(WALLS, GL_COMPILE);
    for (y = 0; y < SIZE; y++) {
        for (x = 0; x < SIZE; x++) {
            if (grid[y][x] != '#')
                continue;
            glPushMatrix();
            glTranslatef(x, y, 0);
            glBegin(GL_QUADS);
            for (i = 0; i < 4; i++) {
                glColor3f(1 - 0.3 * (i % 2), 1 - 0.3 * (i % 2), 1);
                for (j = 0; j < 4; j++) {
                    glTexCoord2i(j == 1 || j == 2, j / 2);
                    glVertex3fv(&corners[sides[i][j]][0]);
                }
            }
            glEnd();
            glPopMatrix();
        }
    }
    glEndList();
}

void
drawMap(void)
{
    GLfloat arrow[] = {0.6, 0, -0.4, 0.4, -0.2, 0, -0.4, -0.4};
    GLubyte order[] = {0, 1, 2, 0, 2, 3};
    char text[20], *c;
    int x, y;

    glViewport(width - height / 3, 0, height / 3, height / 3);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, SIZE, 0, SIZE + 2);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0, 0, 0.3, 0.7);
    for (y = 0; y < SIZE; y++)
        for (x = 0; x < SIZE; x++)
            if (grid[y][x] == '#')
                glRecti(x, y, x + 1, y + 1);
    glDisable(GL_BLEND);

    glColor3f(1, 1, 0);
    glPushMatrix();
    glTranslatef(player.x, player.y, 0);
    glRotatef(player.heading, 0, 0, 1);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 2 * sizeof(GLfloat), arrow);
    glDrawElements(GL_TRIANGLES, sizeof(order), GL_UNSIGNED_BYTE, order);
    glPopMatrix();

    glTranslatef(0.2, SIZE + 0.3, 0);
    glScalef(0.014, 0.014, 1);
    sprintf(text, "%03d steps", steps);
    for (c = text; *c; c++)
        glutStrokeCharacter(GLUT_STROKE_ROMAN, *c);
}

void
display(void)
{
    GLfloat mist[4] = {0.5, 0.55, 0.6, 1.0};
    GLenum error;

    glClearColor(mist[0], mist[1], mist[2], mist[3]);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(70, (double) width / height, 0.1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(player.x, player.y, 0.45,
              player.x + cos(RAD(player.heading)), player.y + sin(RAD(player.heading)), 0.45,
              0, 0, 1);

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, fogMode);
    glFogfv(GL_FOG_COLOR, mist);
    glFogf(GL_FOG_DENSITY, 0.35);
    glFogf(GL_FOG_END, 4);
    glColor3ub(40, 90, 40);
    glRectf(0, 0, SIZE, SIZE);
    glEnable(GL_TEXTURE_2D);
    glCallList(WALLS);
    glPopAttrib();

    if (showMap)
        drawMap();
    while ((error = glGetError()) != GL_NO_ERROR)
        fprintf(stderr, "GL error: %s\n", gluErrorString(error));
    glutSwapBuffers();
}

void
special(int key, int x, int y)
{
    float stride = 0.4, nx, ny;

    switch (key) {
    case GLUT_KEY_LEFT:
        player.heading = (player.heading + 15) % 360;
        break;
    case GLUT_KEY_RIGHT:
        player.heading = (player.heading + 345) % 360;
        break;
    case GLUT_KEY_DOWN:
        stride = -stride;
        /* fall through */
    case GLUT_KEY_UP:
        if (glutGetModifiers() & GLUT_ACTIVE_SHIFT)
            stride *= 2;
        nx = player.x + stride * cos(RAD(player.heading));
        ny = player.y + stride * sin(RAD(player.heading));
        if (grid[(int) ny][(int) nx] == ' ') {
            player.x = nx;
            player.y = ny;
            steps++;
        }
        break;
    default:
        return;
    }
    glutPostRedisplay();
}

void
menu(int value)
{
    switch (value) {
    case 'm':
        showMap = !showMap;
        break;
    case 'n':
        newMaze();
        break;
    case 27:
        exit(0);
    case GL_EXP:
    case GL_EXP2:
    case GL_LINEAR:
        fogMode = value;
    }
    glutPostRedisplay();
}

void
keyboard(unsigned char key, int x, int y)
{
    menu(key);
}

void
reshape(int w, int h)
{
    width = w;
    height = h;
}

int
main(int argc, char *argv[])
{
    glutInitWindowSize(width, height);
    glutInit(&argc, argv);
    srand(argc > 1 ? atoi(argv[1]) : 1);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow(argv[0]);
    makeBrick();
    newMaze();
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutSpecialFunc(special);
    glutKeyboardFunc(keyboard);
    glutCreateMenu(menu);
    glutAddMenuEntry("Linear fog", GL_LINEAR);
    glutAddMenuEntry("Exponential fog", GL_EXP);
    glutAddMenuEntry("Gaussian fog", GL_EXP2);
    glutAddMenuEntry("Map", 'm');
    glutAddMenuEntry("New maze", 'n');
    glutAddMenuEntry("Quit", 27);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
    return 0;
}
