//! Starting, and the window.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use fixedgl::args::{Integer, Number};
use fixedgl::gl::*;
use fixedgl_glut::__private::own_loop;
use fixedgl_glut::window::{FullScreen, Options, sleep};
use fixedgl_runtime::{Text, glewIsSupported, text};

use super::input::glfwDisable;
use super::state::{State, window, with};
use super::types::*;
use crate::arguments::{Out, int, put_pair};
use crate::glfw::start_clock;
use crate::lasting::lasting;
use crate::screen;

lasting! {
    fn hints() -> BTreeMap<i32, i32> = BTreeMap::new();
}

/// Starts the clock, and returns `true`.
pub fn glfwInit() -> bool {
    start_clock();
    true
}

/// Closes the window.
pub fn glfwTerminate() {
    glfwCloseWindow();
}

/// Gives the version of GLFW that this stands in for.
pub fn glfwGetVersion(mut major: impl Out<i32>, minor: impl Out<i32>, revision: impl Out<i32>) {
    major.put(2);
    put_pair(minor, revision, [7, 9]);
}

/// Gives the version of OpenGL.
pub fn glfwGetGLVersion(mut major: impl Out<i32>, minor: impl Out<i32>, revision: impl Out<i32>) {
    major.put(1);
    put_pair(minor, revision, [5, 0]);
}

/// Whether the window's context has this extension.
pub fn glfwExtensionSupported(extension: impl Text) -> bool {
    window().is_some() && glewIsSupported(extension)
}

/// Waits for so many seconds.
pub fn glfwSleep(seconds: impl Number) {
    sleep(Duration::try_from_secs_f64(seconds.to()).unwrap_or_default());
}

/// Asks for something of the next window.
pub fn glfwOpenWindowHint(hint: impl Integer, value: impl Integer) {
    hints().borrow_mut().insert(int(hint), int(value));
}

/// Opens the window, unless it is open. If that fails, it says why on standard error.
pub fn glfwOpenWindow(
    width: impl Integer,
    height: impl Integer,
    _red_bits: impl Integer,
    _green_bits: impl Integer,
    _blue_bits: impl Integer,
    alpha_bits: impl Integer,
    depth_bits: impl Integer,
    stencil_bits: impl Integer,
    mode: impl Integer,
) -> bool {
    if window().is_some() {
        return false;
    }
    let [width, height] = match [int(width), int(height)].map(i64::from) {
        [..=0, ..=0] => [640, 480],
        [width, ..=0] => [width, width * 3 / 4],
        [..=0, height] => [height * 4 / 3, height],
        size => size,
    };
    let (hints, is_full_screen) = (hints().take(), int(mode) == GLFW_FULLSCREEN);
    let hint = |name| hints.get(&name).copied().unwrap_or(0);
    // X11's visuals have a depth buffer unasked, and many programs count on it.
    let sizes =
        [int(alpha_bits), int(depth_bits).max(1), int(stencil_bits), hint(GLFW_ACCUM_RED_BITS)];
    let options = Options::new("GLFW Window", width, height)
        .format(screen::format(sizes, hint(GLFW_FSAA_SAMPLES)).with_double_buffer(true))
        .resizable(hint(GLFW_WINDOW_NO_RESIZE) == 0)
        .full_screen(if is_full_screen { FullScreen::Stretched } else { FullScreen::Off });
    let version = [GLFW_OPENGL_VERSION_MAJOR, GLFW_OPENGL_VERSION_MINOR].map(hint);
    let refusal = screen::refusal(version, hint(GLFW_OPENGL_PROFILE) == GLFW_OPENGL_CORE_PROFILE);
    let opened = refusal.map_or_else(|| options.open().map_err(|error| error.to_string()), Err);
    let Ok(window) = opened.map_err(|why| eprintln!("GLFW: {why}")) else { return false };
    let window = Some(Rc::new(window));
    with(|state| {
        *state = State {
            window,
            polls_at_swap: true,
            is_active: true,
            is_exposed: true,
            ..State::default()
        }
    });
    if is_full_screen {
        glfwDisable(GLFW_MOUSE_CURSOR);
    }
    true
}

/// Closes the window, and forgets its callbacks.
pub fn glfwCloseWindow() {
    with(std::mem::take).window.into_iter().for_each(screen::close);
}

/// Sets the title.
pub fn glfwSetWindowTitle(title: impl Text) {
    let title = text(title);
    window().iter().for_each(|window| window.set_title(&title));
}

/// Gives the window's size, if it is open.
pub fn glfwGetWindowSize(width: impl Out<i32>, height: impl Out<i32>) {
    if let Some(window) = window() {
        put_pair(width, height, window.size());
    }
}

/// Resizes the window, unless it cannot have that size.
pub fn glfwSetWindowSize(width: impl Integer, height: impl Integer) {
    window().iter().for_each(|window| _ = window.set_size(width, height));
}

/// Moves the window.
pub fn glfwSetWindowPos(x: impl Integer, y: impl Integer) {
    window().iter().for_each(|window| window.set_position(x, y));
}

/// Makes the window an icon.
pub fn glfwIconifyWindow() {
    window().iter().for_each(|window| window.minimise());
}

/// Brings the window back from an icon.
pub fn glfwRestoreWindow() {
    window().iter().for_each(|window| window.set_visible(true));
}

/// Sets whether a swap waits for the monitor.
pub fn glfwSwapInterval(interval: impl Integer) {
    window().iter().for_each(|window| window.set_vsync(int(interval) != 0));
}

/// Whether the window is open, active or an icon, or how many bits one of its buffers has.
pub fn glfwGetWindowParam(name: impl Integer) -> i32 {
    const BITS: [u32; 6] =
        [GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS];
    match int(name) {
        _ if window().is_none() => 0,
        GLFW_OPENED | GLFW_ACCELERATED | GLFW_OPENGL_VERSION_MAJOR => 1,
        GLFW_OPENGL_VERSION_MINOR => 5,
        GLFW_ACTIVE => with(|state| state.is_active.into()),
        GLFW_ICONIFIED => with(|state| state.is_icon.into()),
        GLFW_REFRESH_RATE => own_loop::refresh_rate(),
        name @ GLFW_RED_BITS..=GLFW_STENCIL_BITS => {
            screen::integer(BITS[(name - GLFW_RED_BITS) as usize])
        }
        GLFW_ACCUM_RED_BITS..=GLFW_ACCUM_ALPHA_BITS => screen::integer(GL_ACCUM_RED_BITS),
        GLFW_FSAA_SAMPLES => screen::integer(GL_SAMPLES),
        _ => 0,
    }
}

/// Gives the screen's mode.
pub fn glfwGetDesktopMode(mut mode: impl Out<GLFWvidmode>) {
    let [Width, Height] = screen::size();
    mode.put(GLFWvidmode { Width, Height, RedBits: 8, GreenBits: 8, BlueBits: 8 });
}

/// Lists the screen's one mode if there is room, and returns how many it listed.
pub fn glfwGetVideoModes(list: impl Out<GLFWvidmode>, room: impl Integer) -> i32 {
    (int(room) > 0).then(|| glfwGetDesktopMode(list)).is_some().into()
}
