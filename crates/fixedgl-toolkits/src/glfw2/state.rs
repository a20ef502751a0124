//! The one window, and all that is forgotten when it closes.

use std::rc::Rc;

use fixedgl_glut::window::Window;

use super::types::*;
use crate::glfw::Switches;
use crate::lasting::lasting;

#[derive(Default)]
pub(super) struct State {
    pub(super) window: Option<Rc<Window>>,
    pub(super) on_size: GLFWwindowsizefun,
    pub(super) on_close: GLFWwindowclosefun,
    pub(super) on_refresh: GLFWwindowrefreshfun,
    pub(super) on_button: GLFWmousebuttonfun,
    pub(super) on_pointer: GLFWmouseposfun,
    pub(super) on_wheel: GLFWmousewheelfun,
    pub(super) on_key: GLFWkeyfun,
    pub(super) on_text: GLFWcharfun,
    pub(super) keys: Switches,
    pub(super) buttons: Switches,
    pub(super) pointer: [i32; 2],
    pub(super) wheel: i32,
    pub(super) repeats_keys: bool,
    pub(super) polls_at_swap: bool,
    pub(super) is_active: bool,
    pub(super) is_icon: bool,
    /// Whether its refresh callback is owed a call.
    pub(super) is_exposed: bool,
}

lasting! {
    fn state() -> State = State::default();
}

/// `work` must not call the program back.
pub(super) fn with<T>(work: impl FnOnce(&mut State) -> T) -> T {
    work(&mut state().borrow_mut())
}

pub(super) fn window() -> Option<Rc<Window>> {
    with(|state| state.window.clone())
}
