//! The environments that a program under test runs in. None has a display until
//! [`XServer`](crate::XServer) gives it one.

use std::ffi::OsStr;
use std::process::Command;

use crate::{fixedgl_command, scratch_dir};

/// Makes Mesa offer nothing but a forward-compatible 4.1 core context, as macOS does. No legacy
/// call can then reach the driver, so whatever draws was emulated.
pub const STRICT_CORE: [(&str, &str); 3] = [
    ("MESA_GL_VERSION_OVERRIDE", "4.1FC"),
    ("MESA_GLSL_VERSION_OVERRIDE", "410"),
    ("MESA_EXTENSION_MAX_YEAR", "2010"),
];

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
