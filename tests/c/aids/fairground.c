/* A little of everything that a port can get wrong. tests/programs/fairground.rs is its port.
 * The wheel turns with the clock, and F lifts the fog. */
#include <GL/glut.h>
#include <math.h>

static GLuint wheel;

static void make_wheel(void) {
    wheel = glGenLists(1);
    glNewList(wheel, GL_COMPILE);
    glBegin(GL_TRIANGLE_FAN);
    glVertex2f(0, 0);
    for (int i = 0; i <= 7; i++) {
        glColor3ub(255, 36 * i, 0);
        glVertex2f(cos(i * 2 * M_PI / 7), sin(i * 2 * M_PI / 7));
    }
    glEnd();
    glEndList();
}

static void make_tiles(void) {
    GLubyte texels[8][8];
    for (int y = 0; y < 8; y++)
        for (int x = 0; x < 8; x++) texels[y][x] = (x / 2 + y) % 2 ? 255 : 90;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 8, 8, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

static void draw_floor(void) {
    static const GLfloat corners[] = {-3, -1, 2, 3, -1, 2, 3, -1, -3, -3, -1, -3};
    static const GLfloat places[] = {0, 0, 1, 0, 1, 1, 0, 1};
    glEnable(GL_TEXTURE_2D);
    glColor3f(0.5, 0.9, 0.6);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, corners);
    glTexCoordPointer(2, GL_FLOAT, 0, places);
    glDrawArrays(GL_QUADS, 0, 4);
    glDisableClientState(GL_TEXTURE_COORD_ARRAY);
    glDisable(GL_TEXTURE_2D);
}

static void display(void) {
    GLfloat sun[] = {2, 4, 3, 0}, white[] = {1, 1, 1, 1};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 2, 6, 0, 0, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, sun);
    draw_floor();

    glPushMatrix();
    glTranslatef(-1.5, 0.5, 0);
    glRotatef(20 + glutGet(GLUT_ELAPSED_TIME) / 4.0, 0, 0, 1);
    glCallList(wheel);
    glPopMatrix();

    glColor3f(1, 1, 0);
    glRasterPos2f(-2, 1.7);
    for (const char *letter = "<b>Fair & square"; *letter; letter++)
        glutBitmapCharacter(GLUT_BITMAP_8_BY_13, *letter);

    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 5);
    glTranslatef(1.3, 0, 0);
    glutSolidSphere(1, 20, 10);
    glDisable(GL_LIGHTING);
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(45, (double)width / height, 1, 20);
    glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
    if (key == 'f') glDisable(GL_FOG);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(240, 160);
    glutCreateWindow("fairground");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutIdleFunc(glutPostRedisplay);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, 0.1);
    make_wheel();
    make_tiles();
    glutMainLoop();
}
