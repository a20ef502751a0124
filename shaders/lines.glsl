
// ---- Wide, smooth and stippled lines, and outlined polygons (sections 3.4 and 3.5.4).
//
// A core context has only thin lines, so each of the others is drawn as a quad. Each run of this
// stage makes one corner: it fetches both ends, clips the line, and blends what they would hand on.
// `software/lines.rs` does the same on the CPU.

#if LINES != NONE

// Polygon offset's factor; its units, in device z; 1 if the front is anticlockwise, or else -1; and
// the side that is culled, or else -1.
layout(location = 14) in vec4 outlining;

vec4 blends[5 + TEXTURE_UNITS];

vec4 blend(int which, vec4 value, float share) {
    return blends[which] = share == 1.0 ? value : blends[which] + (value - blends[which]) * share;
}

// Shades a vertex, and moves the outputs only a share of the way from their last values to its.
// Flat shading has a share of its own.
void shadeTowards(float vertex, float share, float shadingShare, bool isBack) {
    fetchVertex(vertex);
    shadeVertex();
#if TWO_SIDED && !PER_PIXEL
    frontColor = backColor = blend(0, isBack ? backColor : frontColor, shadingShare);
#if COLOR_SUM
    frontSecondary = backSecondary = blend(1, vec4(isBack ? backSecondary : frontSecondary, 0.0), shadingShare).rgb;
#endif
#else
    frontColor = blend(0, frontColor, shadingShare);
#if COLOR_SUM
    frontSecondary = blend(1, vec4(frontSecondary, 0.0), shadingShare).rgb;
#endif
#endif
#if PER_PIXEL
    eyePosition = blend(2, vec4(eyePosition, 0.0), share).xyz;
    eyeNormal = blend(3, eyeNormal, shadingShare);
    objectAndSide.y = int(isBack);
#endif
#if FOG != NONE
    fogDistanceAndShare = blend(4, vec4(fogDistanceAndShare, 0.0, 0.0), share).xy;
#endif
#if TEXTURE_UNITS > 0
    for (int unit = 0; unit < TEXTURE_UNITS; unit++) {
        textureCoordinates[unit] = blend(5 + unit, textureCoordinates[unit], share);
    }
#endif
}

// The shares of the line that are cut from its two ends, given their distances inside a plane.
void cut(inout vec2 cuts, float from, float to) {
    vec2 shares = vec2(from, -to) / (from - to);
    if (from < 0.0) cuts.x = max(cuts.x, to < 0.0 ? 1.0 : shares.x);
    if (to < 0.0) cuts.y = max(cuts.y, from < 0.0 ? 1.0 : shares.y);
}

// The normal of a triangle in device coordinates, even if a corner is behind the eye.
vec3 faceNormal(vec4 a, vec4 b, vec4 c) {
    precise vec4 u = b - a, v = c - a;
    precise vec3 normal = a.w * (u.yzx * v.zxy - u.zxy * v.yzx)
                        + u.w * (v.yzx * a.zxy - v.zxy * a.yzx)
                        + v.w * (a.yzx * u.zxy - a.zxy * u.yzx);
    return normal;
}

vec4 withOffset(vec4 clip, vec3 face) {
    vec2 slopes = abs(face.xy / (face.z * viewportScale));
    float slope = max(slopes.x, slopes.y);
    float offset = outlining.y + (face.z != 0.0 && slope < 1e30 ? outlining.x * slope : 0.0);
    return vec4(clip.xy, clamp(clip.z + offset * clip.w, -clip.w, clip.w), clip.w);
}

vec3 inWindow(vec4 clip) {
    precise vec3 place = clip.xyz * (1.0 / clip.w) * vec3(viewportScale, 1.0) + vec3(viewportOffset, 0.0);
    return place;
}

