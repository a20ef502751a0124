//! The implementation's limits. `docs/coverage.md` lists them for users.

pub(crate) const LIGHTS: usize = 8;
pub(crate) const CLIP_PLANES: usize = 6;
pub(crate) const TEXTURE_UNITS: usize = 8;

pub(crate) const MATRIX_STACK_DEPTH: usize = 32;
pub(crate) const TEXTURE_STACK_DEPTH: usize = 10;
pub(crate) const ATTRIBUTE_STACK_DEPTH: usize = 16;
pub(crate) const NAME_STACK_DEPTH: usize = 64;

pub(crate) const EVALUATOR_ORDER: usize = 30;
/// OpenGL 4.1 promises this much.
pub(crate) const VIEWPORT_SIZE: i32 = 16384;
/// The largest point, and the widest line, in pixels.
pub(crate) const RASTER_SIZE: f32 = 255.0;

/// In one `glEvalMesh`.
pub(crate) const MESH_POINTS: usize = 1 << 22;
/// In one draw call, or one polygon that is outlined.
pub(crate) const VERTICES: usize = 1 << 24;
/// Changes of material within one polygon that is outlined.
pub(crate) const MATERIALS: usize = 1 << 22;
pub(crate) const BUFFER_BYTES: usize = 1 << 30;

pub(crate) const LIST_NESTING: usize = 64;
pub(crate) const LIST_COMMANDS: usize = 1 << 26;
/// How often one call from a list may run into the nesting limit. `lists::nesting` says which calls.
pub(crate) const LIST_NESTING_OVERRUNS: usize = 256;
/// The commands and vertices that such a call may run, each nested call counting as 64.
pub(crate) const LIST_WORK: usize = 1 << 28;

/// The vertex attributes, each of which is one input of the vertex shader.
pub(crate) const ATTRIBUTES: usize = 15;
