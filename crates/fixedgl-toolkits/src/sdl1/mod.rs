//! SDL 1.2, with SDL_image, for a program that draws with OpenGL.

#[allow(clippy::duplicate_mod, reason = "it is compiled against each version's structs")]
#[path = "../sdl/mod.rs"]
mod common;
mod events;
mod keys;
mod software;
mod types;
mod version;
mod video;

pub use common::*;
pub use events::*;
pub use keys::SDL_GetKeyName;
pub use software::*;
pub use types::*;
pub use video::*;
