//! Showing, hiding, moving and activating windows.

use fixedgl::args::Integer;

use super::declared::*;
use super::desktop::{SendMessage, desktop, is_visible, native, top_level, with_frame};
use super::geometry::{arrange, client_area, tell_place, tell_size};
use super::screen::screen_size;
use crate::arguments::{int, uint};

/// Makes a top-level window the active one, or with `NULL` none.
pub(super) fn activate(window: HWND) {
    let before = std::mem::replace(&mut desktop().borrow_mut().active, window);
    if before == window {
        return;
    }
    let state = |window, state: i32| state | i32::from(IsIconic(window)) << 16;
    SendMessage(before, WM_ACTIVATE, state(before, WA_INACTIVE), window.address());
    if window.is_null() {
        SendMessage(before, WM_ACTIVATEAPP, 0, 0);
    } else if before.is_null() {
        SendMessage(window, WM_ACTIVATEAPP, 1, 0);
    }
    SendMessage(window, WM_ACTIVATE, state(window, WA_ACTIVE), before.address());
    // A procedure that keeps WM_ACTIVATE to itself gets the keyboard all the same.
    if GetActiveWindow() == window && top_level(GetFocus()) != window {
        SetFocus(window);
    }
}

/// Brings the real windows in line with the styles, since a child is shown with its parent.
fn apply_visibility(changed: HWND) {
    let all = Vec::from_iter(desktop().borrow().frames.keys().copied());
    for window in all.into_iter().filter(|&it| it == changed || top_level(it) == changed) {
        with_frame(window, |frame| frame.needs_paint = true);
        native(window).inspect(|native| native.set_visible(is_visible(window)));
    }
}

pub(super) fn set_style_bit(window: HWND, bit: u32, is_set: bool) -> bool {
    let change =
        |style: &mut u32| std::mem::replace(style, *style & !bit | (bit * u32::from(is_set)));
    with_frame(window, |frame| (change(&mut frame.style) & bit != 0) != is_set) == Some(true)
}

pub(super) fn set_maximised(window: HWND, is_maximised: bool) {
    let wanted = with_frame(window, |frame| match is_maximised {
        true => {
            frame.restored.get_or_insert([frame.place, frame.size]);
            // The frame lies off the screen, but for its bars.
            let bars = frame.margins().top - frame.margins().bottom;
            Some([[0, bars], [screen_size()[0], screen_size()[1] - bars]])
        }
        false => frame.restored.take(),
    });
    set_style_bit(window, WS_MAXIMIZE, is_maximised);
    wanted.flatten().inspect(|[place, size]| arrange(window, Some(*place), Some(*size)));
}

/// Shows, hides, maximises or minimises a window. Returns whether it was shown before.
pub fn ShowWindow(window: HWND, how: impl Integer) -> bool {
    let Some((style, is_child)) = with_frame(window, |it| (it.style, it.is_child())) else {
        return false;
    };
    let (how, was_shown) = (int(how), style & WS_VISIBLE != 0);
    let is_shown = how != SW_HIDE;
    if is_shown != was_shown {
        SendMessage(window, WM_SHOWWINDOW, is_shown, 0);
        set_style_bit(window, WS_VISIBLE, is_shown);
        apply_visibility(window);
    }
    match how {
        SW_MAXIMIZE => set_maximised(window, true),
        SW_RESTORE | SW_NORMAL if was_shown => set_maximised(window, false),
        SW_MINIMIZE | SW_SHOWMINIMIZED => _ = native(window).inspect(|native| native.minimise()),
        _ => {}
    }
    if !is_shown && GetActiveWindow() == window {
        activate(HWND::NULL);
    } else if is_shown && !is_child && !matches!(how, SW_SHOWNOACTIVATE | SW_SHOWNA) {
        activate(window);
    }
    if is_shown && with_frame(window, |frame| frame.awaits_size) == Some(true) {
        tell_size(window);
        tell_place(window);
    }
    was_shown
}

/// Gives a window and its frame a place and a size, unless `flags` leave one of them.
pub fn SetWindowPos(
    window: HWND,
    _above: HWND,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
    flags: impl Integer,
) -> bool {
    let Some(margins) = with_frame(window, |frame| frame.margins()) else { return false };
    let [place, size] = client_area(margins, [int(x), int(y)], [int(width), int(height)]);
    let has = |flag| uint(flags) & flag != 0;
    arrange(window, (!has(SWP_NOMOVE)).then_some(place), (!has(SWP_NOSIZE)).then_some(size));
    if has(SWP_SHOWWINDOW) || has(SWP_HIDEWINDOW) {
        ShowWindow(window, if has(SWP_SHOWWINDOW) { SW_SHOW } else { SW_HIDE });
    }
    true
}

/// Gives a window and its frame a place and a size.
pub fn MoveWindow(
    window: HWND,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
    _repaint: impl Integer,
) -> bool {
    SetWindowPos(window, HWND::NULL, x, y, width, height, 0)
}

/// Makes a window the active one.
pub fn SetForegroundWindow(window: HWND) -> bool {
    with_frame(window, |_| ()).map(|()| activate(top_level(window))).is_some()
}

/// Sends the keys to a window. Returns the one that had them.
pub fn SetFocus(window: HWND) -> HWND {
    let before = std::mem::replace(&mut desktop().borrow_mut().focus, window);
    if before != window {
        SendMessage(before, WM_KILLFOCUS, window.address(), 0);
        SetForegroundWindow(window);
        SendMessage(window, WM_SETFOCUS, before.address(), 0);
    }
    before
}

/// The window that gets the keys.
pub fn GetFocus() -> HWND {
    desktop().borrow().focus
}

/// The top-level window that the user is working in.
pub fn GetActiveWindow() -> HWND {
    desktop().borrow().active
}

/// Whether a window and those that it is in are shown.
pub fn IsWindowVisible(window: HWND) -> bool {
    is_visible(window)
}

/// Whether a window is minimised.
pub fn IsIconic(window: HWND) -> bool {
    with_frame(window, |frame| frame.style & WS_MINIMIZE != 0) == Some(true)
}
