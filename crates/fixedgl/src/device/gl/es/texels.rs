//! Defines, writes, copies and reads the levels of textures.
//!
//! A level is read by attaching it to an FBO. ES refuses that for a cube map that lacks a face, so
//! each face has a 2D copy, which is read in its place.

use super::forms::{form, leading, stored};
use super::reading::{Source, read};
use super::scratch::Scratch;
use crate::constants::*;
use crate::device::gl::copies::{blit, read_through};
use crate::device::gl::device::GlDevice;
use crate::device::gl::fbo::Attachment;
use crate::device::gl::names::Named;
use crate::device::gl::texels;
use crate::device::{CopySource, Device, LevelOf, ReadSource};
use crate::error::Result;
use crate::pixel::{Class, Encoding, Image, Region};
use crate::texture::{Base, DeviceTexture, InternalFormat, Level, Storage, Target};
use glow::HasContext;

/// The 2D copy of a face.
fn copy_of_face(device: &mut GlDevice, place: LevelOf) -> Result<Option<DeviceTexture>> {
    let DeviceTexture { storage, target: Target::Cube, levels } = place.texture else {
        return Ok(None);
    };
    if storage.faces.get().is_none() {
        let faces = (0..Target::Cube.faces()).map(|_| device.create_texture().map(Storage::new));
        _ = storage.faces.set(faces.collect::<Result<_>>()?);
    }
    let face = storage.faces.get().map(|faces| faces[place.face].clone());
    Ok(face.map(|storage| DeviceTexture { storage, target: Target::Plane, levels: *levels }))
}

/// Runs `edit` with the level's texture bound for editing, and again for the copy of a face.
fn edit_each(
    device: &mut GlDevice,
    place: LevelOf,
    mut edit: impl FnMut(&GlDevice, LevelOf) -> Result,
) -> Result {
    let copy = copy_of_face(device, place)?;
    let of_copy = copy.as_ref().map(|texture| LevelOf { texture, face: 0, ..place });
    [place].into_iter().chain(of_copy).try_for_each(|place| {
        device.units.bind_for_editing(&device.gl, place.texture);
        edit(device, place)
    })
}

pub(super) fn define(device: &mut GlDevice, place: LevelOf, level: Level) -> Result {
    let form = form(&device.gl, level.format);
    edit_each(device, place, |device, place| texels::define(&device.gl, place, level, form))
}

pub(super) fn write(
    device: &mut GlDevice,
    place: LevelOf,
    format: InternalFormat,
    offset: [usize; 3],
    given: &Image,
) -> Result {
    let stored = stored(format, given)?;
    edit_each(device, place, |device, place| {
        texels::write(&device.gl, place, offset, &stored);
        Ok(())
    })
}

/// ES copies only colours, and makes up no component that the source lacks.
pub(super) fn copy_colors(
    device: &mut GlDevice,
    scratch: &mut Scratch,
    place: LevelOf,
    format: InternalFormat,
    offset: [usize; 3],
    from: CopySource,
) -> Result {
    let bits = device.target.description.color_bits;
    let is_direct = from.buffer == ReadSource::Accumulation
        || bits[..format.base.channels().len()].iter().all(|bits| *bits == 8);
    let mut region = from.region;
    if is_direct {
        device.select_source(from)?;
    } else {
        device.pipeline.forget();
        let rgba =
            scratch.reserve(&device.gl, &[Attachment::color(0, glow::RGBA8)], region.size)?;
        device.select_source(from)?;
        region.offset = [0; 3];
        read_through(&device.gl, scratch.get(rgba), Class::Color, [from.region, region]);
    }
    edit_each(device, place, |device, place| {
        texels::copy(&device.gl, place, offset, region);
        Ok(())
    })
}

/// Whether [`blit_depths`] can fill a level.
pub(super) fn takes_blit(device: &GlDevice, place: LevelOf, format: InternalFormat) -> bool {
    place.texture.target != Target::Cube && device.target.ancillary() == attachment(device, format)
}

/// What a level of this format is to a framebuffer.
fn attachment(device: &GlDevice, format: InternalFormat) -> Attachment {
    let [storage, ..] = form(&device.gl, format);
    if format.base == Base::Depth {
        Attachment::ancillary(storage)
    } else {
        Attachment::color(0, storage)
    }
}

pub(super) fn blit_depths(
    device: &mut GlDevice,
    scratch: &mut Scratch,
    place: LevelOf,
    format: InternalFormat,
    offset: [usize; 3],
    from: CopySource,
) -> Result {
    let framebuffer = scratch.empty(&device.gl)?;
    device.select_source(from)?;
    let point = attachment(device, format).point;
    let attached = Attached { framebuffer, binding: glow::DRAW_FRAMEBUFFER, place, point };
    attached.bind(device, Some(0));
    blit(&device.gl, from.class, [from.region, Region { offset, ..from.region }]);
    attached.bind(device, None);
    Ok(())
}

/// `texels` has the encoding of the level's format.
pub(super) fn read_level(
    device: &mut GlDevice,
    scratch: &mut Scratch,
    place: LevelOf,
    format: InternalFormat,
    texels: &mut Image,
) -> Result {
    let copy = copy_of_face(device, place)?;
    let place = copy.as_ref().map_or(place, |texture| LevelOf { texture, face: 0, ..place });
    let (encoding @ Encoding { class, .. }, [width, height, layers]) =
        (texels.encoding, texels.size);
    let (framebuffer, ancillary) = (scratch.empty(&device.gl)?, attachment(device, format));
    let attached =
        Attached { framebuffer, binding: glow::READ_FRAMEBUFFER, place, point: ancillary.point };
    let outcome = (0..layers).filter(|_| width * height > 0).try_for_each(|layer| {
        let select = &|device: &mut GlDevice| {
            attached.bind(device, Some(layer));
            Ok(())
        };
        let region = Region { offset: [0; 3], size: [width, height, 1] };
        let mut image = read(device, scratch, &Source { select, ancillary, region }, class)?;
        if class == Class::Color {
            image = leading(&image, Encoding { kind: GL_UNSIGNED_BYTE, ..encoding })?;
        }
        let image = if image.encoding == encoding {
            image.borrowed()
        } else {
            image.convert(encoding, None)?
        };
        texels.paste([0, 0, layer], &image)
    });
    attached.bind(device, None);
    outcome
}

/// A level of a 2D or a 3D texture, as the only attachment of a framebuffer.
#[derive(Clone, Copy)]
struct Attached<'a> {
    framebuffer: glow::Framebuffer,
    binding: u32,
    place: LevelOf<'a>,
    point: u32,
}

impl Attached<'_> {
    /// Binds the framebuffer with a layer of the level, or with nothing.
    fn bind(self, device: &mut GlDevice, layer: Option<usize>) {
        let Self { framebuffer, binding, place: LevelOf { texture, index, .. }, point } = self;
        // Any other level could be attached only if the texture had all its mipmaps.
        let alone = DeviceTexture { levels: [index as u16; 2], ..texture.clone() };
        device.units.bind_for_editing(&device.gl, &alone);
        device.pipeline.forget();
        let (gl, name, level) =
            (&device.gl, layer.map(|_| texture.storage.handle.name()), index as i32);
        // SAFETY: the context is current.
        unsafe {
            gl.bind_framebuffer(binding, Some(framebuffer));
            match layer.filter(|_| texture.target == Target::Volume) {
                Some(layer) => {
                    gl.framebuffer_texture_layer(binding, point, name, level, layer as i32)
                }
                None => gl.framebuffer_texture_2d(binding, point, glow::TEXTURE_2D, name, level),
            }
        }
    }
}
