/* Pointer parameters that are plain references and slices. */
#include <math.h>
#include <stdio.h>

#define SQUARE(x) ((x) * (x))

typedef struct {
    float centre[3];
    float radius;
} Ball;

static float length(const float v[3])
{
    return sqrtf(SQUARE(v[0]) + SQUARE(v[1]) + SQUARE(v[2]));
}

/* The output may be one of the inputs. */
static void add(float *sum, const float *a, const float *b)
{
    int i;
    for (i = 0; i < 3; i++)
        sum[i] = a[i] + b[i];
}

static void grow(Ball *ball, float factor)
{
    ball->radius *= factor;
}

static void extent(const Ball *ball, float *nearest, float *farthest)
{
    *nearest = length(ball->centre) - ball->radius;
    *farthest = length(ball->centre) + ball->radius;
}

int main(void)
{
    Ball ball = {{1, 2, 2}, 0.5};
    float step[3] = {1, 1, 4}, nearest, farthest;

    add(ball.centre, ball.centre, step);
    grow(&ball, 3);
    extent(&ball, &nearest, &farthest);
    printf("from %.2f to %.2f\n", nearest, farthest);
    return 0;
}
