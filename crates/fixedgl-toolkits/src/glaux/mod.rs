//! The auxiliary library of the red book's first edition: its images, its shapes and its window.

mod declared;
mod images;
mod main_loop;
mod shapes;

pub use self::declared::*;
pub use self::images::*;
pub use self::main_loop::*;
pub use self::shapes::*;
