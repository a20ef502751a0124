//! The images of textures: defining, replacing, copying and reading them.

use super::Machine;
use super::levels::Place;
use super::pixel_modes::extended;
use crate::args::pointers::Output;
use crate::constants::*;
use crate::device::{CopySource, Grain};
use crate::error::{Error, Result};
use crate::pixel::{Class, ClientImage, Encoding, Image, Layout, Memory, PixelStore, Region};
use crate::render::read_source;
use crate::state::value::{Value, boolean, enumerant, integer};
use crate::texture::{Base, Contents, Face, InternalFormat, Level, TEXTURE_STENCIL_SIZE};

impl Machine {
    fn place(&self, face: Face, level: i32) -> Result<Place> {
        let units = &self.state.texture;
        let texture = if face.proxy {
            &units.proxies[face.target as usize]
        } else {
            units.texture(face.target)
        };
        let index = face.target.checked_level(level, &self.state.limits)?;
        Ok(Place { texture: texture.clone(), face, index })
    }

    pub(crate) fn define_texture(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        internal_format: i32,
        border: i32,
        pixels: &ClientImage<dyn Memory + '_>,
    ) -> Result {
        let place = self.place(Face::or_proxy(target)?.with_dimensions(dimensions)?, level)?;
        pixels.size()?;
        let encoding = pixels.encoding()?;
        let format = InternalFormat::new(internal_format as u32)?;
        format.accept(encoding)?;
        let level = Level::new(place.face.target, format, pixels.size, border)?;
        let fit = level.check_fit(place.face, place.index, &self.state.limits);
        if place.face.proxy {
            place.texture.lock().set_level(0, place.index, fit.is_ok().then_some(level));
            return Ok(());
        }
        fit?;
        let image = pixels.read_if_given()?;
        let texels = image.as_ref().map(|image| self.texels_of(image, level)).transpose()?;
        self.edit_texels(&place, |machine, contents| {
            machine.define_level(contents, place.face, place.index, level)?;
            texels.map_or(Ok(()), |texels| {
                machine.store_texels(contents, &place, level, [0; 3], &texels)
            })
        })
    }

    pub(crate) fn replace_texels<const N: usize>(
        &mut self,
        target: u32,
        level: i32,
        offset: [i32; N],
        pixels: &ClientImage<dyn Memory + '_>,
    ) -> Result {
        let place = self.place(Face::new(target)?.with_dimensions(N)?, level)?;
        let (size, level) = (pixels.size()?, place.defined_level()?);
        let encoding = pixels.encoding()?;
        let region = level.region(extended(offset, 0), size)?;
        level.format.accept(encoding)?;
        let Some(image) = pixels.read_if_given()?.filter(|_| !size.contains(&0)) else {
            return Ok(());
        };
        let texels = self.texels_of(&image, level)?;
        self.edit_texels(&place, |machine, contents| {
            machine.store_texels(contents, &place, level, region.offset, &texels)
        })
    }

    pub(crate) fn define_texture_by_copy<const N: usize>(
        &mut self,
        target: u32,
        level: i32,
        internal_format: u32,
        corner: [i32; 2],
        size: [i32; N],
        border: i32,
    ) -> Result {
        let place = self.place(Face::new(target)?.with_dimensions(N)?, level)?;
        let format = InternalFormat::for_copy(internal_format)?;
        let level = Level::new(place.face.target, format, extended(size, 1), border)?;
        self.require_buffer(format.encoding().class)?;
        level.check_fit(place.face, place.index, &self.state.limits)?;
        self.draw_pending();
        self.edit_texels(&place, |machine, contents| {
            if contents.level(place.face.index, place.index) != Some(level) {
                machine.define_level(contents, place.face, place.index, level)?;
            }
            machine.copy_to_level(
                contents,
                &place,
                level,
                Region { offset: [0; 3], size: level.size },
                corner,
            )
        })
    }

    pub(crate) fn replace_texels_by_copy<const N: usize>(
        &mut self,
        target: u32,
        level: i32,
        offset: [i32; N],
        corner: [i32; 2],
        size: [i32; 2],
    ) -> Result {
        let place = self.place(Face::new(target)?.with_dimensions(N)?, level)?;
        let level = place.defined_level()?;
        let region = level.region(extended(offset, 0), Image::checked_size(extended(size, 1))?)?;
        self.require_buffer(level.format.encoding().class)?;
        self.draw_pending();
        self.edit_texels(&place, |machine, contents| {
            machine.copy_to_level(contents, &place, level, region, corner)
        })
    }

