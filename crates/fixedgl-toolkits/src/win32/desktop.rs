//! The program's windows, and sending one a message.
//!
//! A window procedure may call anything, so no borrow is held while one runs.

use std::collections::BTreeMap;
use std::rc::Rc;

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_glut::Format;
use fixedgl_glut::window::{FullScreen, Options, Window};

use super::classes::Class;
use super::declared::*;
use super::screen::{changed_mode, margins, screen_size};
use crate::arguments::{long, uint};
use crate::lasting::lasting;
use crate::opening::open_beside;

#[derive(Default)]
pub(super) struct Frame {
    pub(super) class: Class,
    pub(super) class_name: String,
    pub(super) title: String,
    pub(super) parent: HWND,
    pub(super) style: u32,
    pub(super) extended_style: u32,
    /// The corner of the client area, on the screen or in the parent.
    pub(super) place: [i32; 2],
    /// Whether the program chose that.
    pub(super) is_placed: bool,
    /// That of the client area.
    pub(super) size: [i32; 2],
    /// The place and size to go back to, while it is maximised.
    pub(super) restored: Option<[[i32; 2]; 2]>,
    /// It has not been told its size yet.
    pub(super) awaits_size: bool,
    pub(super) needs_paint: bool,
    pub(super) is_closing: bool,
    /// What `SetWindowLong` keeps, by its index.
    pub(super) longs: BTreeMap<i32, i64>,
    pub(super) device: HDC,
    pub(super) pixel_format: i32,
    pub(super) native: Option<Rc<Window>>,
}

#[derive(Default)]
pub(super) struct Desktop {
    pub(super) frames: BTreeMap<HWND, Frame>,
    pub(super) active: HWND,
    pub(super) focus: HWND,
    pub(super) capture: HWND,
    /// The cursor is hidden while this is negative.
    pub(super) cursor_count: i32,
    /// `None` until the program sets one.
    pub(super) cursor: Option<HICON>,
    /// On the screen. `None` until it moves.
    pub(super) pointer: Option<[i32; 2]>,
    pub(super) current: (HDC, HGLRC),
}

lasting! {
    pub(super) fn desktop() -> Desktop = Desktop::default();
}

/// `None` if there is no such window.
pub(super) fn with_frame<R>(window: HWND, work: impl FnOnce(&mut Frame) -> R) -> Option<R> {
    desktop().borrow_mut().frames.get_mut(&window).map(work)
}

/// The oldest window that is `wanted`.
pub(super) fn find_frame(wanted: impl Fn(&Frame) -> bool) -> Option<HWND> {
    desktop().borrow().frames.iter().find(|(_, frame)| wanted(frame)).map(|(window, _)| *window)
}

pub(super) fn native(window: HWND) -> Option<Rc<Window>> {
    with_frame(window, |frame| frame.native.clone())?
}

pub(super) fn natives() -> Vec<Rc<Window>> {
    desktop().borrow().frames.values().filter_map(|frame| frame.native.clone()).collect()
}

/// The window whose frame this one is in.
pub(super) fn top_level(window: HWND) -> HWND {
    let parent = with_frame(window, |frame| frame.is_child().then_some(frame.parent)).flatten();
    parent.map_or(window, top_level)
}

/// The corner of a window's client area on the screen.
pub(super) fn origin(window: HWND) -> [i32; 2] {
    let found = with_frame(window, |it| (it.place, it.is_child().then_some(it.parent)));
    let (place, parent) = found.unwrap_or_default();
    let base = parent.map_or([0; 2], origin);
    [0, 1].map(|axis| base[axis].saturating_add(place[axis]))
}

/// Whether it and the windows that it is in are all shown.
pub(super) fn is_visible(window: HWND) -> bool {
    let found = with_frame(window, |it| (it.style, it.is_child().then_some(it.parent)));
    found.is_some_and(|(style, parent)| style & WS_VISIBLE != 0 && parent.is_none_or(is_visible))
}

impl Frame {
    pub(super) fn is_child(&self) -> bool {
        self.style & WS_CHILD != 0 && !self.parent.is_null()
    }

    pub(super) fn margins(&self) -> RECT {
        margins(self.style, self.extended_style, self.class.has_menu && !self.is_child())
    }

    pub(super) fn outer_size(&self) -> [i32; 2] {
        let RECT { left, top, right, bottom } = self.margins();
        [self.size[0] + left + right, self.size[1] + top + bottom]
    }

    /// Windows has no full screen as such: a window with no title bar covers the screen.
    pub(super) fn full_screen(&self) -> FullScreen {
        let covers = self.outer_size().iter().zip(screen_size()).all(|(own, all)| *own >= all);
        match changed_mode() {
            _ if !covers || self.style & WS_CAPTION == WS_CAPTION => FullScreen::Off,
            None if self.size == screen_size() => FullScreen::Desktop,
            _ => FullScreen::Stretched,
        }
    }

    fn options(&self, format: Format) -> Options {
        let options = Options::new(&self.title, self.size[0].max(1), self.size[1].max(1))
            .format(format)
            .resizable(self.style & WS_THICKFRAME != 0)
            .decorated(self.style & WS_CAPTION != 0 || self.is_child())
            .full_screen(self.full_screen());
        let is_placed = self.is_placed && !self.is_child();
        if is_placed { options.position(self.place[0], self.place[1]) } else { options }
    }
}

impl Desktop {
    pub(super) fn shows_cursor(&self) -> bool {
        self.cursor_count >= 0 && self.cursor != Some(HICON::NULL)
    }
}

/// Gives a window a real one with this format. If that fails, the log says why.
pub(super) fn realise(window: HWND, format: Format) -> bool {
    if let Some(native) = native(window) {
        own_loop::set_format(&native, format);
        return true;
    }
    let Some(options) = with_frame(window, |frame| frame.options(format)) else { return false };
    let opened = open_beside(&options.visible(is_visible(window)), natives().first());
    opened.iter().for_each(|it| it.set_cursor_visible(desktop().borrow().shows_cursor()));
    with_frame(window, |frame| frame.native = opened.clone());
    restore_context();
    opened.is_some()
}

/// Makes that context current which the program chose.
pub(super) fn restore_context() {
    let device = desktop().borrow().current.0;
    match find_frame(|frame| frame.device == device).and_then(native) {
        Some(native) => native.make_current(),
        None => own_loop::release_current(),
    }
}

/// Calls a window's procedure at once, and returns its answer.
pub fn SendMessage(
    window: HWND,
    message: impl Integer,
    first: impl Integer,
    second: impl Integer,
) -> i64 {
    let procedure = with_frame(window, |frame| frame.class.procedure).flatten();
    procedure.map_or(0, |call| call(window, uint(message), long(first) as u64, long(second)))
}
