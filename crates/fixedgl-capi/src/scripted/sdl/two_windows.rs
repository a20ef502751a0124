//! SDL 2's windows. The real ones stay hidden, and never go full screen.

use std::collections::BTreeMap;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::Mutex;
use std::sync::atomic::{AtomicI32, Ordering};

use super::queue::{self, record};
use super::real::{self, Window};
use super::two::FOCUS;
use crate::contexts::lock;
use crate::offscreen::Caller;
use crate::scripted::input::timestamp;
use crate::scripted::library::{REFRESH_RATE, SCREEN, in_toolkit, put};

const WINDOW_EVENT: u32 = 0x200;
const WAS_SHOWN: u8 = 1;
const WAS_HIDDEN: u8 = 2;
const WAS_EXPOSED: u8 = 3;
const WAS_RESIZED: u8 = 5;
const SIZE_CHANGED: u8 = 6;

const FULL_SCREEN: u32 = 0x1;
const DESKTOP: u32 = 0x1001;
const SHOWN: u32 = 0x4;
const HIDDEN: u32 = 0x8;
/// That of the keyboard, and of the pointer.
const FOCUSED: u32 = 0x600;
const SIMULATED_FLAGS: u32 = DESKTOP | SHOWN | HIDDEN | FOCUSED;
const PIXELS_RGB888: u32 = 0x1616_1804;

#[derive(Clone, Copy)]
struct Pane {
    flags: u32,
    /// Its size when it does not fill the desktop.
    size: [c_int; 2],
}

static SWAP_INTERVAL: AtomicI32 = AtomicI32::new(1);
/// By number.
static PANES: Mutex<BTreeMap<u32, Pane>> = Mutex::new(BTreeMap::new());

#[repr(C)]
struct DisplayMode {
    format: u32,
    size: [c_int; 2],
    refresh_rate: c_int,
    data: usize,
}

impl Pane {
    fn real_size(self) -> [c_int; 2] {
        if self.flags & DESKTOP == DESKTOP { SCREEN } else { self.size }
    }
}

/// Changes what the program knows of a window, and sends the events for that.
///
/// # Safety
/// `window` is one that SDL may be asked about.
unsafe fn change(window: Window, change: impl FnOnce(&mut Pane)) {
    // SAFETY: the caller's promise.
    let id = unsafe { real::SDL_GetWindowID(window) };
    let mut panes = lock(&PANES);
    let Some(pane) = panes.get_mut(&id) else { return };
    let before = *pane;
    change(pane);
    let after = *pane;
    refocus(&panes);
    drop(panes);
    let post = |what: u8, [a, b]: [c_int; 2]| {
        queue::post(record!(WINDOW_EVENT, timestamp(), id, what, a, b))
    };
    let size @ [width, height] = after.real_size();
    if size != before.real_size() {
        // SAFETY: the caller's promise.
        in_toolkit(Caller::Toolkit, || unsafe { real::SDL_SetWindowSize(window, width, height) });
        post(SIZE_CHANGED, size);
        if after.flags != before.flags {
            post(WAS_RESIZED, size);
        }
    }
    match [before, after].map(|pane| pane.flags & SHOWN != 0) {
        [false, true] => [WAS_SHOWN, WAS_EXPOSED].into_iter().for_each(|what| post(what, [0; 2])),
        [true, false] => post(WAS_HIDDEN, [0; 2]),
        _ => {}
    }
}

fn refocus(panes: &BTreeMap<u32, Pane>) {
    let shown = panes.iter().find(|(_, pane)| pane.flags & SHOWN != 0);
    FOCUS.store(shown.map_or(0, |(id, _)| *id), Ordering::Relaxed);
}

