//! The driver's texture objects. A 1D texture is a 2D one of height 1, and the components of a
//! legacy format are held from red on, for `texturing.glsl` to spread out again.

use super::Renderer;
use crate::error::{Error, Result};
use crate::memory;
use crate::pixel::{Encoding, Image, Region, Size};
use crate::texture::{Base, Contents, Face, InternalFormat, Level, Target};
use glow::{HasContext, PixelPackData, PixelUnpackData};

/// The driver is asked whether it had room only from this many texels on, since asking may stall it.
const LARGE_LEVEL: usize = 1 << 20;
/// About what a driver takes for a level, besides its texels.
const LEVEL_BYTES: usize = 4096;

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

/// The `format` under which the driver takes or gives an image's components in order.
pub(super) fn transfer_format(encoding: Encoding) -> u32 {
    encoding.core_format().unwrap_or(if encoding.channels.len() == 1 {
        glow::RED
    } else {
        glow::RG
    })
}

fn image_target(face: Face) -> u32 {
    match face.target {
        Target::Line | Target::Plane => glow::TEXTURE_2D,
        Target::Volume => glow::TEXTURE_3D,
        Target::Cube => glow::TEXTURE_CUBE_MAP_POSITIVE_X + face.index as u32,
    }
}

pub(super) fn signed(numbers: Size) -> [i32; 3] {
    numbers.map(|number| number as i32)
}

/// What the driver is to read, which it may do without looking at the length.
fn given<'a>(image: &'a Image) -> PixelUnpackData<'a> {
    assert_eq!(image.bytes.len(), image.row_bytes() * image.size[1] * image.size[2]);
    PixelUnpackData::Slice(Some(&image.bytes))
}

impl Renderer {
    /// Gives a level its shape. Its texels are undefined.
    pub(crate) fn define_level(
        &mut self,
        contents: &mut Contents,
        face: Face,
        index: usize,
        level: Level,
    ) -> Result {
        self.collect_garbage();
        // A software driver keeps texels in our memory, and any driver some notes about them.
        let texel_bytes = level.format.encoding().pixel_bits().div_ceil(8).next_power_of_two();
        memory::room_to_keep(level.size.iter().product::<usize>() * texel_bytes + LEVEL_BYTES)?;
        self.texturing.bind_for_editing(&self.gl, contents, face.target)?;
        let (target, storage, encoding) =
            (image_target(face), storage_format(level.format) as i32, level.format.encoding());
        let (format, kind, none) =
            (transfer_format(encoding), encoding.kind, PixelUnpackData::Slice(None));
        let size = level.interior().size;
        let [width, height, depth] = signed(size);
        // SAFETY: the context is current, and no memory is passed.
        let failed = unsafe {
            if face.target == Target::Volume {
                self.gl.tex_image_3d(
                    target,
                    index as i32,
                    storage,
                    width,
                    height,
                    depth,
                    0,
                    format,
                    kind,
                    none,
                );
            } else {
                self.gl.tex_image_2d(
                    target,
                    index as i32,
                    storage,
                    width,
                    height,
                    0,
                    format,
                    kind,
                    none,
                );
            }
            size.iter().product::<usize>() >= LARGE_LEVEL && self.gl.ran_out_of_memory()
        };
        contents.set_level(face.index, index, (!failed).then_some(level));
        if failed { Err(Error::memory("the driver has no room for the level")) } else { Ok(()) }
    }

    pub(crate) fn write_texels(
        &mut self,
        contents: &mut Contents,
        face: Face,
        index: usize,
        offset: [usize; 3],
        texels: &Image,
    ) -> Result {
        self.texturing.bind_for_editing(&self.gl, contents, face.target)?;
        let (target, level, format, kind) = (
            image_target(face),
            index as i32,
            transfer_format(texels.encoding),
            texels.encoding.kind,
        );
        let ([x, y, z], [width, height, depth]) = (signed(offset), signed(texels.size));
        // SAFETY: the context is current and unpacks tightly, and `given` checks the length.
        unsafe {
            if face.target == Target::Volume {
                self.gl.tex_sub_image_3d(
                    target,
                    level,
                    x,
                    y,
                    z,
                    width,
                    height,
                    depth,
                    format,
                    kind,
                    given(texels),
                );
            } else {
                self.gl.tex_sub_image_2d(
                    target,
                    level,
                    x,
                    y,
                    width,
                    height,
                    format,
                    kind,
                    given(texels),
                );
            }
        }
        Ok(())
    }

