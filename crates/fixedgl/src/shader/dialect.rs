//! What a shader's text depends on besides its key: the driver that is to compile it.

use crate::lacks::Lacks;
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
    pub(crate) lacks: Lacks,
}

impl Dialect {
    /// That of the shaders that people are shown.
    pub(crate) const USUAL: Self = Self {
        glsl: Glsl::V410,
        window_reach: DriverLimits::MOST.window_reach(),
        queries_levels: true,
        scales_directions: false,
        lacks: Lacks::NONE,
    };

    /// The lines that a stage of the uber-shader starts with.
    pub(super) fn head(self) -> String {
        // WebGL has the first under another name.
        const CLIP_DISTANCES: &str = "#ifdef GL_ANGLE_clip_cull_distance\n\
            #extension GL_ANGLE_clip_cull_distance : enable\n#else\n\
            #extension GL_EXT_clip_cull_distance : enable\n#endif\n";
        const NOPERSPECTIVE: &str =
            "#extension GL_NV_shader_noperspective_interpolation : enable\n";
        const FRAMEBUFFER_FETCH: &str = "#extension GL_EXT_shader_framebuffer_fetch : enable\n";
        let Self { glsl, lacks, .. } = self;
        let extensions = [
            (lacks.clip_distances, CLIP_DISTANCES),
            (lacks.noperspective, NOPERSPECTIVE),
            (lacks.framebuffer_fetch, FRAMEBUFFER_FETCH),
        ];
        let wanted = extensions.into_iter().filter(|row| glsl == Glsl::Es300 && !row.0);
        glsl.head(&String::from_iter(wanted.map(|row| row.1)))
    }
}

/// A version of the shading language.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Glsl {
    Es300 = 300,
    V330 = 330,
    V410 = 410,
}

impl Glsl {
    fn head(self, extensions: &str) -> String {
        const PRECISIONS: &str = "precision highp float; precision highp int;\n\
            precision highp sampler2D; precision highp usampler2D; precision highp sampler3D;\n\
            precision highp samplerCube; precision highp sampler2DShadow;\n\
            precision highp samplerCubeShadow;\n";
        // Without `precise`, `invariant gl_Position` still gives every variant the same depths.
        match self {
            Self::Es300 => format!("#version 300 es\n{extensions}#define precise\n{PRECISIONS}"),
            Self::V330 => "#version 330 core\n#define precise\n".into(),
            Self::V410 => "#version 410 core\n".into(),
        }
    }

    /// A whole stage, with this version's first lines in place of its own first one.
    pub(crate) fn restate(self, stage: &str) -> String {
        self.head("") + stage.split_once('\n').map_or(stage, |(_, body)| body)
    }
}
