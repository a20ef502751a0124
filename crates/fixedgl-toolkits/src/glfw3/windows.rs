//! Windows, and the hints that they are made with.

use std::collections::BTreeMap;
use std::rc::Rc;

use fixedgl::args::Integer;
use fixedgl_glut::window::{FullScreen, Options};
use fixedgl_runtime::{Ptr, Text, Void, text};

use super::contexts::{glfwGetCurrentContext, glfwMakeContextCurrent};
use super::library::report;
use super::monitors::glfwGetPrimaryMonitor;
use super::records::{Record, note, records, window_of, with};
use super::types::*;
use crate::arguments::{In, Out, int, new_handle, put_pair};
use crate::lasting::lasting;
use crate::screen;

/// Every other hint starts as 0.
const USUAL_HINTS: [(i32, i32); 10] = [
    (GLFW_RESIZABLE, 1),
    (GLFW_VISIBLE, 1),
    (GLFW_DECORATED, 1),
    (GLFW_FOCUSED, 1),
    (GLFW_DOUBLEBUFFER, 1),
    (GLFW_ALPHA_BITS, 8),
    (GLFW_DEPTH_BITS, 24),
    (GLFW_STENCIL_BITS, 8),
    (GLFW_CLIENT_API, GLFW_OPENGL_API),
    (GLFW_CURSOR, GLFW_CURSOR_NORMAL),
];

lasting! {
    fn hints() -> BTreeMap<i32, i32> = USUAL_HINTS.into();
}

/// Undoes every [`glfwWindowHint`].
pub fn glfwDefaultWindowHints() {
    hints().replace(USUAL_HINTS.into());
}

/// Asks for something of the windows that are made later.
pub fn glfwWindowHint(hint: impl Integer, value: impl Integer) {
    hints().borrow_mut().insert(int(hint), int(value));
}

fn full_screen(monitor: Ptr<GLFWmonitor>) -> FullScreen {
    if monitor.is_null() { FullScreen::Off } else { FullScreen::Stretched }
}

/// Opens a window, which fills the screen if it is given a monitor. Returns null after an error.
#[track_caller]
pub fn glfwCreateWindow(
    width: impl Integer,
    height: impl Integer,
    title: impl Text,
    monitor: Ptr<GLFWmonitor>,
    share: Ptr<GLFWwindow>,
) -> Ptr<GLFWwindow> {
    let mut attributes = hints().borrow().clone();
    let hint = |name| attributes.get(&name).copied().unwrap_or(0);
    let version = [GLFW_CONTEXT_VERSION_MAJOR, GLFW_CONTEXT_VERSION_MINOR].map(hint);
    if let Some(why) =
        screen::refusal(version, hint(GLFW_OPENGL_PROFILE) == GLFW_OPENGL_CORE_PROFILE)
    {
        report(GLFW_VERSION_UNAVAILABLE, why);
        return Ptr::NULL;
    }
    // GLFW_DONT_CARE gets the buffer too.
    let [alpha, depth, stencil] =
        [GLFW_ALPHA_BITS, GLFW_DEPTH_BITS, GLFW_STENCIL_BITS].map(|it| (hint(it) != 0).into());
    let format =
        screen::format([alpha, depth, stencil, hint(GLFW_ACCUM_RED_BITS)], hint(GLFW_SAMPLES));
    let options = Options::new(text(title), width, height)
        .format(format.with_double_buffer(hint(GLFW_DOUBLEBUFFER) != 0))
        .resizable(hint(GLFW_RESIZABLE) != 0)
        .decorated(hint(GLFW_DECORATED) != 0)
        .visible(hint(GLFW_VISIBLE) != 0 || !monitor.is_null())
        .full_screen(full_screen(monitor));
    let opened =
        if share.is_null() { options.open() } else { options.open_sharing(&window_of(share)) };
    let Ok(window) = opened.map_err(|error| report(GLFW_PLATFORM_ERROR, error)) else {
        return Ptr::NULL;
    };
    attributes.extend([
        (GLFW_CONTEXT_VERSION_MAJOR, 1),
        (GLFW_CONTEXT_VERSION_MINOR, 5),
        (GLFW_HOVERED, 1),
    ]);
    let (handle, record) =
        (new_handle(), Record { attributes, is_exposed: true, ..Record::default() });
    records().borrow_mut().insert(handle, (Rc::new(window), record));
    // Opening it has made it current, which GLFW leaves to the program.
    if !glfwGetCurrentContext().is_null() {
        glfwMakeContextCurrent(glfwGetCurrentContext());
    }
    handle
}

/// Closes a window, unless it is null.
pub fn glfwDestroyWindow(window: Ptr<GLFWwindow>) {
    if !window.is_null() && window == glfwGetCurrentContext() {
        glfwMakeContextCurrent(Ptr::NULL);
    }
    let removed = records().borrow_mut().remove(&window);
    removed.into_iter().for_each(|(window, _)| screen::close(window));
}

/// Closes every window, and forgets the hints.
pub fn glfwTerminate() {
    let open = Vec::from_iter(records().borrow().keys().copied());
    open.into_iter().for_each(glfwDestroyWindow);
    glfwDefaultWindowHints();
}

/// Whether the user or the program wants the window closed.
#[track_caller]
pub fn glfwWindowShouldClose(window: Ptr<GLFWwindow>) -> bool {
    with(window, |record| record.should_close)
}

