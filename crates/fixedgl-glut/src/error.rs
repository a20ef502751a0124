//! Why a context, a window or a picture file could not be had.

use std::path::PathBuf;

use crate::point::MAX_SIDE;

/// Why a context, a window or a picture file could not be had. The message says what to do.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A width or height is zero or too large.
    #[error("a size of {0} by {1} is out of range: each side must be 1 to {MAX_SIDE}")]
    Size(i64, i64),
    /// There is no window system to connect to.
    #[error(
        "no display could be opened ({0}). Set DISPLAY or WAYLAND_DISPLAY, or set \
         FIXEDGL_SCREENSHOT=out.png to draw into a file"
    )]
    NoDisplay(String),
    /// The window system refused a window.
    #[error("the window system refused a window ({0})")]
    NoWindow(String),
    /// No OpenGL driver answered.
    #[error(
        "no OpenGL driver was found ({0}). Install one; on Debian, Mesa's is in the packages \
         libegl1, libegl-mesa0 and libgl1-mesa-dri"
    )]
    NoDriver(String),
    /// The driver has no OpenGL 4.1 core context.
    #[error(
        "the driver has no OpenGL 4.1 core context ({0}). Update it, or set \
         LIBGL_ALWAYS_SOFTWARE=1 to use Mesa's software renderer"
    )]
    OldDriver(String),
    /// fixedgl cannot draw through the driver's context.
    #[error(transparent)]
    Context(#[from] fixedgl::host::ContextError),
    /// A picture could not be saved.
    #[error("cannot write {}: {source}", path.display())]
    Write {
        /// The file that was asked for.
        path: PathBuf,
        /// What the system said.
        source: std::io::Error,
    },
}
