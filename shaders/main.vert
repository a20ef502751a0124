
// ---- The vertex stage.
//
// With SHADED, the CPU has already transformed, lit and clipped the vertices: it does so for what a
// core context cannot rasterise, such as wide lines. The inputs then hold its results.

layout(location = 0) in vec4 position;
layout(location = 1) in vec4 normal; // w: the object's index
layout(location = 2) in vec4 color;
layout(location = 3) in vec4 coordinates0;
layout(location = 4) in vec4 secondaryColor;
layout(location = 5) in vec4 fogCoordinate; // SHADED: y is the eye's distance, z the side, w the normal's length
layout(location = 6) in vec4 shadedLinePlace;
layout(location = 7) in vec4 coordinates1;
layout(location = 8) in vec4 coordinates2;
layout(location = 9) in vec4 coordinates3;
layout(location = 10) in vec4 coordinates4;
layout(location = 11) in vec4 coordinates5;
layout(location = 12) in vec4 coordinates6;
layout(location = 13) in vec4 coordinates7;
layout(location = 14) in vec4 shadedEye;

#if CLIP_PLANES > 0
out float gl_ClipDistance[CLIP_PLANES];
#endif

vec4 clipPosition(int object) {
    if (IN_WINDOW) {
        vec2 place = (position.xy - windowCentre) / WINDOW_REACH;
        return vec4(place, 2.0 * position.z - 1.0, 1.0) * position.w;
    }
    if (SHADED) return position;
    mat4 m = objects[object].toClip;
    precise vec4 clip = m[0] * position.x + m[1] * position.y + m[2] * position.z + m[3] * position.w;
    return clip;
}

vec3 normalInEyeSpace(int object) {
    if (SHADED) return normal.xyz;
    vec3 n = objects[object].normalColumns[0].xyz * normal.x
           + objects[object].normalColumns[1].xyz * normal.y
           + objects[object].normalColumns[2].xyz * normal.z;
    return NORMALIZE && n != vec3(0.0) ? normalize(n) : n;
}

// The corners of a wide line lie beyond its ends, and so may their colours.
vec4 clampedColor(vec4 given) {
    return SHADED ? given : clamp(given, 0.0, 1.0);
}

#define PASS_COORDINATES(unit, given) \
    textureCoordinates[unit] = coordinatesOf(unit, GENERATION[unit], given, position, eye, n);

void main() {
    int object = OBJECTS > 1 ? int(normal.w) : 0;
    gl_Position = clipPosition(object);
    vec4 eye = SHADED ? shadedEye : objects[object].toEye * position;
    vec3 n = normalInEyeSpace(object);
    float eyeDistance = SHADED ? fogCoordinate.y : abs(eye.z);

    vec4 front = clampedColor(color), back = front;
    vec3 front2 = ADD_SECONDARY_COLOR ? clampedColor(secondaryColor).rgb : vec3(0.0), back2 = front2;
#if PER_PIXEL
    if (isOn(object, LIGHTING_SWITCH)) front = color;
    eyePosition = eye.xyz;
    eyeNormal = vec4(n, SHADED ? fogCoordinate.w : length(n));
    objectAndSide = ivec2(object, SHADED ? int(fogCoordinate.z) : 0);
#elif LIGHTING
    if (isOn(object, LIGHTING_SWITCH)) {
        light(object, materialOf(object, 0, color), eye.xyz, n, front, front2);
#if TWO_SIDED
        light(object, materialOf(object, 1, color), eye.xyz, -n, back, back2);
#endif
    }
#endif

#if POINTS != NONE
    front.a *= placePoint(POINTS_ATTENUATE ? derivedPointSize(eyeDistance) : pointSize);
#endif

    frontColor = front;
#if COLOR_SUM
    frontSecondary = front2;
#endif
#if TWO_SIDED && !PER_PIXEL
    backColor = back;
#if COLOR_SUM
    backSecondary = back2;
#endif
#endif

#if TEXTURE_UNITS > 0
    PASS_COORDINATES(0, coordinates0)
#endif
#if TEXTURE_UNITS > 1
    PASS_COORDINATES(1, coordinates1)
#endif
#if TEXTURE_UNITS > 2
    PASS_COORDINATES(2, coordinates2)
#endif
#if TEXTURE_UNITS > 3
    PASS_COORDINATES(3, coordinates3)
#endif
#if TEXTURE_UNITS > 4
    PASS_COORDINATES(4, coordinates4)
#endif
#if TEXTURE_UNITS > 5
    PASS_COORDINATES(5, coordinates5)
#endif
#if TEXTURE_UNITS > 6
    PASS_COORDINATES(6, coordinates6)
#endif
#if TEXTURE_UNITS > 7
    PASS_COORDINATES(7, coordinates7)
#endif

#if FOG != NONE
    float fogDistance = SHADED || FOG_FROM_COORDINATE ? fogCoordinate.x : eyeDistance;
    fogDistanceAndShare = vec2(fogDistance, isOn(object, FOG_SWITCH));
#endif

#if RECTANGLE != NONE
    rectanglePlace = normal.xy;
    rectangleFactor = normal.z;
#endif

#if SMOOTH_LINES
    linePlace = shadedLinePlace;
#endif

#if CLIP_PLANES > 0
    for (int plane = 0; plane < CLIP_PLANES; plane++) gl_ClipDistance[plane] = dot(clipPlanes[plane], eye);
#endif
}
