
// ---- Uniforms, in blocks by how often they change.

#if LACKS_BUFFER_TEXTURES
#define Table sampler2D
#define FETCH(table, at) texelFetch(table, ivec2((at) & ((1 << TABLE_ROW_BITS) - 1), (at) >> TABLE_ROW_BITS), 0)
#else
#define Table samplerBuffer
#define FETCH(table, at) texelFetch(table, at)
#endif

// A block that a stage declares costs time even if nothing reads it: at each change of shader, and
// on llvmpipe at each draw call. So where it is not read, its members are plain variables.
#if PER_PIXEL || defined(VERTEX_STAGE)

// The matrices, materials and enables that may differ between the vertices of one draw call.
struct Object {
    mat4 toClip;            // projection * modelview
    mat4 toEye;             // modelview
    vec4 normalColumns[3];  // the normal matrix; w: front shininess, back shininess, switches
    vec4 materials[8];      // ambient, diffuse, specular, emission: front, then back
    vec4 sizes;             // point size, line width, and line stipple's pattern and repeat
};

// The bits of an object's switches. Bits 0 to 7 are the lights.
const int LIGHTING_SWITCH = 1 << 8;
const int FOG_SWITCH = 1 << 9;
const int FIRST_TRACKED_SWITCH = 1 << 10; // one for each of `materials` that the vertex's colour replaces
const int OWN_COLOR_SWITCH = 1 << 18;     // the front's diffuse colour replaces the vertex's

#if OBJECT_TABLE
uniform Table objectTable;
Object object;

// The compiler drops the fetches of whatever is not used.
void fetchObject(int at) {
#define TEXEL(number) FETCH(objectTable, at + number)
    object = Object(
        mat4(TEXEL(0), TEXEL(1), TEXEL(2), TEXEL(3)), mat4(TEXEL(4), TEXEL(5), TEXEL(6), TEXEL(7)),
        vec4[3](TEXEL(8), TEXEL(9), TEXEL(10)),
        vec4[8](TEXEL(11), TEXEL(12), TEXEL(13), TEXEL(14), TEXEL(15), TEXEL(16), TEXEL(17), TEXEL(18)),
        TEXEL(19));
}
#else
layout(std140) uniform Objects {
    Object object;
};
#endif

bool hasSwitch(int bit) {
    return (int(object.normalColumns[2].w) & bit) != 0;
}

// Whether a feature that this shader has is on for the object.
bool isOn(int bit) {
    return !OBJECTS_DISAGREE || hasSwitch(bit);
}

// All in eye space.
struct Light {
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
    vec3 position;  // for a directional light, the unit vector towards it
    float fadeRate; // 1 / (cos inner cut-off - cos cut-off)
    vec3 halfway;   // for a directional light and a viewer at infinity
    vec3 spotDirection;
    float spotCosine;
    vec3 attenuation;
    float spotExponent;
};

#if LIGHTING
layout(std140) uniform Lights {
    vec4 sceneAmbient;
    Light lights[8];
};
#endif

#endif

#if READS_SCENE
layout(std140) uniform Scene {
#endif
    vec4 clipPlanes[6];
    vec4 fogColor;
    float fogDensity;
    float fogEnd;
    float fogRate;        // 1 / (end - start)
    float alphaReference; // from 0 to 255
    vec2 viewportScale;
    vec2 viewportOffset;
    vec3 pointAttenuation;
    float pointFadeThreshold;
    vec2 pointSizeRange;
    vec2 windowCentre;    // of the viewport through which window coordinates are drawn
    uvec4 stippleRows[8];
#if READS_SCENE
};
#endif
