//! GLFW's own functions.

use std::ffi::{c_char, c_int, c_uint, c_void};

use crate::late::late_functions;
use crate::scripted::library;

pub(super) type Window = *mut c_void;
pub(super) type Monitor = *mut c_void;

type OnKey = Option<unsafe extern "C" fn(Window, c_int, c_int, c_int, c_int)>;
type OnChar = Option<unsafe extern "C" fn(Window, c_uint)>;
type OnCharWithModifiers = Option<unsafe extern "C" fn(Window, c_uint, c_int)>;
type OnButton = Option<unsafe extern "C" fn(Window, c_int, c_int, c_int)>;
type OnPoint = Option<unsafe extern "C" fn(Window, f64, f64)>;
type OnSize = Option<unsafe extern "C" fn(Window, c_int, c_int)>;
type OnRefresh = Option<unsafe extern "C" fn(Window)>;

late_functions! { library::function;
    fn glfwCreateWindow(width: c_int, height: c_int, title: *const c_char, monitor: Monitor, share: Window) -> Window;
    fn glfwDefaultWindowHints();
    fn glfwDestroyWindow(window: Window);
    fn glfwGetInputMode(window: Window, mode: c_int) -> c_int;
    fn glfwGetWindowAttrib(window: Window, name: c_int) -> c_int;
    fn glfwSetWindowSize(window: Window, width: c_int, height: c_int);
    fn glfwTerminate();
    fn glfwWindowHint(name: c_int, value: c_int);

    fn glfwSetCharCallback(window: Window, callback: OnChar) -> OnChar;
    fn glfwSetCharModsCallback(window: Window, callback: OnCharWithModifiers) -> OnCharWithModifiers;
    fn glfwSetCursorPosCallback(window: Window, callback: OnPoint) -> OnPoint;
    fn glfwSetFramebufferSizeCallback(window: Window, callback: OnSize) -> OnSize;
    fn glfwSetKeyCallback(window: Window, callback: OnKey) -> OnKey;
    fn glfwSetMouseButtonCallback(window: Window, callback: OnButton) -> OnButton;
    fn glfwSetScrollCallback(window: Window, callback: OnPoint) -> OnPoint;
    fn glfwSetWindowRefreshCallback(window: Window, callback: OnRefresh) -> OnRefresh;
    fn glfwSetWindowSizeCallback(window: Window, callback: OnSize) -> OnSize;
}
