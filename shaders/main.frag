
// ---- The fragment stage: colour, texturing, colour sum, fog, coverage, alpha test.

#if MERGE == NONE
layout(location = 0) out vec4 result;
#if BOTH_BUFFERS
layout(location = 1) out vec4 secondResult;
#endif
#endif

// gl_FrontFacing is never negated here: on softpipe 22, its negation is always true.

#if PER_PIXEL
void lightPixel(inout vec4 color, inout vec3 secondary) {
#if OBJECT_TABLE
    fetchObject(objectAndSide.x);
#endif
#if TWO_SIDED
    bool front = SHADED || LINES != NONE ? objectAndSide.y == 0 : gl_FrontFacing;
    Material material = materialOf(1, color);
    if (front) material = materialOf(0, color);
    vec3 normal = unit(eyeNormal.xyz) * (front ? eyeNormal.w : -eyeNormal.w);
#else
    Material material = materialOf(0, color);
    vec3 normal = unit(eyeNormal.xyz) * eyeNormal.w;
#endif
    applyLightingMaps(material);
    if (isOn(LIGHTING_SWITCH)) light(material, eyePosition, normal, color, secondary);
}
#endif

#if FOG != NONE
vec3 fogged(vec3 color) {
    float reach = fogDistanceAndShare.x, thickness = fogDensity * reach;
    float clear = FOG == LINEAR ? (fogEnd - reach) * fogRate
                : FOG == EXP ? exp(-thickness)
                : exp(-thickness * thickness);
    if (OBJECTS_DISAGREE && fogDistanceAndShare.y < 0.5) return color;
    return mix(fogColor.rgb, color, clamp(clear, 0.0, 1.0));
}
#endif

// The eight comparisons are three bits: less, equal, greater.
bool passesAlphaTest(float alpha) {
    float level = floor(alpha * 255.0 + 0.5);
    return (ALPHA_TEST & (level < alphaReference ? 1 : level == alphaReference ? 2 : 4)) != 0;
}

void main() {
    fetchTexels();
    vec4 color = frontColor;
#if RECTANGLE != NONE
    color = applyRectangle(color);
#endif
    vec3 secondary = vec3(0.0);
#if COLOR_SUM
    secondary = frontSecondary;
#endif
#if PER_PIXEL
    lightPixel(color, secondary);
#elif TWO_SIDED
    color = gl_FrontFacing ? color : backColor;
#if COLOR_SUM
    secondary = gl_FrontFacing ? secondary : backSecondary;
#endif
#endif

    color = applyTextures(color);
#if COLOR_SUM
    color.rgb = min(color.rgb + secondary, 1.0);
#endif
#if FOG != NONE
    color.rgb = fogged(color.rgb);
#endif

#if POINTS == SMOOTH_POINTS || POINTS == ROUND_POINTS || SMOOTH_LINES
    float covered = coverage();
    if (POINTS != NONE && covered < 0.0) discard;
    color.a *= max(covered, 0.0);
#endif
#if CLIP_PLANES > 0 && LACKS_CLIP_DISTANCES
    if (any(lessThan(min(clipDistances[0], clipDistances[(CLIP_PLANES - 1) / 3]), vec3(0.0)))) discard;
#endif
#if LINE_STIPPLE
    if (isBetweenDashes()) discard;
#endif
    if (POLYGON_STIPPLE && isStippledOut()) discard;
    if (ALPHA_TEST != ALWAYS && !passesAlphaTest(color.a)) discard;

#if ALPHA_TO_ONE
    color.a = 1.0;
#endif
#if MERGE == NONE
    result = color;
#if BOTH_BUFFERS
    secondResult = color;
#endif
#else
    merge(color);
#endif
}
