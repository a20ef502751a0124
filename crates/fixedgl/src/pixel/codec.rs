//! Turns one tightly packed row into numbers, and back.

use super::encoding::{Packing, packing};
use super::{Channel, Encoding};
use crate::constants::*;
use glam::Vec4;

/// Runs `$body` with `$number` as the Rust type of an unpacked `$kind`.
macro_rules! with_number {
    ($kind:expr, $number:ident => $body:expr) => {
        with_number!($kind, $number => $body;
            GL_BYTE i8, GL_UNSIGNED_BYTE u8, GL_SHORT i16, GL_UNSIGNED_SHORT u16, GL_INT i32,
            GL_UNSIGNED_INT u32, _ f32)
    };
    ($kind:expr, $number:ident => $body:expr; $($pattern:tt $rust:ty),*) => {
        match $kind {
            $($pattern => {
                type $number = $rust;
                $body
            })*
        }
    };
}

/// A type that a component can have.
trait Element: bytemuck::Pod + Into<f64> {
    /// What stands for 1.
    const ONE: f64;
    /// From 0 to 1.
    fn from_component(component: f32) -> Self;
    fn from_index(index: i64) -> Self;
}

macro_rules! integer_elements {
    ($($integer:ty)*) => {$(
        impl Element for $integer {
            const ONE: f64 = Self::MAX as f64;
            fn from_component(component: f32) -> Self {
                (f64::from(component) * Self::ONE + 0.5) as Self
            }
            fn from_index(index: i64) -> Self {
                index as Self & Self::MAX
            }
        }
    )*};
}

integer_elements!(i8 u8 i16 u16 i32 u32);

impl Element for f32 {
    const ONE: f64 = 1.0;
    fn from_component(component: f32) -> Self {
        component
    }
    fn from_index(index: i64) -> Self {
        index as f32
    }
}

fn elements<T: Element>(row: &[u8]) -> impl Iterator<Item = f64> {
    row.chunks_exact(size_of::<T>()).map(|bytes| bytemuck::pod_read_unaligned::<T>(bytes).into())
}

/// The bits of an element of 1, 2 or 4 bytes.
#[inline]
fn read_element(bytes: &[u8]) -> u32 {
    match *bytes {
        [byte] => byte.into(),
        [first, second] => u16::from_ne_bytes([first, second]).into(),
        _ => bytemuck::pod_read_unaligned(bytes),
    }
}

#[inline]
fn write_element(bits: u32, place: &mut [u8]) {
    match place {
        [byte] => *byte = bits as u8,
        [_, _] => place.copy_from_slice(&(bits as u16).to_ne_bytes()),
        _ => place.copy_from_slice(&bits.to_ne_bytes()),
    }
}

impl Packing {
    /// Each channel's shift and greatest value.
    pub(crate) fn fields(self) -> impl Iterator<Item = (u32, u32)> {
        let total: u32 = self.widths.iter().sum();
        self.widths.iter().scan(0, move |before, width| {
            let shift = if self.reversed { *before } else { total - *before - width };
            *before += width;
            Some((shift, (1 << width) - 1))
        })
    }
}

impl Channel {
    fn set(self, color: &mut Vec4, component: f32) {
        match self {
            Self::Luminance => *color = Vec4::new(component, component, component, color.w),
            channel => color[channel as usize] = component,
        }
    }

    fn of(self, color: Vec4) -> f32 {
        clamped(match self {
            Self::Luminance => color.x + color.y + color.z,
            channel => color[channel as usize],
        })
    }
}

/// From 0 to 1. What is not a number becomes 0.
#[inline]
fn clamped(component: f32) -> f32 {
    if component > 0.0 { component.min(1.0) } else { 0.0 }
}

/// Converts components between two unpacked types, as decoding and encoding colours would.
pub(super) fn retype(from: u32, given: &[u8], to: u32, converted: &mut [u8]) {
    fn run<From: Element, To: Element>(given: &[u8], converted: &mut [u8]) {
        let places = converted.chunks_exact_mut(size_of::<To>());
        for (element, place) in elements::<From>(given).zip(places) {
            let component = clamped((element / From::ONE) as f32);
            place.copy_from_slice(bytemuck::bytes_of(&To::from_component(component)));
        }
    }
    with_number!(from, From => with_number!(to, To => run::<From, To>(given, converted)));
}

pub(super) fn decode_colors(encoding: Encoding, row: &[u8], colors: &mut [Vec4]) {
    colors.fill(Vec4::W);
    let Some(packing) = packing(encoding.kind) else {
        return with_number!(encoding.kind, T => {
            let mut elements = elements::<T>(row);
            for color in colors {
                for (channel, element) in encoding.channels.iter().zip(&mut elements) {
                    channel.set(color, (element / T::ONE) as f32);
                }
            }
        });
    };
    for (color, bytes) in colors.iter_mut().zip(row.chunks_exact(encoding.element_bytes())) {
        let word = read_element(bytes);
        for (channel, (shift, greatest)) in encoding.channels.iter().zip(packing.fields()) {
            channel.set(color, (word >> shift & greatest) as f32 / greatest as f32);
        }
    }
}

pub(super) fn encode_colors(encoding: Encoding, colors: &[Vec4], row: &mut [u8]) {
    let mut places = row.chunks_exact_mut(encoding.element_bytes());
    let Some(packing) = packing(encoding.kind) else {
        return with_number!(encoding.kind, T => for color in colors {
            for (channel, place) in encoding.channels.iter().zip(&mut places) {
                place.copy_from_slice(bytemuck::bytes_of(&T::from_component(channel.of(*color))));
            }
        });
    };
    for (color, place) in colors.iter().zip(places) {
        let fields = encoding.channels.iter().zip(packing.fields());
        let word = fields.fold(0, |word, (channel, (shift, greatest))| {
            word | ((f64::from(channel.of(*color)) * f64::from(greatest) + 0.5) as u32) << shift
        });
        write_element(word, place);
    }
}

pub(super) fn decode_indices(kind: u32, row: &[u8], indices: &mut [f64]) {
    if kind == GL_BITMAP {
        let bit = |at: usize| row[at / 8] >> (7 - at % 8) & 1;
        return indices.iter_mut().enumerate().for_each(|(at, index)| *index = bit(at).into());
    }
    with_number!(kind, T => {
        indices.iter_mut().zip(elements::<T>(row)).for_each(|(index, element)| *index = element);
    });
}

/// `row` starts as zeros.
pub(super) fn encode_indices(kind: u32, indices: impl Iterator<Item = i64>, row: &mut [u8]) {
    if kind == GL_BITMAP {
        return indices
            .enumerate()
            .for_each(|(at, index)| row[at / 8] |= (index as u8 & 1) << (7 - at % 8));
    }
    with_number!(kind, T => for (index, place) in indices.zip(row.chunks_exact_mut(size_of::<T>())) {
        place.copy_from_slice(bytemuck::bytes_of(&T::from_index(index)));
    });
}
