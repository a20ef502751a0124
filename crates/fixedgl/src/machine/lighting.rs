//! Lights, the lighting model, and fog.

use super::Machine;
use crate::args::convert::Values;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result, numbered};
use crate::limits::LIGHTS;
use crate::modes::{ColorControl, FogMode, FogSource, Mode, ShadeModel, SpecularVector};
use crate::names::Name;
use crate::state::lighting::NO_CUTOFF;
use crate::state::table::Scope;
use crate::state::value::Value;
use glam::{Mat3, Vec4Swizzles};

const LIGHT_PARAMETER: &str = "a parameter of a light";

/// Accepts a value from 0 to `most`, which NaN is not.
#[inline]
pub(super) fn up_to(most: f32, pname: u32, value: f32) -> Result<f32> {
    match (0.0..=most).contains(&value) {
        true => Ok(value),
        false if most.is_infinite() => {
            Err(Error::value(format_args!("{} must be 0 or more", Name(pname))))
        }
        false => Err(Error::value(format_args!("{} must be from 0 to {most}", Name(pname)))),
    }
}

fn cutoff(pname: u32, degrees: f32) -> Result<f32> {
    if (0.0..=90.0).contains(&degrees) || degrees == NO_CUTOFF {
        return Ok(degrees);
    }
    Err(Error::value(format_args!("{} must be from 0 to 90 degrees, or 180", Name(pname))))
}

impl Machine {
    pub(crate) fn set_light(&mut self, light: u32, pname: u32, values: Values) -> Result {
        let index = numbered(light, GL_LIGHT0, LIGHTS)?;
        let (mut light, modelview) =
            (self.state.lighting.lights[index], self.state.matrices.modelview.top);
        match pname {
            GL_AMBIENT => light.ambient = values.color(pname)?,
            GL_DIFFUSE => light.diffuse = values.color(pname)?,
            GL_SPECULAR => light.specular = values.color(pname)?,
            GL_POSITION => light.position = modelview * values.vector(pname)?,
            GL_SPOT_DIRECTION => {
                light.spot_direction = Mat3::from_mat4(modelview) * values.vector(pname)?.xyz()
            }
            GL_SPOT_EXPONENT => light.spot_exponent = up_to(128.0, pname, values.float())?,
            GL_SPOT_CUTOFF => light.spot_cutoff = cutoff(pname, values.float())?,
            GL_SPOT_INNER_CUTOFF_FIXEDGL => {
                light.spot_inner_cutoff = cutoff(pname, values.float())?
            }
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
                let term = (pname - GL_CONSTANT_ATTENUATION) as usize;
                light.attenuation[term] = up_to(f32::INFINITY, pname, values.float())?;
            }
            _ => return Err(Error::enumerant(pname, LIGHT_PARAMETER)),
        }
        self.change(Dirty::LIGHTS, |s| &mut s.lighting.lights[index], light)
    }

    pub(crate) fn light_parameter(&self, light: u32, pname: u32) -> Result<Value> {
        self.variable_of(Scope::Light, numbered(light, GL_LIGHT0, LIGHTS)?, pname, LIGHT_PARAMETER)
    }

    pub(crate) fn set_light_model(&mut self, pname: u32, values: Values) -> Result {
        let mut model = self.state.lighting.model;
        match pname {
            GL_LIGHT_MODEL_AMBIENT => model.ambient = values.color(pname)?,
            GL_LIGHT_MODEL_LOCAL_VIEWER => model.local_viewer = values.boolean(),
            GL_LIGHT_MODEL_TWO_SIDE => model.two_side = values.boolean(),
            GL_LIGHT_MODEL_COLOR_CONTROL => {
                model.color_control = ColorControl::new(values.enumerant())?;
            }
            GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL => {
                model.specular_vector = SpecularVector::new(values.enumerant())?;
            }
            _ => return Err(Error::enumerant(pname, "a parameter of the lighting model")),
        }
        self.change(Dirty::LIGHTS | Dirty::PIPELINE, |s| &mut s.lighting.model, model)
    }

    pub(crate) fn set_shade_model(&mut self, mode: u32) -> Result {
        self.change(Dirty::SHADER, |s| &mut s.lighting.shade_model, ShadeModel::new(mode)?)
    }

    pub(crate) fn set_fog(&mut self, pname: u32, values: Values) -> Result {
        let mut fog = self.state.fog;
        match pname {
            GL_FOG_MODE => fog.mode = FogMode::new(values.enumerant())?,
            GL_FOG_COLOR => fog.color = values.color(pname)?.saturate(),
            GL_FOG_DENSITY => fog.density = up_to(f32::INFINITY, pname, values.float())?,
            GL_FOG_START => fog.start = values.float(),
            GL_FOG_END => fog.end = values.float(),
            GL_FOG_INDEX => fog.index = values.float(),
            GL_FOG_COORD_SRC => fog.source = FogSource::new(values.enumerant())?,
            _ => return Err(Error::enumerant(pname, "a parameter of fog")),
        }
        self.change(Dirty::SCENE, |s| &mut s.fog, fog)
    }
}
