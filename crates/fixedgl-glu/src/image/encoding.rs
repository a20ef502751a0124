//! What the components of a pixel stand for, and how libGLU rounds them. The core says where they lie.

use fixedgl::__private::pixels::PixelFormat;
use fixedgl::gl::*;

use crate::error::{Result, error, require};
use crate::{GLU_INVALID_ENUM, GLU_INVALID_OPERATION};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Unsigned,
    Signed,
    Float,
}

/// Where one component lies in an element, and the integer that stands for 1.
#[derive(Clone, Copy, Default)]
struct Field {
    shift: u32,
    mask: u32,
    one: f64,
}

/// An element is what the type names: one component, or a whole packed pixel.
#[derive(Clone, Copy)]
pub(super) struct Encoding {
    pub(super) format: PixelFormat,
    pub(super) fields_per_element: usize,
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
        Ok(Self { format, fields_per_element: places.len(), kind, fields })
    }

    /// Appends the components of an element.
    #[inline]
    pub(super) fn decode(&self, element: u32, components: &mut Vec<f32>) {
        for field in &self.fields[..self.fields_per_element] {
            let spare_bits = field.mask.leading_zeros();
            components.push(match self.kind {
                Kind::Unsigned => {
                    (f64::from(element >> field.shift & field.mask) / field.one) as f32
                }
                Kind::Signed => {
                    let value = (element << spare_bits).cast_signed() >> spare_bits;
                    (f64::from(value) / field.one) as f32
                }
                Kind::Float => f32::from_bits(element),
            });
        }
    }

    /// If a component is a byte, what each byte decodes to. That saves a division for each.
    pub(super) fn byte_table(&self) -> Option<[f32; 256]> {
        let mut table = Vec::new();
        if self.fields_per_element == 1 && self.fields[0].mask == 0xff {
            (0..256).for_each(|byte| self.decode(byte, &mut table));
        }
        table.try_into().ok()
    }

    /// The element nearest to these components.
    #[inline]
    pub(super) fn encode(&self, components: &[f32]) -> u32 {
        components.iter().zip(&self.fields).fold(0, |element, (&component, field)| {
            let value = f64::from(component) * field.one;
            let bits = match self.kind {
                Kind::Unsigned => ((value + 0.5) as u32).min(field.mask),
                Kind::Signed => {
                    let most = (field.mask >> 1).cast_signed();
                    (value.round() as i32).clamp(-most - 1, most).cast_unsigned() & field.mask
                }
                Kind::Float => component.to_bits(),
            };
            element | bits << field.shift
        })
    }

    /// Moves each component to a value that the type can hold: adds `bias` steps, and rounds down.
    pub(super) fn quantize(&self, components: &mut [f32], bias: f64) {
        /// Keeps a whole number that floats hold a little too low from losing a step.
        const SLACK: f64 = 1.0 / 64.0;
        if self.kind == Kind::Float {
            return;
        }
        let fields = self.fields[..self.fields_per_element].iter().cycle();
        for (component, field) in components.iter_mut().zip(fields) {
            let steps = (f64::from(*component) * field.one + bias + SLACK).floor();
            *component = (steps / field.one) as f32;
        }
    }
}
