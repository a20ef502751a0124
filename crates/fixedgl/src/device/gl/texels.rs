//! The driver's texture objects. A 1D texture is a 2D one of height 1, and the components of a
//! legacy format are held from red on, for `texturing.glsl` to spread out again.
//!
//! The functions here act on the texture that is bound for editing.

use super::driver::Driver;
use crate::device::LevelOf;
use crate::error::{Error, Result};
use crate::pixel::{Encoding, Image, Region, Size};
use crate::texture::{Base, InternalFormat, Level, Target};
use glow::{HasContext, PixelPackData, PixelUnpackData};

/// The driver is asked whether it had room only from this many texels on, since asking may stall it.
const LARGE_LEVEL: usize = 1 << 20;

fn storage_format(format: InternalFormat) -> u32 {
    match (format.base, format.deep, format.name) {
        (Base::Alpha | Base::Luminance | Base::Intensity, false, _) => glow::R8,
        (Base::Alpha | Base::Luminance | Base::Intensity, true, _) => glow::R16,
        (Base::LuminanceAlpha, false, _) => glow::RG8,
        (Base::LuminanceAlpha, true, _) => glow::RG16,
        (.., 3 | glow::RGB) => glow::RGB8,
        (.., 4 | glow::RGBA) => glow::RGBA8,
        (.., glow::DEPTH_COMPONENT) => glow::DEPTH_COMPONENT24,
        (.., glow::DEPTH_STENCIL) => glow::DEPTH24_STENCIL8,
        (.., sized) => sized,
    }
}

/// How the driver is to hold a level, and a `format` and a `type` that go with that.
pub(super) type Form = [u32; 3];

pub(super) fn desktop_form(format: InternalFormat) -> Form {
    [storage_format(format), transfer_format(format.encoding()), format.encoding().kind]
}

/// The `format` under which the driver takes or gives an image's components in order.
pub(super) fn transfer_format(encoding: Encoding) -> u32 {
    encoding.core_format().unwrap_or(if encoding.channels.len() == 1 {
        glow::RED
    } else {
        glow::RG
    })
}

pub(super) fn image_target(place: LevelOf) -> u32 {
    match place.texture.target {
        Target::Line | Target::Plane => glow::TEXTURE_2D,
        Target::Volume => glow::TEXTURE_3D,
        Target::Cube => glow::TEXTURE_CUBE_MAP_POSITIVE_X + place.face as u32,
    }
}

pub(super) fn signed(numbers: Size) -> [i32; 3] {
    numbers.map(|number| number as i32)
}

/// The driver does not look at a slice's length, so it is checked here.
pub(super) fn assert_whole(image: &Image) {
    assert_eq!(image.bytes.len(), image.row_bytes() * image.size[1] * image.size[2]);
}

pub(super) fn define(
    gl: &Driver,
    place: LevelOf,
    level: Level,
    [storage, format, kind]: Form,
) -> Result {
    let (target, index) = (image_target(place), place.index as i32);
    let (storage, none) = (storage as i32, PixelUnpackData::Slice(None));
    let size = level.interior().size;
    let [width, height, depth] = signed(size);
    // SAFETY: the context is current, and no memory is passed.
    unsafe {
        if target == glow::TEXTURE_3D {
            gl.tex_image_3d(target, index, storage, width, height, depth, 0, format, kind, none);
        } else {
            gl.tex_image_2d(target, index, storage, width, height, 0, format, kind, none);
        }
    }
    if size.iter().product::<usize>() >= LARGE_LEVEL && gl.ran_out_of_memory() {
        return Err(Error::memory("the driver has no room for the level"));
    }
    Ok(())
}

pub(super) fn write(gl: &Driver, place: LevelOf, offset: [usize; 3], texels: &Image) {
    assert_whole(texels);
    let (target, index) = (image_target(place), place.index as i32);
    let (format, kind) = (transfer_format(texels.encoding), texels.encoding.kind);
    let ([x, y, z], [width, height, depth]) = (signed(offset), signed(texels.size));
    let bytes = PixelUnpackData::Slice(Some(&texels.bytes));
    // SAFETY: the context is current and unpacks tightly, and the length has been checked.
    unsafe {
        if target == glow::TEXTURE_3D {
            gl.tex_sub_image_3d(target, index, x, y, z, width, height, depth, format, kind, bytes);
        } else {
            gl.tex_sub_image_2d(target, index, x, y, width, height, format, kind, bytes);
        }
    }
}

/// Copies from the buffer that is selected for reading.
pub(super) fn copy(gl: &Driver, place: LevelOf, offset: [usize; 3], source: Region) {
    let (target, index) = (image_target(place), place.index as i32);
    let [[x, y, z], [left, bottom, _], [width, height, _]] =
        [offset, source.offset, source.size].map(signed);
    // SAFETY: the context is current, and no memory is passed.
    unsafe {
        if target == glow::TEXTURE_3D {
            gl.copy_tex_sub_image_3d(target, index, x, y, z, left, bottom, width, height);
        } else {
            gl.copy_tex_sub_image_2d(target, index, x, y, left, bottom, width, height);
        }
    }
}

pub(super) fn read(gl: &Driver, place: LevelOf, texels: &mut Image) {
    assert_whole(texels);
    let (target, index, encoding) = (image_target(place), place.index as i32, texels.encoding);
    // SAFETY: the context is current and packs tightly. The driver writes a whole level, so it
    // is asked first whether its level has the size of the image.
    unsafe {
        let held = [glow::TEXTURE_WIDTH, glow::TEXTURE_HEIGHT, glow::TEXTURE_DEPTH]
            .map(|pname| gl.get_tex_level_parameter_i32(target, index, pname));
        if held == signed(texels.size) && !texels.bytes.is_empty() {
            let room = PixelPackData::Slice(Some(texels.bytes.to_mut()));
            gl.get_tex_image(target, index, transfer_format(encoding), encoding.kind, room);
        }
    }
}

pub(super) fn generate_mipmaps(gl: &Driver, base: LevelOf) {
    // SAFETY: the context is current, and no memory is passed.
    unsafe { gl.generate_mipmap(image_target(base)) }
}

/// Asks through a proxy, so it needs no texture.
pub(super) fn component_bits(gl: &Driver, format: InternalFormat, component: usize) -> i32 {
    let (target, storage, encoding) =
        (glow::PROXY_TEXTURE_2D, storage_format(format) as i32, format.encoding());
    let (transferred, none) = (transfer_format(encoding), PixelUnpackData::Slice(None));
    let pname = if format.base == Base::Depth {
        glow::TEXTURE_DEPTH_SIZE
    } else {
        glow::TEXTURE_RED_SIZE + component as u32
    };
    // SAFETY: the context is current, and no memory is passed.
    unsafe {
        gl.tex_image_2d(target, 0, storage, 1, 1, 0, transferred, encoding.kind, none);
        gl.get_tex_level_parameter_i32(target, 0, pname)
    }
}
