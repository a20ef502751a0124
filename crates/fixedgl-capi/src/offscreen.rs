//! Under `FIXEDGL_SCREENSHOT` a program's own context draws as a port's does: into an FBO with the
//! buffers that it asked for. What covers its window, and which visuals the server has, then do
//! not matter.

use std::fs::File;
use std::os::fd::{AsFd, AsRawFd};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use fixedgl::__private::toolkit::pause_watching;
use fixedgl::host::{self, Format};
use fixedgl_glut::__private::{is_running, playback, wants_screenshot};

/// Whose calls are running.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Caller {
    Program,
    /// SDL or GLFW is making a window. Its own calls make no frame, and are not traced.
    Toolkit,
    /// SDL is making a context only to read GLX's extensions.
    Probe,
}

struct State {
    caller: Caller,
    /// What the program last asked for.
    wishes: Option<Format>,
    /// The drawable that is in the picture, and another that has shown a frame since it last did.
    shown: [Option<usize>; 2],
}

fn state() -> MutexGuard<'static, State> {
    static STATE: Mutex<State> =
        Mutex::new(State { caller: Caller::Program, wishes: None, shown: [None; 2] });
    STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Starts the screenshot if one is asked for, and says whether it is. A bad request ends the program.
pub(crate) fn start() -> bool {
    if wants_screenshot() == Ok(false) {
        return false;
    }
    playback::start().unwrap_or_else(|reason| {
        eprintln!("fixedgl: {reason}");
        std::process::exit(1)
    })
}

/// The program is about to use a context of its own. If it is on GLUT too, that takes the picture.
pub(crate) fn start_unless_on_glut() {
    static FIRST: Once = Once::new();
    FIRST.call_once(|| _ = !is_running() && start());
}

pub(crate) fn caller() -> Caller {
    state().caller
}

/// Runs a function of SDL's or GLFW's.
pub(crate) fn called_by<T>(caller: Caller, function: impl FnOnce() -> T) -> T {
    let enter = |caller| {
        pause_watching(caller != Caller::Program);
        std::mem::replace(&mut state().caller, caller)
    };
    let outer = enter(caller);
    let result = function();
    enter(outer);
    result
}

/// Runs a call that may start GLX's driver. Under a screenshot that draws nothing, and what it
/// says as it starts would make the program's standard error differ from its port's.
pub(crate) fn quietly<T>(call: impl FnOnce() -> T) -> T {
    // SAFETY: it only changes where standard error leads.
    let lead_to = |file: &dyn AsRawFd| unsafe { libc::dup2(file.as_raw_fd(), libc::STDERR_FILENO) };
    let mute = || {
        let own = std::io::stderr().as_fd().try_clone_to_owned().ok()?;
        lead_to(&File::options().write(true).open("/dev/null").ok()?);
        Some(own)
    };
    let own = playback::is_active().then(mute).flatten();
    let result = call();
    own.inspect(|own| _ = lead_to(own));
    result
}

/// Sets the buffers of the contexts that are made from now on.
pub(crate) fn wish_for(format: Format) {
    state().wishes = Some(format);
}

/// A program that has not said what it needs gets everything.
pub(crate) fn wishes() -> Format {
    let everything = Format::new().with_alpha(true).with_depth(true).with_stencil(true);
    state().wishes.unwrap_or(everything.with_accumulation(true))
}

/// Hands the current context's front buffer to `show`, if that is of the program's first window.
pub(crate) fn show(drawable: usize, show: fn(host::Picture)) {
    let mut state = state();
    let [main, rival] = state.shown;
    // A window that draws twice while the first does not has taken its place.
    let is_main = main.is_none() || [main, rival].contains(&Some(drawable));
    state.shown = if is_main { [Some(drawable), None] } else { [main, rival.or(Some(drawable))] };
    drop(state);
    if let Some(picture) = is_main.then(host::front_picture).flatten() {
        show(picture);
    }
}

/// The next window to show a frame is the one in the picture.
pub(crate) fn forget_window() {
    state().shown = [None; 2];
}
