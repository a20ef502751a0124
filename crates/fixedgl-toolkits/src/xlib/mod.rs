//! Xlib, its XF86VidMode extension and GLX, on any system.
//!
//! There is one screen of true colour, and a US keyboard with Linux's key codes. A window is really
//! shown once a context is made current in it.

// Each module uses only those above it.
mod declared;

mod atoms;
mod keyboard;
mod screen;
mod text;
mod visuals;

mod server;

mod arrivals;
mod hints;
mod windows;

mod events;
mod glx;
mod pointer;

pub use self::atoms::*;
pub use self::declared::*;
pub use self::events::*;
pub use self::glx::*;
pub use self::hints::*;
pub use self::keyboard::*;
pub use self::pointer::*;
pub use self::screen::*;
pub use self::text::*;
pub use self::visuals::*;
pub use self::windows::*;
