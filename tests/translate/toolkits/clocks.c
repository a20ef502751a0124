/* C's own clocks, from before the window opens. Under a screenshot they repeat, and nothing waits. */
#include <SDL.h>
#include <SDL_opengl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

int main(void) {
    srand(time(NULL));
    sleep(1000);
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window *window = SDL_CreateWindow("clocks", 0, 0, 100, 100, SDL_WINDOW_OPENGL);
    SDL_GL_CreateContext(window);
    for (;;) {
        SDL_Event event;
        while (SDL_PollEvent(&event)) {
            if (event.type == SDL_QUIT) return 0;
        }
        struct timeval day;
        struct timespec steady, nap = {0, 4000000};
        gettimeofday(&day, NULL);
        usleep(20000);
        nanosleep(&nap, NULL);
        clock_gettime(CLOCK_MONOTONIC, &steady);
        printf("%ld.%06ld %ld %ld ", day.tv_sec, day.tv_usec, steady.tv_nsec, clock());
        printf("%u\n", SDL_GetTicks());
        glClear(GL_COLOR_BUFFER_BIT);
        glRectf(-1, -1, rand() % 100 / 100.0f, steady.tv_nsec / 1e9f);
        SDL_GL_SwapWindow(window);
    }
}
