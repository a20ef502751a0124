//! What a window keeps: its title, its style, and the program's own numbers.

use fixedgl::args::Integer;
use fixedgl_runtime::{Buffer, Text};

use super::classes::key;
use super::declared::*;
use super::desktop::{find_frame, native, with_frame};
use super::words::copy_text;
use crate::arguments::{int, long, optional_text};
use crate::refusal::refuse;

/// Sets the title.
#[track_caller]
pub fn SetWindowText(window: HWND, title: impl Text) -> bool {
    let title = optional_text(title).unwrap_or_default();
    native(window).inspect(|native| native.set_title(&title));
    with_frame(window, |frame| frame.title = title).is_some()
}

/// Writes the title, and returns its length.
#[track_caller]
pub fn GetWindowText(window: HWND, buffer: impl Buffer, room: impl Integer) -> i32 {
    let title = with_frame(window, |frame| frame.title.clone()).unwrap_or_default();
    copy_text(title.as_bytes(), buffer, room)
}

/// The window that this one is in.
pub fn GetParent(window: HWND) -> HWND {
    with_frame(window, |frame| frame.parent).unwrap_or_default()
}

/// One of the program's own windows. `NULL` matches any class, or any title.
#[track_caller]
pub fn FindWindow(class: impl Text, title: impl Text) -> HWND {
    let (class, title) = (optional_text(class).map(|name| key(&name)), optional_text(title));
    let fits = |wanted: &Option<String>, own: &String| wanted.as_ref().is_none_or(|it| it == own);
    find_frame(|it| fits(&class, &it.class_name) && fits(&title, &it.title)).unwrap_or_default()
}

/// A style, or a number that [`SetWindowLong`] was given. It has room for a whole pointer.
pub fn GetWindowLong(window: HWND, index: impl Integer) -> i64 {
    let found = with_frame(window, |frame| match int(index) {
        GWL_STYLE => frame.style.into(),
        GWL_EXSTYLE => frame.extended_style.into(),
        index => frame.longs.get(&index).copied().unwrap_or(0),
    });
    found.unwrap_or(0)
}

/// Sets a style, or keeps a number. Returns the one before.
pub fn SetWindowLong(window: HWND, index: impl Integer, value: impl Integer) -> i64 {
    let (before, value) = (GetWindowLong(window, index), long(value));
    with_frame(window, |frame| match int(index) {
        GWLP_WNDPROC => refuse("SetWindowLong", "a port's window keeps the procedure of its class"),
        GWL_STYLE => frame.style = value as u32,
        GWL_EXSTYLE => frame.extended_style = value as u32,
        index => _ = frame.longs.insert(index, value),
    });
    before
}
