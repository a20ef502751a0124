#version 410 core

// OpenGL ES cannot blit into a framebuffer that has several samples.

uniform sampler2D picture;

out vec4 result;

void main() {
    result = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
}
