
// ---- What the samplers of OpenGL ES lack: border colours, filters for depths, and cube maps whose
// faces are filtered apart (section 3.8.8).
//
// The sampler clamps to the edge. Where a filter reaches past that, the border takes its share.

#if FILTERS_BY_HAND

struct Filtering {
    bvec3 clamps;     // the axes that have GL_CLAMP
    bvec3 borders;    // the axes whose border the sampler lacks
    bvec2 isLinear;   // when magnifying, and when minifying
    int mipmaps;      // how many are read: 0, 1 or 2
    bool mixesTexels; // whether the sampler cannot be left to weigh them
    int comparison;   // for a shadow sampler
};

struct Levels {
    bool isLinear;
    int first;
    int second;
    float share; // the second's
};

// The steps to the next pixels are in texels of the base level.
Levels levelsAt(Filtering filtering, int unit, vec3 right, vec3 up) {
    vec4 range = levelRanges[unit];
    float level = 0.5 * log2(max(max(dot(right, right), dot(up, up)), 1e-30)) + range.x;
    level = min(max(level, range.y), range.z);
    bool isLinear = level > 0.0 ? filtering.isLinear.y : filtering.isLinear.x;
    level = filtering.mipmaps == 0 ? 0.0 : clamp(filtering.mipmaps == 1 ? ceil(level - 0.5) : level, 0.0, range.w);
    return Levels(isLinear, int(level), int(ceil(level)), fract(level));
}

// How much of a filter's weight falls on a level of this size, and not on its border.
float shareInside(Filtering filtering, bool isLinear, vec3 place, vec3 size) {
    vec3 shares = isLinear ? clamp(min(place, 1.0 - place) * size + 0.5, 0.0, 1.0) : step(0.0, place) - step(1.0, place);
    shares = mix(vec3(1.0), shares, filtering.borders);
    return shares.x * shares.y * shares.z;
}

vec3 sizeOf(sampler2D image) { return vec3(textureSize(image, 0), 0.0); }
vec3 sizeOf(sampler2DShadow image) { return vec3(textureSize(image, 0), 0.0); }
vec3 sizeOf(sampler3D image) { return vec3(textureSize(image, 0)); }

vec4 atLevel(sampler2D image, bool mixes, vec3 place, vec3 size, float level) {
    if (!mixes) return textureLod(image, place.st, level);
    vec2 corner = place.st * size.xy - 0.5, shares = fract(corner);
    vec4 centres = (floor(corner).xyxy + vec4(0.5, 0.5, 1.5, 1.5)) / size.xyxy;
    vec4 below = mix(textureLod(image, centres.xy, level), textureLod(image, centres.zy, level), shares.x);
    vec4 above = mix(textureLod(image, centres.xw, level), textureLod(image, centres.zw, level), shares.x);
    return mix(below, above, shares.y);
}

vec4 atLevel(sampler2DShadow image, bool mixes, vec3 place, vec3 size, float level) {
    return vec4(textureLod(image, place, level));
}

vec4 atLevel(sampler3D image, bool mixes, vec3 place, vec3 size, float level) {
    return textureLod(image, place, level);
}

vec4 borderAt(Filtering filtering, int unit, vec3 place) {
    vec4 border = borderColors[unit];
    if (filtering.comparison < 0) return border;
    float reference = clamp(place.p, 0.0, 1.0);
    return vec4((filtering.comparison & (reference < border.r ? 1 : reference == border.r ? 2 : 4)) != 0);
}

// A driver may only estimate the level. So that no seam shows, what is inside the border keeps the
// driver's own lookup.
#define DEFINE_FILTERED(Sampler) \
    vec4 filtered(Sampler image, Stage stage, Filtering filtering, int unit, vec4 coordinates) { \
        vec4 plain = lookUp(image, stage, unit, coordinates); \
        if (!any(filtering.borders) && !filtering.mixesTexels) return plain; \
        vec3 place = projected(stage, coordinates), size = sizeOf(image); \
        Levels levels = levelsAt(filtering, unit, dFdx(place) * size, dFdy(place) * size); \
        place = mix(place, clamp(place, 0.0, 0.9999999), filtering.clamps); \
        vec3 first = vec3(max(ivec3(size) >> levels.first, 1)), second = vec3(max(ivec3(size) >> levels.second, 1)); \
        vec2 inside = vec2(shareInside(filtering, levels.isLinear, place, first), \
                           shareInside(filtering, levels.isLinear, place, second)); \
        bool mixes = filtering.mixesTexels && levels.isLinear; \
        vec4 border = borderAt(filtering, unit, place); \
        if (filtering.mipmaps < 2 && !mixes) return mix(border, plain, inside.x); \
        if (inside == vec2(1.0) && !mixes) return plain; \
        vec4 near = atLevel(image, mixes, place, first, float(levels.first)); \
        vec4 far = atLevel(image, mixes, place, second, float(levels.second)); \
        vec4 own = mix(mix(border, near, inside.x), mix(border, far, inside.y), levels.share); \
        return mixes ? own : own + (plain - mix(near, far, levels.share)) * mix(inside.x, inside.y, levels.share); \
    }

DEFINE_FILTERED(sampler2D)
DEFINE_FILTERED(sampler2DShadow)
DEFINE_FILTERED(sampler3D)

// Stops half a texel short of the edges of the face whose axis is `major`.
vec4 onFace(samplerCube image, vec3 onCube, vec3 major, int level) {
    float reach = 1.0 - 1.0 / float(max(textureSize(image, 0).x >> level, 1));
    return textureLod(image, mix(clamp(onCube, -reach, reach), onCube, major), float(level));
}

// The sampler's filter would reach over an edge, into the next face.
vec4 filtered(samplerCube image, Stage stage, Filtering filtering, int unit, vec4 coordinates) {
    vec4 plain = lookUp(image, stage, unit, coordinates);
    if (!filtering.mixesTexels) return plain;
    // No direction at all is undefined, and Mesa takes it for this corner.
    vec3 toward = coordinates.stp == vec3(0.0) ? vec3(1.0, -1.0, 1.0) : coordinates.stp;
    vec3 away = abs(toward), right = dFdx(toward), up = dFdy(toward);
    vec3 major = away.z >= max(away.x, away.y) ? vec3(0, 0, 1) : away.y >= away.x ? vec3(0, 1, 0) : vec3(1, 0, 0);
    float extent = max(dot(away, major), 1e-30), size = float(textureSize(image, 0).x);
    vec3 onCube = toward / extent, outward = onCube * major, across = abs(onCube - outward);
    float scale = 0.5 * size / extent;
    right -= onCube * dot(right, outward);
    up -= onCube * dot(up, outward);
    Levels levels = levelsAt(filtering, unit, right * scale, up * scale);
    float fromEdge = 1.0 - max(max(across.x, across.y), across.z);
    if (!levels.isLinear || fromEdge * size >= exp2(float(levels.second))) return plain;
    vec4 near = onFace(image, onCube, major, levels.first);
    return filtering.mipmaps < 2 ? near : mix(near, onFace(image, onCube, major, levels.second), levels.share);
}

vec4 filtered(samplerCubeShadow image, Stage stage, Filtering filtering, int unit, vec4 coordinates) {
    return lookUp(image, stage, unit, coordinates);
}

#endif
