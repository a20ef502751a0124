//! What the components of a pixel stand for, and how libGLU rounds them. The core says where they lie.

use fixedgl::__private::pixels::PixelFormat;
use fixedgl::gl::*;

use super::rounding::{floor, floor_within};
use crate::error::{Result, error, require};
use crate::{GLU_INVALID_ENUM, GLU_INVALID_OPERATION};

/// How a mipmap level's components are brought to values that its type can hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Rounding {
    Nearest,
    Down,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Unsigned,
    Signed,
    Float,
}

/// Where one component lies in an element, and the integer that stands for 1.
#[derive(Clone, Copy, Default)]
pub(super) struct Field {
    pub(super) shift: u32,
    pub(super) mask: u32,
    one: f64,
}

/// An element is what the type names: one component, or a whole packed pixel.
#[derive(Clone, Copy)]
pub(super) struct Encoding {
    pub(super) format: PixelFormat,
    pub(super) fields_per_element: usize,
    element_bytes: usize,
    kind: Kind,
    fields: [Field; 4],
}

/// The core takes a format and a type from extensions, which GLU does not.
fn pixel_format(format: GLenum, data_type: GLenum) -> Result<PixelFormat> {
    const UNSIGNED_INT_24_8: GLenum = 0x84FA;
    let is_known = format != GL_ABGR_EXT && PixelFormat::new(format, GL_UNSIGNED_BYTE).is_ok();
    require!(is_known, GLU_INVALID_ENUM, "{format:#06x} is no pixel format");
    PixelFormat::new(format, data_type).map_err(|code| {
        if code == GL_INVALID_ENUM || data_type == UNSIGNED_INT_24_8 {
            return error!(GLU_INVALID_ENUM, "{data_type:#06x} is no type for this format");
        }
        let has_three_fields = PixelFormat::new(GL_RGB, data_type).is_ok();
        let formats = if has_three_fields { "GL_RGB" } else { "GL_RGBA or GL_BGRA" };
        error!(GLU_INVALID_OPERATION, "the packed type {data_type:#06x} needs {formats}")
    })
}

/// Calls a function that is compiled for each number of bytes and of fields in an element.
macro_rules! with_shape {
    ($encoding:expr, $function:ident $arguments:tt) => {
        match ($encoding.element_bytes, $encoding.fields_per_element) {
            (1, 1) => $function::<1, 1> $arguments,
            (1, _) => $function::<1, 3> $arguments,
            (2, 1) => $function::<2, 1> $arguments,
            (2, 3) => $function::<2, 3> $arguments,
            (2, _) => $function::<2, 4> $arguments,
            (_, 1) => $function::<4, 1> $arguments,
            _ => $function::<4, 4> $arguments,
        }
    };
}

impl Encoding {
    pub(super) fn new(format: GLenum, data_type: GLenum) -> Result<Self> {
        let format = pixel_format(format, data_type)?;
        let kind = match data_type {
            GL_BYTE | GL_SHORT | GL_INT => Kind::Signed,
            GL_FLOAT => Kind::Float,
            _ => Kind::Unsigned,
        };
        let (places, mut fields) = (format.fields(), [Field::default(); 4]);
        for (field, &(shift, mask)) in fields.iter_mut().zip(&places) {
            let one = if format.is_index() { 1 } else { mask >> u32::from(kind == Kind::Signed) };
            *field = Field { shift, mask, one: one.into() };
        }
        let (fields_per_element, element_bytes) = (places.len(), format.element_bytes());
        Ok(Self { format, fields_per_element, element_bytes, kind, fields })
    }

    pub(super) fn fields(&self) -> &[Field] {
        &self.fields[..self.fields_per_element]
    }

    pub(super) fn element_bytes(&self) -> usize {
        self.element_bytes
    }

    pub(super) fn elements_per_pixel(&self) -> usize {
        self.format.components() / self.fields_per_element
    }

    pub(super) fn pixel_bytes(&self) -> usize {
        self.element_bytes * self.elements_per_pixel()
    }

    /// Whether each component is an integer of at most 16 bits, which floats hold with room to spare.
    pub(super) fn is_narrow(&self) -> bool {
        self.fields[0].mask <= 0xffff
    }

    /// 0 if the type is unsigned.
    pub(super) fn sign_bit(&self, field: &Field) -> u32 {
        if self.kind == Kind::Signed { (field.mask >> 1) + 1 } else { 0 }
    }

    /// Whether [`Self::quantize`] writes floats, where the type is of integers.
    pub(super) fn has_levels_of_floats(&self) -> bool {
        !self.is_narrow() && self.kind != Kind::Float
    }

    /// What [`Self::quantize`] writes.
    pub(super) fn of_levels(self) -> Self {
        if self.is_narrow() { self } else { Self { kind: Kind::Float, ..self } }
    }

