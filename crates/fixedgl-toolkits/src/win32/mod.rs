//! The Win32 API and wgl, on any system.
//!
//! A window gets the messages that Windows sends, in its order. Only a window that is given a pixel
//! format is really shown. Frames have the sizes of Windows' classic theme, and text is bytes.

// Each module uses only those above it.
mod declared;
mod words;

mod clock;
mod files;
mod process;
mod screen;
mod virtual_keys;

mod classes;
mod desktop;
mod objects;

mod devices;
mod geometry;
mod queue;
mod showing;

mod arrivals;
mod lifetime;
mod painting;
mod properties;

mod bitmaps;
mod defaults;
mod message_box;
mod messages;
mod text;
mod wgl;

pub use self::bitmaps::*;
pub use self::classes::{RegisterClass, RegisterClassEx, UnregisterClass};
pub use self::clock::*;
pub use self::declared::*;
pub use self::defaults::*;
pub use self::desktop::SendMessage;
pub use self::devices::*;
pub use self::files::*;
pub use self::geometry::*;
pub use self::lifetime::*;
pub use self::message_box::*;
pub use self::messages::*;
pub use self::objects::*;
pub use self::painting::*;
pub use self::process::*;
pub use self::properties::*;
pub use self::queue::*;
pub use self::screen::*;
pub use self::showing::*;
pub use self::text::*;
pub use self::wgl::*;
pub use self::words::*;
