//! Reads pixels. ES promises only 8-bit RGBA, so depths and stencil indices are drawn as colours first.

use super::forms::packed;
use super::scratch::Scratch;
use crate::constants::*;
use crate::device::gl::copies::read_through;
use crate::device::gl::device::GlDevice;
use crate::device::gl::driver::Driver;
use crate::device::gl::fbo::Attachment;
use crate::device::gl::names::Named;
use crate::device::gl::present::cover;
use crate::device::gl::programs::Tool;
use crate::device::gl::texels::signed;
use crate::device::gl::units::SURFACE_UNIT;
use crate::error::{Error, Result};
use crate::pixel::{Class, Encoding, Image, Region};
use glow::HasContext;

/// A region of a framebuffer.
pub(super) struct Source<'a> {
    /// Binds it for reading.
    pub(super) select: &'a dyn Fn(&mut GlDevice) -> Result,
    /// What its depths and stencil indices are in.
    pub(super) ancillary: Attachment,
    pub(super) region: Region,
}

/// Colours come as 8-bit RGBA, and the other classes in an encoding that loses nothing.
pub(super) fn read(
    device: &mut GlDevice,
    scratch: &mut Scratch,
    source: &Source,
    class: Class,
) -> Result<Image<'static>> {
    let is_drawn = source.ancillary.can_be_made()
        && (device.gl.lacks.depth_reads || source.ancillary.has_floats());
    let mut directly = |encoding, format| {
        (source.select)(device)?;
        read_bound(&device.gl, source.region, encoding, format)
    };
    match class {
        Class::Color | Class::ColorIndex => directly(Encoding::rgba(GL_UNSIGNED_BYTE), glow::RGBA),
        Class::DepthStencil => {
            let depths = read(device, scratch, source, Class::Depth)?;
            packed(&depths, Some(&read(device, scratch, source, Class::Stencil)?))
        }
        Class::Depth if is_drawn => depths(device, scratch, source),
        Class::Stencil if is_drawn => indices(device, scratch, source),
        Class::Depth => directly(Encoding::single(class, GL_UNSIGNED_INT), glow::DEPTH_COMPONENT),
        Class::Stencil => directly(Encoding::exact(class), glow::STENCIL_INDEX),
    }
}

fn read_bound(
    gl: &Driver,
    region: Region,
    encoding: Encoding,
    format: u32,
) -> Result<Image<'static>> {
    let mut image = Image::zeroed(encoding, region.size)?;
    let ([x, y, _], [width, height, _]) = (signed(region.offset), signed(region.size));
    let room = glow::PixelPackData::Slice(Some(image.bytes.to_mut()));
    // SAFETY: the context is current and packs tightly, and the image has this size and encoding.
    unsafe { gl.read_pixels(x, y, width, height, format, encoding.kind, room) };
    Ok(image)
}

fn depths(device: &mut GlDevice, scratch: &mut Scratch, source: &Source) -> Result<Image<'static>> {
    let whole = Region { offset: [0; 3], ..source.region };
    let copy = scratch.reserve(&device.gl, &[source.ancillary.as_texture()], whole.size)?;
    let colors = scratch.reserve(&device.gl, &[Attachment::color(0, glow::RGBA8)], whole.size)?;
    device.use_tool(Tool::PackDepth).map_err(Error::of_driver)?;
    (source.select)(device)?;
    let (gl, copy, [width, height, _]) = (&device.gl, scratch.get(copy), signed(whole.size));
    read_through(gl, copy, Class::Depth, [source.region, whole]);
    gl.activate(SURFACE_UNIT);
    // SAFETY: the context is current.
    unsafe {
        gl.bind_texture(glow::TEXTURE_2D, Some(copy.textures[0].name()));
        gl.bind_framebuffer(glow::FRAMEBUFFER, Some(scratch.get(colors).framebuffer));
    }
    cover(gl, [0, 0, width, height]);
    let mut image = read_bound(gl, whole, Encoding::rgba(GL_UNSIGNED_BYTE), glow::RGBA)?;
    let steps = source.ancillary.depth_steps();
    for depth in image.bytes.to_mut().as_chunks_mut().0 {
        let sampled = f32::from_le_bytes(*depth);
        // A sampler may be a little off the steps that a depth buffer has.
        let on_step = |steps: f64| (f64::from(sampled) * steps).round() / steps;
        let as_integer = |depth: f64| ((depth * f64::from(u32::MAX)).round() as u32).to_ne_bytes();
        *depth = steps.map(on_step).map_or(sampled.to_ne_bytes(), as_integer);
    }
    let kind = if steps.is_some() { GL_UNSIGNED_INT } else { GL_FLOAT };
    Ok(Image { encoding: Encoding::single(Class::Depth, kind), ..image })
}

/// Each bit of an index lets a draw through the stencil test, which adds that bit to alpha.
fn indices(
    device: &mut GlDevice,
    scratch: &mut Scratch,
    source: &Source,
) -> Result<Image<'static>> {
    let whole = Region { offset: [0; 3], ..source.region };
    let attachments = [Attachment::color(0, glow::RGBA8), source.ancillary];
    let copy = scratch.reserve(&device.gl, &attachments, whole.size)?;
    // All that matters of this tool is its alpha of 1.
    let unused = scratch.reserve(&device.gl, &attachments[..1], [1; 3])?;
    device.use_tool(Tool::Present).map_err(Error::of_driver)?;
    (source.select)(device)?;
    let (gl, [width, height, _]) = (&device.gl, signed(whole.size));
    read_through(gl, scratch.get(copy), Class::Stencil, [source.region, whole]);
    gl.activate(SURFACE_UNIT);
    // SAFETY: the context is current, and a colour has four numbers.
    unsafe {
        gl.bind_texture(glow::TEXTURE_2D, Some(scratch.get(unused).textures[0].name()));
        gl.color_mask(true, true, true, true);
        gl.clear_buffer_f32_slice(glow::COLOR, 0, &[0.0; 4]);
        gl.enable(glow::STENCIL_TEST);
        gl.stencil_mask(0);
        gl.enable(glow::BLEND);
        gl.blend_equation(glow::FUNC_ADD);
        gl.blend_func(glow::CONSTANT_ALPHA, glow::ONE);
        for bit in (0..u8::BITS).map(|place| 1_u8 << place) {
            gl.stencil_func(glow::EQUAL, bit.into(), bit.into());
            gl.blend_color(0.0, 0.0, 0.0, f32::from(bit) / 255.0);
            cover(gl, [0, 0, width, height]);
        }
    }
    let colors = read_bound(gl, whole, Encoding::rgba(GL_UNSIGNED_BYTE), glow::RGBA)?;
    let mut image = Image::zeroed(Encoding::exact(Class::Stencil), whole.size)?;
    let alphas = colors.bytes.iter().skip(3).step_by(4);
    image.bytes.to_mut().iter_mut().zip(alphas).for_each(|(index, alpha)| *index = *alpha);
    Ok(image)
}
