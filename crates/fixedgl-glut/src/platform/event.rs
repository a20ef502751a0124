//! What happens to a top-level window, whether a window system or a script says so.

use crate::input::Stroke;
use crate::point::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Key {
    /// A Latin-1 character, before Ctrl acts on it.
    Text(u8),
    /// A `GLUT_KEY_*`.
    Special(i32),
    /// A character from the numeric keypad, which only a script tells from [`Text`](Self::Text).
    Keypad(u8),
}

impl Key {
    pub(crate) const BACKSPACE: Self = Self::Text(8);
    pub(crate) const ESCAPE: Self = Self::Text(27);
    pub(crate) const DELETE: Self = Self::Text(127);
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Event {
    Resized(Point),
    Moved(Point),
    /// The system lost the window's pixels.
    Exposed,
    Covered(bool),
    Iconified(bool),
    CloseRequested,
    /// The `GLUT_ACTIVE_*` bits that are now held.
    Modifiers(i32),
    Key {
        key: Key,
        pressed: bool,
        repeat: bool,
    },
    PointerMoved(Point),
    PointerLeft,
    Button {
        button: i32,
        pressed: bool,
    },
    /// One notch of wheel 0 (upright) or 1 (sideways), in direction 1 or -1.
    Wheel {
        wheel: i32,
        direction: i32,
    },
    /// This and the next three come only to a program with its own loop, which gets no `Key`.
    Stroke(Stroke),
    Focused(bool),
    PointerEntered,
    /// The mouse has moved this far, while the pointer is captured.
    PointerTravelled(Point),
    /// A script chooses from a menu of the window under the pointer.
    MenuChosen {
        /// With none, the last button that has a menu.
        button: Option<i32>,
        /// Labels or positions, with `/` between.
        path: &'static str,
    },
}
