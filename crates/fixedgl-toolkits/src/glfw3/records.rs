//! What GLFW knows of each window.

use std::collections::BTreeMap;
use std::rc::Rc;

use fixedgl_glut::window::Window;
use fixedgl_runtime::{Ptr, Void};

use super::types::*;
use crate::glfw::Switches;
use crate::lasting::lasting;

#[derive(Clone, Copy, Default)]
pub(super) struct Callbacks {
    pub(super) moved: GLFWwindowposfun,
    pub(super) resized: GLFWwindowsizefun,
    pub(super) closed: GLFWwindowclosefun,
    pub(super) exposed: GLFWwindowrefreshfun,
    pub(super) focused: GLFWwindowfocusfun,
    pub(super) minimised: GLFWwindowiconifyfun,
    pub(super) maximised: GLFWwindowmaximizefun,
    pub(super) buffers_resized: GLFWframebuffersizefun,
    pub(super) rescaled: GLFWwindowcontentscalefun,
    pub(super) button: GLFWmousebuttonfun,
    pub(super) pointer: GLFWcursorposfun,
    pub(super) entered: GLFWcursorenterfun,
    pub(super) wheel: GLFWscrollfun,
    pub(super) key: GLFWkeyfun,
    pub(super) text: GLFWcharfun,
    pub(super) modified_text: GLFWcharmodsfun,
    pub(super) dropped: GLFWdropfun,
}

#[derive(Default)]
pub(super) struct Record {
    pub(super) callbacks: Callbacks,
    /// The hints that it was made with, as they have changed since.
    pub(super) attributes: BTreeMap<i32, i32>,
    pub(super) keys: Switches,
    pub(super) buttons: Switches,
    pub(super) pointer: [i32; 2],
    pub(super) should_close: bool,
    /// Whether its refresh callback is owed a call.
    pub(super) is_exposed: bool,
    pub(super) user_pointer: Ptr<Void>,
}

lasting! {
    pub(super) fn records() -> BTreeMap<Ptr<GLFWwindow>, (Rc<Window>, Record)> = BTreeMap::new();
}

const NO_WINDOW: &str = "this GLFWwindow is null or destroyed";

#[track_caller]
pub(super) fn window_of(handle: Ptr<GLFWwindow>) -> Rc<Window> {
    records().borrow().get(&handle).expect(NO_WINDOW).0.clone()
}

/// `work` must not call the program back.
#[track_caller]
pub(super) fn with<T>(handle: Ptr<GLFWwindow>, work: impl FnOnce(&mut Record) -> T) -> T {
    work(&mut records().borrow_mut().get_mut(&handle).expect(NO_WINDOW).1)
}

#[track_caller]
pub(super) fn note(handle: Ptr<GLFWwindow>, attribute: i32, value: impl Into<i32>) {
    with(handle, |record| record.attributes.insert(attribute, value.into()));
}
