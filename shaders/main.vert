
// ---- The vertex stage.

vec4 clipPosition() {
    if (IN_WINDOW) {
        vec2 place = (position.xy - windowCentre) / WINDOW_REACH;
        return vec4(place, 2.0 * position.z - 1.0, 1.0) * position.w;
    }
    if (SHADED) return position;
    mat4 m = object.toClip;
    precise vec4 clip = m[0] * position.x + m[1] * position.y + m[2] * position.z + m[3] * position.w;
    return clip;
}

vec3 normalInEyeSpace() {
    if (SHADED) return normal.xyz;
    vec3 n = object.normalColumns[0].xyz * normal.x
           + object.normalColumns[1].xyz * normal.y
           + object.normalColumns[2].xyz * normal.z;
    return NORMALIZE && n != vec3(0.0) ? normalize(n) : n;
}

// The corners of a wide line lie beyond its ends, and so may their colours.
vec4 clampedColor(vec4 given) {
    return SHADED ? given : clamp(given, 0.0, 1.0);
}

#if OBJECT_TABLE
#define VERTEX_COLOR (hasSwitch(OWN_COLOR_SWITCH) ? object.materials[1] : color)
#else
#define VERTEX_COLOR color
#endif

#define PASS_COORDINATES(unit, given) \
    textureCoordinates[unit] = coordinatesOf(unit, GENERATION[unit], given, position, eye, n);

#if LINES == NONE
void main() {
#else
void shadeVertex() {
#endif
#if OBJECT_TABLE
    int objectPlace = findObject();
#else
    const int objectPlace = 0;
#endif
    gl_Position = clipPosition();
    vec4 eye = SHADED ? shadedEye : object.toEye * position;
    vec3 n = normalInEyeSpace();
    float eyeDistance = SHADED ? fogCoordinate.y : abs(eye.z);

    vec4 front = clampedColor(VERTEX_COLOR), back = front;
    vec3 front2 = ADD_SECONDARY_COLOR ? clampedColor(secondaryColor).rgb : vec3(0.0), back2 = front2;
#if PER_PIXEL
    if (isOn(LIGHTING_SWITCH)) front = VERTEX_COLOR;
    eyePosition = eye.xyz;
    eyeNormal = vec4(n, SHADED ? fogCoordinate.w : length(n));
    objectAndSide = ivec2(objectPlace, SHADED ? int(fogCoordinate.z) : 0);
#elif LIGHTING
    if (isOn(LIGHTING_SWITCH)) {
        light(materialOf(0, VERTEX_COLOR), eye.xyz, n, front, front2);
#if TWO_SIDED
        light(materialOf(1, VERTEX_COLOR), eye.xyz, -n, back, back2);
#endif
    }
#endif

#if POINTS != NONE
    front.a *= placePoint(derivedPointSize(eyeDistance));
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
    fogDistanceAndShare = vec2(fogDistance, isOn(FOG_SWITCH));
#endif

#if RECTANGLE != NONE
    rectanglePlace = normal.xy;
    rectangleFactor = normal.z;
#endif

#if SMOOTH_LINES
    linePlace = shadedLinePlace;
#endif

#if CLIP_PLANES > 0 && LACKS_CLIP_DISTANCES
    clipDistances[0] = distancesFrom(0, eye);
#if CLIP_PLANES > 3
    clipDistances[1] = distancesFrom(3, eye);
#endif
#elif CLIP_PLANES > 0
    for (int plane = 0; plane < CLIP_PLANES; plane++) gl_ClipDistance[plane] = dot(clipPlanes[plane], eye);
#endif
#if LINES == NONE && (LACKS_DEPTH_CLAMP || REVERSES_DEPTH)
    settleDepth();
#endif
}
