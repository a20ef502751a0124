//! What Windows does with a message that a program leaves to it.

use fixedgl::args::{Integer, NULL};

use super::declared::*;
use super::desktop::{SendMessage, top_level, with_frame};
use super::lifetime::DestroyWindow;
use super::painting::ValidateRect;
use super::queue::PostMessage;
use super::showing::{SetFocus, ShowWindow};
use super::words::{HIWORD, LOWORD};
use crate::arguments::{long, uint};

/// Handles a message as Windows does. `WM_CLOSE`, for one, destroys the window.
pub fn DefWindowProc(
    window: HWND,
    message: impl Integer,
    first: impl Integer,
    second: impl Integer,
) -> i64 {
    let first = long(first) as u64;
    match uint(message) {
        WM_NCCREATE | WM_QUERYENDSESSION => return 1,
        WM_ACTIVATE if LOWORD(first) != 0 && HIWORD(first) == 0 => _ = SetFocus(window),
        WM_PAINT => _ = ValidateRect(window, NULL),
        WM_CLOSE => _ = DestroyWindow(window),
        WM_SYSKEYDOWN if first == VK_F4 => {
            _ = PostMessage(top_level(window), WM_SYSCOMMAND, SC_CLOSE, 0)
        }
        WM_SYSCOMMAND => match first & 0xFFF0 {
            SC_CLOSE => _ = SendMessage(window, WM_CLOSE, 0, 0),
            SC_MINIMIZE => _ = ShowWindow(window, SW_MINIMIZE),
            SC_MAXIMIZE => _ = ShowWindow(window, SW_MAXIMIZE),
            SC_RESTORE => _ = ShowWindow(window, SW_RESTORE),
            _ => {}
        },
        WM_MOUSEWHEEL => {
            let parent = with_frame(window, |it| it.is_child().then_some(it.parent)).flatten();
            return parent.map_or(0, |parent| SendMessage(parent, message, first, second));
        }
        _ => {}
    }
    0
}
