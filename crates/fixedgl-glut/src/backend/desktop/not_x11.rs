//! Takes the place of `x11.rs` where the system or the features have no X11.

use std::ffi::OsStr;

use winit::event_loop::{EventLoop, EventLoopBuilder};
use winit::window::WindowId;

pub(super) fn choose_display(_: &mut EventLoopBuilder<()>, _: &OsStr) -> Result<(), String> {
    Err("-display needs X11".into())
}

pub(super) fn without_xlibs_compose_table<R>(connect: impl FnOnce() -> R) -> R {
    connect()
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
