//! What a driver can do. A device asks once, when it is made.

use crate::limits::DriverLimits;
use crate::shader::Glsl;

#[derive(Clone, Debug)]
pub(crate) struct Capabilities {
    /// The driver's `GL_RENDERER`. Only `Workarounds` may act on it.
    pub(crate) renderer: String,
    /// Its `GL_VENDOR` and `GL_VERSION`, of which the same holds.
    pub(crate) vendor: String,
    pub(crate) version: String,
    pub(crate) glsl: Glsl,
    pub(crate) limits: DriverLimits,
    /// How far into a buffer a shader can fetch: at least half a mebibyte.
    pub(crate) table_bytes: usize,
    /// A uniform block must start at a multiple of this in its buffer.
    pub(crate) uniform_alignment: usize,
    /// The most samples that a pixel can have.
    pub(crate) samples: u32,
}

impl Capabilities {
    /// The least that OpenGL 4.1 allows, with points as large as fixedgl offers.
    pub(crate) fn without_driver() -> Self {
        Self {
            renderer: "no driver".into(),
            vendor: String::new(),
            version: String::new(),
            glsl: Glsl::V410,
            limits: DriverLimits::MOST,
            table_bytes: 1 << 20,
            uniform_alignment: 256,
            samples: 0,
        }
    }
}
