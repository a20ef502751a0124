//! The one table of state variables. `glGet` and its kin, `glIsEnabled`, and the report against
//! the defaults all read it.

mod fragment;
mod geometry;
mod implementation;
mod lighting;
mod pixels;

use super::State;
use super::capabilities::CAPABILITIES;
use super::evaluators::{FIRST_TARGETS, MAP_KINDS};
use super::rasterization::HINTS;
use super::texture::TARGETS;
use super::value::{Value, boolean, enumerant};
use crate::constants::*;
use crate::limits::{CLIP_PLANES, LIGHTS, TEXTURE_UNITS};
use crate::names::{self, Name};
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// What there is one of a variable for, which also says which call reads it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Scope {
    Context,
    /// `glGet` reads the active unit's.
    Unit,
    /// `glGet` reads the client's active unit's.
    ClientUnit,
    /// `glGetTexEnv` reads the active unit's.
    Environment,
    /// One for each target: `glGetTexParameter` reads the texture that the active unit has bound.
    Texture,
    Light,
    Material,
    ClipPlane,
    /// Four for each unit: s, t, r and q.
    Generator,
    /// The curves, then the surfaces.
    Map,
}

impl Scope {
    pub(crate) fn count(self) -> usize {
        match self {
            Self::Context => 1,
            Self::Unit | Self::ClientUnit | Self::Environment => TEXTURE_UNITS,
            Self::Texture => TARGETS.len(),
            Self::Light => LIGHTS,
            Self::Material => 2,
            Self::ClipPlane => CLIP_PLANES,
            Self::Generator => TEXTURE_UNITS * 4,
            Self::Map => MAP_KINDS.len() * 2,
        }
    }

    /// The enumerants that pick out one of them.
    pub(crate) fn subject(self, index: usize) -> Vec<u32> {
        let (at, kinds) = (index as u32, MAP_KINDS.len());
        match self {
            Self::Context | Self::ClipPlane => vec![],
            Self::Unit | Self::ClientUnit | Self::Environment => vec![GL_TEXTURE0 + at],
            Self::Texture => vec![TARGETS[index]],
            Self::Light => vec![GL_LIGHT0 + at],
            Self::Material => vec![GL_FRONT + at],
            Self::Generator => vec![GL_TEXTURE0 + at / 4, GL_S + at % 4],
            Self::Map => vec![FIRST_TARGETS[index / kinds] + (index % kinds) as u32],
        }
    }

    /// The scope under which a query looks a variable up.
    fn of_query(self) -> Self {
        if matches!(self, Self::Unit | Self::ClientUnit) { Self::Context } else { self }
    }
}

/// The stack that saves a variable.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Group {
    Server(u32),
    /// A server group, and `GL_ENABLE_BIT`.
    Switch(u32),
    Client(u32),
    /// An array's switch, which `glIsEnabled` also reads.
    ArraySwitch,
    Unsaved,
    /// A limit, or a property of the window.
    Implementation,
}

impl Group {
    pub(crate) fn name(self) -> String {
        match self {
            Self::Server(bit) => names::bits(names::ATTRIBUTE_BITS, bit),
            Self::Switch(bit) => format!("{} | GL_ENABLE_BIT", Self::Server(bit).name()),
            Self::Client(bit) => names::bits(names::CLIENT_BITS, bit),
            Self::ArraySwitch => Self::Client(GL_CLIENT_VERTEX_ARRAY_BIT).name(),
            Self::Unsaved => "none".into(),
            Self::Implementation => "implementation".into(),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Variable {
    pub(crate) pname: u32,
    pub(crate) scope: Scope,
    pub(crate) group: Group,
    /// Takes the index within the scope, and `pname`.
    read: fn(&State, usize, u32) -> Value,
}

impl Variable {
    pub(crate) fn read(&self, state: &State, index: usize) -> Value {
        (self.read)(state, index, self.pname)
    }

    /// Such as `GL_DIFFUSE[GL_LIGHT0]`.
    pub(crate) fn name(&self, index: usize) -> String {
        if self.scope == Scope::ClipPlane {
            return format!("{}[equation]", Name(self.pname + index as u32));
        }
        let subject = self.scope.subject(index).into_iter().map(|name| Name(name).to_string());
        match subject.collect::<Vec<_>>().join(", ") {
            subject if subject.is_empty() => Name(self.pname).to_string(),
            subject => format!("{}[{subject}]", Name(self.pname)),
        }
    }
}

/// Declares variables. The two names stand for the state, and the index within the scope.
macro_rules! variables {
    (|$state:ident, $index:ident| $($scope:ident, $group:expr => {
        $($pname:ident: $value:expr,)*
    })*) => {
        #[allow(unused_variables)]
        pub(super) const VARIABLES: &[super::Variable] = &[$($(super::Variable {
            pname: $pname,
            scope: super::Scope::$scope,
            group: { use super::Group::*; $group },
            read: |$state, $index, _| $value,
        },)*)*];
    };
}
use variables;

/// Every variable, in the order of reports.
pub(crate) fn all() -> impl Iterator<Item = Variable> {
    let switches = CAPABILITIES.iter().map(|&(pname, group)| Variable {
        pname,
        scope: Scope::Context,
        group: Group::Switch(group),
        read: |state, _, pname| boolean(state.switch(pname)),
    });
    let hints = HINTS.into_iter().map(|pname| Variable {
        pname,
        scope: Scope::Context,
        group: Group::Server(GL_HINT_BIT),
        read: |state, _, pname| {
            enumerant(state.hints.modes[HINTS.iter().position(|hint| *hint == pname).unwrap_or(0)])
        },
    });
    let tables = [lighting::VARIABLES, geometry::VARIABLES, fragment::VARIABLES, pixels::VARIABLES];
    (switches.chain(tables.into_iter().flatten().copied()).chain(hints))
        .chain(implementation::VARIABLES.iter().copied())
}

/// Finds a variable. [`Scope::Context`] finds all that `glGet` reads.
pub(crate) fn find(scope: Scope, pname: u32) -> Option<&'static Variable> {
    static INDEX: LazyLock<BTreeMap<(Scope, u32), Variable>> =
        LazyLock::new(|| all().map(|row| ((row.scope.of_query(), row.pname), row)).collect());
    INDEX.get(&(scope, pname))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_variable_hides_another() {
        let mut keys: Vec<_> = all().map(|row| (row.scope.of_query(), row.pname)).collect();
        keys.sort();
        let twice: Vec<_> = keys.windows(2).filter(|pair| pair[0] == pair[1]).collect();
        assert!(twice.is_empty(), "{twice:x?}");
    }
}
