// GLM as glam. The last digits of a float may differ, so few are printed.
#define GLM_ENABLE_EXPERIMENTAL
#define GLM_FORCE_CTOR_INIT
#include <cstdio>
#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>
#include <glm/gtc/matrix_inverse.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <glm/gtx/rotate_vector.hpp>
#include <glm/gtx/string_cast.hpp>
#include <glm/gtx/transform.hpp>
#include <iostream>
#include <vector>

using glm::mat4;
using glm::vec3;
using glm::vec4;

const vec3 UP(0, 1, 0);
const vec3 SLANT = glm::normalize(UP + vec3(1, 0, 0)) * 2.0f;
vec4 light = vec4(1, 2, 3, 1);
vec3 path[] = {{1, 2, 3}, vec3(2), UP};

struct Body {
    vec3 position, speed;
    mat4 frame;
    void step(float time) { position += speed * time; }
};

std::vector<Body> bodies(2);

void print(const float *numbers, int count) {
    // The sum hides the sign of a zero.
    for (int i = 0; i < count; i++) printf("%.3f ", numbers[i] + 10);
    puts("");
}

void print(const vec3 &v) { print(&v.x, 3); }
void print(const vec4 &v) { print(glm::value_ptr(v), 4); }
void print(const mat4 &m) { print(&m[0][0], 16); }

int main() {
    vec3 u(3, 0, 4), v = {-2, -4, 3}, w;
    w = glm::cross(u, v);
    std::cout << glm::length(u) << ' ' << glm::to_string(w) << glm::to_string(glm::ivec2(w)) << glm::dot(u, w) << std::endl;
    std::cout << glm::to_string(glm::mat2(1, 2, 3, 4)) << glm::to_string(glm::quat(1, 2, 3, 4)) << glm::to_string(glm::dvec2(1)) << '\n';
    w += u;
    w *= 2;
    w.g -= w.b;
    w = -w / 2.0f + 1.0f;
    for (int i = 0; i < 3; i++) w[i] += w[2 - i];
    print(w);
    print(glm::reflect(u, UP) + glm::mix(u, v, 0.25f) + glm::clamp(v, -1.0f, 1.0f) + glm::abs(v) * glm::min(u, v));
    print(vec4(SLANT, 1) + vec4(glm::vec2(u), 5, 6) + vec4(1, vec3(light)) + vec4(0.5f));
    printf("%.3f %.3f %.3f %d\n", glm::distance(u, v), glm::radians(90.0f) + glm::pi<float>(), glm::length(2.0f * u) + glm::clamp(3.0f, 0.0f, 1.0f), u == v);

    mat4 model = glm::translate(mat4(1.0f), u);
    model = glm::rotate(model, glm::radians(30.0f), vec3(1, 1, 0));
    model = glm::scale(model, vec3(1, 2, 3));
    model *= glm::rotate(0.5f, UP);
    model = glm::translate(v) * model;
    print(model);
    print(model * light);
    print(light * model);
    print(glm::inverse(model) * glm::transpose(model));
    print(glm::mat3(glm::inverseTranspose(model)) * u);
    mat4 view = glm::lookAt(u, v, UP), lens = glm::perspective(1.0f, 1.5f, 1.0f, 20.0f);
    print(lens * view + glm::ortho(0.0f, 4.0f, 0.0f, 2.0f) + glm::frustum(-1.0f, 1.0f, -1.0f, 2.0f, 1.0f, 9.0f));
    print(glm::unProject(glm::project(SLANT, view, lens, vec4(0, 0, 64, 48)), view, lens, vec4(0, 0, 64, 48)));

    mat4 shadow(0), listed(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
    for (int column = 0; column < 4; column++)
        for (int row = 0; row < 4; row++) shadow[column][row] = listed[row][column] - light[row];
    shadow[3] = light;
    shadow[1].x += shadow[2][0];
    print(shadow + mat4(2) + glm::make_mat4(glm::value_ptr(listed)));

    glm::quat turn = glm::angleAxis(1.0f, UP) * glm::quat(vec3(0.1f, 0.2f, 0.3f));
    print(turn * u + glm::rotate(u, 1.0f, v) + glm::rotateY(u, 1.0f));
    print(glm::mat4_cast(glm::slerp(turn, glm::quat(1, 0, 0, 0), 0.25f)));

    light += light * 0.5f;
    bodies[0].speed = path[0];
    bodies[1].position += bodies[0].speed;
    for (Body &body : bodies) body.step(0.5f);
    Body *moon = new Body(bodies[0]);
    moon->frame = model;
    moon->frame[3].y = moon->position.z;
    moon->position += vec3(moon->frame[3]);
    moon->step(1);
    print(moon->position + bodies[1].position + vec3(light));
    print(moon->frame);

    mat4 unset;
    mat4 none(0.0f), three[3] = {mat4(0.0f), mat4(2.0f)}, braced{0.0f};
    print(unset * mat4() * bodies[1].frame * glm::mat4_cast(glm::quat()) + none + three[0] + three[2] + braced);
}
