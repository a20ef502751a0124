//! What GLU needs to scale an image: its elements, from and to the program's memory. What their
//! fields mean is left to GLU, which rounds as libGLU does and not as OpenGL does.

use crate::constants::*;
use crate::pixel::{Encoding, Layout, Region, Size, packing, read_element, write_element};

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

    fn tight_row_bytes(&self) -> usize {
        (self.size[0] * self.encoding.pixel_bits()).div_ceil(8)
    }

    /// Gives `take` each element in turn. `None` if memory has run out.
    #[inline]
    pub fn read(&self, memory: &[u8], mut take: impl FnMut(u32)) -> Option<()> {
        let tight = self.layout.gather(memory).ok()?;
        match self.encoding.element_bytes() {
            _ if self.encoding.kind == GL_BITMAP => {
                for row in tight.chunks_exact(self.tight_row_bytes()) {
                    (0..self.size[0]).for_each(|x| take(u32::from(row[x / 8] >> (7 - x % 8) & 1)));
                }
            }
            1 => tight.iter().for_each(|byte| take(u32::from(*byte))),
            bytes => tight.chunks_exact(bytes).for_each(|bytes| take(read_element(bytes))),
        }
        Some(())
    }

    /// Stores each element in turn, and leaves every other bit of `memory` alone.
    #[inline]
    pub fn write(&self, memory: &mut [u8], mut elements: impl Iterator<Item = u32>) {
        let [width, height, depth] = self.size;
        let mut row = vec![0; self.tight_row_bytes()];
        for (y, z) in (0..depth).flat_map(|z| (0..height).map(move |y| (y, z))) {
            match self.encoding.element_bytes() {
                _ if self.encoding.kind == GL_BITMAP => {
                    row.fill(0);
                    for (x, bit) in (0..width).zip(&mut elements) {
                        row[x / 8] |= (bit as u8 & 1) << (7 - x % 8);
                    }
                }
                1 => row.iter_mut().zip(&mut elements).for_each(|(byte, it)| *byte = it as u8),
                bytes => {
                    let places = row.chunks_exact_mut(bytes).zip(&mut elements);
                    places.for_each(|(place, element)| write_element(element, place));
                }
            }
            self.layout
                .part(Region { offset: [0, y, z], size: [width, 1, 1] })
                .scatter(&row, memory);
        }
    }
}
