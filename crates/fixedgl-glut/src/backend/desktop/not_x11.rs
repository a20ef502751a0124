//! Takes the place of `x11.rs` on systems that never have an X server.

use std::ffi::OsStr;

use winit::event_loop::{EventLoop, EventLoopBuilder};
use winit::window::WindowId;

pub(super) fn prepare(_: &mut EventLoopBuilder<()>, display: Option<&OsStr>) -> Result<(), String> {
    display.map_or(Ok(()), |_| Err("-display needs X11".into()))
}

pub(super) enum X11 {}

impl X11 {
    pub(super) fn connect(_: &EventLoop<()>) -> Option<Self> {
        None
    }

    pub(super) fn has_window_manager(&self) -> bool {
        match *self {}
    }

    pub(super) fn focus(&self, _: WindowId) {
        match *self {}
    }

    pub(super) fn restack(&self, _: WindowId, _: bool) {
        match *self {}
    }

    pub(super) fn set_icon_title(&self, _: WindowId, _: &str) {
        match *self {}
    }
}
