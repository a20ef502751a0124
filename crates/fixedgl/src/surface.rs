//! What a context draws into.

use crate::picture::Picture;

/// The buffers of a [`Surface::Offscreen`], besides 8-bit red, green and blue.
///
/// ```
/// let format = fixedgl::host::Format::new().with_depth(true).with_double_buffer(true);
/// assert!(format.depth && !format.stencil);
/// ```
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
    /// How many real pixels, along each axis, stand for one of the program's, as on a HiDPI screen.
    /// The program sees the same sizes at any scale, and only its picture is finer. Below 2 there
    /// is no scaling. It is at most 4, and less if the driver has no framebuffer that large.
    pub scale: u32,
}

impl Format {
    /// One colour buffer, and nothing else. This is also the default.
    pub const fn new() -> Self {
        Self {
            alpha: false,
            depth: false,
            stencil: false,
            accumulation: false,
            double_buffer: false,
            samples: 0,
            scale: 0,
        }
    }

    /// Sets whether there are 8 bits of alpha.
    #[must_use]
    pub const fn with_alpha(self, alpha: bool) -> Self {
        Self { alpha, ..self }
    }

    /// Sets whether there is a depth buffer.
    #[must_use]
    pub const fn with_depth(self, depth: bool) -> Self {
        Self { depth, ..self }
    }

    /// Sets whether there is a stencil buffer.
    #[must_use]
    pub const fn with_stencil(self, stencil: bool) -> Self {
        Self { stencil, ..self }
    }

    /// Sets whether there is an accumulation buffer.
    #[must_use]
    pub const fn with_accumulation(self, accumulation: bool) -> Self {
        Self { accumulation, ..self }
    }

    /// Sets whether there is a back buffer.
    #[must_use]
    pub const fn with_double_buffer(self, double_buffer: bool) -> Self {
        Self { double_buffer, ..self }
    }

    /// Sets the number of samples for each pixel.
    #[must_use]
    pub const fn with_samples(self, samples: u32) -> Self {
        Self { samples, ..self }
    }

    /// Sets how many real pixels, along each axis, stand for one of the program's.
    #[must_use]
    pub const fn with_scale(self, scale: u32) -> Self {
        Self { scale, ..self }
    }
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
    /// A framebuffer object (FBO) that fixedgl makes, which keeps its picture. [`present`](crate::host::present) shows it.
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
