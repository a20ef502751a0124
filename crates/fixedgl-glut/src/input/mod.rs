//! The input of a program with its own loop, as plain data.

mod event;
mod held;
mod key;
pub(crate) mod us_keyboard;

pub(crate) use event::Stroke;
pub use event::{Button, ButtonEvent, Event, KeyEvent, Modifiers, PointerMode};
pub(crate) use held::Held;
pub use key::Key;
