//! The GLSL 410 sources.
