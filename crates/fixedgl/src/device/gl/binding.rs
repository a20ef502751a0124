//! The places where a host may have objects of its own bound.

#[derive(Clone, Copy)]
pub(super) enum Binding {
    /// These three have their target.
    Buffer(u32),
    Framebuffer(u32),
    Texture(u32),
    Program,
    Renderbuffer,
    /// Of this unit.
    Sampler(u32),
    /// A size of 0 stands for the whole buffer.
    UniformBlock {
        index: u32,
        start: i32,
        size: i32,
    },
    VertexArray,
}
