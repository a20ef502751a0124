//! How a format and a type store the components of one pixel.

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
    pub(super) components: usize,
    pub(super) element_bits: usize,
    pub(super) fields_per_element: usize,
    kind: Kind,
    fields: [Field; 4],
}

impl Encoding {
    pub(super) fn new(format: GLenum, data_type: GLenum) -> Result<Self> {
        let is_index = matches!(format, GL_COLOR_INDEX | GL_STENCIL_INDEX);
        let components = match format {
            _ if is_index => 1,
            GL_DEPTH_COMPONENT | GL_RED | GL_GREEN | GL_BLUE | GL_ALPHA | GL_LUMINANCE => 1,
            GL_LUMINANCE_ALPHA => 2,
            GL_RGB | GL_BGR => 3,
            GL_RGBA | GL_BGRA => 4,
            _ => return Err(error!(GLU_INVALID_ENUM, "{format:#06x} is no pixel format")),
        };
        // The widths are in the order of the components. The first is highest, unless reversed.
        let (kind, widths, reversed): (_, &[u32], _) = match data_type {
            GL_BITMAP if is_index => (Kind::Unsigned, &[1], false),
            GL_UNSIGNED_BYTE => (Kind::Unsigned, &[8], false),
            GL_UNSIGNED_SHORT => (Kind::Unsigned, &[16], false),
            GL_UNSIGNED_INT => (Kind::Unsigned, &[32], false),
            GL_BYTE => (Kind::Signed, &[8], false),
            GL_SHORT => (Kind::Signed, &[16], false),
            GL_INT => (Kind::Signed, &[32], false),
            GL_FLOAT => (Kind::Float, &[32], false),
            GL_UNSIGNED_BYTE_3_3_2 => (Kind::Unsigned, &[3, 3, 2], false),
            GL_UNSIGNED_BYTE_2_3_3_REV => (Kind::Unsigned, &[3, 3, 2], true),
            GL_UNSIGNED_SHORT_5_6_5 => (Kind::Unsigned, &[5, 6, 5], false),
            GL_UNSIGNED_SHORT_5_6_5_REV => (Kind::Unsigned, &[5, 6, 5], true),
            GL_UNSIGNED_SHORT_4_4_4_4 => (Kind::Unsigned, &[4; 4], false),
            GL_UNSIGNED_SHORT_4_4_4_4_REV => (Kind::Unsigned, &[4; 4], true),
            GL_UNSIGNED_SHORT_5_5_5_1 => (Kind::Unsigned, &[5, 5, 5, 1], false),
            GL_UNSIGNED_SHORT_1_5_5_5_REV => (Kind::Unsigned, &[5, 5, 5, 1], true),
            GL_UNSIGNED_INT_8_8_8_8 => (Kind::Unsigned, &[8; 4], false),
            GL_UNSIGNED_INT_8_8_8_8_REV => (Kind::Unsigned, &[8; 4], true),
            GL_UNSIGNED_INT_10_10_10_2 => (Kind::Unsigned, &[10, 10, 10, 2], false),
            GL_UNSIGNED_INT_2_10_10_10_REV => (Kind::Unsigned, &[10, 10, 10, 2], true),
            _ => {
                return Err(error!(
                    GLU_INVALID_ENUM,
                    "{data_type:#06x} is no type for this format"
                ));
            }
        };
        let count = widths.len();
        let fits = count == 1 || (count == components && format != GL_BGR);
        let formats = if count == 3 { "GL_RGB" } else { "GL_RGBA or GL_BGRA" };
        require!(fits, GLU_INVALID_OPERATION, "the packed type {data_type:#06x} needs {formats}");

        let mut fields = [Field::default(); 4];
        for (index, &width) in widths.iter().enumerate() {
            let lower = if reversed { &widths[..index] } else { &widths[index + 1..] };
            let mask = u32::MAX >> (32 - width);
            let one = if is_index { 1 } else { mask >> u32::from(kind == Kind::Signed) };
            fields[index] = Field { shift: lower.iter().sum(), mask, one: one.into() };
        }
        let element_bits = widths.iter().sum::<u32>() as usize;
        Ok(Self { components, element_bits, fields_per_element: count, kind, fields })
    }

    pub(super) fn elements_per_pixel(&self) -> usize {
        self.components / self.fields_per_element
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
