//! Drawing with no display, for tests and tools.

use std::fmt;
use std::path::Path;
use std::rc::Rc;

use fixedgl::args::Integer;
use fixedgl::host::{self, Format, Picture};

use crate::backend::HeadlessWindow;
use crate::canvas::{Canvas, Sharing, checked_size};
use crate::error::Error;

/// A context that draws into memory, and needs neither a display nor `glutInit`.
///
/// Any thread may have any number of them. GL calls go to the one that was made, or made current,
/// last. GLUT's shapes and fonts work, and so does a display function that ends in
/// `glutSwapBuffers`.
///
/// ```
/// use fixedgl_glut::{Headless, prelude::*};
///
/// let headless = Headless::new(64, 64)?;
/// glColor3f(1, 0, 0);
/// glutSolidCube(1);
/// assert_eq!(headless.picture().pixel(32, 32), [255, 0, 0, 255]);
/// # Ok::<(), fixedgl_glut::Error>(())
/// ```
pub struct Headless {
    canvas: Rc<Canvas>,
}

impl Headless {
    /// Makes a single-buffered context with alpha, depth, stencil and accumulation buffers current
    /// on this thread. It fails if there is no room for them.
    pub fn new(width: impl Integer, height: impl Integer) -> Result<Self, Error> {
        let mut format = Format::default();
        (format.alpha, format.depth, format.stencil, format.accumulation) =
            (true, true, true, true);
        Self::with_format(width, height, format)
    }

    /// Makes a context with just the buffers of `format` current on this thread.
    pub fn with_format(
        width: impl Integer,
        height: impl Integer,
        format: Format,
    ) -> Result<Self, Error> {
        host::log_to_stderr();
        let size = checked_size(width.to(), height.to())?;
        Ok(Self { canvas: Canvas::new(&HeadlessWindow, size, format, Sharing::Nothing)? })
    }

    /// Sends this thread's GL calls to this context again.
    pub fn make_current(&self) {
        self.canvas.make_current();
    }

    /// The front buffer: all that was drawn, or with two buffers all that was swapped. A
    /// [scale](Format::scale) makes it that many times as wide and high as the context.
    pub fn picture(&self) -> Picture {
        self.canvas.picture()
    }

    /// Writes [`picture`](Self::picture) as a PNG file. It is opaque, as a window would be.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        crate::picture::save_png(&self.picture(), path.as_ref())
    }
}

impl fmt::Debug for Headless {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Headless")
            .field("size", &self.canvas.size())
            .finish_non_exhaustive()
    }
}
