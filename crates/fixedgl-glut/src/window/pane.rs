//! What is known of one open window, and what the platform's events do to it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use fixedgl::host::Format;

use crate::canvas::{Canvas, Sharing};
use crate::constants::{GLUT_CURSOR_INHERIT, GLUT_CURSOR_NONE};
use crate::error::Error;
use crate::input::{Button, Event, Held, Modifiers, PointerMode};
use crate::pace::Pace;
use crate::platform::{Event as Native, NativeWindow};
use crate::point::Point;
use crate::toolkit::try_with;

/// Whether a window fills the screen, and how. The monitor's video mode is never changed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FullScreen {
    /// It is an ordinary window.
    #[default]
    Off,
    /// It takes the screen's size.
    Desktop,
    /// It keeps its size, and the picture is stretched over the screen.
    Stretched,
}

/// What can change about a window, other than its buffers and its input.
#[derive(Clone, Copy, Default)]
pub(super) struct Status {
    pub(super) position: Point,
    pub(super) full_screen: FullScreen,
    /// The size that it has unless it takes the screen's.
    pub(super) own_size: Point,
    pub(super) is_resizable: bool,
    pub(super) is_hidden: bool,
    pub(super) is_minimised: bool,
    /// `None` until it first gets the focus.
    pub(super) has_focus: Option<bool>,
    pub(super) hides_cursor: bool,
    pub(super) pointer_mode: PointerMode,
    /// Whether the front buffer has been shown since it was made.
    pub(super) has_picture: bool,
}

pub(super) struct Pane {
    pub(super) id: i32,
    pub(super) canvas: Rc<Canvas>,
    pub(super) native: Rc<dyn NativeWindow>,
    pub(super) status: Cell<Status>,
    pub(super) held: RefCell<Held>,
    pub(super) pace: RefCell<Pace>,
}

/// The scale to draw `native` at, which `set_hidpi` and `FIXEDGL_HIDPI` decide.
fn scale_in(native: &dyn NativeWindow) -> u32 {
    try_with(|toolkit| Ok(toolkit.scale_in(native))).unwrap_or(1)
}

impl Pane {
    /// Gives `native` a context, and makes that current.
    pub(super) fn new(
        id: i32,
        native: Rc<dyn NativeWindow>,
        size: Point,
        format: Format,
        sharing: Sharing,
        status: Status,
    ) -> Result<Self, Error> {
        let canvas = Canvas::new(&*native, size, format.with_scale(scale_in(&*native)), sharing)?;
        // A single buffer is shown at glFlush, which must not wait.
        native.set_vsync(canvas.native(), format.double_buffer);
        let (held, pace) = Default::default();
        Ok(Self { id, canvas, native, status: Cell::new(status), held, pace })
    }

    pub(super) fn change<R>(&self, change: impl FnOnce(&mut Status) -> R) -> R {
        let mut status = self.status.get();
        let result = change(&mut status);
        self.status.set(status);
        result
    }

    pub(super) fn present(&self) {
        if !self.status.get().is_hidden {
            self.canvas.visit(|| self.native.present(self.canvas.native(), &[], &[]));
        }
    }

    /// Gives the buffers this size, and returns the event if it is a new one.
    pub(super) fn resize(&self, size: Point) -> Option<Event> {
        let (before, scale) = (self.canvas.size(), scale_in(&*self.native));
        if (size, scale) != (before, self.canvas.format().scale) {
            self.canvas.resize(size, scale);
            self.change(|status| status.has_picture = false);
        }
        (size != before).then_some(Event::Resized(size))
    }

    /// The pointer is free while another window has the focus.
    pub(super) fn apply_pointer(&self) {
        let Status { hides_cursor, pointer_mode, has_focus, .. } = self.status.get();
        let mode = if has_focus == Some(false) { PointerMode::Free } else { pointer_mode };
        let is_hidden = hides_cursor || mode == PointerMode::Captured;
        self.native.set_cursor(if is_hidden { GLUT_CURSOR_NONE } else { GLUT_CURSOR_INHERIT });
        self.native.set_pointer_mode(mode);
    }

    /// Follows an event of the platform's, and returns what the program is to hear of it.
    pub(super) fn receive(&self, event: Native) -> Vec<Event> {
        let status = self.status.get();
        let held = || self.held.borrow_mut();
        Vec::from_iter(match event {
            Native::Resized(size) => {
                if status.full_screen == FullScreen::Off {
                    self.change(|status| status.own_size = size);
                }
                self.resize(size)
            }
            Native::Moved(to) => {
                self.change(|status| status.position = to);
                (to != status.position).then_some(Event::Moved(to))
            }
            Native::Exposed => {
                if status.has_picture {
                    self.present();
                }
                Some(Event::Exposed)
            }
            Native::Iconified(is_icon) => {
                self.change(|status| status.is_minimised = is_icon);
                (is_icon != status.is_minimised).then_some(Event::Minimised(is_icon))
            }
            Native::Focused(is_focused) if is_focused == (status.has_focus == Some(true)) => None,
            Native::Focused(is_focused) => return self.focus(is_focused),
            Native::CloseRequested => Some(Event::CloseRequested),
            Native::Modifiers(bits) => {
                held().modifiers = Modifiers::from_bits(bits);
                None
            }
            Native::Stroke(stroke) => Some(held().strike(stroke)),
            Native::Button { button, pressed } => {
                Button::from_number(button).map(|button| held().click(button, pressed))
            }
            Native::Wheel { wheel, direction } => Some(Event::of_wheel(wheel, direction)),
            Native::PointerMoved(_) if status.pointer_mode == PointerMode::Captured => None,
            Native::PointerMoved(to) => Some(held().point_at(to)),
            Native::PointerTravelled(_) if status.pointer_mode != PointerMode::Captured => None,
            Native::PointerTravelled(way) => {
                let from = held().pointer;
                Some(held().point_at([0, 1].map(|axis| from[axis].saturating_add(way[axis]))))
            }
            Native::PointerEntered => Some(Event::PointerEntered),
            Native::PointerLeft => Some(Event::PointerLeft),
            Native::Covered(_) | Native::Key { .. } | Native::MenuChosen { .. } => None,
        })
    }

    fn focus(&self, is_focused: bool) -> Vec<Event> {
        self.change(|status| status.has_focus = Some(is_focused));
        if self.status.get().pointer_mode != PointerMode::Free {
            self.apply_pointer();
        }
        let mut events = if is_focused { vec![] } else { self.held.borrow_mut().release_keys() };
        events.push(Event::Focused(is_focused));
        events
    }
}
