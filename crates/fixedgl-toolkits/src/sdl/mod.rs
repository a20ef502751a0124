//! What SDL 1.2 and SDL 2 have in common.
//!
//! Their structs have the same names but not the same fields, so each version compiles this folder
//! against its own `types` and `version`.

use super::{types, version};

mod attributes;
mod errors;
mod images;
mod input;
mod joysticks;
mod life;
mod queue;
mod streams;
mod surfaces;
mod time;
mod transfers;
mod windows;

pub use attributes::{SDL_GL_GetAttribute, SDL_GL_LoadLibrary, SDL_GL_SetAttribute};
pub use errors::{SDL_ClearError, SDL_GetError, SDL_SetError};
pub use images::*;
pub use input::*;
pub use joysticks::*;
pub use life::*;
pub use queue::*;
pub use streams::*;
pub use surfaces::*;
pub use time::*;
pub use transfers::*;

pub(super) use attributes::{attribute, wanted_format};
pub(super) use errors::{fail, null};
pub(super) use windows::*;
