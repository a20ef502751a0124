//! What GLUT knows of one window or subwindow.
//!
//! A subwindow is ours alone, a picture laid over its parent's, as Wayland has no others.

use std::collections::BTreeMap;
use std::rc::Rc;

use fixedgl::__private::FrontBuffer;
use fixedgl::host::Picture;

use super::callback::{Callback, Slot};
use crate::canvas::Canvas;
use crate::constants::GLUT_CURSOR_INHERIT;
use crate::pace::Pace;
use crate::platform::NativeWindow;
use crate::point::Point;

pub(crate) struct Window {
    /// Zero for a top-level window.
    pub(crate) parent: i32,
    /// Before `canvas`, whose context deletes what is left of it.
    pub(super) last_front: LastFront,
    pub(crate) canvas: Rc<Canvas>,
    /// The platform's window. A subwindow has none.
    pub(crate) native: Option<Rc<dyn NativeWindow>>,
    /// From the parent's top left corner, or the screen's.
    pub(crate) position: Point,
    /// Among siblings, the highest lies on top.
    pub(crate) level: i64,
    /// The size to go back to, while the window fills the screen.
    pub(crate) windowed_size: Option<Point>,
    pub(crate) cursor: i32,
    pub(crate) ignores_key_repeat: bool,
    /// As GLX counts it.
    pub(crate) swap_interval: i32,
    pub(crate) callbacks: BTreeMap<Slot, Callback>,
    /// The menu on each mouse button that has one.
    pub(crate) menus: BTreeMap<i32, i32>,

    pub(crate) hidden: bool,
    pub(crate) iconified: bool,
    pub(super) covered: bool,
    /// What the program was told last; `None` until the main loop first sees the window.
    pub(super) reported_status: Option<i32>,

    pub(crate) new_size: Option<Point>,
    pub(crate) moved: bool,
    pub(crate) needs_display: bool,
    /// The real window is behind its front buffer, its subwindows or its menu.
    pub(super) needs_present: bool,
    pub(super) pace: Pace,
}

/// A subwindow's front buffer, until that changes: for the screen, and for a screenshot.
#[derive(Default)]
pub(super) struct LastFront {
    pub(super) shared: Option<FrontBuffer>,
    pub(super) picture: Option<Picture>,
}

impl Window {
    /// A window that the main loop has yet to tell of its place and size.
    pub(super) fn new(parent: i32, canvas: Rc<Canvas>, position: Point, level: i64) -> Self {
        Self {
            parent,
            new_size: Some(canvas.size()),
            canvas,
            native: None,
            position,
            level,
            windowed_size: None,
            cursor: GLUT_CURSOR_INHERIT,
            ignores_key_repeat: false,
            swap_interval: 1,
            callbacks: BTreeMap::new(),
            menus: BTreeMap::new(),
            hidden: false,
            iconified: false,
            covered: false,
            reported_status: None,
            moved: true,
            needs_display: true,
            needs_present: false,
            pace: Pace::default(),
            last_front: LastFront::default(),
        }
    }
}
