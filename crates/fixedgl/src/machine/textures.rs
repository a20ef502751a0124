//! Texture objects, their parameters, and the units' environments.

use super::Machine;
use crate::args::convert::Values;
use crate::args::pointers::{Input, Output};
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result, one_of};
use crate::memory;
use crate::names::Name;
use crate::state::table::Scope;
use crate::state::value::Value;
use crate::texture::{Environment, Parameters, Target, Texture};
use std::sync::Arc;

impl Machine {
    pub(crate) fn generate_textures(&mut self, count: i32, names: &Output<u32>) -> Result {
        self.shared.objects().textures.generate(count, names)
    }

    pub(crate) fn delete_textures(&mut self, names: &[u32]) -> Result {
        for &name in names {
            let Some(texture) = self.shared.objects().textures.remove(name) else { continue };
            self.before_changing(&texture);
            texture.lock().deleted = true;
            self.state.texture.unbind(|bound| Arc::ptr_eq(bound, &texture));
        }
        self.renderer.collect_garbage();
        Ok(())
    }

    fn named_texture(&self, name: u32) -> Option<Arc<Texture>> {
        self.shared.objects().textures.get(name).cloned()
    }

    pub(crate) fn is_texture(&self, name: u32) -> Result<bool> {
        Ok(self.named_texture(name).is_some())
    }

    pub(crate) fn bind_texture(&mut self, target: u32, name: u32) -> Result {
        let target = Target::new(target)?;
        let texture = if name == 0 {
            self.state.texture.defaults[target as usize].clone()
        } else {
            self.shared.objects().textures.get_or_insert(name, || Texture::new(name, target))?
        };
        if texture.target != target {
            let first = Name(texture.target.enumerant());
            return Err(Error::operation(format_args!(
                "texture {name} was first bound to {first}"
            )));
        }
        let (unit, target) = (self.state.texture.active_unit, target as usize);
        if self.state.texture.enabled[unit][target] {
            if Arc::ptr_eq(&texture, &self.state.texture.bound[unit][target]) {
                // The batch goes on, but what another context did to the texture must show.
                self.renderer.invalidate(Dirty::BINDINGS);
            } else {
                self.before_change(Dirty::BINDINGS);
            }
        }
        self.state.texture.bound[unit][target] = texture;
        Ok(())
    }

    /// Draws any pending geometry that the texture applies to.
    pub(super) fn before_changing(&mut self, texture: &Arc<Texture>) {
        if self.state.texture.uses(texture) {
            self.before_change(Dirty::BINDINGS);
        }
    }

    pub(crate) fn prioritize_textures(&mut self, priorities: &Result<Vec<(u32, f32)>>) -> Result {
        for &(name, priority) in priorities.as_ref().map_err(Clone::clone)? {
            let Some(texture) = self.named_texture(name) else { continue };
            let mut contents = texture.lock();
            let parameters =
                Parameters { priority: priority.clamp(0.0, 1.0), ..*contents.parameters() };
            contents.set_parameters(parameters);
        }
        Ok(())
    }

    /// When all are resident, as they are here, the specification leaves `residences` as it was.
    pub(crate) fn are_resident(&self, names: &[u32], _residences: &Output<bool>) -> Result<bool> {
        match names.iter().find(|name| self.named_texture(**name).is_none()) {
            Some(name) => Err(Error::value(format_args!("{name} is not the name of a texture"))),
            None => Ok(true),
        }
    }

    pub(crate) fn set_texture_parameter(
        &mut self,
        target: u32,
        pname: u32,
        values: Values,
    ) -> Result {
        let texture = self.state.texture.texture(Target::new(target)?);
        let old = *texture.lock().parameters();
        let new = old.with(pname, values)?;
        if new != old {
            let texture = texture.clone();
            self.before_changing(&texture);
            texture.lock().set_parameters(new);
        }
        Ok(())
    }

    pub(crate) fn texture_parameter(&self, target: u32, pname: u32) -> Result<Value> {
        self.variable_of(
            Scope::Texture,
            Target::new(target)? as usize,
            pname,
            "a texture parameter",
        )
    }

    pub(crate) fn set_environment(&mut self, target: u32, pname: u32, values: Values) -> Result {
        check_environment_target(target, pname)?;
        let unit = self.state.texture.active_unit;
        let old = self.state.texture.environments[unit];
        let new = match pname {
            GL_COORD_REPLACE => return self.set_sprite_unit(unit, values),
            GL_TEXTURE_LOD_BIAS => Environment { lod_bias: values.float(), ..old },
            _ => old.with(pname, values)?,
        };
        let dirty = if self.state.texture.enabled[unit].contains(&true) {
            Dirty::TEXTURES
        } else {
            Dirty::NOTHING
        };
        self.change(dirty, |s| &mut s.texture.environments[unit], new)
    }

    fn set_sprite_unit(&mut self, unit: usize, value: Values) -> Result {
        let replace = match value.integer() {
            flag @ (0 | 1) => flag as u8,
            _ => return Err(Error::value("GL_COORD_REPLACE is GL_TRUE or GL_FALSE")),
        };
        let units = self.state.point.sprite_units & !(1 << unit) | replace << unit;
        self.change(Dirty::SHADER, |s| &mut s.point.sprite_units, units)
    }

    pub(crate) fn environment_parameter(&self, target: u32, pname: u32) -> Result<Value> {
        check_environment_target(target, pname)?;
        let unit = self.state.texture.active_unit;
        self.variable_of(Scope::Environment, unit, pname, "a parameter of GL_TEXTURE_ENV")
    }
}

fn check_environment_target(target: u32, pname: u32) -> Result {
    let owner = match pname {
        GL_TEXTURE_LOD_BIAS => GL_TEXTURE_FILTER_CONTROL,
        GL_COORD_REPLACE => GL_POINT_SPRITE,
        _ => GL_TEXTURE_ENV,
    };
    if one_of(target, &[GL_TEXTURE_ENV, GL_TEXTURE_FILTER_CONTROL, GL_POINT_SPRITE])? != owner {
        return Err(Error::enumerant(pname, &format!("a parameter of {}", Name(target))));
    }
    Ok(())
}

/// What `glPrioritizeTextures` was given.
pub(crate) fn named_priorities(
    count: i32,
    names: &Input<u32>,
    priorities: &Input<f32>,
) -> Result<Vec<(u32, f32)>> {
    let (names, priorities) = (names.counted(count)?, priorities.counted(count)?);
    memory::collect(names.iter().copied().zip(priorities.iter().copied()))
}
