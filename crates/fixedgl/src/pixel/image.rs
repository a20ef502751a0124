//! A tightly packed image, and its conversion from one encoding to another.

use super::codec::{decode_colors, decode_indices, encode_colors, encode_indices, retype};
use super::{Channel, Class, Encoding, Layout, Operations, PixelStore, Region, Size, packing};
use crate::constants::*;
use crate::error::Result;
use crate::memory;
use glam::Vec4;
use std::borrow::Cow;

/// Pixels with no padding, bottom row first. Each row of a bitmap starts at a byte's highest bit.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Image<'a> {
    pub(crate) encoding: Encoding,
    pub(crate) size: Size,
    pub(crate) bytes: Cow<'a, [u8]>,
}

impl Image<'_> {
    pub(crate) fn zeroed(encoding: Encoding, size: Size) -> Result<Image<'static>> {
        let length = Layout::new(&PixelStore::TIGHT, encoding, size)?.length();
        Ok(Image { encoding, size, bytes: Cow::Owned(memory::zeroed(length)?) })
    }

    pub(crate) fn borrowed(&self) -> Image<'_> {
        Image { bytes: Cow::Borrowed(&self.bytes), ..*self }
    }

    pub(crate) fn into_owned(self) -> Result<Image<'static>> {
        let bytes = match self.bytes {
            Cow::Borrowed(bytes) => memory::copy(bytes)?,
            Cow::Owned(bytes) => bytes,
        };
        Ok(Image { encoding: self.encoding, size: self.size, bytes: Cow::Owned(bytes) })
    }

    pub(crate) fn row_bytes(&self) -> usize {
        (self.size[0] * self.encoding.pixel_bits()).div_ceil(8)
    }

    fn layout(&self, region: Region) -> Result<Layout> {
        Ok(Layout::new(&PixelStore::TIGHT, self.encoding, self.size)?.part(region))
    }

    pub(crate) fn part(&self, region: Region) -> Result<Image<'_>> {
        let bytes = self.layout(region)?.gather(&self.bytes)?;
        Ok(Image { encoding: self.encoding, size: region.size, bytes })
    }

    /// Overwrites a part with an image of the same encoding.
    pub(crate) fn paste(&mut self, offset: [usize; 3], part: &Image) -> Result {
        self.layout(Region { offset, size: part.size })?.scatter(&part.bytes, self.bytes.to_mut());
        Ok(())
    }

    /// The same pixels in another encoding. Colour indices become colours; other classes stay.
    pub(crate) fn convert(
        &self,
        to: Encoding,
        operations: Option<Operations>,
    ) -> Result<Image<'_>> {
        let (from, size) = (self.encoding, self.size);
        let changing = operations.filter(|operations| operations.change(from.class));
        let shuffle = if changing.is_some() { None } else { shuffle(from, to) };
        let same = |sources: &Vec<usize>| sources.iter().copied().eq(0..from.channels.len());
        if shuffle.as_ref().is_some_and(same) || size.contains(&0) {
            return Ok(Image { encoding: to, size, bytes: Cow::Borrowed(&self.bytes) });
        }
        let mut converted = Self::zeroed(to, size)?;
        match shuffle {
            Some(sources) if to.kind == GL_UNSIGNED_BYTE => {
                shuffle_bytes(&self.bytes, from.channels.len(), &sources, converted.bytes.to_mut());
            }
            _ if changing.is_none() && differ_only_in_type(from, to) => {
                retype(from.kind, &self.bytes, to.kind, converted.bytes.to_mut());
            }
            _ => self.convert_rows(changing, &mut converted)?,
        }
        Ok(converted)
    }

    pub(super) fn convert_rows(
        &self,
        operations: Option<Operations>,
        converted: &mut Image,
    ) -> Result {
        let (from, to, row_bytes) = (self.encoding, converted.encoding, converted.row_bytes());
        let mut colors = memory::collect(std::iter::repeat_n(Vec4::W, self.size[0]))?;
        let mut indices = memory::zeroed(if from.is_index() { self.size[0] } else { 0 })?;
        let places = converted.bytes.to_mut().chunks_exact_mut(row_bytes);
        for (row, place) in self.bytes.chunks_exact(self.row_bytes()).zip(places) {
            if from.is_index() {
                decode_indices(from.kind, row, &mut indices);
            } else {
                decode_colors(from, row, &mut colors);
            }
            match (from.class, operations) {
                (Class::Stencil, _) => {
                    let stencil =
                        |index: &f64| operations.map_or(*index as i64, |all| all.stencil(*index));
                    encode_indices(to.kind, indices.iter().map(stencil), place);
                    continue;
                }
                (Class::ColorIndex, Some(all)) => {
                    colors
                        .iter_mut()
                        .zip(&indices)
                        .for_each(|(color, index)| *color = all.color_of_index(*index));
                }
                (Class::Color, Some(all)) => {
                    colors.iter_mut().for_each(|color| *color = all.color(*color))
                }
                (Class::Depth, Some(all)) => {
                    colors.iter_mut().for_each(|depth| depth.x = all.depth(depth.x))
                }
                (Class::DepthStencil, Some(all)) => {
                    colors.iter_mut().for_each(|pixel| *pixel = all.depth_and_stencil(*pixel))
                }
                (_, None) => {}
            }
            encode_colors(to, &colors, place);
        }
        Ok(())
    }
}

/// Positions past a pixel's own components, which stand for the defaults of those it lacks.
const ZERO: usize = 4;
const ONE: usize = 5;

/// The position in `from` of each component of `to`. A luminance that goes out is a sum, and has none.
fn sources(from: Encoding, to: Encoding) -> Option<impl Iterator<Item = usize>> {
    let source = move |wanted: &Channel| {
        let opacity = *wanted == Channel::Alpha;
        let gives = |given: &Channel| given == wanted || (*given == Channel::Luminance && !opacity);
        from.channels.iter().position(gives).unwrap_or(if opacity { ONE } else { ZERO })
    };
    (from.class == to.class && !to.channels.contains(&Channel::Luminance))
        .then(|| to.channels.iter().map(source))
}

/// The [`sources`], if converting needs no arithmetic.
fn shuffle(from: Encoding, to: Encoding) -> Option<Vec<usize>> {
    // Signed numbers and floats need clamping.
    let needs_clamping = matches!(from.kind, GL_BYTE | GL_SHORT | GL_INT | GL_FLOAT);
    sources(from, to).filter(|_| from.kind == to.kind && !needs_clamping).map(Iterator::collect)
}

/// Whether both are unpacked colours with the same components in the same order.
fn differ_only_in_type(from: Encoding, to: Encoding) -> bool {
    from.class == Class::Color
        && packing(from.kind).or(packing(to.kind)).is_none()
        && sources(from, to).is_some_and(|sources| sources.eq(0..from.channels.len()))
}

fn shuffle_bytes(from: &[u8], components: usize, sources: &[usize], to: &mut [u8]) {
    fn run<const N: usize>(from: &[u8], sources: &[usize], to: &mut [u8]) {
        let mut pixel = [0, 0, 0, 0, 0, u8::MAX];
        for (given, place) in from.as_chunks::<N>().0.iter().zip(to.chunks_exact_mut(sources.len()))
        {
            pixel[..N].copy_from_slice(given);
            place.iter_mut().zip(sources).for_each(|(byte, source)| *byte = pixel[*source]);
        }
    }
    [run::<1>, run::<2>, run::<3>, run::<4>][components - 1](from, sources, to);
}
