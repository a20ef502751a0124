//! What `fixedgl defaults` needs as it draws a program's calls again: to see which variables a call
//! changes, and to hold one at its default.
//!
//! A variable is known by its position in [`state_variables`](crate::state_variables).

use crate::constants::*;
use crate::context::current;
use crate::limits::TEXTURE_UNITS;
use crate::report::{defaults_of, is_reported};
use crate::state::State;
use crate::state::table::{Group, Scope, Variable, instances};
use crate::state::value::Value;
use std::fmt;

/// The variables that a call may have changed. Reading all of them after each would be slow.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// The current values, and the materials.
    Vertex,
    /// The matrices and their stacks.
    Matrices,
    /// Any variable.
    All,
}

/// A variable's value, which prints with enumerants by name.
#[derive(Clone, Copy, PartialEq)]
pub struct Reading {
    /// The variable's position.
    pub variable: usize,
    /// For a texture parameter, the texture's name. Otherwise 0.
    pub texture: u32,
    /// Whether it is the variable's default.
    pub is_default: bool,
    value: Value,
}

impl fmt::Display for Reading {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.value.fmt(out)
    }
}

/// A variable. A texture parameter has one of these for each unit.
#[derive(Clone, Copy)]
struct Site {
    position: usize,
    variable: Variable,
    index: usize,
    unit: usize,
}

impl Site {
    fn all() -> impl Iterator<Item = Self> {
        let reported = instances().enumerate().filter(|(_, (variable, _))| is_reported(variable));
        reported.flat_map(|(position, (variable, index))| {
            let units = if variable.scope == Scope::Texture { TEXTURE_UNITS } else { 1 };
            (0..units).map(move |unit| Self { position, variable, index, unit })
        })
    }

    fn reach(&self) -> Reach {
        match (self.variable.group, self.variable.scope, self.variable.pname) {
            (Group::Server(GL_CURRENT_BIT), ..) | (_, Scope::Material, _) => Reach::Vertex,
            (.., GL_MODELVIEW_STACK_DEPTH..=GL_TEXTURE_MATRIX) => Reach::Matrices,
            _ => Reach::All,
        }
    }

    /// The table reaches a texture through the active unit.
    fn visit<T>(&self, state: &mut State, act: impl FnOnce(&mut State) -> T) -> T {
        if self.variable.scope != Scope::Texture {
            return act(state);
        }
        let active = std::mem::replace(&mut state.texture.active_unit, self.unit);
        let result = act(state);
        state.texture.active_unit = active;
        result
    }

    fn read(&self, state: &mut State, defaults: &State) -> Reading {
        let value = self.visit(state, |state| self.variable.read(state, self.index));
        let is_texture = self.variable.scope == Scope::Texture;
        Reading {
            variable: self.position,
            texture: if is_texture { state.texture.bound[self.unit][self.index].name } else { 0 },
            is_default: value == self.variable.read(defaults, self.index),
            value,
        }
    }
}

/// Follows the variables of the current context.
pub struct Probe {
    /// For each [`Reach`], its variables with their latest readings.
    sites: [Vec<(Site, Option<Reading>)>; 3],
    defaults: State,
}

impl Default for Probe {
    fn default() -> Self {
        let mut sites = <[Vec<_>; 3]>::default();
        Site::all().for_each(|site| sites[site.reach() as usize].push((site, None)));
        Self { sites, defaults: State::default() }
    }
}

impl Probe {
    /// The readings that are new since the last time, each with its texture unit or 0.
    pub fn news(&mut self, reach: Reach) -> Vec<(usize, Reading)> {
        let mut news = Vec::new();
        current::with(|machine| {
            if reach == Reach::All {
                self.defaults = defaults_of(&machine.state);
            }
            let first = if reach == Reach::All { 0 } else { reach as usize };
            for (site, latest) in self.sites[first..=reach as usize].iter_mut().flatten() {
                let reading = site.read(&mut machine.state, &self.defaults);
                if latest.replace(reading) != Some(reading) {
                    news.push((site.unit, reading));
                }
            }
        });
        news
    }

    /// A variable's default in the context's window.
    pub fn default_of(&self, variable: usize) -> String {
        let instance = instances().nth(variable);
        instance.map(|(row, index)| row.read(&self.defaults, index).to_string()).unwrap_or_default()
    }
}

/// Holds one variable at its default.
pub struct Hold {
    sites: Vec<Site>,
    defaults: State,
}

impl Hold {
    /// `None` if the variable only describes something else, as the depth of a stack does.
    pub fn new(variable: usize) -> Option<Self> {
        let sites: Vec<_> = Site::all().filter(|site| site.position == variable).collect();
        sites.first()?.variable.reset.map(|_| Self { sites, defaults: State::default() })
    }

    /// Undoes any change to the variable in the current context.
    pub fn apply(&mut self) {
        current::with(|machine| {
            if self.defaults.limits != machine.state.limits {
                self.defaults = State::within(machine.state.limits);
            }
            self.defaults.fit(machine.state.framebuffer);
            for site @ Site { variable, index, .. } in &self.sites {
                let is_changed = !site.read(&mut machine.state, &self.defaults).is_default;
                let Some(reset) = variable.reset.filter(|_| is_changed) else { continue };
                machine.overrule(variable.group, |state| {
                    site.visit(state, |state| reset(state, &self.defaults, *index, variable.pname));
                });
            }
        });
    }
}

/// The value of an enumerant or a bit, by the name that a trace gives it.
pub fn enumerant(name: &str) -> Option<u32> {
    crate::names::value_of(name)
}
