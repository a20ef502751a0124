//! Draws images: as quads whose fragments fetch their pixel from a texture.

use super::images::BYTES;
use super::quads::{Quads, corners};
use super::renderer::Renderer;
use crate::constants::*;
use crate::device::{DrawTarget, Feature, Pipeline, Step};
use crate::draw::{Pass, Primitives, bare_pipeline};
use crate::error::Result;
use crate::geometry::object::{ObjectUniforms, Switches};
use crate::geometry::topology::Run;
use crate::memory;
use crate::modes::{Comparison, Primitive, StencilOperation};
use crate::pixel::{Footprint, Image};
use crate::shader::{Fetched, Merge, RectangleKind};
use crate::state::State;
use crate::texture::DeviceTexture;
use glam::Vec4;

/// A temporary texture, and where it shows.
#[derive(Clone, Copy)]
pub(super) struct Rectangle<'a> {
    pub(super) kind: RectangleKind,
    pub(super) image: &'a DeviceTexture,
    pub(super) footprint: &'a Footprint,
    /// What it means depends on the kind.
    pub(super) factor: f32,
}

impl Renderer {
    /// The fragments are textured, fogged and tested like any others.
    pub(crate) fn draw_image(
        &mut self,
        state: &State,
        kind: RectangleKind,
        image: &DeviceTexture,
        footprint: &Footprint,
    ) {
        let mut quads = Quads::default();
        quads.push(state, footprint, 1.0);
        quads.drain(kind, |primitives| self.draw_with_image(state, primitives, Some(image)));
    }

    /// The fragments meet nothing but `pipeline`.
    pub(super) fn draw_bare(&mut self, state: &State, pipeline: Pipeline, rectangle: Rectangle) {
        self.draw_merged(state, pipeline, rectangle, None, None);
    }

    /// The same, with a shader that may merge them with `destination`, a copy of the target.
    pub(super) fn draw_merged(
        &mut self,
        state: &State,
        pipeline: Pipeline,
        rectangle: Rectangle,
        merge: Option<Merge>,
        destination: Option<DeviceTexture>,
    ) {
        let Rectangle { kind, image, footprint, factor } = rectangle;
        let vertices = corners(state, footprint, factor, 0.0, Vec4::ONE);
        let primitives = Primitives {
            pass: Pass::Rectangles(kind),
            slots: vertices.as_flattened(),
            stride: vertices[0].len(),
            runs: &[Run { mode: Primitive::Quads, count: 4 }],
            objects: &[ObjectUniforms::already_shaded(Switches::default())],
        };
        let changes = self.setups.bare(state, kind, pipeline, merge);
        if self.queue_setup(changes) {
            if let Some(copy) = destination {
                self.queue.push(Step::Image(Fetched::Destination, copy));
            }
            self.draw_prepared(primitives, Some(image));
        }
    }

    /// Packed depths and indices go straight to their buffers, within the write masks.
    pub(crate) fn draw_depth_and_stencil(
        &mut self,
        state: &State,
        packed: &Image,
        footprint: &Footprint,
    ) -> Result {
        let image = &self.upload_image(GL_DEPTH_COMPONENT24, packed)?;
        let mut pipeline = Pipeline {
            target: DrawTarget::NO_COLORS,
            depth_function: Comparison::Always,
            ..bare_pipeline(state)
        };
        pipeline.features.set(Feature::DepthTest, true);
        self.draw_bare(
            state,
            pipeline,
            Rectangle { kind: RectangleKind::Depths, image, footprint, factor: 1.0 },
        );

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
        let image = &self.upload_image(GL_LUMINANCE, indices)?;
        let mut pipeline = Pipeline {
            target: DrawTarget::NO_COLORS,
            stencil_test: (Comparison::Always, 0, 0xFF),
            stencil_operations: [StencilOperation::Replace; 3],
            ..bare_pipeline(state)
        };
        pipeline.features.set(Feature::StencilTest, true);
        let whole = Rectangle { kind: RectangleKind::Colors, image, footprint, factor: 0.0 };
        self.draw_bare(state, pipeline, whole);

        pipeline.stencil_test = (Comparison::Always, 0xFF, 0xFF);
        let in_use = indices.bytes.iter().fold(0, |bits, index| bits | u32::from(*index))
            & state.stencil.write_mask;
        for mask in (0..u8::BITS).map(|place| 1 << place).filter(|mask| in_use & mask != 0) {
            pipeline.stencil_write = mask;
            self.draw_bare(
                state,
                pipeline,
                Rectangle { kind: RectangleKind::Bits, factor: mask as f32, ..whole },
            );
        }
        Ok(())
    }
}
