#version 410 core

uniform sampler2D picture;

in vec2 share;
out vec4 result;

void main() {
    // A compositor would show the desktop through anything less than alpha 1.
    result = vec4(texture(picture, share).rgb, 1.0);
}
