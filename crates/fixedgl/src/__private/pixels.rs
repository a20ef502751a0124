//! What GLU needs to scale an image: its elements, from and to the program's memory. What their
//! fields mean is left to GLU, which rounds as libGLU does and not as OpenGL does.

use crate::constants::*;
use crate::memory;
use crate::pixel::{Encoding, Layout, Size, packing};
use std::borrow::Cow;

pub use crate::pixel::PixelStore;

/// A format and a type that go together. An element is what the type names: one component, or a
/// whole packed pixel.
#[derive(Clone, Copy)]
pub struct PixelFormat(Encoding);

impl PixelFormat {
    /// Fails with the error that OpenGL would raise.
    pub fn new(format: u32, data_type: u32) -> Result<Self, u32> {
        Encoding::new(format, data_type).map(Self).map_err(|error| error.code())
    }

    /// How many a pixel has.
    pub fn components(self) -> usize {
        self.0.channels.len()
    }

    /// Whether it holds colour or stencil indices.
    pub fn is_index(self) -> bool {
        self.0.is_index()
    }

    /// The size of an element. A bitmap's bit counts as a byte.
    pub fn element_bytes(self) -> usize {
        self.0.element_bytes()
    }

    /// Rows of elements as they lie in memory with no padding. Only a bitmap's differ.
    pub fn packed(self, width: usize, elements: &[u8]) -> Cow<'_, [u8]> {
        if self.0.kind != GL_BITMAP {
            return elements.into();
        }
        let byte =
            |bits: &[u8]| (0..).zip(bits).fold(0, |all, (x, bit)| all | (bit & 1) << (7 - x));
        elements.chunks_exact(width).flat_map(|row| row.chunks(8).map(byte)).collect()
    }

    /// The shift and the mask of each component of an element, in the order of the format.
    pub fn fields(self) -> Vec<(u32, u32)> {
        match packing(self.0.kind) {
            Some(packing) => packing.fields().collect(),
            None => vec![(0, u32::MAX >> (32 - self.0.pixel_bits() / self.components()))],
        }
    }
}

/// Where the elements of an image lie in memory.
pub struct ImageLayout {
    layout: Layout,
    encoding: Encoding,
    size: Size,
}

impl ImageLayout {
    /// `None` if the image is empty, or could not lie in memory.
    pub fn new(format: PixelFormat, size: Size, store: &PixelStore) -> Option<Self> {
        let layout = Layout::of_any_size(store, format.0, size).ok()?;
        let fits = (1..=isize::MAX as usize / 8).contains(&layout.length());
        fits.then_some(Self { layout, encoding: format.0, size })
    }

    /// The bytes up to the end of the last pixel. `read` and `write` need as many.
    pub fn bytes(&self) -> usize {
        self.layout.length()
    }

    /// The elements, with no padding and in the CPU's byte order. `None` if memory has run out.
    pub fn read<'a>(&self, memory: &'a [u8]) -> Option<Cow<'a, [u8]>> {
        let (tight, width) = (self.layout.gather(memory).ok()?, self.size[0]);
        if self.encoding.kind != GL_BITMAP {
            return Some(tight);
        }
        let mut bits = memory::zeroed(self.size.iter().product()).ok()?;
        for (bits, row) in bits.chunks_exact_mut(width).zip(tight.chunks_exact(width.div_ceil(8))) {
            bits.iter_mut().enumerate().for_each(|(x, bit)| *bit = row[x / 8] >> (7 - x % 8) & 1);
        }
        Some(bits.into())
    }

    /// Stores elements such as `read` gives, and leaves every other bit of `memory` alone.
    pub fn write(&self, elements: &[u8], memory: &mut [u8]) {
        self.layout.scatter(&PixelFormat(self.encoding).packed(self.size[0], elements), memory);
    }
}
