//! The errors of making a context, which are not OpenGL's own.

use std::fmt;

/// Why a context cannot be made, or made current.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ContextError {
    /// No native context is current.
    NotCurrent,
    /// The native context is older than OpenGL 3.3, or than OpenGL ES 3.0.
    TooOld {
        /// The driver's `GL_VERSION`.
        version: String,
    },
    /// The driver refused something.
    Driver(String),
    /// An environment variable has a value that means nothing.
    Setting(String),
    /// The context is current on another thread, or a GL call is running on this one.
    InUse,
    /// A [`Guest`](crate::host::Guest) was used on a thread where another context of fixedgl's is current.
    Occupied,
    /// In a browser, a context was to share objects with one on another WebGL context.
    CannotShare,
    /// A [`Surface::Offscreen`](crate::host::Surface::Offscreen) is too large for the driver, or
    /// for the memory that is left.
    Surface(String),
}

impl fmt::Display for ContextError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NotCurrent => out.write_str(
                "no OpenGL context is current on this thread: make the native one current first",
            ),
            Self::TooOld { version } => write!(
                out,
                "fixedgl needs OpenGL 3.3 core or OpenGL ES 3.0, and the driver gives \"{version}\": \
                 update the graphics driver, or set LIBGL_ALWAYS_SOFTWARE=1 to use Mesa's software \
                 renderer"
            ),
            Self::Driver(reason) => write!(out, "the OpenGL driver is unusable: {reason}"),
            Self::Setting(reason) | Self::Surface(reason) => out.write_str(reason),
            Self::InUse => {
                out.write_str("the context is in use: release it on the thread where it is current")
            }
            Self::CannotShare => out.write_str("two contexts can share objects only if they are on the same `WebGl`"),
            Self::Occupied => out.write_str(
                "another fixedgl context is current on this thread: release it before using a guest",
            ),
        }
    }
}

impl std::error::Error for ContextError {}
