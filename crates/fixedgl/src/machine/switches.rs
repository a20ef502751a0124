//! `glEnable`, `glGet`, and the attribute stacks: the calls that reach every kind of state.

use super::Machine;
use crate::constants::*;
use crate::draw::Dirty;
use crate::error::{Error, Result, one_of};
use crate::limits::ATTRIBUTE_STACK_DEPTH;
use crate::modes::{HintMode, Mode};
use crate::state::State;
use crate::state::capabilities::{Enabled, bit};
use crate::state::rasterization::HINTS;
use crate::state::stacks::{Saved, SavedClient};
use crate::state::table::{self, Group, Scope};
use crate::state::texture::TARGETS;
use crate::state::value::Value;
use std::collections::BTreeMap;
use std::ffi::{CStr, CString};
use std::sync::Mutex;

/// What turning a capability on or off outdates.
fn effect_of(capability: u32) -> Dirty {
    match capability {
        _ if bit(capability) & Enabled::OF_AN_OBJECT != 0 => Dirty::OBJECT,
        GL_AUTO_NORMAL | GL_MAP1_COLOR_4..=GL_MAP2_VERTEX_4 | GL_INDEX_LOGIC_OP => Dirty::NOTHING,
        GL_BLEND
        | GL_DEPTH_TEST
        | GL_DITHER
        | GL_POLYGON_OFFSET_FILL
        | GL_SCISSOR_TEST
        | GL_STENCIL_TEST => Dirty::PIPELINE,
        GL_CLIP_PLANE0..=GL_CLIP_PLANE5 => Dirty::PIPELINE | Dirty::SHADER | Dirty::SCENE,
        _ => Dirty::PIPELINE | Dirty::SHADER,
    }
}

impl Machine {
    pub(crate) fn set_capability(&mut self, capability: u32, on: bool) -> Result {
        let (bit, unit) = (bit(capability), self.state.texture.active_unit);
        if bit != 0 {
            if capability == GL_COLOR_MATERIAL {
                self.state.settle_materials();
            }
            let enabled = self.state.enabled.with(bit, Enabled(if on { bit } else { 0 }));
            self.change(effect_of(capability), |s| &mut s.enabled, enabled)
        } else if let Some(target) = TARGETS.iter().position(|target| *target == capability) {
            self.change(Dirty::TEXTURES, |s| &mut s.texture.enabled[unit][target], on)
        } else if let GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q = capability {
            let axis = (capability - GL_TEXTURE_GEN_S) as usize;
            self.change(Dirty::COORDINATES, |s| &mut s.generation[unit].enabled[axis], on)
        } else if self.state.arrays.slot(capability).is_some() {
            // GL_EXT_vertex_array has no glEnableClientState.
            self.set_array_enabled(capability, on)
        } else {
            Err(Error::enumerant(capability, "a capability of OpenGL 1.5"))
        }
    }

    pub(crate) fn is_enabled(&mut self, capability: u32) -> Result<bool> {
        match table::find(Scope::Context, capability).map(|variable| variable.group) {
            Some(Group::Switch(_) | Group::ArraySwitch) => {
                Ok(self.variable(capability)?.numbers() != [0.0])
            }
            _ => Err(Error::enumerant(capability, "a capability of OpenGL 1.5")),
        }
    }

    pub(crate) fn variable(&self, pname: u32) -> Result<Value> {
        let variable = table::find(Scope::Context, pname)
            .ok_or_else(|| Error::enumerant(pname, "a state variable of OpenGL 1.5"))?;
        let index = match variable.scope {
            Scope::Unit => self.state.texture.active_unit,
            Scope::ClientUnit => self.state.arrays.client_unit,
            _ => 0,
        };
        Ok(variable.read(&self.state, index))
    }

    /// Reads a variable of one light, one material, and so on. `what` words the error.
    pub(super) fn variable_of(
        &self,
        scope: Scope,
        index: usize,
        pname: u32,
        what: &str,
    ) -> Result<Value> {
        let variable = table::find(scope, pname).ok_or_else(|| Error::enumerant(pname, what))?;
        Ok(variable.read(&self.state, index))
    }

