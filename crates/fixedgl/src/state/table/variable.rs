//! One row of the table, and the macro that writes rows.

use crate::constants::*;
use crate::limits::{CLIP_PLANES, LIGHTS, TEXTURE_UNITS};
use crate::names::{self, Name};
use crate::state::State;
use crate::state::evaluators::{FIRST_TARGETS, MAP_KINDS};
use crate::state::texture::TARGETS;
use crate::state::value::Value;

/// What a variable belongs to, such as each light or each texture unit. This also decides which
/// query reads it.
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
    pub(super) fn of_query(self) -> Self {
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
    pub(super) read: fn(&State, usize, u32) -> Value,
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
        pub(super) const VARIABLES: &[super::variable::Variable] = &[$($(super::variable::Variable {
            pname: $pname,
            scope: super::variable::Scope::$scope,
            group: { use super::variable::Group::*; $group },
            meaning: $meaning,
            read: |$state, $index, _| $($kind($field))? $($value)?,
            reset: variables!(@some
                $(|$state, $defaults, $index, _| $field = { let $state = $defaults; $field })?
                $($(|$state, $defaults, $index, _| $reset)?)?
            ),
        },)*)*];
    };
    (@some) => { None };
    (@some $reset:expr) => { Some($reset) };
}
pub(super) use variables;
