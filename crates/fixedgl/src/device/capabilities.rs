//! What a driver can do. A device asks once, when it is made.

#[derive(Clone, Debug)]
pub(crate) struct Capabilities {
    /// The driver's `GL_RENDERER`. Only `Workarounds` may act on it.
    pub(crate) renderer: String,
    /// How far into a buffer a shader can fetch: at least a mebibyte.
    pub(crate) table_bytes: usize,
    /// A uniform block must start at a multiple of this in its buffer.
    pub(crate) uniform_alignment: usize,
    /// The most samples that a pixel can have.
    pub(crate) samples: u32,
}
