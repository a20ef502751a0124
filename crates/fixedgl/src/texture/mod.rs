//! Texture objects and environments, as plain data.
//!
//! The driver holds the texels, so that a copy from the framebuffer never comes to the processor.
//! Here is all else: the shape of each level, parameters, completeness, and borders. Before a draw,
//! each unit's state is boiled down to a [`Stage`].

mod environment;
mod format;
mod level;
mod object;
mod parameters;
mod stage;
mod target;

pub(crate) use environment::{Combiner, Environment};
pub(crate) use format::{Base, InternalFormat, TEXTURE_STENCIL_SIZE};
pub(crate) use level::Level;
pub(crate) use object::{Contents, Texture};
pub(crate) use parameters::{MAX_LOD_BIAS, Parameters, Sampling};
pub(crate) use stage::{Stage, StageKey};
pub(crate) use target::{Face, Target, is_proxy};
