#version 410 core

// Showing a finished picture in its window: one triangle that covers the viewport.

out vec2 share; // of the picture's width and height

void main() {
    share = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    gl_Position = vec4(2.0 * share - 1.0, 0.0, 1.0);
}