/// Sets what [`glfwWindowShouldClose`] says.
#[track_caller]
pub fn glfwSetWindowShouldClose(window: Ptr<GLFWwindow>, should: impl Integer) {
    with(window, |record| record.should_close = int(should) != 0);
}

/// Sets the title.
#[track_caller]
pub fn glfwSetWindowTitle(window: Ptr<GLFWwindow>, title: impl Text) {
    window_of(window).set_title(text(title));
}

/// Gives where the window is on the screen.
#[track_caller]
pub fn glfwGetWindowPos(window: Ptr<GLFWwindow>, x: impl Out<i32>, y: impl Out<i32>) {
    put_pair(x, y, window_of(window).position());
}

/// Moves the window.
#[track_caller]
pub fn glfwSetWindowPos(window: Ptr<GLFWwindow>, x: impl Integer, y: impl Integer) {
    window_of(window).set_position(x, y);
}

/// Gives the window's size.
#[track_caller]
pub fn glfwGetWindowSize(window: Ptr<GLFWwindow>, width: impl Out<i32>, height: impl Out<i32>) {
    put_pair(width, height, window_of(window).size());
}

/// Gives the size for `glViewport`, which is the window's on any screen.
#[track_caller]
pub fn glfwGetFramebufferSize(window: Ptr<GLFWwindow>, w: impl Out<i32>, h: impl Out<i32>) {
    glfwGetWindowSize(window, w, h);
}

/// Gives 1, since fixedgl does any scaling itself.
pub fn glfwGetWindowContentScale(_window: Ptr<GLFWwindow>, x: impl Out<f32>, y: impl Out<f32>) {
    put_pair(x, y, [1.0; 2]);
}

/// Resizes the window. Its callbacks hear of that when events are next polled.
#[track_caller]
pub fn glfwSetWindowSize(window: Ptr<GLFWwindow>, width: impl Integer, height: impl Integer) {
    window_of(window).set_size(width, height).unwrap_or_else(|why| report(GLFW_INVALID_VALUE, why));
}

/// Makes the window an icon.
#[track_caller]
pub fn glfwIconifyWindow(window: Ptr<GLFWwindow>) {
    window_of(window).minimise();
}

/// Brings the window back from an icon.
#[track_caller]
pub fn glfwRestoreWindow(window: Ptr<GLFWwindow>) {
    window_of(window).set_visible(glfwGetWindowAttrib(window, GLFW_VISIBLE) != 0);
}

/// Shows the window.
#[track_caller]
pub fn glfwShowWindow(window: Ptr<GLFWwindow>) {
    note(window, GLFW_VISIBLE, true);
    glfwRestoreWindow(window);
}

/// Hides the window.
#[track_caller]
pub fn glfwHideWindow(window: Ptr<GLFWwindow>) {
    note(window, GLFW_VISIBLE, false);
    window_of(window).set_visible(false);
}

/// The monitor that the window fills, or null.
#[track_caller]
pub fn glfwGetWindowMonitor(window: Ptr<GLFWwindow>) -> Ptr<GLFWmonitor> {
    if window_of(window).full_screen() == FullScreen::Off {
        Ptr::NULL
    } else {
        glfwGetPrimaryMonitor()
    }
}

/// Stretches a picture of this size over the monitor, or for null makes a window of it.
#[track_caller]
pub fn glfwSetWindowMonitor(
    window: Ptr<GLFWwindow>,
    monitor: Ptr<GLFWmonitor>,
    x: impl Integer,
    y: impl Integer,
    width: impl Integer,
    height: impl Integer,
    _rate: impl Integer,
) {
    glfwSetWindowSize(window, width, height);
    window_of(window).set_full_screen(full_screen(monitor));
    if monitor.is_null() {
        glfwSetWindowPos(window, x, y);
    }
}

/// One of the window's hints, as it stands now.
#[track_caller]
pub fn glfwGetWindowAttrib(window: Ptr<GLFWwindow>, attribute: impl Integer) -> i32 {
    with(window, |record| record.attributes.get(&int(attribute)).copied().unwrap_or(0))
}

/// Changes one of the window's hints. Only `GLFW_RESIZABLE` has an effect.
#[track_caller]
pub fn glfwSetWindowAttrib(window: Ptr<GLFWwindow>, attribute: impl Integer, value: impl Integer) {
    note(window, int(attribute), int(value));
    window_of(window).set_resizable(glfwGetWindowAttrib(window, GLFW_RESIZABLE) != 0);
}

/// Keeps a pointer of the program's with the window.
#[track_caller]
pub fn glfwSetWindowUserPointer(window: Ptr<GLFWwindow>, pointer: Ptr<impl Sized>) {
    with(window, |record| record.user_pointer = pointer.cast());
}

/// What [`glfwSetWindowUserPointer`] has set, or null.
#[track_caller]
pub fn glfwGetWindowUserPointer(window: Ptr<GLFWwindow>) -> Ptr<Void> {
    with(window, |record| record.user_pointer)
}

constant_functions! {
    "This is a request to the window manager, which fixedgl does not pass on.";
    glfwWindowHintString(impl Integer, impl Text);
    glfwSetWindowIcon(Ptr<GLFWwindow>, impl Integer, impl In<GLFWimage>);
    glfwSetWindowSizeLimits(Ptr<GLFWwindow>, impl Integer, impl Integer, impl Integer, impl Integer);
    glfwSetWindowAspectRatio(Ptr<GLFWwindow>, impl Integer, impl Integer);
    glfwMaximizeWindow(Ptr<GLFWwindow>);
    glfwFocusWindow(Ptr<GLFWwindow>);
}
