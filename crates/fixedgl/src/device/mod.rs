//! The boundary between fixedgl and the graphics driver.
//!
//! A [`Device`] obeys: it is given finished [`Work`], and never sees OpenGL 1.5's state. [`gl`]
//! implements it on a core context, and is the only code that names glow. [`null`] implements it
//! with no driver, and [`recording`] reports what either is asked to do.

mod capabilities;
pub(crate) mod costs;
pub(crate) mod gl;
mod interface;
pub(crate) mod messages;
pub(crate) mod null;
mod passed_on;
mod pipeline;
pub(crate) mod recording;
mod work;
mod workarounds;

pub(crate) use capabilities::Capabilities;
pub(crate) use interface::*;
pub use interface::{FrontBuffer, Inset};
pub(crate) use pipeline::*;
pub(crate) use work::*;
pub(crate) use workarounds::{WorkaroundChoices, Workarounds};
