//! How much of the system's libraries the preloaded one stands in for.

#[derive(Clone, Copy)]
pub(crate) enum Replacing {
    /// OpenGL, GLU and GLUT.
    Everything,
    OpenGl,
    /// It only plays a screenshot's script.
    Nothing,
}
