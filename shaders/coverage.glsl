
// ---- How much of a pixel a primitive covers: stipple, and smooth edges.

bool isStippledOut() {
#if STIPPLE_SCALE > 1
    uvec2 pixel = uvec2(gl_FragCoord.xy) / uint(STIPPLE_SCALE) % 32u;
#else
    uvec2 pixel = uvec2(gl_FragCoord.xy) % 32u;
#endif
    return (stippleRows[pixel.y / 4u][pixel.y % 4u] >> (31u - pixel.x) & 1u) == 0u;
}

#if LINE_STIPPLE
// A line is cut at every pixel's length from its start, and each piece is drawn as a line would be.
bool isBetweenDashes() {
    vec2 start = lineStartAndStep.xy, step = lineStartAndStep.zw;
    vec2 along = abs(step.y) > abs(step.x) ? vec2(0.0, step.y) : vec2(step.x, 0.0);
    float piece = floor(dot(floor(gl_FragCoord.xy) + 0.5 - start, along));
    if (drawsPixelBehind(start + (piece + 1.0) * step, along)) piece += 1.0;
    int bit = (int(max(piece, 0.0)) + lineStipple.z) / lineStipple.y % 16;
    return (lineStipple.x >> bit & 1) == 0;
}
#endif

// From 0 to 1; negative outside the primitive.
float coverage() {
#if POINTS == SMOOTH_POINTS || POINTS == ROUND_POINTS
    vec2 fromCentre = 2.0 * gl_PointCoord - 1.0;
    float squared = dot(fromCentre, fromCentre);
    if (squared > 1.0) return -1.0;
#endif
#if POINTS == SMOOTH_POINTS
    // The outermost pixel fades.
    float solid = (1.0 - 1.0 / pointRadius) * (1.0 - 1.0 / pointRadius);
    return squared > solid ? (1.0 - squared) / (1.0 - solid) : 1.0;
#elif SMOOTH_LINES
    vec2 covered = clamp(linePlace.zw - abs(linePlace.xy), 0.0, 1.0);
    return covered.x * covered.y;
#else
    return 1.0;
#endif
}