    /// Changes a variable of `group` without a GL call, as `fixedgl defaults` needs, even within a
    /// primitive.
    pub(crate) fn overrule(&mut self, group: Group, change: impl FnOnce(&mut State)) {
        let is_current_value = group == Group::Server(GL_CURRENT_BIT);
        self.before_change(if is_current_value { Dirty::NOTHING } else { Dirty::ALL });
        change(&mut self.state);
        self.refresh_materials();
    }

    pub(crate) fn string(&self, name: u32) -> Result<Option<&'static CStr>> {
        let text = match one_of(name, &[GL_VENDOR, GL_RENDERER, GL_VERSION, GL_EXTENSIONS])? {
            GL_VENDOR => "fixedgl".into(),
            GL_RENDERER => format!("fixedgl on {}", self.renderer.capabilities.renderer),
            GL_VERSION => concat!("1.5 fixedgl ", env!("CARGO_PKG_VERSION")).into(),
            _ => {
                let names = include_str!("../entry/extensions.txt")
                    .lines()
                    .filter(|line| !line.starts_with('#'));
                // Old programs search for a name and the space after it.
                names.flat_map(|name| [name, " "]).collect()
            }
        };
        // The program may keep the pointer after the context has gone.
        static GIVEN: Mutex<BTreeMap<String, &CStr>> = Mutex::new(BTreeMap::new());
        let leak = |text: &String| {
            &*Box::leak(CString::new(text.as_str()).unwrap_or_default().into_boxed_c_str())
        };
        Ok(Some(*crate::lock::lock(&GIVEN).entry(text).or_insert_with_key(leak)))
    }

    pub(crate) fn set_hint(&mut self, target: u32, mode: u32) -> Result {
        let hint = HINTS
            .iter()
            .position(|hint| *hint == target)
            .ok_or_else(|| Error::enumerant(target, "a hint"))?;
        let mode = HintMode::new(mode)?;
        self.change(Dirty::NOTHING, |s| &mut s.hints.modes[hint], mode)
    }

    pub(crate) fn push_attributes(&mut self, mask: u32) -> Result {
        room_on_stack(self.state.stacks.server.len(), ATTRIBUTE_STACK_DEPTH, "attribute")?;
        let saved = Saved::of(&mut self.state, mask);
        self.state.stacks.server.push(saved);
        Ok(())
    }

    pub(crate) fn pop_attributes(&mut self) -> Result {
        let saved = self.state.stacks.server.pop().ok_or_else(|| underflow("attribute"))?;
        self.before_change(if saved.changes_only_objects(&self.state) {
            Dirty::OBJECT
        } else {
            Dirty::ALL
        });
        saved.restore(&mut self.state);
        Ok(())
    }

    pub(crate) fn push_client_attributes(&mut self, mask: u32) -> Result {
        room_on_stack(self.state.stacks.client.len(), ATTRIBUTE_STACK_DEPTH, "client attribute")?;
        let saved = SavedClient::of(&self.state, mask);
        self.state.stacks.client.push(saved);
        Ok(())
    }

    pub(crate) fn pop_client_attributes(&mut self) -> Result {
        let saved = self.state.stacks.client.pop().ok_or_else(|| underflow("client attribute"))?;
        let had_arrays = saved.arrays.is_some();
        saved.restore(&mut self.state);
        if had_arrays {
            self.unbind_deleted_buffers();
        }
        Ok(())
    }
}

#[inline]
pub(super) fn room_on_stack(depth: usize, most: usize, stack: &str) -> Result {
    if depth < most {
        return Ok(());
    }
    Err(Error::new(
        GL_STACK_OVERFLOW,
        format_args!("the {stack} stack is full at {most} entries: a pop is missing"),
    ))
}

#[cold]
pub(super) fn underflow(stack: &str) -> Error {
    Error::new(GL_STACK_UNDERFLOW, format_args!("nothing has been pushed on the {stack} stack"))
}
