//! The nearest cursor in CSS to each of GLUT's.

use crate::constants::*;

pub(super) const HIDDEN: &str = "none";

pub(super) fn name(cursor: i32) -> &'static str {
    match cursor {
        GLUT_CURSOR_RIGHT_ARROW | GLUT_CURSOR_LEFT_ARROW | GLUT_CURSOR_INHERIT => "default",
        GLUT_CURSOR_INFO => "pointer",
        GLUT_CURSOR_DESTROY => "not-allowed",
        GLUT_CURSOR_HELP => "help",
        GLUT_CURSOR_CYCLE => "move",
        GLUT_CURSOR_SPRAY => "cell",
        GLUT_CURSOR_WAIT => "wait",
        GLUT_CURSOR_TEXT => "text",
        GLUT_CURSOR_CROSSHAIR | GLUT_CURSOR_FULL_CROSSHAIR => "crosshair",
        GLUT_CURSOR_UP_DOWN => "ns-resize",
        GLUT_CURSOR_LEFT_RIGHT => "ew-resize",
        GLUT_CURSOR_TOP_SIDE => "n-resize",
        GLUT_CURSOR_BOTTOM_SIDE => "s-resize",
        GLUT_CURSOR_LEFT_SIDE => "w-resize",
        GLUT_CURSOR_RIGHT_SIDE => "e-resize",
        GLUT_CURSOR_TOP_LEFT_CORNER => "nw-resize",
        GLUT_CURSOR_TOP_RIGHT_CORNER => "ne-resize",
        GLUT_CURSOR_BOTTOM_RIGHT_CORNER => "se-resize",
        GLUT_CURSOR_BOTTOM_LEFT_CORNER => "sw-resize",
        _ => HIDDEN,
    }
}
