//! What OpenGL ES and WebGL lack of a desktop core context, and fixedgl has to stand in for.

/// Each field says that the driver lacks something. A desktop driver lacks none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Lacks {
    // No extension gives these.
    pub(crate) buffer_textures: bool,
    pub(crate) lod_bias: bool,
    pub(crate) logic_operations: bool,
    /// `GL_MULTISAMPLE` and `GL_SAMPLE_ALPHA_TO_ONE`.
    pub(crate) multisample_switches: bool,
    /// Linear filters for a depth texture that is not compared with.
    pub(crate) depth_filters: bool,
    /// Filters that keep to one face of a cube map.
    pub(crate) cube_seams: bool,
    /// An occlusion query says only whether any sample passed.
    pub(crate) sample_counts: bool,

    // An extension may give these.
    pub(crate) clip_distances: bool,
    pub(crate) depth_clamp: bool,
    pub(crate) noperspective: bool,
    pub(crate) border_clamp: bool,
    /// A shader that reads its own pixel. It is needed only for logic operations.
    pub(crate) framebuffer_fetch: bool,
    /// Drawing and blending into 32-bit floats.
    pub(crate) float_blending: bool,
    /// `glReadPixels` of depths, and of stencil indices.
    pub(crate) depth_reads: bool,

    // Only WebGL lacks these.
    /// Mapping a buffer, and keeping vertices and indices in the same one.
    pub(crate) free_buffers: bool,
    /// A depth range whose near end is the greater.
    pub(crate) reversed_depth: bool,
}

impl Lacks {
    pub(crate) const NONE: Self = Self::each(false);
    /// WebGL 2 with no extension.
    pub(crate) const ALL: Self = Self::each(true);

    const fn each(lacks: bool) -> Self {
        Self {
            buffer_textures: lacks,
            lod_bias: lacks,
            logic_operations: lacks,
            multisample_switches: lacks,
            depth_filters: lacks,
            cube_seams: lacks,
            sample_counts: lacks,
            clip_distances: lacks,
            depth_clamp: lacks,
            noperspective: lacks,
            border_clamp: lacks,
            framebuffer_fetch: lacks,
            float_blending: lacks,
            depth_reads: lacks,
            free_buffers: lacks,
            reversed_depth: lacks,
        }
    }
}