    /// Turns a row of elements into components.
    pub(super) fn decode(&self, elements: &[u8], components: &mut [f32]) {
        match self.kind {
            Kind::Float => self.unpack(elements, components, |bits, _| f32::from_bits(bits)),
            // Here a division of `f32`s gives what one of `f64`s would round to, and is faster.
            _ if self.is_narrow() => self.unpack(elements, components, |bits, field| {
                let sign = self.sign_bit(field);
                ((bits ^ sign).cast_signed() - sign.cast_signed()) as f32 / field.one as f32
            }),
            Kind::Unsigned => self
                .unpack(elements, components, |bits, field| (f64::from(bits) / field.one) as f32),
            Kind::Signed => self.unpack(elements, components, |bits, field| {
                (f64::from(bits.cast_signed()) / field.one) as f32
            }),
        }
    }

    /// Writes the elements nearest to a row of components.
    pub(super) fn encode(&self, components: &[f32], elements: &mut [u8]) {
        match self.kind {
            Kind::Float => self.pack(components, elements, |component, _| component.to_bits()),
            Kind::Unsigned => self.pack(components, elements, |component, field| {
                floor_within(f64::from(component) * field.one + 0.5, 0.0, field.mask.into())
            }),
            Kind::Signed => self.pack(components, elements, |component, field| {
                // Halves round away from zero, and so a magnitude is rounded.
                let (value, most) = (f64::from(component) * field.one, field.mask >> 1);
                let (is_negative, magnitude) = (value < 0.0, value.abs() + 0.5_f64.next_down());
                let magnitude = floor_within(magnitude, 0.0, f64::from(most) + 1.0);
                (if is_negative { magnitude.wrapping_neg() } else { magnitude.min(most) })
                    & field.mask
            }),
        }
    }

    /// Moves each component to a value that the type can hold, and writes it as [`Self::of_levels`].
    pub(super) fn quantize(&self, components: &[f32], rounding: Rounding, elements: &mut [u8]) {
        /// Keeps a whole number that floats hold a little too low from losing a step.
        const SLACK: f64 = 1.0 / 64.0;
        let bias = if rounding == Rounding::Nearest { 0.5 } else { 0.0 };
        let steps = |component: f32, field: &Field| f64::from(component) * field.one + bias + SLACK;
        match self.kind {
            Kind::Float => self.encode(components, elements),
            _ if self.is_narrow() => self.pack(components, elements, |component, field| {
                let least = -f64::from(self.sign_bit(field));
                let most = least + f64::from(field.mask);
                floor_within(steps(component, field), least, most) & field.mask
            }),
            _ => self.pack(components, elements, |component, field| {
                ((floor(steps(component, field)) / field.one) as f32).to_bits()
            }),
        }
    }

    fn unpack(&self, elements: &[u8], components: &mut [f32], value: impl Fn(u32, &Field) -> f32) {
        with_shape!(self, unpack(self.fields, elements, components, value))
    }

    fn pack(&self, components: &[f32], elements: &mut [u8], bits: impl Fn(f32, &Field) -> u32) {
        with_shape!(self, pack(self.fields, components, elements, bits))
    }
}

fn unpack<const BYTES: usize, const FIELDS: usize>(
    fields: [Field; 4],
    elements: &[u8],
    components: &mut [f32],
    value: impl Fn(u32, &Field) -> f32,
) {
    let places = components.as_chunks_mut::<FIELDS>().0;
    for (place, element) in places.iter_mut().zip(elements.as_chunks::<BYTES>().0) {
        *place = std::array::from_fn(|at| {
            value(bits_of(*element) >> fields[at].shift & fields[at].mask, &fields[at])
        });
    }
}

fn pack<const BYTES: usize, const FIELDS: usize>(
    fields: [Field; 4],
    components: &[f32],
    elements: &mut [u8],
    bits: impl Fn(f32, &Field) -> u32,
) {
    let places = elements.as_chunks_mut::<BYTES>().0;
    for (place, components) in places.iter_mut().zip(components.as_chunks::<FIELDS>().0) {
        let placed = |at: usize| bits(components[at], &fields[at]) << fields[at].shift;
        *place = store_bits((0..FIELDS).fold(0, |element, at| element | placed(at)));
    }
}

/// The bits of an element of 1, 2 or 4 bytes.
pub(super) fn bits_of<const BYTES: usize>(element: [u8; BYTES]) -> u32 {
    let mut bytes = [0; 4];
    bytes[low_bytes(BYTES)].copy_from_slice(&element);
    u32::from_ne_bytes(bytes)
}

pub(super) fn store_bits<const BYTES: usize>(bits: u32) -> [u8; BYTES] {
    let mut element = [0; BYTES];
    element.copy_from_slice(&bits.to_ne_bytes()[low_bytes(BYTES)]);
    element
}

#[inline]
fn low_bytes(count: usize) -> std::ops::Range<usize> {
    if cfg!(target_endian = "little") { 0..count } else { 4 - count..4 }
}
