//! What a call can set. Names, defaults and attribute groups come from the core's table of state
//! variables.

use std::collections::HashMap;
use std::sync::LazyLock;

use fixedgl::StateVariable;
use fixedgl::gl::*;

use super::value::{Value, values};

/// A set of kinds of variable. An act reads some kinds, and a variable is of some.
pub(super) type Topics = u8;
pub(super) const DRAWING: Topics = 1;
/// Read by drawing, unless lighting is off.
pub(super) const LIGHTING: Topics = 2;
pub(super) const CLEARING: Topics = 4;
pub(super) const MATRICES: Topics = 8;
pub(super) const IMAGES: Topics = 16;
/// Read by no act, since a draw says what it took from the arrays. They can explain that.
pub(super) const ARRAYS: Topics = 32;
/// A program works other arguments out from these.
pub(super) const WINDOW: Topics = 64;
pub(super) const OUTPUT: Topics = DRAWING | CLEARING;

/// A position in [`fixedgl::state_variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Row(pub(super) usize);

static TABLE: LazyLock<Vec<StateVariable>> = LazyLock::new(fixedgl::state_variables);

impl Row {
    /// `subject` is what the variable belongs to: a light, a face, a unit, a coordinate or a target.
    pub(super) fn find(pname: GLenum, subject: &[GLenum]) -> Option<Self> {
        static ROWS: LazyLock<HashMap<(GLenum, &[GLenum]), Row>> = LazyLock::new(|| {
            // Backwards, so that a clip plane's switch wins over its equation, which has its key.
            let rows = TABLE.iter().enumerate().rev();
            rows.map(|(at, row)| ((row.pname(), row.subject()), Row(at))).collect()
        });
        let rows: &HashMap<(GLenum, &[GLenum]), Row> = &ROWS;
        rows.get(&(pname, subject)).copied()
    }

    fn topics(self) -> Topics {
        let row = &TABLE[self.0];
        let is_saved_by = |bit| row.group().starts_with(bit);
        match row.pname() {
            GL_MATRIX_MODE => MATRICES,
            GL_ACTIVE_TEXTURE => MATRICES | IMAGES,
            GL_TEXTURE_BINDING_1D..=GL_TEXTURE_BINDING_3D | GL_TEXTURE_BINDING_CUBE_MAP => {
                DRAWING | IMAGES
            }
            GL_DRAW_BUFFER | GL_COLOR_WRITEMASK | GL_DEPTH_WRITEMASK | GL_STENCIL_WRITEMASK => {
                OUTPUT
            }
            GL_LIGHTING | GL_SHADE_MODEL | GL_PER_PIXEL_LIGHTING_FIXEDGL => DRAWING,
            _ if row.name().ends_with("_CLEAR_VALUE") => CLEARING,
            _ if is_saved_by("GL_LIGHTING_BIT") => LIGHTING,
            _ if is_saved_by("GL_SCISSOR_BIT") => OUTPUT,
            _ if is_saved_by("GL_PIXEL_MODE_BIT") => IMAGES,
            _ if is_saved_by("GL_CLIENT_PIXEL_STORE_BIT") => IMAGES,
            _ if is_saved_by("GL_CLIENT_VERTEX_ARRAY_BIT") => ARRAYS,
            _ => DRAWING,
        }
    }

    fn default(self) -> Option<&'static [Value<'static>]> {
        static DEFAULTS: LazyLock<Vec<Vec<Value>>> =
            LazyLock::new(|| TABLE.iter().map(|row| values(row.initial())).collect());
        const FROM_THE_WINDOW: [GLenum; 4] =
            [GL_VIEWPORT, GL_SCISSOR_BOX, GL_DRAW_BUFFER, GL_READ_BUFFER];
        (!FROM_THE_WINDOW.contains(&TABLE[self.0].pname())).then(|| &DEFAULTS[self.0][..])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Variable<'a> {
    Listed(Row),
    /// A parameter of the texture with this name. The table has only the bound texture's.
    OfTexture(Row, &'a str),
    /// One face of a row that holds both.
    OfFace(Row, &'a str),
    /// What has no row: a pointer, the surface, or a wrong enumerant in a list, which raises no
    /// error until the list runs. The subject may be empty.
    Unlisted {
        name: &'a str,
        subject: &'a str,
        topics: Topics,
    },
}

impl Variable<'_> {
    pub(super) fn row(self) -> Option<Row> {
        match self {
            Self::Listed(row) | Self::OfTexture(row, _) | Self::OfFace(row, _) => Some(row),
            Self::Unlisted { .. } => None,
        }
    }

    pub(super) fn topics(self) -> Topics {
        match self {
            Self::Listed(row) | Self::OfTexture(row, _) | Self::OfFace(row, _) => row.topics(),
            Self::Unlisted { topics, .. } => topics,
        }
    }

    /// `None` if it is not known.
    pub(super) fn default(self) -> Option<&'static [Value<'static>]> {
        let default = self.row()?.default()?;
        if matches!(self, Self::OfFace(..)) { default.get(..1) } else { Some(default) }
    }

    /// As reports print it.
    pub(super) fn name(self) -> String {
        match self {
            Self::Listed(row) => TABLE[row.0].name().replace(", ", "]["),
            Self::OfTexture(row, name) => TABLE[row.0].name().replace(']', &format!(" {name}]")),
            Self::OfFace(row, face) => format!("{}[{face}]", TABLE[row.0].name()),
            Self::Unlisted { name, subject: "", .. } => name.into(),
            Self::Unlisted { name, subject, .. } => format!("{name}[{subject}]"),
        }
    }
}
