// Prints every clock after each kind of sleep, all of which would take hours.
#include <GLFW/glfw3.h>
#include <poll.h>
#include <sys/time.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <ctime>
#include <glm/glm.hpp>
#include <thread>

template <class Clock> static long seconds() {
    return std::chrono::duration_cast<std::chrono::seconds>(Clock::now().time_since_epoch()).count();
}

static void print_clocks() {
    timeval day;
    timespec steady;
    gettimeofday(&day, nullptr);
    clock_gettime(CLOCK_MONOTONIC, &steady);
    std::printf("%ld %ld %ld / %ld %ld %ld\n", std::time(nullptr), day.tv_sec, seconds<std::chrono::system_clock>(),
                steady.tv_sec, std::clock() / CLOCKS_PER_SEC, seconds<std::chrono::steady_clock>());
}

int main() {
    print_clocks();
    timeval span = {1000, 0};
    sleep(1000);
    usleep(1000'000'000);
    select(0, nullptr, nullptr, nullptr, &span);
    poll(nullptr, 0, 1000'000);
    std::this_thread::sleep_for(std::chrono::seconds(1000));
    print_clocks();
    glfwInit();
    GLFWwindow *window = glfwCreateWindow(8, 8, "", nullptr, nullptr);
    glfwMakeContextCurrent(window);
    for (double start = glfwGetTime(); glfwGetTime() < start + 0.0025;) {}
    std::printf("%.3f\n", glfwGetTime());
    glm::vec3 colour = glm::normalize(glm::vec3(0, 5, 0));
    glClearColor(colour.r, colour.g, colour.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glfwSwapBuffers(window);
}
