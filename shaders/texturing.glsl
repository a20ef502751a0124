
// ---- How textures combine with the fragment (section 3.8.13). Every environment mode arrives in the
// form of GL_COMBINE.

#if TEXTURE_UNITS > 0

vec4 spread(int format, vec4 stored) {
    return format == ALPHA ? vec4(0.0, 0.0, 0.0, stored.r)
         : format == LUMINANCE ? vec4(stored.rrr, 1.0)
         : format == LUMINANCE_ALPHA ? stored.rrrg
         : format == INTENSITY ? stored.rrrr
         : stored;
}

// A crossbar source may name any unit. One that is off reads as zero.
vec4 texels[8] = vec4[8](vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0));

#if FILTERS_BY_HAND
#define FETCH_TEXEL(unit, Sampler, image, stage, filtering) \
    texels[unit] = spread(stage.format, filtered(image, stage, filtering, unit, fragmentCoordinates(unit)));
#else
#define FETCH_TEXEL(unit, Sampler, image, stage, filtering) \
    texels[unit] = spread(stage.format, lookUp(image, stage, unit, fragmentCoordinates(unit)));
#endif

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
#define APPLY_LIGHTING_MAP(unit, Sampler, image, stage, filtering) \
    if (stage.lightingMap == DIFFUSE_MAP_FIXEDGL) material.ambient = material.diffuse = texels[unit]; \
    if (stage.lightingMap == SPECULAR_MAP_FIXEDGL) material.specular = texels[unit];

// Lets units in GL_DIFFUSE_MAP_FIXEDGL and GL_SPECULAR_MAP_FIXEDGL mode replace material colours.
void applyLightingMaps(inout Material material) {
    FOR_EACH_STAGE(APPLY_LIGHTING_MAP)
}
#endif

#define APPLY_STAGE(unit, Sampler, image, stage, filtering) color = applyStage(stage, unit, primary, color);

vec4 applyTextures(vec4 primary) {
    vec4 color = primary;
    FOR_EACH_STAGE(APPLY_STAGE)
    return color;
}