    /// Pixels after transfer, in an encoding that the level can take.
    fn texels_of<'a>(&self, image: &'a Image, level: Level) -> Result<Image<'a>> {
        let operations = self.state.pixel_operations();
        let as_they_are = matches!(level.format.base, Base::Rgb | Base::Rgba | Base::Depth)
            && image.encoding.core_format().is_some()
            && !operations.change(image.encoding.class)
            && !level.has_border();
        if as_they_are {
            Ok(image.borrowed())
        } else {
            image.convert(level.format.encoding(), Some(operations))
        }
    }

    /// Runs `edit` once pending geometry is done with the old texels, then renews any mipmaps.
    fn edit_texels(
        &mut self,
        place: &Place,
        edit: impl FnOnce(&mut Self, &mut Contents) -> Result,
    ) -> Result {
        self.before_changing(&place.texture);
        let contents = &mut *place.texture.lock();
        edit(self, contents)?;
        let parameters = contents.parameters();
        if parameters.generate_mipmap && parameters.base_level == place.index {
            self.generate_mipmaps(contents, place.face)?;
        }
        Ok(())
    }

    /// `offset` counts from the border's corner.
    fn store_texels(
        &mut self,
        contents: &mut Contents,
        place: &Place,
        level: Level,
        offset: [usize; 3],
        texels: &Image,
    ) -> Result {
        if level.has_border() {
            let key = (place.face.index, place.index);
            let kept = contents.bordered.remove(&key);
            let mut whole = kept.map_or_else(|| Image::zeroed(texels.encoding, level.size), Ok)?;
            whole.paste(offset, texels)?;
            contents.bordered.insert(key, whole);
        }
        let corner = std::array::from_fn(|axis| offset[axis] as i64 - level.border[axis] as i64);
        if let Some([given, held]) = Region::overlap(corner, texels.size, level.interior().size) {
            let texture = self.device_texture(contents, place.face.target)?;
            self.renderer.device().write_texels(
                place.within(&texture),
                level.format,
                held.offset,
                &texels.part(given)?,
            )?;
        }
        Ok(())
    }

    /// Texels whose pixels are outside the window stay as they are.
    fn copy_to_level(
        &mut self,
        contents: &mut Contents,
        place: &Place,
        level: Level,
        region: Region,
        corner: [i32; 2],
    ) -> Result {
        let Some([part, source]) = self.within_window(corner, region.size) else { return Ok(()) };
        let offset = region.part(part).offset;
        let encoding = level.format.encoding();
        let plain = level.format.base.keeps_channels() && !level.has_border();
        if plain && !self.state.pixel_operations().change(encoding.class) {
            let texture = self.device_texture(contents, place.face.target)?;
            let from = CopySource {
                buffer: read_source(&self.state),
                class: encoding.class,
                region: source,
                grain: Grain::Program,
            };
            return self.renderer.device().copy_texels(
                place.within(&texture),
                level.format,
                offset,
                from,
            );
        }
        let texels = self.read_region(source, encoding)?;
        self.store_texels(contents, place, level, offset, &texels)
    }

    pub(crate) fn read_texture(
        &mut self,
        target: u32,
        level: i32,
        format: u32,
        kind: u32,
        pixels: &Output<u8>,
    ) -> Result {
        let place = self.place(Face::new(target)?, level)?;
        let encoding = Encoding::new(format, kind)?.with_red_for_luminance();
        if encoding.class == Class::ColorIndex {
            return Err(Error::enumerant(format, "a format in which texels can be read"));
        }
        let Some(level) = place.level() else { return Ok(()) };
        level.format.accept(encoding)?;
        let store = self.state.pixel_store.pack;
        let store: PixelStore =
            if place.face.target.dimensions() < 3 { store.flat() } else { store };
        let layout = Layout::new(&store, encoding, level.size)?;
        pixels.reserve(layout.length())?;

        let contents = &mut *place.texture.lock();
        let texture = self.device_texture(contents, place.face.target)?;
        let mut texels = self.read_level(place.within(&texture), level)?;
        if level.has_border() {
            let mut whole = match contents.bordered.get(&(place.face.index, place.index)) {
                Some(kept) => kept.borrowed().into_owned()?,
                None => Image::zeroed(texels.encoding, level.size)?,
            };
            whole.paste(level.border, &texels)?;
            texels = whole;
        }
        let converted = texels.convert(encoding, None)?;
        pixels.fill(layout.length(), |memory| layout.scatter(&converted.bytes, memory))
    }

    pub(crate) fn level_parameter(&mut self, target: u32, level: i32, pname: u32) -> Result<Value> {
        let level = self.place(Face::or_proxy(target)?, level)?.level();
        let size = level.map_or([0; 3], |level| level.size);
        Ok(match pname {
            GL_TEXTURE_WIDTH => integer(size[0]),
            GL_TEXTURE_HEIGHT => integer(size[1]),
            GL_TEXTURE_DEPTH => integer(size[2]),
            GL_TEXTURE_BORDER => integer(level.is_some_and(|level| level.has_border())),
            GL_TEXTURE_INTERNAL_FORMAT => enumerant(level.map_or(1, |level| level.format.name)),
            GL_TEXTURE_RED_SIZE..=GL_TEXTURE_INTENSITY_SIZE | GL_TEXTURE_DEPTH_SIZE => {
                let stored = level
                    .and_then(|level| Some((level.format, level.format.base.component(pname)?)));
                integer(stored.map_or(0, |(format, component)| {
                    self.renderer.device().component_bits(format, component)
                }))
            }
            TEXTURE_STENCIL_SIZE => {
                integer(if level.is_some_and(|level| level.format.has_stencil()) { 8 } else { 0 })
            }
            GL_TEXTURE_COMPRESSED => boolean(false),
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => return Err(not_compressed()),
            _ => return Err(Error::enumerant(pname, "a property of a texture's level")),
        })
    }

    pub(crate) fn take_compressed_texels(&self, format: u32) -> Result {
        Err(Error::enumerant(
            format,
            "a specific compressed format that is supported: there are none",
        ))
    }

    pub(crate) fn read_compressed_texture(&self, target: u32, level: i32) -> Result {
        let level = self.place(Face::new(target)?, level)?.level();
        Err(if level.is_some() { not_compressed() } else { Error::value("the level has no image") })
    }
}

fn not_compressed() -> Error {
    Error::operation("the level is not stored compressed")
}
