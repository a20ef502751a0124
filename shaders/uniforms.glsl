
// ---- Uniforms, in blocks by how often they change.

// Each stage declares only the blocks that it needs, since unread ones cost time too: llvmpipe
// copies a fragment stage's blocks for each draw call.
#if PER_PIXEL || defined(VERTEX_STAGE)

// The matrices, materials and enables that may differ between the vertices of one draw call.
struct Object {
    mat4 toClip;            // projection * modelview
    mat4 toEye;             // modelview
    vec4 normalColumns[3];  // the normal matrix; w: front shininess, back shininess, switches
    vec4 materials[8];      // ambient, diffuse, specular, emission: front, then back
};

layout(std140) uniform Objects {
    Object objects[OBJECTS];
};

// The enable bits of an object. Bits 0 to 7 are the lights.
const int LIGHTING_SWITCH = 1 << 8;
const int FOG_SWITCH = 1 << 9;

// Whether a feature that this shader has is on for an object.
bool isOn(int object, int bit) {
    return !OBJECTS_DISAGREE || (int(objects[object].normalColumns[2].w) & bit) != 0;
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

layout(std140) uniform Lights {
    vec4 sceneAmbient;
    Light lights[8];
};

#endif

layout(std140) uniform Scene {
    vec4 clipPlanes[6];
    vec4 fogColor;
    float fogDensity;
    float fogEnd;
    float fogRate;        // 1 / (end - start)
    float alphaReference; // from 0 to 255
    vec2 viewportScale;
    vec2 viewportOffset;
    vec3 pointAttenuation;
    float pointSize;
    vec2 pointSizeRange;
    float pointFadeThreshold;
    vec2 windowCentre;    // of the viewport through which window coordinates are drawn
    uvec4 stippleRows[8];
};