    /// Copies from what [`Self::prepare_reading`] bound.
    pub(crate) fn copy_texels(
        &mut self,
        contents: &mut Contents,
        face: Face,
        index: usize,
        offset: [usize; 3],
        source: Region,
    ) -> Result {
        self.texturing.bind_for_editing(&self.gl, contents, face.target)?;
        let (target, level) = (image_target(face), index as i32);
        let ([x, y, z], [left, bottom, _], [width, height, _]) =
            (signed(offset), signed(source.offset), signed(source.size));
        // SAFETY: the context is current, and no memory is passed.
        unsafe {
            if face.target == Target::Volume {
                self.gl.copy_tex_sub_image_3d(target, level, x, y, z, left, bottom, width, height);
            } else {
                self.gl.copy_tex_sub_image_2d(target, level, x, y, left, bottom, width, height);
            }
        }
        Ok(())
    }

    /// The texels within the border, in the format's own encoding.
    pub(crate) fn read_texels(
        &mut self,
        contents: &mut Contents,
        face: Face,
        index: usize,
        level: Level,
    ) -> Result<Image<'static>> {
        self.texturing.bind_for_editing(&self.gl, contents, face.target)?;
        let (target, index, encoding) = (image_target(face), index as i32, level.format.encoding());
        let mut texels = Image::zeroed(encoding, level.interior().size)?;
        // SAFETY: the context is current and packs tightly. The driver writes a whole level, so it
        // is asked first whether its level has the size of the image.
        unsafe {
            let held = [glow::TEXTURE_WIDTH, glow::TEXTURE_HEIGHT, glow::TEXTURE_DEPTH]
                .map(|pname| self.gl.get_tex_level_parameter_i32(target, index, pname));
            if held == signed(texels.size) && !texels.bytes.is_empty() {
                let room = PixelPackData::Slice(Some(texels.bytes.to_mut()));
                self.gl.get_tex_image(
                    target,
                    index,
                    transfer_format(encoding),
                    encoding.kind,
                    room,
                );
            }
        }
        Ok(texels)
    }

    /// Derives a face's mipmaps from its base level.
    pub(crate) fn generate_mipmaps(&mut self, contents: &mut Contents, face: Face) -> Result {
        let [first, _] = contents.level_range();
        let Some(base) = contents.level(face.index, first) else { return Ok(()) };
        let mipmaps = Vec::from_iter(contents.mipmaps_of(base));
        // Stencil indices have no average.
        if mipmaps.is_empty() || base.format.has_stencil() {
            return Ok(());
        }
        if face.target != Target::Cube {
            self.texturing.bind_for_editing(&self.gl, contents, face.target)?;
            // SAFETY: the context is current, and no memory is passed.
            unsafe { self.gl.generate_mipmap(image_target(face)) };
            mipmaps
                .into_iter()
                .for_each(|(index, level)| contents.set_level(0, index, Some(level)));
            return Ok(());
        }
        // The driver would insist on six faces, and do them all: a 2D texture stands in for this one.
        let (stand_in, plane) = (&mut Contents::default(), Face::PLANE);
        let texels = self.read_texels(contents, face, first, base)?;
        self.define_level(stand_in, plane, 0, base)?;
        self.write_texels(stand_in, plane, 0, [0; 3], &texels)?;
        self.generate_mipmaps(stand_in, plane)?;
        for (index, level) in mipmaps {
            let texels = self.read_texels(stand_in, plane, index - first, level)?;
            self.define_level(contents, face, index, level)?;
            self.write_texels(contents, face, index, [0; 3], &texels)?;
        }
        Ok(())
    }

    /// How many bits the driver gives one of a format's components.
    pub(crate) fn component_bits(&self, format: InternalFormat, component: usize) -> i32 {
        let (target, storage, encoding) =
            (glow::PROXY_TEXTURE_2D, storage_format(format) as i32, format.encoding());
        let pname = if format.base == Base::Depth {
            glow::TEXTURE_DEPTH_SIZE
        } else {
            glow::TEXTURE_RED_SIZE + component as u32
        };
        // SAFETY: the context is current, and no memory is passed.
        unsafe {
            self.gl.tex_image_2d(
                target,
                0,
                storage,
                1,
                1,
                0,
                transfer_format(encoding),
                encoding.kind,
                PixelUnpackData::Slice(None),
            );
            self.gl.get_tex_level_parameter_i32(target, 0, pname)
        }
    }
}
