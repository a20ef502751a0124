
// ---- The diamond-exit rule (section 3.4.1): a line has the pixels whose diamonds it leaves.

#if LINES == WIDE_LINES || LINE_STIPPLE

// How far a point is past the centre of its pixel, in the direction `along` of one axis.
float pastCentre(vec2 point, vec2 along) {
    return dot(fract(point) - 0.5, along);
}

// Whether a line that starts at `point` has the pixel whose centre is just behind that.
bool drawsPixelBehind(vec2 point, vec2 along) {
    vec2 fromCentre = abs(fract(point) - 0.5);
    return pastCentre(point, along) > 0.0 && fromCentre.x + fromCentre.y < 0.5;
}

#endif
