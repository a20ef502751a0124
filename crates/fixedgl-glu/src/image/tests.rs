//! The row filters and the integer halving, against a plain model that takes one value at a time.

use fixedgl::gl::*;
use proptest::prelude::*;

use super::encoding::{Encoding, Rounding};
use super::filter::{Filter, Size};
use super::halve::halved_size;
use super::memory::tightly_packed;
use super::tight::Image;

const FORMATS: [GLenum; 5] = [GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA, GL_COLOR_INDEX];

/// A type under a format, as the model sees it.
#[derive(Clone, Copy, Debug)]
struct Plain(GLenum, GLenum);

impl Plain {
    fn encoding(self) -> Encoding {
        Encoding::new(self.0, self.1).expect("the strategy gives only those that go together")
    }

    fn is_signed(self) -> bool {
        matches!(self.1, GL_BYTE | GL_SHORT | GL_INT)
    }

    /// The shift, the mask and the value of 1 of each component in turn.
    fn fields(self) -> impl Iterator<Item = (u32, u32, f64)> {
        self.encoding().format.fields().into_iter().cycle().map(move |(shift, mask)| {
            let one =
                if self.0 == GL_COLOR_INDEX { 1 } else { mask >> u32::from(self.is_signed()) };
            (shift, mask, one.into())
        })
    }

    fn decode(self, elements: &[u8]) -> Vec<f32> {
        let encoding = self.encoding();
        let elements = elements.chunks(encoding.element_bytes()).flat_map(|bytes| {
            let bits = bytes.iter().rev().fold(0, |bits, byte| bits << 8 | u32::from(*byte));
            std::iter::repeat_n(bits, encoding.fields_per_element)
        });
        let component = |(bits, (shift, mask, one)): (u32, (u32, u32, f64))| {
            let spare = mask.leading_zeros();
            match self.1 {
                GL_FLOAT => f32::from_bits(bits),
                _ if self.is_signed() => (f64::from((bits << spare) as i32 >> spare) / one) as f32,
                _ => (f64::from(bits >> shift & mask) / one) as f32,
            }
        };
        elements.zip(self.fields()).map(component).collect()
    }

    fn encode(self, values: &[f32]) -> Vec<u8> {
        let placed = |(value, (shift, mask, one)): (&f32, (u32, u32, f64))| {
            let (steps, most) = (f64::from(*value) * one, (mask >> 1) as i32);
            match self.1 {
                GL_FLOAT => value.to_bits(),
                _ if self.is_signed() => {
                    (steps.round() as i32).clamp(-most - 1, most) as u32 & mask
                }
                _ => ((steps + 0.5) as u32).min(mask) << shift,
            }
        };
        let encoding = self.encoding();
        let element = |values: &[f32]| values.iter().zip(self.fields()).map(placed).sum::<u32>();
        let elements = values.chunks(encoding.fields_per_element).map(element);
        elements
            .flat_map(|bits| bits.to_le_bytes().into_iter().take(encoding.element_bytes()))
            .collect()
    }

    fn quantize(self, values: &mut [f32], rounding: Rounding) {
        let bias = if rounding == Rounding::Nearest { 0.5 } else { 0.0 };
        for (value, (.., one)) in
            values.iter_mut().zip(self.fields()).filter(|_| self.1 != GL_FLOAT)
        {
            *value = ((f64::from(*value) * one + bias + 1.0 / 64.0).floor() / one) as f32;
        }
    }

    /// An image whose bytes repeat `pattern`. Floats are from -0.5 to 1.5.
    fn image(self, size: Size, pattern: &[u8]) -> Image<'static> {
        let (encoding, bytes) = (self.encoding(), pattern.iter().copied().cycle());
        let count = size.iter().product::<usize>() * encoding.pixel_bytes();
        let float = |byte| (f32::from(byte) / 127.5 - 0.5).to_le_bytes();
        let elements = match self.1 {
            GL_FLOAT => bytes.flat_map(float).take(count).collect(),
            GL_BITMAP => bytes.map(|byte| byte & 1).take(count).collect(),
            _ => bytes.take(count).collect(),
        };
        Image { encoding, size, elements }
    }
}

