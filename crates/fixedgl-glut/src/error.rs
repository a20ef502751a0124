//! Why a context, a window or a picture file could not be had.

use std::fmt;
use std::path::PathBuf;

use fixedgl::host::ContextError;

use crate::point::MAX_SIDE;

/// Why a context, a window or a picture file could not be had. The message says what to do.
#[non_exhaustive]
pub enum Error {
    /// A width or height is zero or too large.
    Size(i64, i64),
    /// There is no window system to connect to.
    NoDisplay(String),
    /// The crate's features leave out every window system.
    NoWindowSystem,
    /// The window system refused a window.
    NoWindow(String),
    /// No OpenGL driver answered.
    NoDriver(String),
    /// The driver has neither a core context of OpenGL 3.3 or later, nor one of OpenGL ES 3.0.
    OldDriver(String),
    /// fixedgl cannot draw through the driver's context.
    Context(ContextError),
    /// A picture could not be saved.
    Write {
        /// The file that was asked for.
        path: PathBuf,
        /// What the system said.
        source: std::io::Error,
    },
}

cfg_select! {
    windows => {
        const FIND_DISPLAY: &str = "Set";
        const INSTALL_DRIVER: &str = "Install the graphics card's driver. In a virtual machine \
            with none, put Mesa's opengl32.dll beside the program";
        const UPDATE_DRIVER: &str = INSTALL_DRIVER;
    }
    target_vendor = "apple" => {
        const FIND_DISPLAY: &str = "Set";
        const INSTALL_DRIVER: &str = "Try again while logged in at the Mac's own screen";
        const UPDATE_DRIVER: &str = "Update macOS";
    }
    _ => {
        const FIND_DISPLAY: &str = "Set DISPLAY or WAYLAND_DISPLAY, or set";
        const INSTALL_DRIVER: &str = "Install one; on Debian, Mesa's is in the packages libegl1, \
            libegl-mesa0 and libgl1-mesa-dri";
        const UPDATE_DRIVER: &str =
            "Update it, or set LIBGL_ALWAYS_SOFTWARE=1 to use Mesa's software renderer";
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Size(width, height) => write!(
                formatter,
                "a size of {width} by {height} is out of range: each side must be 1 to {MAX_SIDE}"
            ),
            Self::NoDisplay(reason) => write!(
                formatter,
                "no display could be opened ({reason}). {FIND_DISPLAY} FIXEDGL_SCREENSHOT=out.png \
                 to draw into a file"
            ),
            Self::NoWindowSystem => formatter.write_str(
                "this program was built with no window system. Turn on the feature x11 or wayland \
                 of fixedgl-glut, or set FIXEDGL_SCREENSHOT=out.png to draw into a file",
            ),
            Self::NoWindow(reason) => {
                write!(formatter, "the window system refused a window ({reason})")
            }
            Self::NoDriver(reason) => {
                write!(formatter, "no OpenGL driver was found ({reason}). {INSTALL_DRIVER}")
            }
            Self::OldDriver(reason) => write!(
                formatter,
                "the driver has {} ({reason}). {UPDATE_DRIVER}",
                fixedgl::__private::missing_context()
            ),
            Self::Context(error) => error.fmt(formatter),
            Self::Write { path, source } => {
                write!(formatter, "cannot write {}: {source}", path.display())
            }
        }
    }
}

/// The message, since that is what `unwrap` and a failing `main` should show.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Context(error) => error.source(),
            Self::Write { source, .. } => Some(source),
            _ => None,
        }
    }
}

impl From<ContextError> for Error {
    fn from(error: ContextError) -> Self {
        Self::Context(error)
    }
}
