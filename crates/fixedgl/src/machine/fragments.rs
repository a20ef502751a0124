//! The tests and operations on fragments, and the buffers that they reach.

use super::Machine;
use super::transform::{rectangle, unit_interval};
use crate::constants::*;
use crate::device::Clear;
use crate::draw::Dirty;
use crate::error::{Error, Result, numbered};
use crate::modes::{
    BlendEquation, BlendFactor, ColorBuffers, Comparison, LogicOperation, Mode, StencilOperation,
};
use crate::names::{self, Name};
use crate::state::fragment::Stencil;
use crate::state::rasterization::Multisample;
use glam::Vec4;

/// `role` is "source" or "destination".
fn blend_factor(factor: u32, role: &str) -> Result<BlendFactor> {
    let is_allowed =
        |factor: &BlendFactor| *factor != BlendFactor::SrcAlphaSaturate || role == "source";
    let found = BlendFactor::find(factor).filter(is_allowed);
    found.ok_or_else(|| Error::enumerant(factor, &format!("a {role} factor")))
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
        self.change(Dirty::SHADER, |s| &mut s.color.alpha_function, Comparison::new(function)?)?;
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
            function: Comparison::new(function)?,
            reference,
            value_mask,
            ..self.state.stencil
        };
        self.change(Dirty::PIPELINE, |s| &mut s.stencil, stencil)
    }

    pub(crate) fn set_stencil_operations(&mut self, given: [u32; 3]) -> Result {
        let [fail, depth_fail, pass] = given.map(StencilOperation::new);
        let operations = [fail?, depth_fail?, pass?];
        self.change(Dirty::PIPELINE, |s| &mut s.stencil.operations, operations)
    }

    pub(crate) fn set_depth_function(&mut self, function: u32) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.depth.function, Comparison::new(function)?)
    }

    pub(crate) fn set_blend_factors(&mut self, [a, b, c, d]: [u32; 4]) -> Result {
        let pair = |source, destination| -> Result<_> {
            Ok([blend_factor(source, "source")?, blend_factor(destination, "destination")?])
        };
        let factors = [pair(a, b)?, pair(c, d)?];
        self.change(Dirty::PIPELINE, |s| &mut s.color.blend_factors, factors)
    }

    pub(crate) fn set_blend_equation(&mut self, mode: u32) -> Result {
        let mode = BlendEquation::new(mode)?;
        self.change(Dirty::PIPELINE, |s| &mut s.color.blend_equation, mode)
    }

    pub(crate) fn set_blend_color(&mut self, color: Vec4) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.color.blend_color, color.saturate())
    }

    pub(crate) fn set_logic_operation(&mut self, operation: u32) -> Result {
        let operation =
            LogicOperation::ALL[numbered(operation, GL_CLEAR, LogicOperation::ALL.len())?];
        self.change(Dirty::PIPELINE | Dirty::SHADER, |s| &mut s.color.logic_operation, operation)
    }

    pub(crate) fn set_draw_buffer(&mut self, buffer: u32) -> Result {
        let buffer =
            if buffer == GL_NONE { ColorBuffers::None } else { self.existing_buffer(buffer)? };
        self.change(Dirty::PIPELINE | Dirty::SHADER, |s| &mut s.color.draw_buffer, buffer)
    }

    pub(crate) fn set_read_buffer(&mut self, buffer: u32) -> Result {
        self.change(Dirty::NOTHING, |s| &mut s.pixel.read_buffer, self.existing_buffer(buffer)?)
    }

    fn existing_buffer(&self, buffer: u32) -> Result<ColorBuffers> {
        if !(GL_FRONT_LEFT..=GL_AUX3).contains(&buffer) {
            return Err(Error::enumerant(buffer, "a colour buffer"));
        }
        let found = ColorBuffers::find(buffer);
        found.filter(|name| self.state.framebuffer.buffers(*name) != [false; 2]).ok_or_else(|| {
            let reason = match found {
                Some(_) => "the window is single-buffered",
                None => "fixedgl has no stereo or auxiliary buffers",
            };
            Error::operation(format_args!("there is no {}: {reason}", Name(buffer)))
        })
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
        const BUFFERS: u32 =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        let others = mask & !BUFFERS;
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
        let values = Clear {
            color: (mask & GL_COLOR_BUFFER_BIT != 0).then_some(self.state.color.clear),
            depth: (mask & GL_DEPTH_BUFFER_BIT != 0).then_some(self.state.depth.clear),
            stencil: (mask & GL_STENCIL_BUFFER_BIT != 0).then_some(self.state.stencil.clear),
        };
        self.renderer.clear(&self.state, values);
        if mask & GL_ACCUM_BUFFER_BIT != 0 { self.clear_accumulation() } else { Ok(()) }
    }
}
