//! SDL 2, with SDL_image, for a program that draws with OpenGL.

#[allow(clippy::duplicate_mod, reason = "it is compiled against each version's structs")]
#[path = "../sdl/mod.rs"]
mod common;
mod contexts;
mod displays;
mod events;
mod formats;
mod input;
mod keys;
mod messages;
mod records;
mod software;
mod types;
mod version;
mod windows;

pub use common::*;
pub use contexts::*;
pub use displays::*;
pub use events::*;
pub use input::*;
pub use keys::*;
pub use messages::*;
pub use software::*;
pub use types::*;
pub use windows::*;