redirected! {
    fn SDL_CreateWindow(title: *const c_char, x: c_int, y: c_int, width: c_int, height: c_int, flags: u32) -> Window {
        let is_sizeless = flags & FULL_SCREEN != 0 && [width, height].contains(&0);
        let size = if is_sizeless { SCREEN } else { [width, height] };
        let pane = Pane { flags: flags & DESKTOP | HIDDEN, size };
        let ([width, height], real_flags) = (pane.real_size(), flags & !SIMULATED_FLAGS | HIDDEN);
        let window = in_toolkit(Caller::Probe, || real::SDL_CreateWindow(title, x, y, width, height, real_flags));
        if !window.is_null() {
            // SDL may have been started again, and have forgotten the others.
            let mut panes = lock(&PANES);
            panes.retain(|id, _| !real::SDL_GetWindowFromID(*id).is_null());
            panes.insert(real::SDL_GetWindowID(window), pane);
            drop(panes);
            if flags & HIDDEN == 0 {
                SDL_ShowWindow(window);
            }
        }
        window
    }

    fn SDL_DestroyWindow(window: Window) {
        let mut panes = lock(&PANES);
        panes.remove(&real::SDL_GetWindowID(window));
        refocus(&panes);
        drop(panes);
        real::SDL_DestroyWindow(window);
    }

    fn SDL_GL_CreateContext(window: Window) -> *mut c_void {
        in_toolkit(Caller::Toolkit, || real::SDL_GL_CreateContext(window))
    }

    // Xvfb has no monitor to wait for, and so would refuse.
    fn SDL_GL_SetSwapInterval(interval: c_int) -> c_int {
        SWAP_INTERVAL.store(interval, Ordering::Relaxed);
        0
    }

    fn SDL_GL_GetSwapInterval() -> c_int {
        SWAP_INTERVAL.load(Ordering::Relaxed)
    }

    fn SDL_ShowWindow(window: Window) {
        change(window, |pane| pane.flags = pane.flags & !HIDDEN | SHOWN | FOCUSED);
    }

    fn SDL_HideWindow(window: Window) {
        change(window, |pane| pane.flags = pane.flags & !(SHOWN | FOCUSED) | HIDDEN);
    }

    fn SDL_SetWindowSize(window: Window, width: c_int, height: c_int) {
        if width > 0 && height > 0 {
            change(window, |pane| pane.size = [width, height]);
        }
    }

    fn SDL_SetWindowFullscreen(window: Window, flags: u32) -> c_int {
        change(window, |pane| pane.flags = pane.flags & !DESKTOP | flags & DESKTOP);
        0
    }

    fn SDL_GetWindowFlags(window: Window) -> u32 {
        let simulated = lock(&PANES).get(&real::SDL_GetWindowID(window)).map_or(0, |pane| pane.flags);
        real::SDL_GetWindowFlags(window) & !SIMULATED_FLAGS | simulated
    }

    fn SDL_GetKeyboardFocus() -> Window {
        real::SDL_GetWindowFromID(FOCUS.load(Ordering::Relaxed))
    }

    fn SDL_GetMouseFocus() -> Window {
        SDL_GetKeyboardFocus()
    }

    fn SDL_GetDesktopDisplayMode(_display: c_int, mode: *mut DisplayMode) -> c_int {
        put([mode], [DisplayMode { format: PIXELS_RGB888, size: SCREEN, refresh_rate: REFRESH_RATE, data: 0 }]);
        0
    }

    fn SDL_GetCurrentDisplayMode(display: c_int, mode: *mut DisplayMode) -> c_int {
        SDL_GetDesktopDisplayMode(display, mode)
    }

    fn SDL_GetDisplayBounds(_display: c_int, bounds: *mut [[c_int; 2]; 2]) -> c_int {
        put([bounds], [[[0; 2], SCREEN]]);
        0
    }

    fn SDL_GetDisplayUsableBounds(display: c_int, bounds: *mut [[c_int; 2]; 2]) -> c_int {
        SDL_GetDisplayBounds(display, bounds)
    }

    // Nobody would close it.
    fn SDL_ShowSimpleMessageBox(_flags: u32, title: *const c_char, message: *const c_char, _window: Window) -> c_int {
        let text = |text: *const c_char| if text.is_null() { c"" } else { CStr::from_ptr(text) }.to_string_lossy();
        eprintln!("{}: {}", text(title), text(message));
        0
    }
}
