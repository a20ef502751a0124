//! The one table of state variables. `glGet` and its kin, `glIsEnabled`, and the report against
//! the defaults all read it.
//!
//! The comment on a row is the variable's meaning. `fixedgl defaults` prints it, and the build
//! script copies it to the documentation of the constant.

mod fragment;
mod geometry;
mod hints;
mod implementation;
mod lighting;
mod pixels;

use super::State;
use super::capabilities::{CAPABILITIES, bit};
use super::evaluators::{FIRST_TARGETS, MAP_KINDS};
use super::texture::TARGETS;
use super::value::{Value, boolean};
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
    /// One line, with the space that follows `///`.
    pub(crate) meaning: &'static str,
    /// Takes the index within the scope, and `pname`.
    read: fn(&State, usize, u32) -> Value,
    /// `None` for a variable that only describes something else, such as the depth of a stack.
    pub(crate) reset: Option<Reset>,
}

/// Gives one variable of a state its value in an initial one. The rest is as for `read`.
type Reset = fn(&mut State, &State, usize, u32);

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

/// Declares variables. The names stand for the state, the index within the scope, and the defaults.
///
/// A row is `NAME = kind(field)` if the variable is one field. Otherwise it is `NAME: value`, with
/// `=> code` if there is a way to reset it.
macro_rules! variables {
    (|$state:ident, $index:ident, $defaults:ident| $($scope:ident, $group:expr => {$(
        #[doc = $meaning:literal]
        $pname:ident $(= $kind:ident($field:expr))? $(: $value:expr $(=> $reset:expr)?)?,
    )*})*) => {
        #[allow(unused_variables)]
        pub(super) const VARIABLES: &[super::Variable] = &[$($(super::Variable {
            pname: $pname,
            scope: super::Scope::$scope,
            group: { use super::Group::*; $group },
            meaning: $meaning,
            read: |$state, $index, _| $($kind($field))? $($value)?,
            reset: super::variables!(@some
                $(|$state, $defaults, $index, _| $field = { let $state = $defaults; $field })?
                $($(|$state, $defaults, $index, _| $reset)?)?
            ),
        },)*)*];
    };
    (@some) => { None };
    (@some $reset:expr) => { Some($reset) };
}
use variables;

/// Every variable, in the order of reports.
pub(crate) fn all() -> impl Iterator<Item = Variable> {
    let switches = CAPABILITIES.iter().map(|&(pname, group, meaning)| Variable {
        pname,
        scope: Scope::Context,
        group: Group::Switch(group),
        meaning,
        read: |state, _, pname| boolean(state.switch(pname)),
        reset: Some(|state, defaults, _, pname| {
            state.enabled = state.enabled.with(bit(pname), defaults.enabled);
        }),
    });
    let tables = [
        lighting::VARIABLES,
        geometry::VARIABLES,
        fragment::VARIABLES,
        pixels::VARIABLES,
        hints::VARIABLES,
        implementation::VARIABLES,
    ];
    switches.chain(tables.into_iter().flatten().copied())
}

/// Every variable with each index of its scope.
pub(crate) fn instances() -> impl Iterator<Item = (Variable, usize)> {
    all().flat_map(|variable| (0..variable.scope.count()).map(move |index| (variable, index)))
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
    fn the_hints_are_in_the_order_of_their_modes() {
        let names: Vec<_> = hints::VARIABLES.iter().map(|row| row.pname).collect();
        assert_eq!(names, crate::state::rasterization::HINTS);
    }

    #[test]
    fn no_variable_hides_another() {
        let mut keys: Vec<_> = all().map(|row| (row.scope.of_query(), row.pname)).collect();
        keys.sort();
        let twice: Vec<_> = keys.windows(2).filter(|pair| pair[0] == pair[1]).collect();
        assert!(twice.is_empty(), "{twice:x?}");
    }
}
