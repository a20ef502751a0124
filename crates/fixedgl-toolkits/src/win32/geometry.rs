//! Rectangles, and the places and sizes of windows.

use fixedgl::args::Integer;

use super::declared::*;
use super::desktop::{SendMessage, native, origin, with_frame};
use super::screen::{margins, screen_size};
use super::words::joined;
use crate::arguments::{int, long, uint};
use crate::{In, Out};

fn rectangle([left, top]: [i32; 2], [width, height]: [i32; 2]) -> RECT {
    RECT { left, top, right: left.saturating_add(width), bottom: top.saturating_add(height) }
}

fn grown(area: RECT, by: RECT) -> RECT {
    RECT {
        left: area.left.wrapping_sub(by.left),
        top: area.top.wrapping_sub(by.top),
        right: area.right.wrapping_add(by.right),
        bottom: area.bottom.wrapping_add(by.bottom),
    }
}

/// The place and the size of the client area of a window that has these outside.
pub(super) fn client_area(margins: RECT, place: [i32; 2], size: [i32; 2]) -> [[i32; 2]; 2] {
    let RECT { left, top, right, bottom } = margins;
    let inside = |outer: i32, frame: i32| outer.clamp(frame, i16::MAX.into()) - frame;
    [
        [place[0].saturating_add(left), place[1].saturating_add(top)],
        [inside(size[0], left + right), inside(size[1], top + bottom)],
    ]
}

/// Sends `WM_SIZE`.
pub(super) fn tell_size(window: HWND) {
    let found = with_frame(window, |frame| {
        frame.awaits_size = false;
        match frame.style {
            style if style & WS_MINIMIZE != 0 => (SIZE_MINIMIZED, [0; 2]),
            style if style & WS_MAXIMIZE != 0 => (SIZE_MAXIMIZED, frame.size),
            _ => (SIZE_RESTORED, frame.size),
        }
    });
    found.map(|(kind, size)| SendMessage(window, WM_SIZE, kind, joined(size)));
}

/// Sends `WM_MOVE`.
pub(super) fn tell_place(window: HWND) {
    with_frame(window, |frame| frame.place).map(|it| SendMessage(window, WM_MOVE, 0, joined(it)));
}

/// Takes the place and the size that a client area now has, and tells the program of changes.
pub(super) fn follow(window: HWND, place: Option<[i32; 2]>, size: Option<[i32; 2]>) {
    let changes = with_frame(window, |frame| {
        let has_moved = place.is_some_and(|it| std::mem::replace(&mut frame.place, it) != it);
        let has_grown = size.is_some_and(|it| std::mem::replace(&mut frame.size, it) != it);
        frame.needs_paint |= has_grown;
        (has_moved, has_grown)
    });
    let (has_moved, has_grown) = changes.unwrap_or_default();
    has_moved.then(|| tell_place(window));
    has_grown.then(|| tell_size(window));
}

/// Gives a window's client area a place and a size.
pub(super) fn arrange(window: HWND, place: Option<[i32; 2]>, size: Option<[i32; 2]>) {
    let wanted = with_frame(window, |frame| {
        frame.is_placed |= place.is_some();
        let before = frame.size;
        frame.size = size.unwrap_or(before);
        let wanted = (frame.full_screen(), frame.size, place.filter(|_| !frame.is_child()));
        frame.size = before;
        wanted
    });
    if let Some(((full_screen, [width, height], place), native)) = wanted.zip(native(window)) {
        // The size is one that Windows allows, but perhaps not the driver. The old one then stays.
        _ = native.set_size(width.max(1), height.max(1));
        native.set_full_screen(full_screen);
        place.inspect(|[x, y]| native.set_position(*x, *y));
    }
    follow(window, place, size);
}

/// Writes the client area, whose corner is at 0, 0.
#[track_caller]
pub fn GetClientRect(window: HWND, mut area: impl Out<RECT>) -> bool {
    let size =
        with_frame(window, |frame| frame.size).or((window == GetDesktopWindow()).then(screen_size));
    size.map(|size| area.put(rectangle([0; 2], size))).is_some()
}

/// Writes where the window and its frame are on the screen.
#[track_caller]
pub fn GetWindowRect(window: HWND, mut area: impl Out<RECT>) -> bool {
    let Some((size, margins)) = with_frame(window, |frame| (frame.size, frame.margins())) else {
        return GetClientRect(window, area);
    };
    area.put(grown(rectangle(origin(window), size), margins));
    true
}

/// The window that is the whole screen.
pub fn GetDesktopWindow() -> HWND {
    HWND::from_address(0x10)
}

/// Grows a client area by the frame that a window of this style has.
#[track_caller]
pub fn AdjustWindowRect(area: impl Out<RECT>, style: impl Integer, has_menu: impl Integer) -> bool {
    AdjustWindowRectEx(area, style, has_menu, 0)
}

/// The same as [`AdjustWindowRect`], with an extended style.
#[track_caller]
pub fn AdjustWindowRectEx(
    mut area: impl Out<RECT>,
    style: impl Integer,
    has_menu: impl Integer,
    extended_style: impl Integer,
) -> bool {
    let margins = margins(uint(style), uint(extended_style), long(has_menu) != 0);
    area.given().map(|client| area.put(grown(client, margins))).is_some()
}

#[track_caller]
fn shift(mut point: impl Out<POINT>, [right, down]: [i32; 2]) -> bool {
    let moved = |it: POINT| POINT { x: it.x.wrapping_add(right), y: it.y.wrapping_add(down) };
    point.given().map(|it| point.put(moved(it))).is_some()
}

/// Turns a place in a window's client area into one on the screen.
#[track_caller]
pub fn ClientToScreen(window: HWND, point: impl Out<POINT>) -> bool {
    shift(point, origin(window))
}

/// Turns a place on the screen into one in a window's client area.
#[track_caller]
pub fn ScreenToClient(window: HWND, point: impl Out<POINT>) -> bool {
    shift(point, origin(window).map(i32::wrapping_neg))
}

/// Fills in a rectangle.
#[track_caller]
pub fn SetRect(
    mut area: impl Out<RECT>,
    left: impl Integer,
    top: impl Integer,
    right: impl Integer,
    bottom: impl Integer,
) -> bool {
    area.put(RECT { left: int(left), top: int(top), right: int(right), bottom: int(bottom) });
    true
}

/// Moves a rectangle.
#[track_caller]
pub fn OffsetRect(mut area: impl Out<RECT>, right: impl Integer, down: impl Integer) -> bool {
    let (right, bottom) = (int(right), int(down));
    let by = RECT { left: right.wrapping_neg(), top: bottom.wrapping_neg(), right, bottom };
    area.given().map(|it| area.put(grown(it, by))).is_some()
}

/// Grows a rectangle on every side.
#[track_caller]
pub fn InflateRect(mut area: impl Out<RECT>, across: impl Integer, down: impl Integer) -> bool {
    let by = RECT { left: int(across), top: int(down), right: int(across), bottom: int(down) };
    area.given().map(|it| area.put(grown(it, by))).is_some()
}

/// Whether a point is in a rectangle, whose right and bottom edges do not count.
#[track_caller]
pub fn PtInRect(area: impl In<RECT>, POINT { x, y }: POINT) -> bool {
    area.given()
        .is_some_and(|it| (it.left..it.right).contains(&x) && (it.top..it.bottom).contains(&y))
}
