//! The few formats in which ES holds texels: 8 bits for each component, and for depths either
//! 24 bits with 8 of stencil, as a surface has, or floats.

use crate::constants::*;
use crate::device::gl::accumulation::sums_format;
use crate::device::gl::driver::Driver;
use crate::device::gl::texels::Form;
use crate::error::Result;
use crate::memory;
use crate::pixel::{Class, Encoding, Image};
use crate::texture::{Base, InternalFormat};

const DEEPEST: f64 = ((1 << 24) - 1) as f64;

fn has_floats(format: InternalFormat) -> bool {
    format.name == GL_DEPTH_COMPONENT32
}

pub(super) fn component_bits(format: InternalFormat) -> i32 {
    match format.base {
        Base::Depth if has_floats(format) => 32,
        Base::Depth => 24,
        _ => 8,
    }
}

pub(super) fn form(gl: &Driver, format: InternalFormat) -> Form {
    let bytes = |storage, format| [storage, format, glow::UNSIGNED_BYTE];
    match format.base {
        _ if format == InternalFormat::FLOATS => match sums_format(gl) {
            glow::RGBA32F => [glow::RGBA32F, glow::RGBA, glow::FLOAT],
            integers => [integers, glow::RGBA_INTEGER, glow::UNSIGNED_INT],
        },
        Base::Alpha | Base::Luminance | Base::Intensity => bytes(glow::R8, glow::RED),
        Base::LuminanceAlpha => bytes(glow::RG8, glow::RG),
        Base::Rgb => bytes(glow::RGB8, glow::RGB),
        Base::Rgba => bytes(glow::RGBA8, glow::RGBA),
        Base::Depth if has_floats(format) => {
            [glow::DEPTH_COMPONENT32F, glow::DEPTH_COMPONENT, glow::FLOAT]
        }
        Base::Depth => [glow::DEPTH24_STENCIL8, glow::DEPTH_STENCIL, glow::UNSIGNED_INT_24_8],
    }
}

/// Texels as a level of this format takes them.
pub(super) fn stored<'a>(format: InternalFormat, texels: &'a Image) -> Result<Image<'a>> {
    match texels.encoding.class {
        _ if has_floats(format) => texels.convert(Encoding::exact(Class::Depth), None),
        // A copy, since WebGL needs words to be aligned.
        Class::DepthStencil => texels.borrowed().into_owned(),
        Class::Depth => packed(texels, None),
        _ => texels.convert(Encoding::color(format.base.channels(), GL_UNSIGNED_BYTE), None),
    }
}

/// Joins depths with stencil indices, which are bytes.
pub(super) fn packed(depths: &Image, indices: Option<&Image>) -> Result<Image<'static>> {
    let depths = depths.convert(Encoding::exact(Class::Depth), None)?;
    let words = depths.bytes.as_chunks().0.iter().enumerate().map(|(at, depth)| {
        let depth = f64::from(f32::from_ne_bytes(*depth).clamp(0.0, 1.0));
        let index = indices.map_or(0, |indices| indices.bytes[at]);
        (((depth * DEEPEST).round() as u32) << 8 | u32::from(index)).to_ne_bytes()
    });
    let bytes = memory::collect(words)?.into_flattened().into();
    Ok(Image { encoding: Encoding::exact(Class::DepthStencil), size: depths.size, bytes })
}

/// The first components of each pixel of 8-bit RGBA, which then are in `encoding`.
pub(super) fn leading(colors: &Image, encoding: Encoding) -> Result<Image<'static>> {
    let mut kept = Image::zeroed(encoding, colors.size)?;
    let places = kept.bytes.to_mut().chunks_exact_mut(encoding.channels.len());
    for (place, color) in places.zip(colors.bytes.chunks_exact(4)) {
        place.copy_from_slice(&color[..place.len()]);
    }
    Ok(kept)
}
