//! GLFW 3. The real library never reads its events, so only we call the program's callbacks.

mod events;
mod real;
mod windows;

use super::library::{Finder, has};

/// GLFW 2 shares some names. It is a part of the program, and gets its input through Xlib.
pub(super) fn finders() -> Vec<Finder> {
    if has(c"glfwCreateWindow") { vec![events::stand_in, windows::stand_in] } else { Vec::new() }
}
