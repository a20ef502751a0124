//! Contexts. Each window has one of its own, so a context's handle is its window's.

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_runtime::{Ptr, Text, glewIsSupported};

use super::common::*;
use super::records::{status, with};
use super::types::*;
use super::windows::SDL_GetWindowSize;
use crate::arguments::{Out, int};
use crate::lasting::lasting;
use crate::screen;

#[derive(Default)]
struct Current {
    window: Ptr<SDL_Window>,
    context: SDL_GLContext,
    interval: i32,
}

lasting! {
    fn current() -> Current = Current { interval: 1, ..Current::default() };
}

/// Gives a window the buffers that are now asked for, and makes it current.
pub fn SDL_GL_CreateContext(window: Ptr<SDL_Window>) -> SDL_GLContext {
    let version = [SDL_GL_CONTEXT_MAJOR_VERSION, SDL_GL_CONTEXT_MINOR_VERSION]
        .map(|it| attribute(it).unwrap_or(0));
    let is_core = attribute(SDL_GL_CONTEXT_PROFILE_MASK) == Some(SDL_GL_CONTEXT_PROFILE_CORE);
    if let Some(why) = screen::refusal(version, is_core) {
        return null(why);
    }
    with(window, |window, _| own_loop::set_format(window, wanted_format()));
    if !window.is_null() && SDL_GL_MakeCurrent(window, window) == 0 {
        window.cast()
    } else {
        Ptr::NULL
    }
}

/// Leaves no context current, if this one was. Its objects last as long as its window.
pub fn SDL_GL_DeleteContext(context: Ptr<impl Sized>) {
    if context.cast() == SDL_GL_GetCurrentContext() {
        SDL_GL_MakeCurrent(Ptr::NULL, SDL_GLContext::NULL);
    }
}

/// Sends GL calls to a window, or with no context nowhere. Returns 0, or -1.
pub fn SDL_GL_MakeCurrent(window: Ptr<SDL_Window>, context: Ptr<impl Sized>) -> i32 {
    let window = if context.is_null() { Ptr::NULL } else { window };
    if window.is_null() {
        own_loop::release_current();
    } else if with(window, |window, _| Some(window.clone())).map(|it| it.make_current()).is_none() {
        return -1;
    }
    current().replace_with(|old| Current { window, context: context.cast(), ..*old });
    0
}

/// The window that GL calls go to, or null.
pub fn SDL_GL_GetCurrentWindow() -> Ptr<SDL_Window> {
    current().borrow().window
}

/// The current context, or null.
pub fn SDL_GL_GetCurrentContext() -> SDL_GLContext {
    current().borrow().context
}

/// Gives the size for `glViewport`, which is the window's on any screen.
pub fn SDL_GL_GetDrawableSize(window: Ptr<SDL_Window>, w: impl Out<i32>, h: impl Out<i32>) {
    SDL_GetWindowSize(window, w, h);
}

/// Sets whether a swap of the current window waits for the monitor. Returns 0, or -1.
pub fn SDL_GL_SetSwapInterval(interval: impl Integer) -> i32 {
    status(with(SDL_GL_GetCurrentWindow(), |window, _| {
        window.set_vsync(int(interval) != 0);
        current().borrow_mut().interval = int(interval);
        true
    }))
}

/// What [`SDL_GL_SetSwapInterval`] has set.
pub fn SDL_GL_GetSwapInterval() -> i32 {
    current().borrow().interval
}

/// Shows what was drawn.
pub fn SDL_GL_SwapWindow(window: Ptr<SDL_Window>) {
    // The last swap of a screenshot ends the program, whose exit handlers may use any window.
    with(window, |window, _| Some(window.clone())).iter().for_each(|it| it.swap_buffers());
}

/// Whether the current context has an extension.
pub fn SDL_GL_ExtensionSupported(name: impl Text) -> bool {
    glewIsSupported(name)
}
