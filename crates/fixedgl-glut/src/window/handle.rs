//! A window, as the program holds it.

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl::gl::glFlush;
use fixedgl::host::{self, Format};

use super::hub;
use super::options::Options;
use super::pane::{FullScreen, Pane, Status};
use crate::canvas::{Sharing, checked_size};
use crate::error::Error;
use crate::input::{Button, Event, Key, Modifiers, PointerMode};
use crate::playback;
use crate::point::{Point, on_screen};
use crate::report::refuse;

/// A window with an OpenGL context of its own. Dropping it closes it.
///
/// All windows belong to one thread, which on macOS must be the main one.
pub struct Window {
    pub(super) pane: Rc<Pane>,
}

impl Options {
    /// Opens the window, and makes it current.
    pub fn open(&self) -> Result<Window, Error> {
        Ok(Window { pane: self.open_pane(Sharing::Nothing)? })
    }

    /// As [`open`](Self::open), with the display lists, textures and buffers of `other`.
    pub fn open_sharing(&self, other: &Window) -> Result<Window, Error> {
        Ok(Window { pane: self.open_pane(Sharing::Objects(&other.pane.canvas))? })
    }
}

/// Opening and drawing.
impl Window {
    /// Opens a window with a back buffer and a depth buffer, and makes it current. [`Options`] opens
    /// other kinds.
    pub fn open(
        title: impl AsRef<str>,
        width: impl Integer,
        height: impl Integer,
    ) -> Result<Self, Error> {
        Options::new(title, width, height).open()
    }

    /// Sends this thread's GL calls to this window.
    pub fn make_current(&self) {
        self.pane.canvas.make_current();
    }

    /// Shows what was drawn, and ends a frame. A single buffer is also shown at `glFlush`.
    #[track_caller]
    pub fn swap_buffers(&self) {
        let is_double = self.format().double_buffer;
        self.pane.canvas.visit(if is_double { host::swap_buffers } else { || glFlush() });
        if is_double || playback::is_active() {
            hub::show(&self.pane, true);
        }
    }

    /// Sets whether a swap of two buffers waits for the monitor, as it does at first.
    pub fn set_vsync(&self, wait: bool) {
        let Pane { canvas, native, .. } = &*self.pane;
        canvas.visit(|| native.set_vsync(canvas.native(), wait && canvas.format().double_buffer));
    }

    /// Its buffers.
    pub fn format(&self) -> Format {
        self.pane.canvas.format()
    }
}

/// Input. What is down, and where the pointer is, changes only while events are asked for.
impl Window {
    /// The next event, if one has come. Take them all in each frame, or the window seems hung.
    pub fn poll_event(&self) -> Option<Event> {
        self.wait_event_timeout(Duration::ZERO)
    }

    /// Waits for the next event.
    pub fn wait_event(&self) -> Event {
        loop {
            if let Some((_, event)) = hub::next_event(Some(self.pane.id), None) {
                return event;
            }
        }
    }

    /// Waits for the next event, but no longer than `timeout`.
    pub fn wait_event_timeout(&self, timeout: Duration) -> Option<Event> {
        hub::next_event(Some(self.pane.id), Some(timeout)).map(|(_, event)| event)
    }

    /// Whether a key is down. It goes by the user's layout, as [`KeyEvent::key`](super::KeyEvent::key) does.
    pub fn is_key_down(&self, key: Key) -> bool {
        let key = if let Key::Char(character) = key { Key::from_character(character) } else { key };
        self.pane.held.borrow().has_key(key)
    }

    /// Whether a mouse button is down.
    pub fn is_button_down(&self, button: Button) -> bool {
        self.pane.held.borrow().has_button(button)
    }

    /// The modifier keys that are down.
    pub fn modifiers(&self) -> Modifiers {
        self.pane.held.borrow().modifiers
    }

    /// Where the pointer was last seen, from the top left corner.
    pub fn pointer(&self) -> [i32; 2] {
        self.pane.held.borrow().pointer
    }

