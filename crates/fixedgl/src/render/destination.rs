//! Draws with a shader that reads the pixels it draws over, on a driver where only a copy of them
//! can be read.

use super::overlaps::groups_apart;
use super::renderer::Renderer;
use crate::constants::*;
use crate::device::{CopySource, Grain, LevelOf, ReadSource, Step};
use crate::draw::Primitives;
use crate::error::Result;
use crate::geometry::topology::Run;
use crate::pixel::{Class, Region};
use crate::shader::Fetched;
use crate::state::State;
use crate::texture::{DeviceTexture, InternalFormat, Level};

impl Renderer {
    /// A primitive must see what earlier ones have drawn, so the copy is renewed wherever they may
    /// overlap. They are shaded, and independent of one another.
    #[cold]
    pub(super) fn draw_over_copies(
        &mut self,
        state: &State,
        primitives: Primitives,
        image: Option<&DeviceTexture>,
    ) -> Result {
        let Primitives { pass, slots, stride, runs, objects } = primitives;
        let [front, back] = state.framebuffer.buffers(state.color.draw_buffer);
        let drawn = [front.then_some(ReadSource::Front), back.then_some(ReadSource::Back)];
        for (vertices, region) in groups_apart(state, primitives) {
            let mut copies = Vec::new();
            for (at, buffer) in drawn.into_iter().flatten().enumerate() {
                copies.push(self.copy_destination(state, at, buffer, region)?);
            }
            if !self.prepare(state, pass, objects, vertices.len()) {
                break;
            }
            for (role, copy) in
                [Fetched::Destination, Fetched::SecondDestination].into_iter().zip(copies)
            {
                self.queue.push(Step::Image(role, copy));
            }
            let runs = &[Run { count: vertices.len() as u32, ..runs[0] }];
            let slots = &slots[vertices.start * stride..vertices.end * stride];
            self.draw_prepared(Primitives { slots, runs, ..primitives }, image);
        }
        Ok(())
    }

    /// Brings a region of one of the copies up to date.
    fn copy_destination(
        &mut self,
        state: &State,
        at: usize,
        buffer: ReadSource,
        region: Region,
    ) -> Result<DeviceTexture> {
        let has_alpha = state.framebuffer.color_bits[3] > 0;
        let format = InternalFormat::new(if has_alpha { GL_RGBA8 } else { GL_RGB8 })?;
        let [width, height] = state.framebuffer.real_size().map(|side| side as usize);
        let level = Level { format, size: [width, height, 1], border: [0; 3] };
        let texture = match self.destinations[at].take().filter(|(its, _)| *its == level) {
            Some((_, texture)) => texture,
            None => self.new_texture(level)?,
        };
        self.destinations[at] = Some((level, texture.clone()));
        let source = CopySource { buffer, class: Class::Color, region, grain: Grain::Real };
        self.device().copy_texels(LevelOf::first(&texture), format, region.offset, source)?;
        Ok(texture)
    }
}
