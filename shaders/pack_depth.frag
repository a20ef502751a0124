#version 410 core

// OpenGL ES reads back only colours, so each depth becomes the four bytes of its float, lowest first.

uniform sampler2D picture;

out vec4 result;

void main() {
    uint bits = floatBitsToUint(texelFetch(picture, ivec2(gl_FragCoord.xy), 0).r);
    result = vec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u) / 255.0;
}
