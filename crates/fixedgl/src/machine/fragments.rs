//! The tests and operations on fragments, and the buffers that they reach.

use super::Machine;
use super::transform::{rectangle, unit_interval};
use crate::constants::*;
use crate::error::{Error, Result, numbered, one_of};
use crate::names::{self, Name};
use crate::render::Dirty;
use crate::state::fragment::Stencil;
use crate::state::rasterization::Multisample;
use glam::Vec4;

pub(super) fn comparison(function: u32) -> Result<u32> {
    one_of(
        function,
        &[GL_NEVER, GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS],
    )
}

impl Machine {
    pub(crate) fn set_scissor(&mut self, given: [i32; 4]) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.scissor, rectangle(given)?)
    }

    pub(crate) fn set_sample_coverage(&mut self, value: f32, invert: bool) -> Result {
        let coverage = unit_interval(value.into()) as f32;
        self.change(Dirty::PIPELINE, |s| &mut s.multisample, Multisample { coverage, invert })
    }

    pub(crate) fn set_alpha_test(&mut self, function: u32, reference: f32) -> Result {
        self.change(Dirty::SHADER, |s| &mut s.color.alpha_function, comparison(function)?)?;
        self.change(
            Dirty::SCENE,
            |s| &mut s.color.alpha_reference,
            unit_interval(reference.into()) as f32,
        )
    }

    pub(crate) fn set_stencil_test(
        &mut self,
        function: u32,
        reference: i32,
        value_mask: u32,
    ) -> Result {
        let stencil = Stencil {
            function: comparison(function)?,
            reference,
            value_mask,
            ..self.state.stencil
        };
        self.change(Dirty::PIPELINE, |s| &mut s.stencil, stencil)
    }

    pub(crate) fn set_stencil_operations(&mut self, operations: [u32; 3]) -> Result {
        for operation in operations {
            one_of(
                operation,
                &[
                    GL_KEEP,
                    GL_ZERO,
                    GL_REPLACE,
                    GL_INCR,
                    GL_DECR,
                    GL_INVERT,
                    GL_INCR_WRAP,
                    GL_DECR_WRAP,
                ],
            )?;
        }
        self.change(Dirty::PIPELINE, |s| &mut s.stencil.operations, operations)
    }

    pub(crate) fn set_depth_function(&mut self, function: u32) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.depth.function, comparison(function)?)
    }

    pub(crate) fn set_blend_factors(&mut self, factors: [u32; 4]) -> Result {
        for (factor, role) in factors.into_iter().zip(["source", "destination"].into_iter().cycle())
        {
            match factor {
                GL_ZERO | GL_ONE | GL_SRC_COLOR..=GL_ONE_MINUS_DST_COLOR => {}
                GL_CONSTANT_COLOR..=GL_ONE_MINUS_CONSTANT_ALPHA => {}
                GL_SRC_ALPHA_SATURATE if role == "source" => {}
                _ => return Err(Error::enumerant(factor, &format!("a {role} factor"))),
            }
        }
        self.change(Dirty::PIPELINE, |s| &mut s.color.blend_factors, factors)
    }

    pub(crate) fn set_blend_equation(&mut self, mode: u32) -> Result {
        let mode = one_of(
            mode,
            &[GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX],
        )?;
        self.change(Dirty::PIPELINE, |s| &mut s.color.blend_equation, mode)
    }

    pub(crate) fn set_blend_color(&mut self, color: Vec4) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.color.blend_color, color.saturate())
    }

    pub(crate) fn set_logic_operation(&mut self, operation: u32) -> Result {
        numbered(operation, GL_CLEAR, 16)?;
        self.change(Dirty::PIPELINE, |s| &mut s.color.logic_operation, operation)
    }

    pub(crate) fn set_draw_buffer(&mut self, buffer: u32) -> Result {
        let buffer = if buffer == GL_NONE { buffer } else { self.existing_buffer(buffer)? };
        self.change(Dirty::PIPELINE, |s| &mut s.color.draw_buffer, buffer)
    }

    pub(crate) fn set_read_buffer(&mut self, buffer: u32) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.pixel.read_buffer, self.existing_buffer(buffer)?)
    }

    fn existing_buffer(&self, buffer: u32) -> Result<u32> {
        if !(GL_FRONT_LEFT..=GL_AUX3).contains(&buffer) {
            return Err(Error::enumerant(buffer, "a colour buffer"));
        }
        if self.state.framebuffer.buffers(buffer) == [false; 2] {
            let reason = match buffer {
                GL_BACK | GL_BACK_LEFT => "the window is single-buffered",
                _ => "fixedgl has no stereo or auxiliary buffers",
            };
            return Err(Error::operation(format_args!("there is no {}: {reason}", Name(buffer))));
        }
        Ok(buffer)
    }

    pub(crate) fn set_color_mask(&mut self, write: [bool; 4]) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.color.write, write)
    }

    pub(crate) fn set_depth_mask(&mut self, write: bool) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.depth.write, write)
    }

    pub(crate) fn set_stencil_mask(&mut self, mask: u32) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.stencil.write_mask, mask)
    }

    pub(crate) fn set_index_mask(&mut self, mask: u32) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.color.index_mask, mask)
    }

    pub(crate) fn set_clear_color(&mut self, color: Vec4) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.color.clear, color.saturate())
    }

    pub(crate) fn set_clear_depth(&mut self, depth: f64) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.depth.clear, unit_interval(depth))
    }

    pub(crate) fn set_clear_stencil(&mut self, value: i32) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.stencil.clear, value)
    }

    pub(crate) fn set_clear_accumulation(&mut self, value: Vec4) -> Result {
        self.change(
            Dirty::NOTHING,
            |s| &mut s.accumulation_clear,
            value.clamp(Vec4::NEG_ONE, Vec4::ONE),
        )
    }

    pub(crate) fn set_clear_index(&mut self, index: f32) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.color.clear_index, index)
    }

    pub(crate) fn clear(&mut self, mask: u32) -> Result {
        const OF_THE_DRIVER: u32 =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
        let others = mask & !(OF_THE_DRIVER | GL_ACCUM_BUFFER_BIT);
        if others != 0 {
            return Err(Error::value(format_args!(
                "{} is no buffer's bit",
                names::bits(names::ATTRIBUTE_BITS, others)
            )));
        }
        if !self.state.picking.is_rendering() {
            return Ok(());
        }
        self.draw_pending();
        self.doubt_window_size();
        self.advise(|advisor, state| advisor.clear(mask, state));
        self.renderer.clear(&self.state, mask & OF_THE_DRIVER);
        if mask & GL_ACCUM_BUFFER_BIT != 0 { self.clear_accumulation() } else { Ok(()) }
    }
}
