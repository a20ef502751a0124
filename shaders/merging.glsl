
// ---- Merging a fragment with its pixel, where OpenGL ES cannot: logic operations (section 4.1.10),
// and the sums of the accumulation buffer (section 4.2.4).

#if MERGE == LOGIC

#if !READS_DESTINATION
#define RESULT out
#define OLD(own, copy) vec4(0.0)
#elif LACKS_FRAMEBUFFER_FETCH
#define RESULT out
uniform sampler2D destination;
uniform sampler2D secondDestination;
#define OLD(own, copy) texelFetch(copy, ivec2(gl_FragCoord.xy), 0)
#else
#define RESULT inout
#define OLD(own, copy) own
#endif

layout(location = 0) RESULT vec4 result;
#if BOTH_BUFFERS
layout(location = 1) RESULT vec4 secondResult;
#endif

// The sixteen operations are four bits, one for each pair of a new and an old bit.
vec4 operate(vec4 color, vec4 old) {
    ivec4 s = ivec4(clamp(color, 0.0, 1.0) * COLOR_STEPS + 0.5), d = ivec4(old * COLOR_STEPS + 0.5);
    ivec4 keeps = -(ivec4(LOGIC_OPERATION) >> ivec4(0, 1, 2, 3) & 1);
    ivec4 bits = keeps.x & s & d | keeps.y & s & ~d | keeps.z & ~s & d | keeps.w & ~s & ~d;
    return vec4(bits & ivec4(COLOR_STEPS)) / COLOR_STEPS;
}

void merge(vec4 color) {
    result = operate(color, OLD(result, destination));
#if BOTH_BUFFERS
    secondResult = operate(color, OLD(secondResult, secondDestination));
#endif
}

#elif MERGE != NONE

// Every driver can draw into integers, so the sums are kept as the bits of floats.
layout(location = 0) out uvec4 result;

#if READS_DESTINATION
uniform usampler2D destination;
#endif

void merge(vec4 color) {
#if READS_DESTINATION
    vec4 old = uintBitsToFloat(texelFetch(destination, ivec2(gl_FragCoord.xy), 0));
    color = MERGE == ADD_TO_SUMS ? old + color : old * color;
#endif
    result = floatBitsToUint(color);
}

#endif
