#include "Body.h"

#include <GL/glut.h>

int Body::made = 0;

Body::Body(const char *name, float radius, const Vector3 &colour) : name(name), radius(radius), colour(colour) {
    made++;
}

int Body::count() { return made; }

void Body::draw() const {
    glColor3fv(colour);
    glPushMatrix();
    glTranslatef(position.x, position.y, position.z);
    glutSolidSphere(radius, 20, 14);
    glPopMatrix();
}

void Sun::draw() const {
    glDisable(GL_LIGHTING);
    Body::draw();
    glEnable(GL_LIGHTING);
}

Planet::Planet(const char *name, const Body *centre, float distance, const Vector3 &colour)
    : Body(name, 0.35f, colour), centre(centre), velocity(0, 0, -sqrtf(4 / distance)) {
    position = centre->getPosition() + Vector3(distance);
}

void Planet::advance(float seconds) {
    Vector3 towards = centre->getPosition() - position;
    float distance = towards.length();
    velocity += towards * (4 * seconds / (distance * distance * distance));
    position += velocity * seconds;
    trail.push_back(position);
    if (trail.size() > TRAIL) trail.pop_front();
}

void Planet::draw() const {
    Body::draw();
    glDisable(GL_LIGHTING);
    glBegin(GL_LINE_STRIP);
    for (std::deque<Vector3>::const_iterator it = trail.begin(); it != trail.end(); ++it) glVertex3fv(*it);
    glEnd();
    glEnable(GL_LIGHTING);
}
