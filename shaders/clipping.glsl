
// ---- Clip planes, and the range of depths (sections 2.12 and 2.11.1).

#if CLIP_PLANES > 0 && LACKS_CLIP_DISTANCES
// The fragment stage discards what is behind a plane. The planes that are off are all zeros.
vec3 distancesFrom(int first, vec4 eye) {
    return vec3(dot(clipPlanes[first], eye), dot(clipPlanes[first + 1], eye), dot(clipPlanes[first + 2], eye));
}
#elif CLIP_PLANES > 0
out float gl_ClipDistance[CLIP_PLANES];
#endif

#if LACKS_DEPTH_CLAMP || REVERSES_DEPTH
// Does to gl_Position what the driver would have been asked to do.
void settleDepth() {
    // These have been clipped already, and rounding must not clip them again.
    if (LACKS_DEPTH_CLAMP == 1 && POINTS == NONE && (SHADED || LINES != NONE)) {
        gl_Position.z = clamp(gl_Position.z, -gl_Position.w, gl_Position.w);
    }
    if (REVERSES_DEPTH == 1) gl_Position.z = -gl_Position.z;
}
#endif