fn resized(mut values: Vec<f32>, mut size: Size, new_size: Size, filter: Filter) -> Vec<f32> {
    let mut axes = [2, 1, 0];
    axes.sort_by_key(|&axis| new_size[axis] > size[axis]);
    for axis in axes {
        let (length, new_length) = (size[axis], new_size[axis]);
        let run = values.len() / size[axis..].iter().product::<usize>();
        let ratio = length as f64 / new_length as f64;
        let width = if matches!(filter, Filter::Area) { ratio } else { ratio.max(1.0) };
        let value = |at: usize| {
            let low = ((at / run % new_length) as f64 + 0.5) * ratio - width / 2.0;
            let (high, start) = (low + width, at / run / new_length * length * run + at % run);
            (low.floor() as isize..high.ceil() as isize).fold(0.0, |sum, pixel| {
                let covered = high.min(pixel as f64 + 1.0) - low.max(pixel as f64);
                let from = pixel.rem_euclid(length as isize) as usize;
                sum + values[start + from * run] * (covered / width) as f32
            })
        };
        if length != new_length {
            values = (0..values.len() / length * new_length).map(value).collect();
        }
        size[axis] = new_length;
    }
    values
}

fn plain_in(format: GLenum) -> impl Strategy<Value = Plain> + Clone {
    let types = (GL_BYTE..=GL_FLOAT)
        .chain([GL_BITMAP])
        .chain(GL_UNSIGNED_BYTE_3_3_2..=GL_UNSIGNED_INT_10_10_10_2)
        .chain(GL_UNSIGNED_BYTE_2_3_3_REV..=GL_UNSIGNED_INT_2_10_10_10_REV);
    let valid = types.filter(|it| Encoding::new(format, *it).is_ok());
    prop::sample::select(Vec::from_iter(valid.map(|data_type| Plain(format, data_type))))
}

/// Noise, or the extremes of the types, where rounding must not overflow.
fn pattern() -> impl Strategy<Value = Vec<u8>> {
    let extreme = prop::sample::select(&[0, 0x7f, 0x80, 0xff]);
    prop_oneof![prop::collection::vec(any::<u8>(), 101), prop::collection::vec(extreme, 1..12)]
}

fn size() -> impl Strategy<Value = Size> {
    (1..20_usize, 1..12_usize, 1..4_usize).prop_map(Size::from)
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(1000))]

    #[test]
    fn scaling_gives_the_models_bits(
        (from, to) in prop::sample::select(&FORMATS).prop_flat_map(|it| (plain_in(it), plain_in(it))),
        (size, new_size, pattern) in (size(), size(), pattern()),
    ) {
        let image = from.image(size, &pattern);
        let expected = to.encode(&resized(from.decode(&image.elements), size, new_size, Filter::Wrapping));
        prop_assert_eq!(image.scaled(new_size, to.encoding()).elements, expected);
    }

    #[test]
    fn each_mipmap_level_has_the_models_bits(
        plain in prop::sample::select(&FORMATS).prop_flat_map(plain_in),
        (size, pattern) in (size(), pattern()),
        filter in prop::sample::select(&[Filter::Area, Filter::Wrapping]),
        rounding in prop::sample::select(&[Rounding::Nearest, Rounding::Down]),
    ) {
        let (encoding, mut image) = (plain.encoding(), plain.image(size, &pattern));
        let mut values = plain.decode(&image.elements);
        let mut size = size.map(|side| 1 << (side + side / 3).ilog2());
        while image.size != [1; 3] {
            if size != image.size {
                values = resized(values, image.size, size, filter);
                plain.quantize(&mut values, rounding);
                image = image.level(size, filter, encoding, rounding);
                let expected = plain.encode(&values);
                prop_assert_eq!(tightly_packed(&image, encoding), encoding.format.packed(size[0], &expected));
            }
            size = halved_size(size);
        }
    }
}
