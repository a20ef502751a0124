//! Draws images and bitmaps: as quads in window coordinates, whose fragments fetch their pixel
//! from a texture and then go the way of all fragments.

use super::{Dirty, Pass, Renderer};
use crate::constants::*;
use crate::error::Result;
use crate::geometry::object::{ObjectUniforms, Switches};
use crate::geometry::topology::Run;
use crate::memory;
use crate::pixel::{Atlas, Channel, Encoding, Footprint, Image, Region, Size};
use crate::state::State;
use crate::state::capabilities::{Enabled, bit};
use crate::state::current::{Current, Slot};
use crate::texture::{Contents, Face, InternalFormat, Level};
use glam::Vec4;

/// What a rectangle's pixels are to its fragments: `RECTANGLE` in `rectangles.glsl`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Pixels {
    /// A fragment is dropped unless its pixel has the bit that the quad's factor names.
    Bits,
    /// Times the quad's factor.
    Colors,
    Depths,
}

/// Quads to draw together, as vertices of [`Pass::Rectangles`].
#[derive(Default)]
pub(crate) struct Quads {
    slots: Vec<Vec4>,
    stride: usize,
    switches: Switches,
}

impl Quads {
    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.slots.is_empty()
    }

    /// Whether another may join, in a state whose changes have not ended the batch.
    #[inline]
    pub(crate) fn accepts(&self, state: &State) -> bool {
        const MOST_SLOTS: usize = 1 << 16;
        self.switches.fog() == state.is_on(GL_FOG) && self.slots.len() < MOST_SLOTS
    }

    /// Adds a quad that has the raster position's depth, colours, fog distance and coordinates.
    #[inline]
    pub(crate) fn push(&mut self, state: &State, footprint: &Footprint, factor: f32) {
        if self.is_empty() {
            let last = if state.is_on(GL_FOG) {
                Slot::FOG
            } else if state.sums_colors() {
                Slot::SECONDARY
            } else {
                Slot::COLOR
            };
            (self.stride, self.switches) =
                (state.texture_slots().max(last.index() + 1), Switches::of(state));
        }
        let (raster, Footprint { corners, part_corners, .. }) = (&state.raster, footprint);
        let leading_slots = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(x, y): (usize, usize)| {
            let position = Vec4::new(corners[x].x, corners[y].y, raster.position.z, 1.0);
            [position, Vec4::new(part_corners[x].x, part_corners[y].y, factor, 0.0), raster.color]
        });
        if self.stride == leading_slots[0].len() {
            return self.slots.extend_from_slice(leading_slots.as_flattened());
        }
        let mut vertex = Current([Vec4::ZERO; Slot::COUNT]);
        if state.is_on(GL_COLOR_SUM) || state.is_on(GL_LIGHTING) {
            vertex[Slot::SECONDARY] = raster.secondary_color;
        }
        vertex[Slot::FOG].x = raster.distance.abs();
        for (unit, coordinates) in raster.texture_coordinates.iter().enumerate() {
            vertex[Slot::texture(unit)] = *coordinates;
        }
        for leading in leading_slots {
            vertex.0[..leading.len()].copy_from_slice(&leading);
            self.slots.extend_from_slice(&vertex.0[..self.stride]);
        }
    }
}

/// A state in which fragments meet nothing but the scissor test on their way to the buffers.
pub(super) fn bare(state: &State) -> State {
    let mut bare = State::fitted_to(state.framebuffer);
    bare.enabled = Enabled(state.enabled.0 & (bit(GL_SCISSOR_TEST) | bit(GL_DITHER)));
    (bare.scissor, bare.color.draw_buffer) = (state.scissor, state.color.draw_buffer);
    bare
}

/// The encoding of a byte a pixel, for [`Pixels::Bits`].
const BYTES: Encoding = Encoding::color(&[Channel::Red], GL_UNSIGNED_BYTE);

impl Renderer {
    /// A new texture, so that the driver need not wait for the last one's draw.
    pub(super) fn blank_image(&mut self, format: InternalFormat, size: Size) -> Result<Contents> {
        let mut contents = Contents::default();
        self.define_level(&mut contents, Face::PLANE, 0, Level { format, size, border: [0; 3] })?;
        Ok(contents)
    }

    /// Takes colours or depths that have a [`core_format`](Encoding::core_format), or indices as bytes.
    pub(crate) fn upload_image(&mut self, format: u32, image: &Image) -> Result<Contents> {
        let mut contents = self.blank_image(InternalFormat::new(format)?, image.size)?;
        let encoding = if image.encoding.is_index() { BYTES } else { image.encoding };
        self.write_texels(
            &mut contents,
            Face::PLANE,
            0,
            [0; 3],
            &Image { encoding, ..image.borrowed() },
        )?;
        Ok(contents)
    }

