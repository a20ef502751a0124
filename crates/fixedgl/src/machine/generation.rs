//! The active texture unit, and the generation of its coordinates.

use super::Machine;
use crate::args::convert::Values;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result, numbered};
use crate::geometry::matrix::moved_plane;
use crate::limits::TEXTURE_UNITS;
use crate::modes::{GenerationMode, Mode};
use crate::state::table::Scope;
use crate::state::value::Value;

const PARAMETER: &str = "GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE or GL_EYE_PLANE";

impl Machine {
    pub(crate) fn set_active_unit(&mut self, texture: u32) -> Result {
        self.change(
            Dirty::NOTHING,
            |s| &mut s.texture.active_unit,
            numbered(texture, GL_TEXTURE0, TEXTURE_UNITS)?,
        )
    }

    pub(crate) fn set_generation(&mut self, coordinate: u32, pname: u32, values: Values) -> Result {
        /// How many of the modes each of s, t, r and q may have.
        const ALLOWED: [usize; 4] = [5, 5, 4, 2];
        let (unit, axis) = (self.state.texture.active_unit, numbered(coordinate, GL_S, 4)?);
        let mut generation = self.state.generation[unit];
        match pname {
            GL_TEXTURE_GEN_MODE => {
                generation.modes[axis] = GenerationMode::among(
                    values.enumerant(),
                    &GenerationMode::ALL[..ALLOWED[axis]],
                )?
            }
            GL_OBJECT_PLANE => generation.object_planes[axis] = values.vector(pname)?,
            GL_EYE_PLANE => {
                generation.eye_planes[axis] =
                    moved_plane(&self.state.matrices.modelview.top, values.vector(pname)?)
            }
            _ => return Err(Error::enumerant(pname, PARAMETER)),
        }
        self.change(Dirty::COORDINATES, |s| &mut s.generation[unit], generation)
    }

    pub(crate) fn generation_parameter(&self, coordinate: u32, pname: u32) -> Result<Value> {
        let index = 4 * self.state.texture.active_unit + numbered(coordinate, GL_S, 4)?;
        self.variable_of(Scope::Generator, index, pname, PARAMETER)
    }
}