void main() {
    const int CORNERS = LINES == THIN_LINES ? 2 : 4;
    int corner = gl_VertexID % CORNERS;
    bool isLast = corner >= CORNERS / 2;
    float side = float(corner & 1) * 2.0 - 1.0;
    vec4 line = fetchLine(gl_VertexID / CORNERS);

    fetchVertex(line.x);
#if OBJECT_TABLE
    findObject();
#endif
    vec4 a = clipPosition(), eyeA = object.toEye * position;
    fetchVertex(line.y);
    vec4 b = clipPosition(), eyeB = object.toEye * position;
    float width = clamp(object.sizes.y, 1.0, WIDEST_LINE);

    vec2 cuts = vec2(0.0);
    for (int axis = 0; axis < 3; axis++) {
        cut(cuts, a.w - a[axis], b.w - b[axis]);
        cut(cuts, a.w + a[axis], b.w + b[axis]);
    }
    for (int plane = 0; plane < 6; plane++) {
        if ((LINE_CLIP_PLANES >> plane & 1) != 0) cut(cuts, dot(clipPlanes[plane], eyeA), dot(clipPlanes[plane], eyeB));
    }
    bool isDrawn = cuts.x + cuts.y < 1.0, isBack = false;
    precise vec4 from = a + (b - a) * cuts.x, to = b + (a - b) * cuts.y;
    if (OUTLINES) {
        fetchVertex(line.z);
        vec3 face = faceNormal(a, b, clipPosition());
        isBack = !(face.z * outlining.z > 0.0);
        isDrawn = isDrawn && float(isBack) != outlining.w;
        if (outlining.xy != vec2(0.0)) {
            from = withOffset(from, face);
            to = withOffset(to, face);
        }
    }

    vec3 start = inWindow(from), finish = inWindow(to);
    vec2 span = finish.xy - start.xy, place = isLast ? finish.xy : start.xy;
    float major = max(abs(span.x), abs(span.y));
    isDrawn = isDrawn && major > 0.0 && major < 65536.0;
    // How far along the line, in the window, the corner takes its values from.
    float t = float(isLast);
#if LINES == WIDE_LINES
    // A column of pixels (a row, if the line is steep) for each pixel of the thin line.
    vec2 across = abs(span.y) > abs(span.x) ? vec2(1.0, 0.0) : vec2(0.0, 1.0), along = sign(span) * across.yx;
    // A centre on a polygon's edge counts as lying to its right, or above it.
    float past = pastCentre(place, along);
    bool isTooFar = past == 0.0 ? along.x + along.y < 0.0 : drawsPixelBehind(place, along);
    float back = isTooFar ? (past + 0.5) / major : 0.0;
    place += across * side * floor(width + 0.5) / 2.0 - span * back;
    t -= back;
#elif LINES != THIN_LINES
    vec2 along = normalize(span), across = vec2(-along.y, along.x);
#if LINES == RECTANGULAR_LINES
    place += across * side * width / 2.0;
#else
    // Half a pixel larger all round, where coverage fades. Less than a pixel long, it fades to
    // nothing with its length.
    float extent = length(span), outward = 2.0 * t - 1.0;
    vec2 reach = vec2(width / 2.0 + 0.5, min(extent, extent / 2.0 + 0.5));
    place += along * outward * 0.5 + across * side * reach.x;
#endif
#endif

    // Just past an end, a steep perspective may reach beyond the horizon.
    float inverseW = (1.0 - t) / from.w + t / to.w;
    if (!(inverseW > 0.0)) t = clamp(t, 0.0, 1.0);
    float w = t == 0.0 ? from.w : t == 1.0 ? to.w : 1.0 / inverseW;
    float clippedShare = t == 1.0 ? 1.0 : t / to.w * w;
    float share = clippedShare == 1.0 ? 1.0 - cuts.y : cuts.x + (1.0 - cuts.y - cuts.x) * clippedShare;

    bool provokesApart = OUTLINES && (FLAT_SHADING == 1 || PER_PIXEL == 1);
    shadeTowards(line.x, 1.0, 1.0, isBack);
    shadeTowards(line.y, share, FLAT_SHADING == 1 ? 1.0 : share, isBack);
    if (provokesApart) shadeTowards(line.w, 0.0, float(FLAT_SHADING), isBack);

#if LINES == FADING_LINES
    linePlace = vec4(side * reach.x, outward * reach.y, reach);
#endif
#if LINE_STIPPLE
    lineStartAndStep = vec4(start.xy, span / major);
    lineStipple = ivec3(object.sizes.zw, line.z);
#endif
    if (LINES == THIN_LINES) {
        gl_Position = isLast ? to : from;
    } else {
        float depth = t == 1.0 ? finish.z : start.z + (finish.z - start.z) * t;
        gl_Position = vec4((place - windowCentre) / WINDOW_REACH, depth, 1.0) * w;
    }
#if LINE_STIPPLE && LACKS_NOPERSPECTIVE
    // With w at 1, everything is spread evenly. The division by q gives textures their perspective back.
#if TEXTURE_UNITS > 0
    for (int unit = 0; unit < TEXTURE_UNITS; unit++) textureCoordinates[unit] /= gl_Position.w;
#endif
    gl_Position /= gl_Position.w;
#endif
#if LACKS_DEPTH_CLAMP || REVERSES_DEPTH
    settleDepth();
#endif
    if (!isDrawn) gl_Position = vec4(2.0, 2.0, 0.0, 1.0);
}

#endif
