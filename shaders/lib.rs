//! The GLSL 410 sources of fixedgl's uber-shader.
//!
//! A stage is the version line, a block of constants from the shader key, and these files in order.
//! With `precise` defined as nothing and `QUERIES_LEVELS` as 0, they are GLSL 330 too. The constants
//! that start with `LACKS_` make them GLSL ES 300, so they paste no tokens and convert no number implicitly.

mod reduce;

/// What the core alone uses. It is not public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::reduce::simplify;
}

/// The vertex stage's files.
pub const VERTEX: &[&str] = &[
    include_str!("uniforms.glsl"),
    include_str!("varyings.glsl"),
    include_str!("lighting.glsl"),
    include_str!("coordinates.glsl"),
    include_str!("points.glsl"),
    include_str!("inputs.glsl"),
    include_str!("clipping.glsl"),
    include_str!("main.vert"),
    include_str!("diamonds.glsl"),
    include_str!("lines.glsl"),
];

/// The fragment stage's files.
pub const FRAGMENT: &[&str] = &[
    include_str!("uniforms.glsl"),
    include_str!("varyings.glsl"),
    include_str!("lighting.glsl"),
    include_str!("sampling.glsl"),
    include_str!("filtering.glsl"),
    include_str!("texturing.glsl"),
    include_str!("rectangles.glsl"),
    include_str!("diamonds.glsl"),
    include_str!("coverage.glsl"),
    include_str!("merging.glsl"),
    include_str!("main.frag"),
];

/// The two whole stages, apart from the uber-shader, that show a finished picture in its window.
pub const PRESENT: [&str; 2] = [include_str!("present.vert"), include_str!("present.frag")];

/// A fragment stage for the first of [`PRESENT`], which copies a texture's texels as they are.
pub const COPY: &str = include_str!("copy.frag");

/// Another, which gives the bytes of a depth texture's values as colours.
pub const PACK_DEPTH: &str = include_str!("pack_depth.frag");
