//! Overlays, colour maps, video resizing and exotic input devices.
//!
//! GLUT allows a system to have none of these. The queries say so, and a device's callback is never
//! called. A call that needs one of the others is refused.

use fixedgl::args::{Integer, Number};

use super::queries::answer;
use crate::constants::*;
use crate::report::refuse;

const NO_OVERLAYS: &str = "there are no overlays; glutLayerGet(GLUT_OVERLAY_POSSIBLE) is 0";
const NO_COLOUR_MAPS: &str = "there are no colour maps, as every window is GLUT_RGB";
const NO_RESIZING: &str = "there is no video resizing; GLUT_VIDEO_RESIZE_POSSIBLE is 0";

macro_rules! refused {
    ($($reason:ident $what:literal { $($name:ident($($argument:ident: $type:ty),*);)* })*) => {$($(
        #[doc = concat!("Logs that there ", $what, ".")]
        #[track_caller]
        pub fn $name($($argument: $type),*) {
            let _ = ($($argument,)*);
            refuse(stringify!($name), $reason);
        }
    )*)*};
}

refused! {
    NO_OVERLAYS "are no overlays" {
        glutEstablishOverlay();
        glutRemoveOverlay();
        glutShowOverlay();
        glutHideOverlay();
        glutPostOverlayRedisplay();
        glutPostWindowOverlayRedisplay(window: impl Integer);
        glutOverlayDisplayFunc(callback: impl FnMut() + 'static);
    }
    NO_COLOUR_MAPS "are no colour maps" {
        glutSetColor(cell: impl Integer, red: impl Number, green: impl Number, blue: impl Number);
        glutCopyColormap(window: impl Integer);
    }
    NO_RESIZING "is no video resizing" {
        glutSetupVideoResizing();
        glutStopVideoResizing();
        glutVideoResize(x: impl Integer, y: impl Integer, width: impl Integer, height: impl Integer);
        glutVideoPan(x: impl Integer, y: impl Integer, width: impl Integer, height: impl Integer);
    }
}

macro_rules! never_called {
    ($($name:ident($($argument:ty),*) $device:literal;)*) => {$(
        #[doc = concat!("Takes a callback that is never called, as there is no ", $device, ".")]
        pub fn $name(_callback: impl FnMut($($argument),*) + 'static) {}
    )*};
}

never_called! {
    glutSpaceballMotionFunc(i32, i32, i32) "spaceball";
    glutSpaceballRotateFunc(i32, i32, i32) "spaceball";
    glutSpaceballButtonFunc(i32, i32) "spaceball";
    glutButtonBoxFunc(i32, i32) "button box";
    glutDialsFunc(i32, i32) "dial box";
    glutTabletMotionFunc(i32, i32) "tablet";
    glutTabletButtonFunc(i32, i32, i32, i32) "tablet";
}

/// Takes a callback that is never called, as there is no joystick.
pub fn glutJoystickFunc(
    _callback: impl FnMut(u32, i32, i32, i32) + 'static,
    _interval: impl Integer,
) {
}

/// Polls the joysticks, of which there are none.
pub fn glutForceJoystickFunc() {}

/// Accepts `GLUT_NORMAL`, the only layer.
#[track_caller]
pub fn glutUseLayer(layer: impl Integer) {
    if layer.to::<u32>() != GLUT_NORMAL {
        refuse("glutUseLayer", NO_OVERLAYS);
    }
}

/// Logs that there are no colour maps, and returns -1.
#[track_caller]
pub fn glutGetColor(_cell: impl Integer, _component: impl Integer) -> f32 {
    refuse("glutGetColor", NO_COLOUR_MAPS);
    -1.0
}

/// Answers a query about layers: there is only the normal one, and its pixels are never lost.
#[track_caller]
pub fn glutLayerGet(query: impl Integer) -> i32 {
    answer("glutLayerGet", query.to(), |_, query| {
        Ok(match query {
            GLUT_OVERLAY_POSSIBLE | GLUT_LAYER_IN_USE | GLUT_HAS_OVERLAY | GLUT_NORMAL_DAMAGED => {
                Some(0)
            }
            GLUT_TRANSPARENT_INDEX | GLUT_OVERLAY_DAMAGED => Some(-1),
            _ => None,
        })
    })
}

/// Answers 0 to every `GLUT_VIDEO_RESIZE_*` query.
#[track_caller]
pub fn glutVideoResizeGet(query: impl Integer) -> i32 {
    answer("glutVideoResizeGet", query.to(), |_, query| {
        Ok((GLUT_VIDEO_RESIZE_POSSIBLE..=GLUT_VIDEO_RESIZE_HEIGHT).contains(&query).then_some(0))
    })
}
