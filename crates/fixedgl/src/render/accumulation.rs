//! The accumulation buffer: an FBO of floats, in which blending does the sums. Where floats cannot
//! be blended, a shader does them, over a copy.

use super::rectangles::Rectangle;
use super::renderer::Renderer;
use crate::constants::*;
use crate::device::{Clear, DrawTarget, Feature, Pipeline, ReadSource};
use crate::draw::bare_pipeline;
use crate::error::Result;
use crate::modes::{AccumOperation, BlendEquation, BlendFactor};
use crate::pixel::{Encoding, Footprint, Image};
use crate::shader::{Merge, RectangleKind};
use crate::state::State;
use crate::texture::{DeviceTexture, InternalFormat};

impl Renderer {
    pub(crate) fn accumulate(
        &mut self,
        state: &State,
        operation: AccumOperation,
        factor: f32,
    ) -> Result {
        let Some(whole) = Footprint::of_window(state.framebuffer.size) else { return Ok(()) };
        let footprint = &whole.of_finer_image(state.framebuffer.scale);
        self.device().reserve_accumulation()?;
        let image = &match operation {
            AccumOperation::Load | AccumOperation::Accum => {
                self.capture_image(state, footprint.part)?
            }
            AccumOperation::Return => self.copy_sums(footprint)?,
            AccumOperation::Mult | AccumOperation::Add => {
                let (encoding, bytes) = (Encoding::rgba(GL_UNSIGNED_BYTE), vec![u8::MAX; 4].into());
                self.upload_image(GL_RGBA, &Image { encoding, size: [1; 3], bytes })?
            }
        };
        let rectangle = Rectangle { kind: RectangleKind::Colors, image, footprint, factor };
        if state.limits.lacks.float_blending {
            return self.accumulate_in_shader(state, operation, rectangle);
        }
        let pipeline = match operation {
            AccumOperation::Return => bare_pipeline(state),
            AccumOperation::Load => into_accumulation(state),
            AccumOperation::Mult => blending(state, [BlendFactor::Zero, BlendFactor::SrcColor]),
            AccumOperation::Accum | AccumOperation::Add => blending(state, [BlendFactor::One; 2]),
        };
        self.draw_bare(state, pipeline, rectangle);
        Ok(())
    }

    fn accumulate_in_shader(
        &mut self,
        state: &State,
        operation: AccumOperation,
        rectangle: Rectangle,
    ) -> Result {
        let merge = match operation {
            AccumOperation::Return => {
                let sums = Rectangle { kind: RectangleKind::Sums, ..rectangle };
                self.draw_bare(state, bare_pipeline(state), sums);
                return Ok(());
            }
            AccumOperation::Load => Merge::LoadSums,
            AccumOperation::Mult => Merge::MultiplySums,
            AccumOperation::Accum | AccumOperation::Add => Merge::AddToSums,
        };
        let old =
            merge.reads_destination().then(|| self.copy_sums(rectangle.footprint)).transpose()?;
        self.draw_merged(state, into_accumulation(state), rectangle, Some(merge), old);
        Ok(())
    }

    fn copy_sums(&mut self, footprint: &Footprint) -> Result<DeviceTexture> {
        self.copy_image(InternalFormat::FLOATS, ReadSource::Accumulation, footprint.part)
    }

    pub(crate) fn clear_accumulation(&mut self, state: &State) -> Result {
        self.device().reserve_accumulation()?;
        let values = Clear { color: Some(state.accumulation_clear), ..Clear::default() };
        self.device().clear(&into_accumulation(state), values);
        Ok(())
    }
}

fn into_accumulation(state: &State) -> Pipeline {
    Pipeline { target: DrawTarget::Accumulation, color_write: [true; 4], ..bare_pipeline(state) }
}

fn blending(state: &State, factors: [BlendFactor; 2]) -> Pipeline {
    let mut pipeline = into_accumulation(state);
    pipeline.features.set(Feature::Blend, true);
    Pipeline { blend_factors: [factors; 2], blend_equation: BlendEquation::Add, ..pipeline }
}
