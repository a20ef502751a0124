//! A legacy context in a window that another library has made.

use std::fmt;
use std::rc::Rc;

use fixedgl::args::Integer;
use fixedgl::host::{ContextError, Format};
use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use super::handle::Window;
use super::hub;
use super::options::USUAL_FORMAT;
use super::pane::{Pane, Status};
use crate::canvas::{Sharing, checked_size};
use crate::error::Error;
use crate::point::MAX_SIDE;
use crate::{backend, playback};

/// A legacy context in a window of winit, sdl2, glfw or any other library with raw-window-handle 0.6.
///
/// It stays current, so GL calls may be made anywhere on its thread. The window's library goes on
/// handling events, and must not draw in the window too.
///
/// ```no_run
/// use fixedgl_glut::prelude::*;
/// use fixedgl_glut::window::Attached;
/// use raw_window_handle::{HasDisplayHandle, HasWindowHandle};
///
/// fn show(window: impl HasWindowHandle + HasDisplayHandle + 'static) -> Result<(), fixedgl_glut::Error> {
///     let context = Attached::new(window, 640, 480)?;
///     glClear(GL_COLOR_BUFFER_BIT);
///     glutWireTeapot(0.5);
///     context.swap_buffers();
///     Ok(())
/// }
/// ```
///
/// It owns what it is given, so the window cannot close under the context. To keep a handle of
/// your own, give it an `Rc` or an `Arc`, a clone of sdl2's window, or glfw's `render_context()`.
/// A borrow will not do, since a context that is leaked would outlive it:
///
/// ```compile_fail,E0521
/// # use raw_window_handle::{HasDisplayHandle, HasWindowHandle};
/// fn leak(window: &(impl HasWindowHandle + HasDisplayHandle + 'static)) {
///     std::mem::forget(fixedgl_glut::window::Attached::new(window, 640, 480));
/// }
/// ```
pub struct Attached<W> {
    inner: Window,
    window: Rc<W>,
}

impl<W: HasWindowHandle + HasDisplayHandle + 'static> Attached<W> {
    /// Makes a context with a back buffer and a depth buffer current in `window`, which has this
    /// size in real pixels.
    pub fn new(window: W, width: impl Integer, height: impl Integer) -> Result<Self, Error> {
        Self::with_format(window, width, height, USUAL_FORMAT)
    }

    /// As [`new`](Self::new), with just the buffers of `format`.
    pub fn with_format(
        window: W,
        width: impl Integer,
        height: impl Integer,
        format: Format,
    ) -> Result<Self, Error> {
        let size = checked_size(width.to(), height.to())?;
        if hub::read_environment()? && playback::has_input() {
            let reason = "FIXEDGL_KEYS cannot reach a window whose events another library reads";
            return Err(ContextError::Setting(reason.into()).into());
        }
        let window = Rc::new(window);
        let native = backend::adopt(window.clone(), size)?;
        let pane =
            Pane::new(hub::next_id(), native, size, format, Sharing::Nothing, Status::default())?;
        Ok(Self { inner: Window { pane: hub::add(pane) }, window })
    }
}

impl<W> Attached<W> {
    /// The window.
    pub fn window(&self) -> &W {
        &self.window
    }

    /// Sends this thread's GL calls to this context again, after another was current.
    pub fn make_current(&self) {
        self.inner.make_current();
    }

    /// Gives the buffers the window's new size, in real pixels. The viewport is left as it is.
    ///
    /// Each side is kept from 1 to 16,384, as some systems give a minimised window no size.
    pub fn resize(&self, width: impl Integer, height: impl Integer) {
        let size =
            [width.to::<i64>(), height.to()].map(|side| side.clamp(1, MAX_SIDE.into()) as i32);
        self.inner.pane.native.request_size(size);
        self.inner.pane.resize(size);
    }

    /// The width and height of its buffers.
    pub fn size(&self) -> [i32; 2] {
        self.inner.size()
    }

    /// Shows what was drawn, and ends a frame. A single buffer is also shown at `glFlush`.
    #[track_caller]
    pub fn swap_buffers(&self) {
        self.inner.swap_buffers();
    }

    /// Sets whether a swap of two buffers waits for the monitor, as it does at first.
    pub fn set_vsync(&self, wait: bool) {
        self.inner.set_vsync(wait);
    }
}

impl<W> fmt::Debug for Attached<W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Attached").field("size", &self.size()).finish_non_exhaustive()
    }
}
