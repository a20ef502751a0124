//! GLFW's windows. The real ones stay hidden, and never go full screen.

use std::collections::BTreeMap;
use std::ffi::{c_char, c_int};
use std::sync::Mutex;

use fixedgl::host::Format;

use super::real::{self, Monitor, Window};
use crate::contexts::lock;
use crate::offscreen::{self, Caller};
use crate::scripted::library::{REFRESH_RATE, SCREEN, in_toolkit, put};

const FOCUSED: c_int = 0x2_0001;
const VISIBLE: c_int = 0x2_0004;
const HOVERED: c_int = 0x2_000B;
const ALPHA_BITS: c_int = 0x2_1004;
const DEPTH_BITS: c_int = 0x2_1005;
const STENCIL_BITS: c_int = 0x2_1006;
const ACCUM_RED_BITS: c_int = 0x2_1007;
const SAMPLES: c_int = 0x2_100D;

/// The size, the bits of each colour, and the refresh rate.
static VIDEO_MODE: [c_int; 6] = [SCREEN[0], SCREEN[1], 8, 8, 8, REFRESH_RATE];

struct Pane {
    window: usize,
    monitor: usize,
    size: [c_int; 2],
    is_visible: bool,
    news: Option<News>,
}

/// What a window's callbacks are yet to be told.
#[derive(Clone, Copy)]
pub(super) enum News {
    Exposed,
    Resized([c_int; 2]),
}

/// The oldest first.
static PANES: Mutex<Vec<Pane>> = Mutex::new(Vec::new());
static HINTS: Mutex<BTreeMap<c_int, c_int>> = Mutex::new(BTreeMap::new());

fn with_pane<T>(window: Window, act: impl FnOnce(&mut Pane) -> T) -> Option<T> {
    lock(&PANES).iter_mut().find(|pane| pane.window == window as usize).map(act)
}

pub(super) fn exists(window: Window) -> bool {
    with_pane(window, |_| ()).is_some()
}

/// The window that gets the input.
pub(super) fn focused() -> Option<Window> {
    let panes = lock(&PANES);
    panes.iter().find(|pane| pane.is_visible).or(panes.first()).map(|pane| pane.window as Window)
}

pub(super) fn take_news() -> Vec<(Window, News)> {
    let news = |pane: &mut Pane| Some((pane.window as Window, pane.news.take()?));
    lock(&PANES).iter_mut().filter_map(news).collect()
}

redirected! {
    fn glfwWindowHint(name: c_int, value: c_int) {
        lock(&HINTS).insert(name, value);
        real::glfwWindowHint(name, value);
    }

    fn glfwDefaultWindowHints() {
        lock(&HINTS).clear();
        real::glfwDefaultWindowHints();
    }

    fn glfwCreateWindow(width: c_int, height: c_int, title: *const c_char, monitor: Monitor, share: Window) -> Window {
        let hint = |name, default| lock(&HINTS).get(&name).copied().unwrap_or(default);
        let format = Format::new()
            .with_alpha(hint(ALPHA_BITS, 8) != 0)
            .with_depth(hint(DEPTH_BITS, 24) != 0)
            .with_stencil(hint(STENCIL_BITS, 8) != 0)
            .with_accumulation(hint(ACCUM_RED_BITS, 0) > 0)
            .with_samples(hint(SAMPLES, 0).try_into().unwrap_or(0));
        offscreen::wish_for(format);
        real::glfwWindowHint(VISIBLE, 0);
        let create = || real::glfwCreateWindow(width, height, title, std::ptr::null_mut(), share);
        let window = in_toolkit(Caller::Toolkit, create);
        lock(&PANES).extend((!window.is_null()).then(|| Pane {
            window: window as usize,
            monitor: monitor as usize,
            size: [width, height],
            is_visible: hint(VISIBLE, 1) != 0 || !monitor.is_null(),
            news: Some(News::Exposed),
        }));
        window
    }

    fn glfwDestroyWindow(window: Window) {
        lock(&PANES).retain(|pane| pane.window != window as usize);
        real::glfwDestroyWindow(window);
    }

    fn glfwTerminate() {
        lock(&PANES).clear();
        lock(&HINTS).clear();
        real::glfwTerminate();
    }

    fn glfwSetWindowSize(window: Window, width: c_int, height: c_int) {
        let size = [width, height];
        if width > 0 && height > 0 && with_pane(window, |pane| pane.size != size) == Some(true) {
            with_pane(window, |pane| (pane.size, pane.news) = (size, Some(News::Resized(size))));
            in_toolkit(Caller::Toolkit, || real::glfwSetWindowSize(window, width, height));
        }
    }

    fn glfwSetWindowMonitor(window: Window, monitor: Monitor, _x: c_int, _y: c_int, width: c_int, height: c_int, _rate: c_int) {
        with_pane(window, |pane| pane.monitor = monitor as usize);
        glfwSetWindowSize(window, width, height);
    }

    fn glfwGetWindowMonitor(window: Window) -> Monitor {
        with_pane(window, |pane| pane.monitor as Monitor).unwrap_or_default()
    }

    fn glfwShowWindow(window: Window) {
        with_pane(window, |pane| pane.is_visible = true);
    }

    fn glfwHideWindow(window: Window) {
        with_pane(window, |pane| pane.is_visible = false);
    }

    fn glfwGetWindowAttrib(window: Window, name: c_int) -> c_int {
        match name {
            FOCUSED | HOVERED => (focused() == Some(window)).into(),
            VISIBLE => with_pane(window, |pane| pane.is_visible.into()).unwrap_or(0),
            _ => real::glfwGetWindowAttrib(window, name),
        }
    }

    fn glfwFocusWindow(_window: Window) {}

    fn glfwIconifyWindow(_window: Window) {}

    fn glfwMaximizeWindow(_window: Window) {}

    fn glfwRestoreWindow(_window: Window) {}

    fn glfwGetVideoMode(_monitor: Monitor) -> *const [c_int; 6] {
        &raw const VIDEO_MODE
    }

    fn glfwGetVideoModes(_monitor: Monitor, count: *mut c_int) -> *const [c_int; 6] {
        put([count], [1]);
        &raw const VIDEO_MODE
    }

    fn glfwGetMonitorWorkarea(_monitor: Monitor, x: *mut c_int, y: *mut c_int, width: *mut c_int, height: *mut c_int) {
        put([x, y, width, height], [0, 0, SCREEN[0], SCREEN[1]]);
    }
}
