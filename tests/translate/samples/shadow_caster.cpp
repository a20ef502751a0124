// A planar shadow: each solid is drawn again through a matrix that flattens it onto the ground.
// A and D carry the light round, and the solids turn by themselves.
#include <GL/glut.h>

#include <cmath>
#include <iostream>
#include <string>
#include <vector>

#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

class Plane {
public:
    Plane(const glm::vec3 &a, const glm::vec3 &b, const glm::vec3 &c)
        : normal(glm::normalize(glm::cross(b - a, c - a))), offset(-glm::dot(normal, a)) {}

    // Moves each point away from the light until it meets the plane.
    glm::mat4 shadowFrom(const glm::vec4 &light) const {
        glm::vec4 plane(normal, offset);
        return glm::mat4(glm::dot(plane, light)) - glm::outerProduct(light, plane);
    }

    const glm::vec3 &up() const { return normal; }

private:
    glm::vec3 normal;
    float offset;
};

class Solid {
public:
    enum Shape { TEAPOT, TORUS, CUBE };

    Solid(const std::string &name, Shape shape, glm::vec3 position, glm::vec3 colour = glm::vec3(0.9f, 0.5f, 0.1f))
        : name(name), shape(shape), position(position), colour(colour), angle(0) {}

    void turn(float degrees = 5) { angle = std::fmod(angle + degrees, 360.0f); }

    void paint() const { glColor3fv(glm::value_ptr(colour)); }

    void draw(const glm::mat4 &view) const {
        glm::mat4 model = glm::translate(glm::mat4(1.0f), position);
        model = glm::rotate(model, glm::radians(angle), glm::vec3(0.3f, 1.0f, 0.0f));
        glLoadMatrixf(glm::value_ptr(view * model));
        switch (shape) {
        case TEAPOT: glutSolidTeapot(0.9); break;
        case TORUS: glutSolidTorus(0.25, 0.7, 16, 32); break;
        case CUBE: glutSolidCube(1.0); break;
        }
    }

    friend std::ostream &operator<<(std::ostream &out, const Solid &solid) {
        return out << solid.name << " at height " << solid.position.y;
    }

private:
    std::string name;
    Shape shape;
    glm::vec3 position, colour;
    float angle;
};

const glm::vec3 corners[4] = {
    glm::vec3(-6, 0, 5), glm::vec3(6, -0.5f, 5), glm::vec3(6, 0, -5), glm::vec3(-6, 0.5f, -5)};
const Plane ground(corners[0], corners[1], corners[2]);
std::vector<Solid> solids;
float lightAngle = 0.8f;

void drawGround() {
    glColor3f(0.6f, 0.75f, 0.6f);
    glBegin(GL_QUADS);
    glNormal3fv(&ground.up()[0]);
    for (const glm::vec3 &corner : corners) glVertex3f(corner.x, corner.y, corner.z);
    glEnd();
}

void display() {
    glm::vec4 light(4 * std::cos(lightAngle), 8, 4 * std::sin(lightAngle), 1);
    glm::mat4 view = glm::lookAt(glm::vec3(0, 6, 10), glm::vec3(0, 0.5f, 0), glm::vec3(0, 1, 0));

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadMatrixf(&view[0][0]);
    glLightfv(GL_LIGHT0, GL_POSITION, glm::value_ptr(light));
    glEnable(GL_LIGHTING);
    drawGround();

    // The shadows lie in the ground, so depth cannot tell them from it.
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glColor3f(0.15f, 0.2f, 0.15f);
    for (const auto &solid : solids) solid.draw(view * ground.shadowFrom(light));

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    for (const auto &solid : solids) {
        solid.paint();
        solid.draw(view);
    }
    glutSwapBuffers();
}

void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(glm::value_ptr(glm::perspective(glm::radians(45.0f), float(width) / height, 1.0f, 40.0f)));
    glMatrixMode(GL_MODELVIEW);
}

int main(int argc, char **argv) {
    solids.push_back(Solid("teapot", Solid::TEAPOT, glm::vec3(-2.2f, 1.6f, 0)));
    solids.push_back(Solid("torus", Solid::TORUS, glm::vec3(0.6f, 1.5f, 1), glm::vec3(0.2f, 0.4f, 0.9f)));
    solids.emplace_back("cube", Solid::CUBE, glm::vec3(2.8f, 1.2f, -1), glm::vec3(0.8f, 0.2f, 0.3f));
    for (const Solid &solid : solids) std::cout << solid << std::endl;

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(480, 360);
    glutCreateWindow("Planar shadow");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc([](unsigned char key, int, int) {
        if (key == 'a') lightAngle += 0.6f;
        if (key == 'd') lightAngle -= 0.6f;
    });
    glutIdleFunc([] {
        for (Solid &solid : solids) solid.turn();
        glutPostRedisplay();
    });
    glutMainLoop();
}
