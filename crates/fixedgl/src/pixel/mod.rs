//! Images on the CPU: how they lie in the program's memory, and how their pixels convert.
//!
//! On the way in, a [`ClientImage`] is gathered into a tightly packed [`Image`], which is converted
//! to the encoding that the driver wants. On the way out the same steps run backwards.

mod atlas;
mod client;
mod codec;
mod encoding;
mod image;
mod layout;
mod region;
#[cfg(test)]
mod tests;
mod transfer;
mod zoom;

pub(crate) use atlas::Atlas;
pub(crate) use client::{ClientImage, Memory};
pub(crate) use encoding::{Channel, Class, DEPTH_STENCIL, Encoding, packing};
pub(crate) use image::Image;
pub(crate) use layout::Layout;
pub use layout::PixelStore;
pub(crate) use region::{Region, Size};
pub(crate) use transfer::{MAX_MAP_SIZE, Maps, Operations, Transfer};
pub(crate) use zoom::Footprint;
