//! What happens to a window, as a program with its own loop hears of it.

use super::key::Key;
use crate::constants::*;

/// What has happened to a [`Window`](crate::window::Window).
///
/// Places and sizes are in the pixels of its viewport, and count from the top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// A key went down, or repeats.
    KeyDown(KeyEvent),
    /// A key came up. All keys do when the window loses the focus.
    KeyUp(KeyEvent),
    /// A mouse button went down.
    ButtonDown(ButtonEvent),
    /// A mouse button came up.
    ButtonUp(ButtonEvent),
    /// The pointer is now here. During a drag that may be outside the window.
    PointerMoved([i32; 2]),
    /// The pointer came into the window.
    PointerEntered,
    /// The pointer left the window.
    PointerLeft,
    /// A wheel turned one notch: to the right, and up.
    Wheel([i32; 2]),
    /// The window and its buffers have this width and height now. The viewport is as it was.
    Resized([i32; 2]),
    /// The window is now here on the screen.
    Moved([i32; 2]),
    /// The window system asks for a picture, as it does after a resize.
    Exposed,
    /// The window got the keyboard, or lost it.
    Focused(bool),
    /// The window became an icon, or came back.
    Minimised(bool),
    /// The user wants the window closed. It stays open until it is dropped.
    CloseRequested,
}

/// A key that went down or came up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyEvent {
    /// What the user's layout calls the key, whatever modifiers are held.
    pub key: Key,
    /// The key that a US keyboard has in its place.
    pub physical: Key,
    /// What a press types, with Shift but without Ctrl. Enter, Tab, Backspace, Escape and Delete
    /// type their ASCII codes.
    pub text: Option<char>,
    /// The modifiers that are held after this event.
    pub modifiers: Modifiers,
    /// Whether the key was down already, and repeats.
    pub repeat: bool,
}

/// A mouse button that went down or came up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ButtonEvent {
    /// Which one.
    pub button: Button,
    /// Where the pointer was.
    pub position: [i32; 2],
    /// The modifiers that were held.
    pub modifiers: Modifiers,
}

/// A mouse button.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Button {
    Left,
    Middle,
    Right,
    Back,
    Forward,
}

impl Button {
    /// From GLUT's number for it.
    pub(crate) fn from_number(number: i32) -> Option<Self> {
        Some(match number {
            GLUT_LEFT_BUTTON => Self::Left,
            GLUT_MIDDLE_BUTTON => Self::Middle,
            GLUT_RIGHT_BUTTON => Self::Right,
            7 => Self::Back,
            8 => Self::Forward,
            _ => return None,
        })
    }
}

/// The modifier keys that are held, on either side of the keyboard.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Modifiers {
    /// Shift.
    pub shift: bool,
    /// Ctrl.
    pub control: bool,
    /// Alt, or a Mac's Option.
    pub alt: bool,
    /// The Windows key, or a Mac's Command.
    pub logo: bool,
}

impl Modifiers {
    /// From `GLUT_ACTIVE_*` bits.
    pub(crate) fn from_bits(bits: i32) -> Self {
        let [shift, control, alt, logo] =
            [GLUT_ACTIVE_SHIFT, GLUT_ACTIVE_CTRL, GLUT_ACTIVE_ALT, GLUT_ACTIVE_SUPER]
                .map(|bit| bits & bit != 0);
        Self { shift, control, alt, logo }
    }
}

/// What a window does with the pointer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PointerMode {
    /// Nothing.
    #[default]
    Free,
    /// It cannot leave the window. macOS and browsers have no way to do this.
    Confined,
    /// It is hidden, and its position runs on without bounds, as for looking around with the mouse.
    Captured,
}

impl Event {
    /// From a wheel and a direction, as GLUT numbers them.
    pub(crate) fn of_wheel(wheel: i32, direction: i32) -> Self {
        Self::Wheel(if wheel == 0 { [0, direction] } else { [-direction, 0] })
    }
}

/// A key's press or release, before the modifiers are known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub(crate) key: Key,
    pub(crate) physical: Key,
    pub(crate) text: Option<char>,
    pub(crate) pressed: bool,
}
