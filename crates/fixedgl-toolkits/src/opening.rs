//! Opening a window for a library whose contexts are not tied to one.

use std::rc::Rc;

use fixedgl_glut::window::{Options, Window};

use crate::refusal::refuse;

/// A program may take its context from one window to another, so all share their objects. The new
/// window is current. If there is none, the log says why.
pub(crate) fn open_beside(options: &Options, other: Option<&Rc<Window>>) -> Option<Rc<Window>> {
    let opened = other.map_or_else(|| options.open(), |other| options.open_sharing(other));
    let report = |error| refuse("opening a window", &format!("{error}"));
    opened.map(Rc::new).map_err(report).ok()
}
