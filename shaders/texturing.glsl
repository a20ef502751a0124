
// ---- Textures, and how they combine with the fragment (section 3.8).
//
// The constants define FOR_EACH_STAGE(macro) as macro(number, sampler type, Stage) for each unit
// that has a complete texture. Every environment mode arrives in the form of GL_COMBINE.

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
    float levelBiases[8];
#if READS_ENVIRONMENTS
};
#endif

#define DECLARE_SAMPLER(unit, Sampler, stage) uniform Sampler unitTexture##unit;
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

// Looks up `inside`, which is `given` once clamped, at the level of detail that `axes` would have.
#if QUERIES_LEVELS
// The driver adds the bias again.
#define AT_LEVEL_OF(axes, given, inside) textureLod(image, inside, textureQueryLod(image, axes).y - levelBiases[unit])
#else
// Slopes give only nearly the driver's own level, so they are kept for where clamping has moved something.
#define AT_LEVEL_OF(axes, given, inside) \
    mix(textureGrad(image, inside, dFdx(axes), dFdy(axes)), texture(image, given), float(given == inside))
#endif

vec4 lookUp(sampler2D image, Stage stage, int unit, vec4 coordinates) {
    vec3 place = projected(stage, coordinates), inside = clamped(stage, place);
    if (stage.needsLevel) return AT_LEVEL_OF(place.st, place.st, inside.st);
    return texture(image, inside.st);
}

vec4 lookUp(sampler3D image, Stage stage, int unit, vec4 coordinates) {
    vec3 place = projected(stage, coordinates), inside = clamped(stage, place);
    if (stage.needsLevel) return AT_LEVEL_OF(place, place, inside);
    return texture(image, inside);
}

vec4 lookUp(sampler2DShadow image, Stage stage, int unit, vec4 coordinates) {
    vec3 place = projected(stage, coordinates), inside = clamped(stage, place);
    if (stage.needsLevel) return vec4(AT_LEVEL_OF(place.st, place, inside));
    return vec4(texture(image, inside));
}

// A direction always meets its face within 0 to 1, so there is nothing to clamp.
#define END_ON_CUBE(v) v /= max(max(abs(v.x), abs(v.y)), max(abs(v.z), 1e-30));

vec4 lookUp(samplerCube image, Stage stage, int unit, vec4 coordinates) {
#if SCALES_DIRECTIONS
    END_ON_CUBE(coordinates.xyz)
#endif
    return texture(image, coordinates.stp);
}

vec4 lookUp(samplerCubeShadow image, Stage stage, int unit, vec4 coordinates) {
#if SCALES_DIRECTIONS
    END_ON_CUBE(coordinates.xyz)
#endif
    return vec4(texture(image, coordinates));
}

vec4 spread(int format, vec4 stored) {
    return format == ALPHA ? vec4(0.0, 0.0, 0.0, stored.r)
         : format == LUMINANCE ? vec4(stored.rrr, 1.0)
         : format == LUMINANCE_ALPHA ? stored.rrrg
         : format == INTENSITY ? stored.rrrr
         : stored;
}

// A crossbar source may name any unit. One that is off reads as zero.
vec4 texels[8] = vec4[8](vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0));

#define FETCH_TEXEL(unit, Sampler, stage) \
    texels[unit] = spread(stage.format, lookUp(unitTexture##unit, stage, unit, fragmentCoordinates(unit)));

vec4 argument(int source, int operand, int unit, vec4 primary, vec4 previous) {
    vec4 value = source == PREVIOUS ? previous
               : source == PRIMARY_COLOR ? primary
               : source == CONSTANT ? environmentColors[unit]
               : texels[source == TEXTURE ? unit : source & 7];
    if (operand == SRC_ALPHA || operand == ONE_MINUS_SRC_ALPHA) value = value.aaaa;
    return operand == ONE_MINUS_SRC_COLOR || operand == ONE_MINUS_SRC_ALPHA ? 1.0 - value : value;
}

vec4 combine(Combiner combiner, int unit, vec4 primary, vec4 previous) {
    vec4 a = argument(combiner.sources[0], combiner.operands[0], unit, primary, previous);
    vec4 b = argument(combiner.sources[1], combiner.operands[1], unit, primary, previous);
    vec4 c = argument(combiner.sources[2], combiner.operands[2], unit, primary, previous);
    int function = combiner.function;
    vec4 value = function == REPLACE ? a
               : function == MODULATE ? a * b
               : function == ADD ? a + b
               : function == ADD_SIGNED ? a + b - 0.5
               : function == INTERPOLATE ? mix(b, a, c)
               : function == SUBTRACT ? a - b
               : vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5));
    return clamp(value * combiner.scale, 0.0, 1.0);
}

vec4 applyStage(Stage stage, int unit, vec4 primary, vec4 previous) {
    vec4 color = combine(stage.rgb, unit, primary, previous);
    Combiner alpha = stage.alpha;
    if (stage.rgb.function == DOT3_RGBA) alpha = Combiner(DOT3_RGBA, stage.rgb.sources, stage.rgb.operands, alpha.scale);
    return vec4(color.rgb, combine(alpha, unit, primary, previous).a);
}

#endif

// Looks up every unit, before any texel is used.
void fetchTexels() {
    FOR_EACH_STAGE(FETCH_TEXEL)
}

#if PER_PIXEL
#define APPLY_LIGHTING_MAP(unit, Sampler, stage) \
    if (stage.lightingMap == DIFFUSE_MAP_FIXEDGL) material.ambient = material.diffuse = texels[unit]; \
    if (stage.lightingMap == SPECULAR_MAP_FIXEDGL) material.specular = texels[unit];

// Lets units in GL_DIFFUSE_MAP_FIXEDGL and GL_SPECULAR_MAP_FIXEDGL mode replace material colours.
void applyLightingMaps(inout Material material) {
    FOR_EACH_STAGE(APPLY_LIGHTING_MAP)
}
#endif

#define APPLY_STAGE(unit, Sampler, stage) color = applyStage(stage, unit, primary, color);

vec4 applyTextures(vec4 primary) {
    vec4 color = primary;
    FOR_EACH_STAGE(APPLY_STAGE)
    return color;
}
