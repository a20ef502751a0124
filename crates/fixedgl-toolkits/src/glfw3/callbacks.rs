//! Setting a window's callbacks.

use fixedgl_runtime::Ptr;

use super::records::with;
use super::types::*;

macro_rules! setters {
    ($($name:ident $kind:ident $field:ident;)*) => {$(
        /// Sets one of a window's callbacks, and returns the one before.
        #[track_caller]
        pub fn $name(window: Ptr<GLFWwindow>, callback: $kind) -> $kind {
            with(window, |record| std::mem::replace(&mut record.callbacks.$field, callback))
        }
    )*};
}

setters! {
    glfwSetWindowPosCallback GLFWwindowposfun moved;
    glfwSetWindowSizeCallback GLFWwindowsizefun resized;
    glfwSetWindowCloseCallback GLFWwindowclosefun closed;
    glfwSetWindowRefreshCallback GLFWwindowrefreshfun exposed;
    glfwSetWindowFocusCallback GLFWwindowfocusfun focused;
    glfwSetWindowIconifyCallback GLFWwindowiconifyfun minimised;
    glfwSetWindowMaximizeCallback GLFWwindowmaximizefun maximised;
    glfwSetFramebufferSizeCallback GLFWframebuffersizefun buffers_resized;
    glfwSetWindowContentScaleCallback GLFWwindowcontentscalefun rescaled;
    glfwSetMouseButtonCallback GLFWmousebuttonfun button;
    glfwSetCursorPosCallback GLFWcursorposfun pointer;
    glfwSetCursorEnterCallback GLFWcursorenterfun entered;
    glfwSetScrollCallback GLFWscrollfun wheel;
    glfwSetKeyCallback GLFWkeyfun key;
    glfwSetCharCallback GLFWcharfun text;
    glfwSetCharModsCallback GLFWcharmodsfun modified_text;
    glfwSetDropCallback GLFWdropfun dropped;
}

constant_functions! {
    "No monitor or joystick is ever plugged in or out.";
    glfwSetMonitorCallback(GLFWmonitorfun) -> GLFWmonitorfun = None;
    glfwSetJoystickCallback(GLFWjoystickfun) -> GLFWjoystickfun = None;
}