    /// Moves the pointer to a place in the window. An [`Event::PointerMoved`] tells of that.
    #[track_caller]
    pub fn warp_pointer(&self, x: impl Integer, y: impl Integer) {
        let (pane, to) = (&self.pane, [x.to(), y.to()]);
        let is_captured = pane.status.get().pointer_mode == PointerMode::Captured;
        let is_silent = is_captured
            || match pane.native.warp_pointer(on_screen(to)) {
                Ok(event) => event.is_some(),
                Err(reason) => return refuse("warp_pointer", reason),
            };
        // A program that warps at each move would otherwise never run out of events.
        let has_moved = std::mem::replace(&mut pane.held.borrow_mut().pointer, to) != to;
        hub::queue(pane.id, (is_silent && has_moved).then_some(Event::PointerMoved(to)));
    }

    /// Shows or hides the pointer while it is over the window.
    pub fn set_cursor_visible(&self, visible: bool) {
        self.pane.change(|status| status.hides_cursor = !visible);
        self.pane.apply_pointer();
    }

    /// Holds the pointer, or lets it go. It is free while another window has the focus.
    pub fn set_pointer_mode(&self, mode: PointerMode) {
        self.pane.change(|status| status.pointer_mode = mode);
        self.pane.apply_pointer();
    }
}

/// Its place on the screen. These are requests, which a window system may turn down.
impl Window {
    /// The width and height of its buffers.
    pub fn size(&self) -> [i32; 2] {
        self.pane.canvas.size()
    }

    /// Asks for a size. An [`Event::Resized`] tells when it holds.
    pub fn set_size(&self, width: impl Integer, height: impl Integer) -> Result<(), Error> {
        let size = checked_size(width.to(), height.to())?;
        self.pane.change(|status| status.own_size = size);
        match self.full_screen() {
            FullScreen::Off => self.take_size(self.pane.native.request_size(size)),
            FullScreen::Stretched => self.stretch(),
            FullScreen::Desktop => {}
        }
        Ok(())
    }

    fn take_size(&self, size: Option<Point>) {
        hub::queue(self.pane.id, size.and_then(|size| self.pane.resize(size)));
    }

    fn stretch(&self) {
        let size = Some(self.pane.status.get().own_size);
        self.pane.native.set_game_size(size);
        self.take_size(size);
    }

    /// Where its top left corner is on the screen. Wayland does not tell.
    pub fn position(&self) -> [i32; 2] {
        self.pane.native.position().unwrap_or(self.pane.status.get().position)
    }

    /// Moves it on the screen.
    pub fn set_position(&self, x: impl Integer, y: impl Integer) {
        let position = on_screen([x.to(), y.to()]);
        self.pane.native.set_position(position);
        if self.pane.native.position().is_none() {
            self.pane.change(|status| status.position = position);
        }
    }

    /// Whether it fills the screen, and how.
    pub fn full_screen(&self) -> FullScreen {
        self.pane.status.get().full_screen
    }

    /// Makes it fill the screen, or gives it its old size back. The context stays as it is.
    pub fn set_full_screen(&self, full_screen: FullScreen) {
        let native = &self.pane.native;
        let Status { full_screen: before, own_size, is_resizable, .. } = self.pane.status.get();
        if before == full_screen {
            return;
        }
        self.pane.change(|status| status.full_screen = full_screen);
        // A window manager keeps a window of fixed size from filling the screen.
        native.set_resizable(true);
        if before == FullScreen::Stretched {
            native.set_game_size(None);
        }
        match full_screen {
            FullScreen::Off => {
                native.leave_full_screen();
                self.take_size(native.request_size(own_size));
                native.set_resizable(is_resizable);
            }
            FullScreen::Desktop => self.take_size(native.enter_full_screen()),
            FullScreen::Stretched => self.stretch(),
        }
    }

    /// Sets whether the user may resize it.
    pub fn set_resizable(&self, resizable: bool) {
        self.pane.change(|status| status.is_resizable = resizable);
        self.pane.native.set_resizable(resizable || self.full_screen() != FullScreen::Off);
    }

    /// Sets its title.
    pub fn set_title(&self, title: impl AsRef<str>) {
        self.pane.native.set_title(title.as_ref());
    }

    /// Hides it, or shows it when it is hidden or an icon.
    pub fn set_visible(&self, visible: bool) {
        self.pane.change(|status| status.is_hidden = !visible);
        self.pane.native.set_visible(visible);
    }

    /// Makes it an icon.
    pub fn minimise(&self) {
        self.pane.native.iconify();
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        hub::remove(&self.pane);
    }
}

impl fmt::Debug for Window {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Window").field("size", &self.size()).finish_non_exhaustive()
    }
}
