//! A top-level window of the system's, measured in the program's units.

use std::ffi::{c_ulong, c_void};
use std::ptr::NonNull;

use fixedgl::__private::Inset;
#[cfg(not(target_arch = "wasm32"))]
use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use super::context::NativeContext;
use super::event::Event;
use crate::error::Error;
use crate::input::PointerMode;
use crate::picture::Layer;
use crate::point::Point;
use crate::report::Refusal;

/// Xlib's display, and a window on it.
pub(crate) type XlibWindow = (NonNull<c_void>, c_ulong);

/// Any library's window. It is open for as long as the value lives.
#[cfg(not(target_arch = "wasm32"))]
pub(crate) trait Handles: HasWindowHandle + HasDisplayHandle {}

#[cfg(not(target_arch = "wasm32"))]
impl<W: HasWindowHandle + HasDisplayHandle> Handles for W {}

pub(crate) struct WindowRequest<'a> {
    /// GLUT's number for the window, which its events carry.
    pub(crate) id: i32,
    pub(crate) title: &'a str,
    pub(crate) size: Point,
    /// `None` leaves it to the window system.
    pub(crate) position: Option<Point>,
    pub(crate) decorated: bool,
    pub(crate) iconic: bool,
    /// The window fills the screen, and a picture of `size` is stretched over it.
    pub(crate) game_mode: bool,
    pub(crate) resizable: bool,
    pub(crate) visible: bool,
    /// Whether it gets the events of a program with its own loop, and not GLUT's.
    pub(crate) has_own_loop: bool,
}

/// A top-level window. Subwindows and menus are pictures that GLUT lays over it.
///
/// A method with a default is a wish, which a system may have no way to follow.
pub(crate) trait NativeWindow {
    /// Makes a context for this window or one of its subwindows. It is not current yet.
    fn create_context(
        &self,
        share: Option<&dyn NativeContext>,
    ) -> Result<Box<dyn NativeContext>, Error>;

    /// Shows the front buffer of `context`, which is current, under its subwindows and menus.
    fn present(&self, context: &dyn NativeContext, subwindows: &[Inset], menus: &[Layer]);

    /// Has the front buffer of `context`, which is current, shown in a moment, unless something
    /// else is presented first. False if that cannot be done.
    fn present_later(&self, _context: &dyn NativeContext) -> bool {
        false
    }

    /// Sets whether presenting `context`, which is current, waits for the monitor.
    fn set_vsync(&self, _context: &dyn NativeContext, _wait: bool) {}

    /// The fewest whole pixels for each of the program's that leave none of the screen's unused.
    fn scale(&self) -> u32 {
        1
    }

    /// Returns the new size if it holds at once. Otherwise an event will bring it.
    fn request_size(&self, size: Point) -> Option<Point>;

    /// Returns the new size, as [`request_size`](Self::request_size) does.
    fn enter_full_screen(&self) -> Option<Point>;

    /// A request for a size follows.
    fn leave_full_screen(&self) {}

    /// Enters game mode with a picture of this size, or leaves it. A request for a size follows that.
    fn set_game_size(&self, _size: Option<Point>) {}

    fn set_resizable(&self, _resizable: bool) {}

    fn set_pointer_mode(&self, _mode: PointerMode) {}

    /// Returns the event for the move, if the system will send none.
    fn warp_pointer(&self, point: Point) -> Result<Option<Event>, Refusal>;

    /// The top left corner of the picture on the screen, if the system tells.
    fn position(&self) -> Option<Point> {
        None
    }

    /// The width of the frame on the left, and its height at the top.
    fn frame(&self) -> Option<Point> {
        None
    }

    /// For C programs that ask GLX about the window.
    fn xlib_window(&self) -> Option<XlibWindow> {
        None
    }

    fn set_position(&self, _position: Point) {}

    fn set_title(&self, _title: &str) {}

    fn set_icon_title(&self, _title: &str) {}

    fn set_visible(&self, _visible: bool) {}

    fn iconify(&self) {}

    /// Puts the window above or below the others.
    fn restack(&self, _on_top: bool) {}

    /// Takes a `GLUT_CURSOR_*`.
    fn set_cursor(&self, _cursor: i32) {}
}