    /// Copies a part of the read buffer.
    pub(crate) fn capture_image(&mut self, state: &State, region: Region) -> Result<Contents> {
        let format = InternalFormat::new(state.framebuffer.color_format())?;
        let mut contents = self.blank_image(format, region.size)?;
        self.prepare_reading(state, crate::pixel::Class::Color, region)?;
        self.copy_texels(&mut contents, Face::PLANE, 0, [0; 3], region)?;
        Ok(contents)
    }

    /// Draws the quads, and empties them.
    fn draw_quads(
        &mut self,
        state: &State,
        pixels: Pixels,
        image: &mut Contents,
        quads: &mut Quads,
    ) -> Result {
        let bound = self.texturing.bind_image(&self.gl, image);
        if bound.is_ok() {
            let run = Run { mode: GL_QUADS, count: (quads.slots.len() / quads.stride) as u32 };
            let object = ObjectUniforms::already_shaded(quads.switches);
            self.draw_runs(
                state,
                Pass::Rectangles(pixels),
                &quads.slots,
                quads.stride,
                &[run],
                &[object],
            );
        }
        quads.slots.clear();
        bound
    }

    pub(crate) fn draw_image(
        &mut self,
        state: &State,
        pixels: Pixels,
        image: &mut Contents,
        footprint: &Footprint,
        factor: f32,
    ) -> Result {
        let mut quads = Quads::default();
        quads.push(state, footprint, factor);
        self.draw_quads(state, pixels, image, &mut quads)
    }

    /// Draws under a state that is not the program's.
    pub(super) fn draw_aside(
        &mut self,
        state: &State,
        pixels: Pixels,
        image: &mut Contents,
        footprint: &Footprint,
        factor: f32,
    ) -> Result {
        self.invalidate(Dirty::ALL);
        let drawn = self.draw_image(state, pixels, image, footprint, factor);
        self.invalidate(Dirty::ALL);
        drawn
    }

    /// `copy` is the driver's copy of the atlas.
    pub(crate) fn draw_glyphs(
        &mut self,
        state: &State,
        atlas: &mut Atlas,
        copy: &mut Contents,
        quads: &mut Quads,
    ) -> Result {
        if copy.storage.is_none() {
            *copy = self
                .blank_image(InternalFormat::new(GL_LUMINANCE)?, [Atlas::SIDE, Atlas::SIDE, 1])?;
        }
        if let Some((row, bytes)) = atlas.take_changes() {
            let rows = Image {
                encoding: BYTES,
                size: [Atlas::SIDE, bytes.len() / Atlas::SIDE, 1],
                bytes: bytes.into(),
            };
            self.write_texels(copy, Face::PLANE, 0, [0, row, 0], &rows)?;
        }
        self.draw_quads(state, Pixels::Bits, copy, quads)
    }

    /// Packed depths and indices go straight to their buffers, within the write masks.
    pub(crate) fn draw_depth_and_stencil(
        &mut self,
        state: &State,
        packed: &Image,
        footprint: &Footprint,
    ) -> Result {
        let (mut depths, mut bare) =
            (self.upload_image(GL_DEPTH_COMPONENT24, packed)?, bare(state));
        bare.enabled.0 |= bit(GL_DEPTH_TEST);
        (bare.color.draw_buffer, bare.depth.function, bare.depth.write) =
            (GL_NONE, GL_ALWAYS, state.depth.write);
        self.draw_aside(&bare, Pixels::Depths, &mut depths, footprint, 1.0)?;
        let words = packed.bytes.as_chunks().0.iter();
        let bytes = memory::collect(words.map(|word| u32::from_ne_bytes(*word) as u8))?.into();
        self.draw_stencil(state, &Image { encoding: BYTES, size: packed.size, bytes }, footprint)
    }

    /// A 4.1 shader cannot write stencil values, so they are zeroed and then set a bit at a time.
    pub(crate) fn draw_stencil(
        &mut self,
        state: &State,
        indices: &Image,
        footprint: &Footprint,
    ) -> Result {
        let (mut image, mut bare) = (self.upload_image(GL_LUMINANCE, indices)?, bare(state));
        bare.enabled.0 |= bit(GL_STENCIL_TEST);
        bare.color.draw_buffer = GL_NONE;
        bare.stencil.operations = [GL_REPLACE; 3];
        bare.stencil.write_mask = state.stencil.write_mask;
        self.draw_aside(&bare, Pixels::Colors, &mut image, footprint, 0.0)?;

        bare.stencil.reference = u8::MAX.into();
        let in_use = indices.bytes.iter().fold(0, |bits, index| bits | u32::from(*index))
            & state.stencil.write_mask;
        for mask in (0..u8::BITS).map(|place| 1 << place).filter(|mask| in_use & mask != 0) {
            bare.stencil.write_mask = mask;
            self.draw_aside(&bare, Pixels::Bits, &mut image, footprint, mask as f32)?;
        }
        Ok(())
    }
}
