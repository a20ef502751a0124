
// ---- Texture coordinates: their generation, and the texture matrices (section 2.11.4).

#if TEXTURE_UNITS > 0

struct UnitCoordinates {
    mat4 matrix;
    mat4 planes; // a column for each of s, t, r and q
};

#if READS_COORDINATES
layout(std140) uniform Coordinates {
#endif
    UnitCoordinates unitCoordinates[8];
#if READS_COORDINATES
};
#endif

// GLSL leaves a direction of length 0 undefined, so lengths are kept just above that.
float generate(int mode, int unit, int axis, float given, vec4 position, vec4 eye, vec3 normal) {
    if (mode == OBJECT_LINEAR) return dot(unitCoordinates[unit].planes[axis], position);
    if (mode == EYE_LINEAR) return dot(unitCoordinates[unit].planes[axis], eye);
    if (mode == NORMAL_MAP) return vec4(normal, 0.0)[axis];
    vec3 reflected = reflect(eye.xyz * inversesqrt(max(dot(eye.xyz, eye.xyz), 1e-30)), normal);
    if (mode == REFLECTION_MAP) return vec4(reflected, 0.0)[axis];
    if (mode == SPHERE_MAP) return vec4(reflected, 0.0)[axis] * 0.5 / max(length(reflected + vec3(0.0, 0.0, 1.0)), 1e-30) + 0.5;
    return given;
}

vec4 coordinatesOf(int unit, ivec4 modes, vec4 given, vec4 position, vec4 eye, vec3 normal) {
    if (modes != ivec4(NONE)) {
        given = vec4(
            generate(modes.s, unit, 0, given.s, position, eye, normal),
            generate(modes.t, unit, 1, given.t, position, eye, normal),
            generate(modes.p, unit, 2, given.p, position, eye, normal),
            generate(modes.q, unit, 3, given.q, position, eye, normal));
    }
    return (TEXTURE_MATRICES >> unit & 1) != 0 ? unitCoordinates[unit].matrix * given : given;
}

#endif
