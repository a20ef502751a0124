//! The pointer: its nearest look to each of GLUT's, and holding it.

use winit::window::{CursorGrabMode, CursorIcon, Window};

use crate::constants::*;
use crate::input::PointerMode;

/// `None` for `GLUT_CURSOR_NONE`.
pub(super) fn icon(cursor: i32) -> Option<CursorIcon> {
    Some(match cursor {
        GLUT_CURSOR_RIGHT_ARROW | GLUT_CURSOR_LEFT_ARROW | GLUT_CURSOR_INHERIT => {
            CursorIcon::Default
        }
        GLUT_CURSOR_INFO => CursorIcon::Pointer,
        GLUT_CURSOR_DESTROY => CursorIcon::NotAllowed,
        GLUT_CURSOR_HELP => CursorIcon::Help,
        GLUT_CURSOR_CYCLE => CursorIcon::Move,
        GLUT_CURSOR_SPRAY => CursorIcon::Cell,
        GLUT_CURSOR_WAIT => CursorIcon::Wait,
        GLUT_CURSOR_TEXT => CursorIcon::Text,
        GLUT_CURSOR_CROSSHAIR | GLUT_CURSOR_FULL_CROSSHAIR => CursorIcon::Crosshair,
        GLUT_CURSOR_UP_DOWN => CursorIcon::NsResize,
        GLUT_CURSOR_LEFT_RIGHT => CursorIcon::EwResize,
        GLUT_CURSOR_TOP_SIDE => CursorIcon::NResize,
        GLUT_CURSOR_BOTTOM_SIDE => CursorIcon::SResize,
        GLUT_CURSOR_LEFT_SIDE => CursorIcon::WResize,
        GLUT_CURSOR_RIGHT_SIDE => CursorIcon::EResize,
        GLUT_CURSOR_TOP_LEFT_CORNER => CursorIcon::NwResize,
        GLUT_CURSOR_TOP_RIGHT_CORNER => CursorIcon::NeResize,
        GLUT_CURSOR_BOTTOM_RIGHT_CORNER => CursorIcon::SeResize,
        GLUT_CURSOR_BOTTOM_LEFT_CORNER => CursorIcon::SwResize,
        _ => return None,
    })
}

/// A wish: no system has both ways to hold the pointer, and X11 refuses a window that is not in view.
pub(super) fn grab(window: &Window, mode: PointerMode) {
    let ways: &[_] = match mode {
        PointerMode::Free => &[CursorGrabMode::None],
        PointerMode::Confined => &[CursorGrabMode::Confined],
        PointerMode::Captured => &[CursorGrabMode::Locked, CursorGrabMode::Confined],
    };
    _ = ways.iter().any(|way| window.set_cursor_grab(*way).is_ok());
}
