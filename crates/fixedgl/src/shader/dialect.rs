//! What a shader's text depends on besides its key: the driver that is to compile it.

use crate::limits::DriverLimits;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Dialect {
    pub(crate) glsl: Glsl,
    /// See [`DriverLimits::window_reach`].
    pub(crate) window_reach: i32,
    /// Whether `textureQueryLod` is there, and gives the level that a lookup would use.
    pub(crate) queries_levels: bool,
    /// Whether directions are scaled to end on the cube before a cube map is looked up.
    pub(crate) scales_directions: bool,
}

impl Dialect {
    /// That of the shaders that people are shown.
    pub(crate) const USUAL: Self = Self {
        glsl: Glsl::V410,
        window_reach: DriverLimits::MOST.window_reach(),
        queries_levels: true,
        scales_directions: false,
    };
}

/// A version of the shading language.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Glsl {
    V330 = 330,
    V410 = 410,
}

impl Glsl {
    /// The lines that a stage starts with.
    pub(crate) fn head(self) -> &'static str {
        match self {
            // `invariant gl_Position` still gives every variant the same depths.
            Self::V330 => "#version 330 core\n#define precise\n",
            Self::V410 => "#version 410 core\n",
        }
    }

    /// A whole stage, with these lines in place of its own first one.
    pub(crate) fn restate(self, stage: &str) -> String {
        format!("{}{}", self.head(), stage.split_once('\n').map_or(stage, |(_, body)| body))
    }
}
