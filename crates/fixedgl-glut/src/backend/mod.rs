//! The platforms. No code outside this folder names winit or glutin.

#[cfg_attr(
    all(unix, not(target_vendor = "apple"), not(any(feature = "x11", feature = "wayland"))),
    path = "no_desktop.rs"
)]
mod desktop;
mod driver;
mod headless;

pub(crate) use desktop::open as open_desktop;
pub(crate) use headless::{HeadlessPlatform, HeadlessWindow};
