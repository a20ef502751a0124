//! Texture objects and environments, as plain data.
//!
//! The device holds the texels, so that a copy from the framebuffer never passes through the CPU.
//! All else is here: the shape of each level, parameters, completeness, and borders.

mod environment;
mod format;
mod level;
mod object;
mod parameters;
mod storage;
mod target;

pub(crate) use environment::{Combiner, Environment};
pub(crate) use format::{Base, InternalFormat, TEXTURE_STENCIL_SIZE};
pub(crate) use level::Level;
pub(crate) use object::{Contents, Texture};
pub(crate) use parameters::{Parameters, Sampling};
pub(crate) use storage::{DeviceTexture, Storage};
pub(crate) use target::{Face, Target, is_proxy};
