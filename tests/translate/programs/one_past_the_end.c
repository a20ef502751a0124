/* Loops whose last turn goes one element past an array, and loops that only seem to. */
#include <stdio.h>

#define COUNT 10

static const float shades[3][2] = {{1, 2}, {3, 4}, {5, 6}};
static int squares[4] = {0, 1, 4, 9};
static float chosen[COUNT];
static unsigned turn;

static void choose(int number, int shade)
{
    chosen[number] = shades[shade][1];
}

int main(void)
{
    int heights[4] = {7, 8, 9, 10}, i;

    for (turn = 0; turn < COUNT; turn++) {
        int shade = (turn + 1) / 3;
        choose(turn, shade);
    }
    for (i = 0; i < 4; i++)
        heights[i] = heights[i + 1];
    for (i = 0; i < 4; i++) {
        int next = i + 1;
        if (next == 4)
            next = 0;
        printf("%d ", squares[next]);
    }
    /* Nothing that was read past an end is printed. */
    printf("%g %g %d %d %d\n", chosen[0], chosen[7], heights[0], heights[2], (int) sizeof heights);
    return 0;
}
