//! The environments that a program under test runs in. None has a display until
//! [`XServer`](crate::XServer) gives it one.

use std::ffi::OsStr;
use std::process::Command;

use crate::build::{fixedgl_command, scratch_dir};

/// Makes Mesa offer nothing but a forward-compatible 4.1 core context, as macOS does. No legacy
/// call can then reach the driver, so whatever draws was emulated.
pub const STRICT_CORE: [(&str, &str); 3] = [
    ("MESA_GL_VERSION_OVERRIDE", "4.1FC"),
    ("MESA_GLSL_VERSION_OVERRIDE", "410"),
    ("MESA_EXTENSION_MAX_YEAR", "2010"),
];

/// Puts this process's own contexts under strict core. Call it before each is made.
pub fn use_strict_core() {
    static SET: std::sync::Once = std::sync::Once::new();
    SET.call_once(|| {
        for (name, value) in STRICT_CORE.into_iter().chain([("LIBGL_ALWAYS_SOFTWARE", "1")]) {
            // SAFETY: only the driver reads variables without Rust's lock, and it is not loaded yet.
            unsafe { std::env::set_var(name, value) };
        }
    });
}

/// A context with no display, under strict core.
pub fn headless(width: i32, height: i32) -> fixedgl_glut::Headless {
    use_strict_core();
    fixedgl_glut::Headless::new(width, height).expect("Mesa gives a 4.1 core context")
}

/// `program` on Mesa's own fixed function, in a compatibility context.
pub fn native(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    for (name, _) in std::env::vars_os() {
        if name.as_encoded_bytes().starts_with(b"FIXEDGL_") {
            command.env_remove(name);
        }
    }
    for name in STRICT_CORE.map(|(name, _)| name).into_iter().chain(["DISPLAY", "WAYLAND_DISPLAY"])
    {
        command.env_remove(name);
    }
    command.env("LIBGL_ALWAYS_SOFTWARE", "1").env("vblank_mode", "0");
    command.env("XDG_CACHE_HOME", scratch_dir("cache"));
    command
}

/// `program` under strict core: for Rust programs, which bring the emulator with them.
pub fn strict_core(program: impl AsRef<OsStr>) -> Command {
    let mut command = native(program);
    command.envs(STRICT_CORE);
    command
}

/// `fixedgl run -- program` under strict core.
pub fn emulated(program: impl AsRef<OsStr>) -> Command {
    let mut command = strict_core(fixedgl_command());
    command.args(["run", "--"]).arg(program);
    command
}

/// `fixedgl run --toolkit -- program` under strict core.
pub fn on_toolkit(program: impl AsRef<OsStr>) -> Command {
    let mut command = strict_core(fixedgl_command());
    command.args(["run", "--toolkit", "--"]).arg(program);
    command
}
