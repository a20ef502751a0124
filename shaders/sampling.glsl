
// ---- The texture units, and looking their textures up (section 3.8).
//
// The constants define FOR_EACH_STAGE(macro) as macro(number, sampler type, sampler, Stage, Filtering)
// for each unit that has a complete texture.

#if TEXTURE_UNITS > 0

const int REPLACE = 1, MODULATE = 2, ADD = 3, ADD_SIGNED = 4, INTERPOLATE = 5, SUBTRACT = 6;
const int DOT3_RGB = 7, DOT3_RGBA = 8;
const int TEXTURE0 = 0, TEXTURE1 = 1, TEXTURE2 = 2, TEXTURE3 = 3, TEXTURE4 = 4, TEXTURE5 = 5;
const int TEXTURE6 = 6, TEXTURE7 = 7, TEXTURE = 8, CONSTANT = 9, PRIMARY_COLOR = 10, PREVIOUS = 11;
const int SRC_COLOR = 1, ONE_MINUS_SRC_COLOR = 2, SRC_ALPHA = 3, ONE_MINUS_SRC_ALPHA = 4;
const int RGBA = 1, ALPHA = 2, LUMINANCE = 3, LUMINANCE_ALPHA = 4, INTENSITY = 5;
const int DIFFUSE_MAP_FIXEDGL = 1, SPECULAR_MAP_FIXEDGL = 2;

struct Combiner {
    int function;
    ivec3 sources;
    ivec3 operands;
    float scale;
};

struct Stage {
    int format;         // what the stored components stand for
    bool isLine;        // a 1D texture, which is stored as one row
    bvec3 clamps;       // the axes on which GL_CLAMP lets a filter reach half way into the border
    bool needsLevel;    // whether clamping the coordinates would disturb the level of detail
    int lightingMap;
    Combiner rgb;
    Combiner alpha;
};

#if READS_ENVIRONMENTS
layout(std140) uniform Environments {
#endif
    vec4 environmentColors[8];
    vec4 levelRanges[8]; // the bias; the least and the greatest level of detail; the last mipmap
#if FILTERS_BY_HAND
    vec4 borderColors[8];
#endif
#if READS_ENVIRONMENTS
};
#endif

#define DECLARE_SAMPLER(unit, Sampler, image, stage, filtering) uniform Sampler image;
FOR_EACH_STAGE(DECLARE_SAMPLER)

// A unit's coordinates for this fragment, before the division by q.
vec4 fragmentCoordinates(int unit) {
#if POINTS == SPRITE_POINTS
    if ((SPRITE_UNITS >> unit & 1) != 0) return vec4(gl_PointCoord, 0.0, 1.0);
#endif
    return textureCoordinates[unit];
}

vec3 projected(Stage stage, vec4 coordinates) {
    vec3 place = coordinates.stp / coordinates.q;
    return stage.isLine ? vec3(place.s, 0.5, place.p) : place;
}

// The sampler clamps to the border. Stopping just short of 1 keeps a nearest filter on the last texel.
vec3 clamped(Stage stage, vec3 place) {
    return stage.clamps == bvec3(false) ? place : mix(place, clamp(place, 0.0, 0.9999999), stage.clamps);
}

#if ADDS_BIAS
#define SAMPLE(place) texture(image, place, levelRanges[unit].x)
#define SLOPE(slope) slope * exp2(levelRanges[unit].x)
#else
#define SAMPLE(place) texture(image, place)
#define SLOPE(slope) slope
#endif

// Looks up `inside`, which is `given` once clamped, at the level of detail that `axes` would have.
#if QUERIES_LEVELS
// The driver adds the bias again.
#define AT_LEVEL_OF(axes, given, inside) textureLod(image, inside, textureQueryLod(image, axes).y - levelRanges[unit].x)
#else
// Slopes give only nearly the driver's own level, so they are kept for where clamping has moved something.
#define AT_LEVEL_OF(axes, given, inside) \
    mix(textureGrad(image, inside, SLOPE(dFdx(axes)), SLOPE(dFdy(axes))), SAMPLE(given), float(given == inside))
#endif

vec4 lookUp(sampler2D image, Stage stage, int unit, vec4 coordinates) {
    vec3 place = projected(stage, coordinates), inside = clamped(stage, place);
    if (stage.needsLevel) return AT_LEVEL_OF(place.st, place.st, inside.st);
    return SAMPLE(inside.st);
}

vec4 lookUp(sampler3D image, Stage stage, int unit, vec4 coordinates) {
    vec3 place = projected(stage, coordinates), inside = clamped(stage, place);
    if (stage.needsLevel) return AT_LEVEL_OF(place, place, inside);
    return SAMPLE(inside);
}

vec4 lookUp(sampler2DShadow image, Stage stage, int unit, vec4 coordinates) {
    vec3 place = projected(stage, coordinates), inside = clamped(stage, place);
    if (stage.needsLevel) return vec4(AT_LEVEL_OF(place.st, place, inside));
    return vec4(SAMPLE(inside));
}

// A direction always meets its face within 0 to 1, so there is nothing to clamp.
#define END_ON_CUBE(v) v /= max(max(abs(v.x), abs(v.y)), max(abs(v.z), 1e-30));

vec4 lookUp(samplerCube image, Stage stage, int unit, vec4 coordinates) {
#if SCALES_DIRECTIONS
    END_ON_CUBE(coordinates.xyz)
#endif
    return SAMPLE(coordinates.stp);
}

vec4 lookUp(samplerCubeShadow image, Stage stage, int unit, vec4 coordinates) {
#if SCALES_DIRECTIONS
    END_ON_CUBE(coordinates.xyz)
#endif
    return vec4(SAMPLE(coordinates));
}

#endif
