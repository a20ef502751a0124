
// ---- The lighting equation (OpenGL 1.5, section 2.14.1), for a vertex or for a pixel.

#if LIGHTING && (PER_PIXEL || defined(VERTEX_STAGE))

// The bits of LIGHT_TERMS.
const int POSITIONAL = 2, ATTENUATED = 4, SPOT = 8, SOFT_EDGE = 16;

struct Material {
    vec4 ambient, diffuse, specular, emission;
    float shininess;
};

// One of a side's four colours: the vertex's colour if GL_COLOR_MATERIAL tracks it.
vec4 materialColor(int index, vec4 color) {
#if OBJECT_TABLE
    return hasSwitch(FIRST_TRACKED_SWITCH << index) ? color : object.materials[index];
#else
    return (TRACKED_COLORS >> index & 1) != 0 ? color : object.materials[index];
#endif
}

// Side 0 is the front, and 1 the back.
Material materialOf(int side, vec4 color) {
    return Material(
        materialColor(4 * side, color), materialColor(4 * side + 1, color),
        materialColor(4 * side + 2, color), materialColor(4 * side + 3, color),
        object.normalColumns[side].w);
}

// GLSL leaves pow(0, 0) undefined. OpenGL makes it 1, and the default shininess is 0.
float power(float base, float exponent) {
    return exponent == 0.0 ? 1.0 : base > 0.0 ? pow(base, exponent) : 0.0;
}

vec3 unit(vec3 v) {
    float squared = dot(v, v);
    return squared > 0.0 ? v * inversesqrt(squared) : v;
}

// The light that arrives at a point, before the material colours it.
struct Arriving {
    vec3 ambient, diffuse, specular;
};

void addLight(inout Arriving sum, int index, int terms, vec3 eye, vec3 normal, float shininess) {
    bool positional = (terms & POSITIONAL) != 0;
    vec3 toLight = lights[index].position;
    float strength = 1.0;
    if (positional) {
        toLight -= eye;
        if ((terms & ATTENUATED) != 0) {
            float squared = dot(toLight, toLight);
            strength = 1.0 / dot(lights[index].attenuation, vec3(1.0, sqrt(squared), squared));
        }
        toLight = unit(toLight);
    }
    if ((terms & SPOT) != 0) {
        float cosine = dot(-toLight, lights[index].spotDirection);
        float inside = cosine - lights[index].spotCosine;
        strength *= inside >= 0.0 ? power(cosine, lights[index].spotExponent) : 0.0;
        if ((terms & SOFT_EDGE) != 0) strength *= clamp(inside * lights[index].fadeRate, 0.0, 1.0);
    }

    float facing = dot(normal, toLight);
    sum.ambient += strength * lights[index].ambient.rgb;
    sum.diffuse += strength * max(facing, 0.0) * lights[index].diffuse.rgb;

    if (HIGHLIGHTS) {
        vec3 toViewer = LOCAL_VIEWER ? -unit(eye) : vec3(0.0, 0.0, 1.0);
        float alignment =
            REFLECTION_VECTOR ? dot(2.0 * facing * normal - toLight, toViewer)
            : positional || LOCAL_VIEWER ? dot(normal, unit(toLight + toViewer))
            : dot(normal, lights[index].halfway);
        float highlight = facing > 0.0 ? power(alignment, shininess) : 0.0;
        sum.specular += strength * highlight * lights[index].specular.rgb;
    }
}

#define ADD_LIGHT(index) \
    if (LIGHT_TERMS[index] != 0 && isOn(1 << index)) \
        addLight(sum, index, LIGHT_TERMS[index], eye, normal, material.shininess);

void light(Material material, vec3 eye, vec3 normal, out vec4 color, out vec3 secondary) {
    Arriving sum = Arriving(sceneAmbient.rgb, vec3(0.0), vec3(0.0));
    ADD_LIGHT(0) ADD_LIGHT(1) ADD_LIGHT(2) ADD_LIGHT(3)
    ADD_LIGHT(4) ADD_LIGHT(5) ADD_LIGHT(6) ADD_LIGHT(7)

    vec3 base = material.emission.rgb + sum.ambient * material.ambient.rgb + sum.diffuse * material.diffuse.rgb;
    vec3 highlights = HIGHLIGHTS ? sum.specular * material.specular.rgb : vec3(0.0);
    color = clamp(vec4(SEPARATE_SPECULAR ? base : base + highlights, material.diffuse.a), 0.0, 1.0);
    secondary = SEPARATE_SPECULAR ? clamp(highlights, 0.0, 1.0) : vec3(0.0);
}

#endif
