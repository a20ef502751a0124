//! Where an image's pixels lie in the program's memory.

use super::{Encoding, Region, Size};
use crate::error::{Error, Result};
use std::borrow::Cow;

/// The most that one image may hold, once it is tightly packed.
const MAX_BYTES: u128 = 1 << 30;
const MAX_PIXELS: u128 = 1 << 28;

/// The modes of `glPixelStore`, for one direction.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "each field has the name of its mode")]
pub struct PixelStore {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: u32,
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    pub alignment: u32,
}

impl Default for PixelStore {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

impl PixelStore {
    /// No padding, and nothing skipped.
    pub const TIGHT: Self = Self {
        swap_bytes: false,
        lsb_first: false,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        alignment: 1,
    };

    /// The modes that apply to an image of fewer than three dimensions.
    pub fn flat(self) -> Self {
        Self { image_height: 0, skip_images: 0, ..self }
    }
}

/// The place of each row of an image. No arithmetic on it can overflow.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    encoding: Encoding,
    size: Size,
    /// The byte that holds the first pixel, and that pixel's bit in a bitmap.
    start: usize,
    first_bit: usize,
    row_stride: usize,
    image_stride: usize,
    swap_bytes: bool,
    lsb_first: bool,
}

impl Layout {
    #[inline]
    pub(crate) fn new(store: &PixelStore, encoding: Encoding, size: Size) -> Result<Self> {
        let [width, height, depth] = size.map(|length| length as u128);
        let (pixels, bits) = (width * height * depth, encoding.pixel_bits() as u128);
        if pixels > MAX_PIXELS || pixels * bits / 8 > MAX_BYTES {
            return Err(Error::memory(format_args!(
                "an image of {pixels} pixels is past the limit of {MAX_PIXELS} pixels or 1 GiB"
            )));
        }
        Self::of_any_size(store, encoding, size)
    }

    /// As [`Self::new`], with no limit on the image's size but that of memory.
    #[inline]
    pub(crate) fn of_any_size(store: &PixelStore, encoding: Encoding, size: Size) -> Result<Self> {
        // Sizes and modes are below 2^31, and a pixel has at most 2^7 bits: 128 bits hold it all.
        let [width, height, depth] = size.map(|length| length as u128);
        let bits = encoding.pixel_bits() as u128;
        let or = |mode: u32, length| if mode == 0 { length } else { u128::from(mode) };
        let padding = u128::from(store.alignment) - 1;
        let row_stride = ((or(store.row_length, width) * bits).div_ceil(8) + padding) & !padding;
        let image_stride = row_stride * or(store.image_height, height);
        let skipped_bits = u128::from(store.skip_pixels) * bits;
        let start = u128::from(store.skip_images) * image_stride
            + u128::from(store.skip_rows) * row_stride
            + skipped_bits / 8;

        let end =
            start + depth.saturating_sub(1) * image_stride + height * row_stride + width * bits;
        if !size.contains(&0) && end > isize::MAX as u128 {
            return Err(Error::value(
                "the pixel-store modes place the image past the end of memory",
            ));
        }
        Ok(Self {
            encoding,
            size,
            start: start as usize,
            first_bit: (skipped_bits % 8) as usize,
            row_stride: row_stride as usize,
            image_stride: image_stride as usize,
            swap_bytes: store.swap_bytes && encoding.element_bytes() > 1,
            lsb_first: store.lsb_first && encoding.is_bitmap(),
        })
    }

    /// The layout of a part of the image.
    pub(crate) fn part(self, Region { offset: [x, y, z], size }: Region) -> Self {
        if size.contains(&0) {
            return Self { size, ..self };
        }
        let bit = self.first_bit + x * self.encoding.pixel_bits();
        let start = self.start + z * self.image_stride + y * self.row_stride + bit / 8;
        Self { size, start, first_bit: bit % 8, ..self }
    }

    /// How many bytes the image reaches into. The last row needs no padding.
    pub(crate) fn length(&self) -> usize {
        match self.size {
            size if size.contains(&0) => 0,
            [_, height, depth] => {
                self.row_start(height - 1, depth - 1) + self.row_bytes(self.first_bit)
            }
        }
    }

    fn row_start(&self, row: usize, image: usize) -> usize {
        self.start + image * self.image_stride + row * self.row_stride
    }

    fn row_bytes(&self, first_bit: usize) -> usize {
        (first_bit + self.size[0] * self.encoding.pixel_bits()).div_ceil(8)
    }

    fn row_starts(&self) -> impl Iterator<Item = usize> {
        let [_, height, depth] = self.size;
        (0..depth).flat_map(move |image| (0..height).map(move |row| self.row_start(row, image)))
    }

    /// The byte and the mask of a pixel in a row of a bitmap.
    fn bit(&self, pixel: usize) -> (usize, u8) {
        let bit = self.first_bit + pixel;
        (bit / 8, if self.lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) })
    }

    fn swap(&self, row: &mut [u8]) {
        if self.swap_bytes {
            row.chunks_exact_mut(self.encoding.element_bytes()).for_each(<[u8]>::reverse);
        }
    }

    /// The pixels, tightly packed in the CPU's byte order. `memory` has [`Self::length`] bytes.
    #[inline]
    pub(crate) fn gather<'a>(&self, memory: &'a [u8]) -> Result<Cow<'a, [u8]>> {
        if self.size.contains(&0) {
            return Ok(Cow::Borrowed(&[]));
        }
        let ([_, height, depth], row_bytes) = (self.size, self.row_bytes(0));
        let contiguous = (height == 1 || self.row_stride == row_bytes)
            && (depth == 1 || self.image_stride == row_bytes * height);
        let aligned =
            memory[self.start..].as_ptr().addr() & (self.encoding.element_bytes() - 1) == 0;
        if contiguous && aligned && !self.swap_bytes && !self.lsb_first && self.first_bit == 0 {
            return Ok(Cow::Borrowed(&memory[self.start..self.length()]));
        }
        self.gather_rows(memory).map(Cow::Owned)
    }

    fn gather_rows(&self, memory: &[u8]) -> Result<Vec<u8>> {
        let ([width, height, depth], row_bytes) = (self.size, self.row_bytes(0));
        let mut tight = crate::memory::zeroed(row_bytes * height * depth)?;
        for (row, start) in tight.chunks_exact_mut(row_bytes).zip(self.row_starts()) {
            if self.lsb_first || self.first_bit != 0 {
                for pixel in 0..width {
                    let (byte, mask) = self.bit(pixel);
                    row[pixel / 8] |= u8::from(memory[start + byte] & mask != 0) << (7 - pixel % 8);
                }
            } else {
                row.copy_from_slice(&memory[start..start + row_bytes]);
                self.swap(row);
            }
        }
        Ok(tight)
    }

    /// Writes tightly packed pixels to their places, and leaves every other bit of `memory` alone.
    pub(crate) fn scatter(&self, tight: &[u8], memory: &mut [u8]) {
        if self.size.contains(&0) {
            return;
        }
        for (row, start) in tight.chunks_exact(self.row_bytes(0)).zip(self.row_starts()) {
            if self.encoding.is_bitmap() {
                for pixel in 0..self.size[0] {
                    let (byte, mask) = self.bit(pixel);
                    let value = if row[pixel / 8] << (pixel % 8) & 0x80 == 0 { 0 } else { mask };
                    memory[start + byte] = memory[start + byte] & !mask | value;
                }
            } else {
                let place = &mut memory[start..start + row.len()];
                place.copy_from_slice(row);
                self.swap(place);
            }
        }
    }
}
