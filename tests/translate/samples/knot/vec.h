/**
 * @file vec.h
 * Small vector library. Every output may also be one of the inputs.
 */
#pragma once

typedef float vec_t;
typedef vec_t vec3_t[3];
typedef vec_t mat4_t[16];

enum { X, Y, Z };

#define VEC_DOT(a, b)       ((a)[X] * (b)[X] + (a)[Y] * (b)[Y] + (a)[Z] * (b)[Z])
#define VEC_COPY(d, s)      ((d)[X] = (s)[X], (d)[Y] = (s)[Y], (d)[Z] = (s)[Z])
#define VEC_SET(d, x, y, z) { (d)[X] = x; (d)[Y] = y; (d)[Z] = z; }

extern const vec3_t vec_up;

/** out = a + scale * b */
static inline void vec_mad(vec3_t out, const vec3_t a, vec_t scale, const vec3_t b)
{
    int i;
    for (i = X; i <= Z; ++i)
        out[i] = a[i] + scale * b[i];
}

vec_t *vec_cross(vec3_t out, const vec3_t a, const vec3_t b);
vec_t vec_normalize(vec3_t v);
void mat_rotation(mat4_t m, int axis, vec_t radians);
void mat_multiply(mat4_t out, const mat4_t a, const mat4_t b);
