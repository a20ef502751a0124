// Planets round a sun, as classes in several files. A adds a planet.
#include <GL/glut.h>

#include <iomanip>
#include <sstream>
#include <vector>

#include "Body.h"

using namespace std;

namespace {

vector<Body *> bodies;

void drawText(float x, float y, const string &text) {
    glRasterPos2f(x, y);
    for (size_t i = 0; i < text.length(); ++i) glutBitmapCharacter(GLUT_BITMAP_8_BY_13, text[i]);
}

void display() {
    const GLfloat centre[] = {0, 0, 0, 1};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 7, 8, 0, 0, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, centre);
    for (vector<Body *>::iterator it = bodies.begin(); it != bodies.end(); it++) (*it)->draw();

    ostringstream caption;
    caption << Body::count() << " bodies; " << bodies.back()->getName() << " is " << fixed << setprecision(2)
            << bodies.back()->getPosition().length() << " away";
    glDisable(GL_LIGHTING);
    glColor3f(1, 1, 1);
    drawText(-4, 3, caption.str());
    glEnable(GL_LIGHTING);
    glutSwapBuffers();
}

void idle() {
    for (unsigned i = 0; i < bodies.size(); i++) bodies[i]->advance(0.3f);
    glutPostRedisplay();
}

void keyboard(unsigned char key, int, int) {
    if (key == 'a') bodies.push_back(new Planet("Comet", bodies[0], 4.5f, Vector3(0.7f, 0.9f, 1)));
}

}

int main(int argc, char *argv[]) {
    Body *sun = new Sun;
    bodies.push_back(sun);
    bodies.push_back(new Planet("Inner", sun, 2, Vector3(0.9f, 0.4f, 0.3f)));
    bodies.push_back(new Planet("Outer", sun, 3.4f, Vector3(0.3f, 0.6f, 0.9f)));

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(400, 300);
    glutCreateWindow("Orrery");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(50, 4.0 / 3, 1, 30);
    glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(display);
    glutIdleFunc(idle);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
