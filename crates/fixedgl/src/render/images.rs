//! Moves images between memory, the framebuffer and temporary textures.

use super::renderer::Renderer;
use crate::constants::*;
use crate::device::{CopySource, Grain, LevelOf, ReadSource};
use crate::error::{Error, Result};
use crate::memory;
use crate::picture::Picture;
use crate::pixel::{Channel, Class, Encoding, Image, Region, Size};
use crate::state::State;
use crate::texture::{DeviceTexture, InternalFormat, Level, Storage, Target};

/// The encoding of a byte a pixel, for bitmaps and stencil indices.
pub(super) const BYTES: Encoding = Encoding::color(&[Channel::Red], GL_UNSIGNED_BYTE);

/// The colour buffer that `glReadBuffer` has chosen.
pub(crate) fn read_source(state: &State) -> ReadSource {
    let [front, _] = state.framebuffer.buffers(state.pixel.read_buffer);
    if !front && state.framebuffer.double_buffer { ReadSource::Back } else { ReadSource::Front }
}

impl Renderer {
    /// Checks that there is memory for a level: a software driver keeps texels in ours.
    pub(crate) fn make_room_for(&mut self, level: Level) -> Result {
        /// About what any driver takes for a level, besides its texels.
        const LEVEL_BYTES: usize = 4096;
        self.collect_garbage();
        let texel_bytes = level.format.encoding().pixel_bits().div_ceil(8).next_power_of_two();
        memory::room_to_keep(level.size.iter().product::<usize>() * texel_bytes + LEVEL_BYTES)
    }

    /// A 2D texture with one level. Each image gets a new one, so that the driver need not wait
    /// for the last one's draw.
    pub(crate) fn new_texture(&mut self, level: Level) -> Result<DeviceTexture> {
        let ([width, height, _], most) = (level.size, self.capabilities.limits.texture_size);
        if width.max(height) > most {
            return Err(Error::memory(format_args!(
                "this needs a texture of {width} by {height}, and the driver's limit is {most}"
            )));
        }
        self.make_room_for(level)?;
        let storage = Storage::new(self.device().create_texture()?);
        let texture = DeviceTexture { storage, target: Target::Plane, levels: [0, 16] };
        self.device().define_level(LevelOf::first(&texture), level)?;
        Ok(texture)
    }

    pub(super) fn blank_image(
        &mut self,
        format: InternalFormat,
        size: Size,
    ) -> Result<DeviceTexture> {
        self.new_texture(Level { format, size, border: [0; 3] })
    }

    /// Takes colours or depths that have a [`core_format`](Encoding::core_format), or indices as bytes.
    pub(crate) fn upload_image(&mut self, format: u32, image: &Image) -> Result<DeviceTexture> {
        let format = InternalFormat::new(format)?;
        let texture = self.blank_image(format, image.size)?;
        let encoding = if image.encoding.is_index() { BYTES } else { image.encoding };
        let texels = Image { encoding, ..image.borrowed() };
        self.device().write_texels(LevelOf::first(&texture), format, [0; 3], &texels)?;
        Ok(texture)
    }

    /// Copies a part of the read buffer, in real pixels, on the GPU.
    pub(crate) fn capture_image(&mut self, state: &State, region: Region) -> Result<DeviceTexture> {
        self.copy_image(
            InternalFormat::new(state.framebuffer.color_format())?,
            read_source(state),
            region,
        )
    }

    pub(super) fn copy_image(
        &mut self,
        format: InternalFormat,
        buffer: ReadSource,
        region: Region,
    ) -> Result<DeviceTexture> {
        let texture = self.blank_image(format, region.size)?;
        let source = CopySource { buffer, class: Class::Color, region, grain: Grain::Real };
        self.device().copy_texels(LevelOf::first(&texture), format, [0; 3], source)?;
        Ok(texture)
    }

    /// `encoding` is one that has a [`core_format`](Encoding::core_format).
    pub(crate) fn read_pixels(
        &mut self,
        source: ReadSource,
        region: Region,
        encoding: Encoding,
    ) -> Result<Image<'static>> {
        let class = encoding.class;
        self.read(CopySource { buffer: source, class, region, grain: Grain::Program }, encoding)
    }

    fn read(&mut self, source: CopySource, encoding: Encoding) -> Result<Image<'static>> {
        let mut image = Image::zeroed(encoding, source.region.size)?;
        self.device().read_pixels(source, &mut image)?;
        Ok(image)
    }

    /// All the real pixels of a colour buffer, as 8-bit RGBA.
    pub(crate) fn read_whole(
        &mut self,
        state: &State,
        buffer: ReadSource,
    ) -> Result<Image<'static>> {
        let [width, height] = state.framebuffer.real_size().map(|side| side as usize);
        let region = Region { offset: [0; 3], size: [width, height, 1] };
        let source = CopySource { buffer, class: Class::Color, region, grain: Grain::Real };
        self.read(source, Encoding::rgba(GL_UNSIGNED_BYTE))
    }

    pub(crate) fn front_picture(&mut self, state: &State) -> Option<Picture> {
        let [width, height] = state.framebuffer.real_size().map(|side| side as usize);
        if width == 0 {
            return None;
        }
        let image = self.read_whole(state, ReadSource::Front);
        let mut rows = image.map_err(|error| self.failures.push(error)).ok()?.bytes.into_owned();
        let row = 4 * width;
        let (lower, upper) = rows.split_at_mut(height / 2 * row);
        for (low, high) in lower.chunks_mut(row).zip(upper.rchunks_mut(row)) {
            low.swap_with_slice(high);
        }
        Picture::new(width as u32, height as u32, rows)
    }
}
