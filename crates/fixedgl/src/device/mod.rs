//! The boundary between fixedgl and the graphics driver.
//!
//! A [`Device`] obeys: it is given finished [`Draw`]s, and never sees OpenGL 1.5's state. [`gl`]
//! implements it on a core context, and is the only code that names glow. [`recording`] implements
//! it with no driver.

mod capabilities;
mod draw;
pub(crate) mod gl;
mod interface;
mod pipeline;
pub(crate) mod recording;
mod workarounds;

pub(crate) use capabilities::Capabilities;
pub(crate) use draw::*;
pub use interface::FrontBuffer;
pub(crate) use interface::*;
pub(crate) use pipeline::*;
pub(crate) use workarounds::{WorkaroundChoices, Workarounds};
