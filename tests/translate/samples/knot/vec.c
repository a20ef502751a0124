/** @file vec.c */
#include "vec.h"

#include <math.h>
#include <string.h>

const vec3_t vec_up = { 0.0f, 0.0f, 1.0f };

/** @return out, so that calls can be chained. */
vec_t *vec_cross(vec3_t out, const vec3_t a, const vec3_t b)
{
    vec3_t t;
    VEC_SET(t, a[Y] * b[Z] - a[Z] * b[Y], a[Z] * b[X] - a[X] * b[Z], a[X] * b[Y] - a[Y] * b[X]);
    VEC_COPY(out, t);
    return out;
}

/** @return the length that v had. */
vec_t vec_normalize(vec3_t v)
{
    const vec_t length = sqrtf(VEC_DOT(v, v));
    if (length > 1e-6f)
        vec_mad(v, v, 1.0f / length - 1.0f, v);
    return length;
}

void mat_rotation(mat4_t m, int axis, vec_t radians)
{
    vec_t (*column)[4] = (vec_t (*)[4])m;
    const int u = (axis + 1) % 3, v = (axis + 2) % 3;

    memset(m, 0, sizeof(mat4_t));
    column[axis][axis] = m[15] = 1.0f;
    column[u][u] = column[v][v] = cosf(radians);
    column[v][u] = -(column[u][v] = sinf(radians));
}

void mat_multiply(mat4_t out, const mat4_t a, const mat4_t b)
{
    mat4_t product = { 0 };
    int i, k;

    for (i = 0; i < 16; ++i)
        for (k = 0; k < 4; ++k)
            product[i] += a[4 * k + i % 4] * b[(i & ~3) + k];
    memcpy(out, product, sizeof product);
}
