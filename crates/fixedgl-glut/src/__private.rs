//! What the C exports, the command and the translator need beyond the Rust API. None of it is stable.

use std::ffi::OsString;

#[cfg(target_os = "linux")]
pub use crate::backend::bare_context::BareContext;
pub use crate::c_runtime::CRuntime;
pub use crate::exit::before_leaving;
pub use crate::find_file::find_file;
pub use crate::picture::rgb;
use crate::platform::XlibWindow;
pub use crate::screenshot::journal::{
    END_OF_TURN as JOURNAL_END_OF_TURN, FIRST_LINE as JOURNAL_FIRST_LINE,
    VARIABLE as JOURNAL_VARIABLE,
};
pub use crate::toolkit::callback::Slot;
use crate::toolkit::try_with;
use crate::toolkit::window::Window;

/// What stand-ins for other window libraries need, beyond [`window`](crate::window).
pub mod own_loop {
    pub use crate::window::stand_ins::*;
}

/// Scripted input and screenshots, for a program with its own loop on another window library.
pub mod playback {
    pub use crate::playback::{flushed, is_active, moves_clock, poll, start, swapped, wait};

    /// A C program that calls one of these is on GLUT, whatever else it calls.
    pub const GLUT_WINDOWS: [&str; 2] = ["glutCreateWindow", "glutEnterGameMode"];
    /// Any other that calls one of these has a loop of its own.
    pub const OWN_WINDOWS: [&str; 4] =
        ["SDL_SetVideoMode", "SDL_CreateWindow", "glfwCreateWindow", "XOpenDisplay"];
    /// Where `fixedgl compare` keeps the user's `DISPLAY`, for such a program if there is no Xvfb.
    pub const USERS_DISPLAY: &str = "FIXEDGL_PRIVATE_DISPLAY";
    /// Under `fixedgl compare --native`, the variable that names a file for the driver's `GL_VERSION`.
    pub const DRIVERS_VERSION: &str = "FIXEDGL_PRIVATE_VERSION";

    /// Whether an executable that `holds` some texts has fixedgl in it, as a Rust program does.
    pub fn has_own_core(holds: impl Fn(&str) -> bool) -> bool {
        holds("FIXEDGL_BATCHING")
    }

    /// Whether it has a toolkit in it that opens Xlib and GLX with `dlopen`.
    pub fn looks_up_xlib(holds: impl Fn(&str) -> bool) -> bool {
        holds("XOpenDisplay") && holds("glXSwapBuffers") && !has_own_core(holds)
    }
}

/// The clock, for stand-ins of C's.
pub mod clock {
    pub use crate::clock::{peek, simulated};
    pub use crate::window::time::{elapsed, sleep_on_any_clock as sleep};

    /// The time since 1970 at which a simulated clock starts.
    pub const FIRST_DATE: std::time::Duration = std::time::Duration::from_secs(1_000_000_000);
}

/// The name, Rust type and value of each constant that is a number.
pub const CONSTANTS: &[(&str, &str, i64)] = crate::constants::CONSTANTS;

/// `glutInit` with these arguments. Returns the places of those that are the program's.
pub fn initialise(arguments: &[OsString]) -> Vec<usize> {
    crate::glut::initialise(arguments)
}

/// Removes one of the current window's callbacks, as passing `NULL` to `call` does.
pub fn unregister(call: &str, slot: Slot) {
    match slot {
        Slot::Display => refuse(call, "the display callback may not be NULL"),
        _ => crate::glut::register(call, slot, None),
    }
}

/// For how many turns a value of `FIXEDGL_KEYS` waits, or why GLUT would refuse it.
pub fn turns_in_keys(keys: &str) -> Result<usize, String> {
    Ok(crate::screenshot::keys::parse(keys)?.iter().map(|step| step.turns() as usize).sum())
}

/// Logs that `call` did nothing.
pub fn refuse(call: &str, reason: &str) {
    crate::report::refuse(call, reason);
}

/// Whether `FIXEDGL_SCREENSHOT` asks for a picture, or why GLUT would refuse its value.
pub fn wants_screenshot() -> Result<bool, String> {
    Ok(crate::screenshot::file::requested()?.is_some())
}

/// Whether some thread has called `glutInit`.
pub fn is_running() -> bool {
    crate::toolkit::remote::is_open()
}

/// The current window, as GLX would know it.
#[derive(Clone, Copy)]
pub struct CurrentWindow {
    /// GLUT's number for it.
    pub id: i32,
    /// Its width and height.
    pub size: [i32; 2],
    /// For how many of the monitor's frames a swap waits.
    pub swap_interval: i32,
    /// Xlib's display, and the top-level window on it. `None` on Wayland, and with no display.
    pub x11: Option<XlibWindow>,
}

/// `None` if this thread has none.
pub fn current_window() -> Option<CurrentWindow> {
    let window = try_with(|toolkit| {
        let id = toolkit.current_window;
        let Window { canvas, swap_interval, .. } = toolkit.current()?;
        let (size, swap_interval) = (canvas.size(), *swap_interval);
        Ok(CurrentWindow { id, size, swap_interval, x11: toolkit.native_window(id)?.xlib_window() })
    });
    window.ok()
}

/// Makes the current window's swaps wait for the monitor, unless `interval` is 0.
pub fn set_swap_interval(interval: i32) {
    _ = try_with(|toolkit| {
        toolkit.current()?.swap_interval = interval;
        let Window { native, canvas, .. } =
            toolkit.window(toolkit.top_level(toolkit.current_window))?;
        if let Some(native) = native.as_ref().filter(|_| canvas.format().double_buffer) {
            canvas.visit(|| native.set_vsync(canvas.native(), interval != 0));
        }
        Ok(())
    });
}
