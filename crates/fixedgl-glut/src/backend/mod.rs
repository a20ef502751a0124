//! The platforms. No code outside this folder names winit or glutin.

mod desktop;
mod driver;
mod headless;

pub(crate) use desktop::open as open_desktop;
pub(crate) use headless::{HeadlessPlatform, HeadlessWindow};
