//! What a context draws into.

use crate::picture::Picture;

/// The buffers of a [`Surface::Offscreen`], besides 8-bit red, green and blue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Format {
    /// 8 bits of alpha.
    pub alpha: bool,
    /// 24 bits of depth.
    pub depth: bool,
    /// 8 bits of stencil.
    pub stencil: bool,
    /// An accumulation buffer.
    pub accumulation: bool,
    /// A back buffer.
    pub double_buffer: bool,
    /// Samples a pixel, as far as the driver has them. Below 2 there is no multisampling.
    pub samples: u32,
}

/// What a context draws into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Surface {
    /// The native default framebuffer, whose format is read from the driver.
    Window {
        /// In pixels.
        width: u32,
        /// In pixels.
        height: u32,
    },
    /// A framebuffer of fixedgl's own, which keeps its picture. [`present`](crate::host::present) shows it.
    Offscreen {
        /// In pixels.
        width: u32,
        /// In pixels.
        height: u32,
        /// Its buffers.
        format: Format,
    },
}

/// An opaque picture that [`present`](crate::host::present) lays over the program's, such as a menu.
#[derive(Clone, Copy, Debug)]
pub struct Overlay<'a> {
    /// From the surface's left edge, in its pixels.
    pub x: i32,
    /// From the surface's top edge, in its pixels.
    pub y: i32,
    /// What to show.
    pub picture: &'a Picture,
}
