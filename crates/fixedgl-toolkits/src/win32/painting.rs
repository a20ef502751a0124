//! Which windows wait for `WM_PAINT`. A window is always painted whole.

use fixedgl::args::Integer;

use super::declared::*;
use super::desktop::{SendMessage, desktop, is_visible, with_frame};
use super::geometry::GetClientRect;
use super::objects::GetDC;
use crate::arguments::uint;
use crate::{In, Out};

/// The windows that are shown, and wait to be painted.
pub(super) fn unpainted() -> impl Iterator<Item = HWND> {
    let all = Vec::from_iter(desktop().borrow().frames.keys().copied());
    all.into_iter().filter(|&window| {
        let waits = with_frame(window, |it| it.needs_paint && it.class.procedure.is_some());
        waits == Some(true) && is_visible(window)
    })
}

fn mark(window: HWND, needs_paint: bool) -> bool {
    let frames = &mut desktop().borrow_mut().frames;
    let meant = frames.iter_mut().filter(|(handle, _)| window.is_null() || **handle == window);
    meant.map(|(_, frame)| frame.needs_paint = needs_paint).count() > 0
}

/// Has `WM_PAINT` come whenever no other message waits, until the window is validated.
pub fn InvalidateRect(window: HWND, _area: impl In<RECT>, _erase: impl Integer) -> bool {
    mark(window, true)
}

/// Undoes [`InvalidateRect`].
pub fn ValidateRect(window: HWND, _area: impl In<RECT>) -> bool {
    mark(window, false)
}

/// Sends `WM_PAINT` at once, if the window waits for it.
pub fn UpdateWindow(window: HWND) -> bool {
    if unpainted().any(|it| it == window) {
        SendMessage(window, WM_PAINT, 0, 0);
    }
    is_visible(window)
}

/// Invalidates a window, updates it, or both.
pub fn RedrawWindow(
    window: HWND,
    _area: impl In<RECT>,
    _region: HRGN,
    flags: impl Integer,
) -> bool {
    if uint(flags) & (RDW_INVALIDATE | RDW_INTERNALPAINT) != 0 {
        mark(window, true);
    }
    uint(flags) & RDW_UPDATENOW == 0 || UpdateWindow(window)
}

/// Validates a window, and returns its device context.
#[track_caller]
pub fn BeginPaint(window: HWND, mut painting: impl Out<PAINTSTRUCT>) -> HDC {
    let mut whole = PAINTSTRUCT { hdc: GetDC(window), ..PAINTSTRUCT::ZERO };
    GetClientRect(window, &mut whole.rcPaint);
    with_frame(window, |frame| frame.needs_paint = false);
    painting.put(whole);
    whole.hdc
}

/// Returns true. Nothing is left to do.
pub fn EndPaint(_window: HWND, _painting: impl In<PAINTSTRUCT>) -> bool {
    true
}
