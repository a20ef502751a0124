//! Pictures without alpha, as a window shows them: their PNG files, and how far apart two are.
//! GLUT's screenshots, the `fixedgl` command and the tests all use these.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufReader};
use std::path::Path;

pub use png::Compression;

/// Red, green and blue.
pub type Rgb = [u8; 3];

/// By default a pixel is off if a channel differs by more than this.
pub const TOLERANCE: u8 = 4;
/// By default two pictures are the same if no more than this many pixels are off.
pub const STRAY_PIXELS: usize = 20;

/// A picture of at least one pixel, top row first.
#[derive(Clone, PartialEq, Eq)]
pub struct RgbPicture {
    size: [u32; 2],
    pixels: Vec<Rgb>,
}

impl RgbPicture {
    /// `None` if there are no pixels, or not as many as `size` says.
    pub fn new(size: [u32; 2], pixels: Vec<Rgb>) -> Option<Self> {
        (!pixels.is_empty() && pixels.len() == area(size)).then_some(Self { size, pixels })
    }

    /// `bytes` are tightly packed RGB or RGBA. Alpha is dropped.
    pub fn from_bytes(size: [u32; 2], bytes: &[u8]) -> Option<Self> {
        let fits = |channels: &usize| area(size).checked_mul(*channels) == Some(bytes.len());
        let channels = [3, 4].into_iter().find(fits)?;
        Self::new(size, bytes.chunks(channels).map(|it| [it[0], it[1], it[2]]).collect())
    }

    /// Reads an 8-bit RGB or RGBA file.
    // Inlined, so that a port's build does not compile the decoder.
    #[inline]
    pub fn read_png(path: &Path) -> Option<Self> {
        let file = BufReader::new(File::open(path).ok()?);
        let mut reader = png::Decoder::new(file).read_info().ok()?;
        let mut bytes = vec![0; reader.output_buffer_size()?];
        let info = reader.next_frame(&mut bytes).ok()?;
        Self::from_bytes([info.width, info.height], &bytes)
    }

    /// The bytes of a PNG file.
    pub fn to_png(&self, compression: Compression) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.size[0], self.size[1]);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(compression);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        Ok(bytes)
    }

    /// Width and height.
    pub fn size(&self) -> [u32; 2] {
        self.size
    }

    /// From the top.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[Rgb]> {
        self.pixels.chunks(self.size[0] as usize)
    }

    /// The pixel at `x` and `y` from the top left.
    pub fn get(&self, x: u32, y: u32) -> Option<Rgb> {
        let [width, height] = self.size;
        (x < width && y < height).then(|| self.pixels[y as usize * width as usize + x as usize])
    }

    /// Whether it is all one colour.
    pub fn is_blank(&self) -> bool {
        self.pixels.iter().all(|pixel| *pixel == self.pixels[0])
    }

    /// Whether `other` has this size, and no more than `stray` pixels are off. It is quicker than
    /// a [`Difference`].
    pub fn is_like(&self, other: &Self, tolerance: u8, stray: usize) -> bool {
        self.size == other.size
            && self.gaps(other).filter(|gap| *gap > tolerance).nth(stray).is_none()
    }

    /// The [`gap`] of each pixel that both have, leaving out the rows that are equal.
    fn gaps(&self, other: &Self) -> impl Iterator<Item = u8> {
        let rows = self.rows().zip(other.rows());
        let changed = rows.filter(|(a, b)| a.as_flattened() != b.as_flattened());
        changed.flat_map(|(a, b)| a.iter().zip(b)).map(|(a, b)| gap(*a, *b))
    }

    /// The commonest colour.
    fn background(&self) -> Rgb {
        let mut counts = HashMap::<Rgb, usize>::new();
        for run in self.pixels.chunk_by(|a, b| a == b) {
            *counts.entry(run[0]).or_default() += run.len();
        }
        let commonest = counts.into_iter().max_by_key(|&(colour, count)| (count, colour));
        commonest.unwrap_or_default().0
    }
}

fn area([width, height]: [u32; 2]) -> usize {
    (width as usize).saturating_mul(height as usize)
}

/// The most by which a channel differs.
pub fn gap(a: Rgb, b: Rgb) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}

/// How two pictures differ, with their top left corners together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    /// The pixels with a channel that differs by more than the tolerance, or that only one has.
    pub off: usize,
    /// The pixels that are not their picture's commonest colour, in either.
    pub drawn: usize,
    /// The most by which a channel differs.
    pub largest: u8,
}

impl Difference {
    /// Counts over the smallest rectangle that holds both.
    pub fn between(first: &RgbPicture, second: &RgbPicture, tolerance: u8) -> Self {
        let area_by = |choose: fn(u32, u32) -> u32| {
            area([0, 1].map(|axis| choose(first.size[axis], second.size[axis])))
        };
        let in_one_only = first.pixels.len() + second.pixels.len() - 2 * area_by(u32::min);
        let (mut off, mut largest) = (0, 0);
        for gap in first.gaps(second).chain(std::iter::repeat_n(u8::MAX, in_one_only)) {
            off += usize::from(gap > tolerance);
            largest = largest.max(gap);
        }
        let backgrounds = (&first.background(), &second.background());
        let pairs = first.rows().zip(second.rows()).flat_map(|(a, b)| a.iter().zip(b));
        let drawn = area_by(u32::max) - pairs.filter(|pair| *pair == backgrounds).count();
        Self { off, drawn, largest }
    }

    /// How many pixels may be off between two renderers, which disagree along edges:
    /// [`STRAY_PIXELS`], or 0.5% of those drawn if that is more.
    pub fn allowed(self) -> usize {
        STRAY_PIXELS.max(self.drawn / 200)
    }

    /// Whether no more pixels are off than are [allowed](Self::allowed).
    pub fn is_same(self) -> bool {
        self.off <= self.allowed()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pixel_that_only_one_picture_has_is_off_and_drawn() {
        let [wide, tall] = [[3, 2], [2, 3]].map(|size| RgbPicture::new(size, vec![[9; 3]; 6]));
        let (wide, tall) = (wide.unwrap(), tall.unwrap());
        let difference = Difference::between(&wide, &tall, TOLERANCE);
        assert_eq!(difference, Difference { off: 4, drawn: 5, largest: u8::MAX });
        assert!(!wide.is_like(&tall, TOLERANCE, STRAY_PIXELS));
    }

    #[test]
    fn bytes_that_do_not_fit_the_size_make_no_picture() {
        for (size, length) in [([2, 2], 13), ([2, 2], 4), ([0, 2], 0), ([u32::MAX; 2], 12)] {
            assert!(RgbPicture::from_bytes(size, &vec![0; length]).is_none(), "{size:?}");
        }
    }
}
