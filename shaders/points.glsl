
// ---- The size and place of points (section 3.3). A core context has only sprites.

#if POINTS != NONE

float derivedPointSize(float eyeDistance) {
    float divisor = dot(pointAttenuation, vec3(1.0, eyeDistance, eyeDistance * eyeDistance));
    float size = POINTS_ATTENUATE ? object.sizes.x * inversesqrt(max(divisor, 1e-30)) : object.sizes.x;
    return min(max(size, pointSizeRange.x), pointSizeRange.y);
}

// Sets gl_PointSize and moves gl_Position. Returns what alpha is to be multiplied by.
float placePoint(float size) {
    float fade = 1.0;
    if (POINTS_FADE && size < pointFadeThreshold) {
        fade = size * size / (pointFadeThreshold * pointFadeThreshold);
        size = pointFadeThreshold;
    }
    // A smaller disc could miss the centres of all pixels.
    size = max(size, POINTS == SMOOTH_POINTS ? 2.0 : 1.0);

    vec2 window = gl_Position.xy / gl_Position.w * viewportScale + viewportOffset;
    if (POINTS == SQUARE_POINTS) {
        // Snap to whole pixels: an odd size is centred on a pixel, and an even size on a corner.
        const float HALF_A_SUBPIXEL = 1.0 / 512.0;
        size = ceil(size - 0.5 - HALF_A_SUBPIXEL);
        float shift = 0.5 * mod(size, 2.0);
        window = floor(window + 0.5 - shift + HALF_A_SUBPIXEL) + shift;
    }

    // OpenGL clips a point by its centre, but drivers differ. The rest of the point may extend past
    // the program's viewport, so it is drawn through a wider one.
    bool isOutside = any(greaterThan(abs(gl_Position.xyz), gl_Position.www));
    gl_Position.xy = (window - windowCentre) / WINDOW_REACH * gl_Position.w;
    if (isOutside) gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
    gl_PointSize = size;
#if POINTS == SMOOTH_POINTS
    pointRadius = 0.5 * size;
#endif
    return fade;
}

#endif
