//! The one monitor, which has one mode.

use fixedgl_glut::__private::own_loop;
use fixedgl_runtime::{Ptr, Static};

use super::types::*;
use crate::arguments::{Out, new_handle, put_pair};
use crate::screen;

static MONITOR: Static<Ptr<GLFWmonitor>> = Static::new(new_handle);
static MODE: Static<GLFWvidmode> = Static::zeroed();

/// The monitor.
pub fn glfwGetPrimaryMonitor() -> Ptr<GLFWmonitor> {
    MONITOR.get()
}

/// A list of the one monitor.
pub fn glfwGetMonitors(mut count: impl Out<i32>) -> Ptr<Ptr<GLFWmonitor>> {
    count.put(1);
    *MONITOR
}

/// The monitor's name.
pub fn glfwGetMonitorName(_monitor: Ptr<GLFWmonitor>) -> Ptr<u8> {
    Ptr::text("screen")
}

/// Gives the origin.
pub fn glfwGetMonitorPos(_monitor: Ptr<GLFWmonitor>, x: impl Out<i32>, y: impl Out<i32>) {
    put_pair(x, y, [0, 0]);
}

/// Gives the whole screen.
pub fn glfwGetMonitorWorkarea(
    monitor: Ptr<GLFWmonitor>,
    x: impl Out<i32>,
    y: impl Out<i32>,
    width: impl Out<i32>,
    height: impl Out<i32>,
) {
    glfwGetMonitorPos(monitor, x, y);
    put_pair(width, height, screen::size());
}

/// Gives the screen's size in millimetres, at 96 pixels an inch.
pub fn glfwGetMonitorPhysicalSize(_monitor: Ptr<GLFWmonitor>, w: impl Out<i32>, h: impl Out<i32>) {
    put_pair(w, h, screen::size().map(|pixels| pixels * 254 / 960));
}

/// Gives 1, since fixedgl does any scaling itself.
pub fn glfwGetMonitorContentScale(_monitor: Ptr<GLFWmonitor>, x: impl Out<f32>, y: impl Out<f32>) {
    put_pair(x, y, [1.0, 1.0]);
}

/// The screen's mode.
pub fn glfwGetVideoMode(_monitor: Ptr<GLFWmonitor>) -> Ptr<GLFWvidmode> {
    let ([width, height], refreshRate) = (screen::size(), own_loop::refresh_rate());
    MODE.set(GLFWvidmode { width, height, redBits: 8, greenBits: 8, blueBits: 8, refreshRate });
    *MODE
}

/// A list of the one mode.
pub fn glfwGetVideoModes(monitor: Ptr<GLFWmonitor>, mut count: impl Out<i32>) -> Ptr<GLFWvidmode> {
    count.put(1);
    glfwGetVideoMode(monitor)
}
