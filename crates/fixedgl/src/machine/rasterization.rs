//! The state of points, lines and polygons.

use super::Machine;
use super::lighting::up_to;
use crate::args::convert::Values;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result};
use crate::geometry::topology::Class;
use crate::modes::{Faces, Mode, PolygonMode, Winding};
use crate::state::rasterization::Line;
use glam::Vec4Swizzles;

fn positive(what: &str, value: f32) -> Result<f32> {
    if value > 0.0 {
        Ok(value)
    } else {
        Err(Error::value(format_args!("the {what} must be more than 0")))
    }
}

impl Machine {
    pub(crate) fn set_point_size(&mut self, size: f32) -> Result {
        self.change(Dirty::OBJECT, |s| &mut s.point.size, positive("size", size)?)
    }

    pub(crate) fn set_point_parameter(&mut self, pname: u32, values: Values) -> Result {
        let (mut point, size) = (self.state.point, || up_to(f32::INFINITY, pname, values.float()));
        match pname {
            GL_POINT_SIZE_MIN => point.smallest = size()?,
            GL_POINT_SIZE_MAX => point.largest = size()?,
            GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold = size()?,
            GL_POINT_DISTANCE_ATTENUATION => point.attenuation = values.vector(pname)?.xyz(),
            _ => return Err(Error::enumerant(pname, "a parameter of points")),
        }
        self.change(Dirty::SCENE, |s| &mut s.point, point)
    }

    pub(crate) fn set_line_width(&mut self, width: f32) -> Result {
        let (state, width) = (&self.state, positive("width", width)?);
        let is_thin =
            |width: f32| !state.smooths_lines() && state.drawn_width(width * state.scale()) == 1.0;
        // Each object has its own width, but thin lines take another route.
        if is_thin(width) != is_thin(state.line.width) {
            if self.batch.class() == Class::Lines || !state.polygon.is_filled() {
                self.draw_pending();
            }
            self.needs = None;
        }
        self.change(Dirty::OBJECT, |s| &mut s.line.width, width)
    }

    pub(crate) fn set_line_stipple(&mut self, factor: i32, pattern: u16) -> Result {
        let line = Line {
            stipple_repeat: factor.clamp(1, 256),
            stipple_pattern: pattern,
            ..self.state.line
        };
        // Each object has its own pattern, but a solid one takes another route.
        let is_solid = |line: Line| line.stipple_pattern == u16::MAX;
        let dirty =
            if is_solid(line) == is_solid(self.state.line) { Dirty::OBJECT } else { Dirty::SHADER };
        self.change(dirty, |s| &mut s.line, line)
    }

    pub(crate) fn set_cull_face(&mut self, face: u32) -> Result {
        self.change(
            Dirty::PIPELINE | Dirty::SHADER,
            |s| &mut s.polygon.cull_face,
            Faces::new(face)?,
        )
    }

    pub(crate) fn set_front_face(&mut self, winding: u32) -> Result {
        let dirty = if self.state.tells_sides_apart() { Dirty::PIPELINE } else { Dirty::NOTHING };
        self.change(dirty, |s| &mut s.polygon.front_face, Winding::new(winding)?)
    }

    pub(crate) fn set_polygon_mode(&mut self, face: u32, mode: u32) -> Result {
        let (faces, mode) = (Faces::new(face)?, PolygonMode::new(mode)?);
        let mut modes = self.state.polygon.modes;
        faces.sides().for_each(|side| modes[side] = mode);
        self.change(Dirty::PIPELINE | Dirty::SHADER, |s| &mut s.polygon.modes, modes)
    }

    pub(crate) fn set_polygon_offset(&mut self, offset: [f32; 2]) -> Result {
        self.change(Dirty::PIPELINE, |s| &mut s.polygon.offset, offset)
    }

    pub(crate) fn set_polygon_stipple(&mut self, rows: [u32; 32]) -> Result {
        self.change(Dirty::SCENE, |s| &mut s.stipple.rows, rows)
    }
}
