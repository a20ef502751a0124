//! An image of tightly packed elements, and its resizing.

use std::borrow::Cow;

use super::encoding::{Encoding, Rounding};
use super::filter::{Filter, Resized, Size};
use super::halve::{can_halve, halved, halved_size};

/// Its elements are in the CPU's byte order. Each bit of a bitmap has a byte.
pub(super) struct Image<'a> {
    pub(super) encoding: Encoding,
    pub(super) size: Size,
    pub(super) elements: Cow<'a, [u8]>,
}

impl Image<'_> {
    /// The image at another size, with each component as near as `encoding` allows.
    pub(super) fn scaled(&self, size: Size, encoding: Encoding) -> Image<'static> {
        self.filtered(size, Filter::Wrapping, encoding, |row, place| encoding.encode(row, place))
    }

    /// The image as a mipmap level of another size, rounded to values that `encoding` can hold.
    /// Elements of 32 bits are left as floats, which the next level starts from.
    pub(super) fn level(
        &self,
        size: Size,
        filter: Filter,
        encoding: Encoding,
        rounding: Rounding,
    ) -> Image<'static> {
        if size == halved_size(self.size) && can_halve(&encoding, self.size) {
            let elements = halved(&encoding, self.size, &self.elements, rounding).into();
            return Image { encoding, size, elements };
        }
        self.filtered(size, filter, encoding.of_levels(), |row, place| {
            encoding.quantize(row, rounding, place);
        })
    }

    /// `store` turns a row of components into elements of `encoding`.
    fn filtered(
        &self,
        size @ [width, height, depth]: Size,
        filter: Filter,
        encoding: Encoding,
        store: impl Fn(&[f32], &mut [u8]),
    ) -> Image<'static> {
        let old_row_bytes = self.size[0] * self.encoding.pixel_bytes();
        let source = |[y, z]: [usize; 2], components: &mut [f32]| {
            let start = (z * self.size[1] + y) * old_row_bytes;
            self.encoding.decode(&self.elements[start..][..old_row_bytes], components);
        };
        let components = encoding.format.components();
        let mut resized = Resized::new(&source, components, [self.size, size], filter);
        let row_bytes = width * encoding.pixel_bytes();
        let mut elements = vec![0; row_bytes * height * depth];
        for (index, place) in elements.chunks_exact_mut(row_bytes).enumerate() {
            store(resized.row([index % height, index / height]), place);
        }
        Image { encoding, size, elements: elements.into() }
    }
}
