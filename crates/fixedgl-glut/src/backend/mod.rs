//! The platforms. No code outside this folder names winit or glutin.

#[cfg(target_os = "linux")]
pub(crate) mod bare_context;
#[cfg(not(target_arch = "wasm32"))]
#[cfg_attr(
    all(unix, not(target_vendor = "apple"), not(any(feature = "x11", feature = "wayland"))),
    path = "no_desktop.rs"
)]
mod desktop;
#[cfg(not(target_arch = "wasm32"))]
mod driver;
mod headless;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) mod own_loop;
#[cfg(target_arch = "wasm32")]
pub(crate) mod web;

#[cfg(not(target_arch = "wasm32"))]
pub(crate) use desktop::adopt;
pub(crate) use headless::HeadlessWindow;
#[cfg(target_arch = "wasm32")]
pub(crate) use web::{open as open_display, open_for_script, own_loop};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use {desktop::open as open_display, headless::open as open_for_script};
