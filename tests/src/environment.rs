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

/// Lowers strict core to 3.3. An extension year would not do to hide what came later, since Mesa
/// applies that only to the one long string, which a core context lacks.
const CORE_3_3: [(&str, &str); 3] = [
    ("MESA_GL_VERSION_OVERRIDE", "3.3FC"),
    ("MESA_GLSL_VERSION_OVERRIDE", "330"),
    (
        "MESA_EXTENSION_OVERRIDE",
        "-GL_ARB_ES2_compatibility -GL_ARB_draw_buffers_blend -GL_ARB_gpu_shader5 \
         -GL_ARB_sample_shading -GL_ARB_shading_language_420pack -GL_ARB_texture_query_lod \
         -GL_ARB_viewport_array",
    ),
];

/// Leaves OpenGL ES 3.0 as the best that Mesa has, as on a Raspberry Pi.
pub const ONLY_GLES: [(&str, &str); 2] =
    [("MESA_GL_VERSION_OVERRIDE", "2.1"), ("MESA_GLES_VERSION_OVERRIDE", "3.0")];

/// Leaves Mesa nothing that fixedgl can draw through.
pub const TOO_OLD: [(&str, &str); 2] =
    [("MESA_GL_VERSION_OVERRIDE", "3.2"), ("MESA_GLES_VERSION_OVERRIDE", "2.0")];

/// Has fixedgl do without the extensions of ES, not all of which Mesa can hide.
pub const NO_GLES_EXTENSIONS: (&str, &str) = ("FIXEDGL_WORKAROUNDS", "gles-minimal");

/// Ends a program at the driver's first message of an error or of undefined behaviour.
const NO_DRIVER_FAULTS: (&str, &str) = ("FIXEDGL_DRIVER_MESSAGES", "abort");

/// Strict core, as `TEST_CORE` and `FIXEDGL_DRIVER_MESSAGES` change it for a whole run.
fn chosen_core() -> Vec<(&'static str, &'static str)> {
    // WGL needs a legacy context in order to make a core one.
    let mut variables = if cfg!(windows) { Vec::new() } else { Vec::from(STRICT_CORE) };
    match std::env::var("TEST_CORE").as_deref() {
        Ok("3.3") => variables.extend(CORE_3_3),
        Ok("gles") => variables = ONLY_GLES.into(),
        Ok("gles-minimal") => variables = [&ONLY_GLES[..], &[NO_GLES_EXTENSIONS]].concat(),
        Ok("4.1") | Err(_) => {}
        Ok(other) => panic!("TEST_CORE is {other:?}, and must be 4.1, 3.3, gles or gles-minimal"),
    }
    let (name, abort) = NO_DRIVER_FAULTS;
    if std::env::var(name).is_ok_and(|value| value == abort) {
        variables.push(NO_DRIVER_FAULTS);
    }
    variables
}

/// The variable that makes these choices of workarounds, besides any that `TEST_CORE` stands for.
pub fn workarounds(choices: &str) -> [(&'static str, String); 1] {
    let (name, minimal) = NO_GLES_EXTENSIONS;
    let is_minimal = chosen_core().contains(&NO_GLES_EXTENSIONS);
    [(name, if is_minimal { format!("{minimal},{choices}") } else { choices.into() })]
}

/// How many samples an occlusion query reports, of those that passed. OpenGL ES stops at 1.
pub fn as_counted(samples: u32) -> u32 {
    if chosen_core().contains(&ONLY_GLES[1]) { samples.min(1) } else { samples }
}

/// Puts this process's own contexts under strict core. Call it before each is made.
pub fn use_strict_core() {
    static SET: std::sync::Once = std::sync::Once::new();
    SET.call_once(|| {
        for (name, value) in chosen_core().into_iter().chain([("LIBGL_ALWAYS_SOFTWARE", "1")]) {
            // SAFETY: only the driver reads variables without Rust's lock, and it is not loaded yet.
            unsafe { std::env::set_var(name, value) };
        }
    });
}

/// A context with no display, under strict core.
pub fn headless(width: i32, height: i32) -> fixedgl_glut::Headless {
    use_strict_core();
    fixedgl_glut::Headless::new(width, height).expect("Mesa gives a core context")
}

/// `program` on Mesa's own fixed function, in a compatibility context.
pub fn native(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    for (name, _) in std::env::vars_os() {
        if name.as_encoded_bytes().starts_with(b"FIXEDGL_") {
            command.env_remove(name);
        }
    }
    let overrides = STRICT_CORE.into_iter().chain(CORE_3_3).chain(ONLY_GLES).map(|(name, _)| name);
    for name in overrides.chain(["DISPLAY", "WAYLAND_DISPLAY"]) {
        command.env_remove(name);
    }
    command.env("LIBGL_ALWAYS_SOFTWARE", "1").env("vblank_mode", "0");
    command.env("XDG_CACHE_HOME", scratch_dir("cache"));
    command
}

/// `program` under strict core: for Rust programs, which bring the emulator with them.
pub fn strict_core(program: impl AsRef<OsStr>) -> Command {
    let mut command = native(program);
    command.envs(chosen_core());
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

/// The driver that `TEST_DRIVER` says the tests run on. Mesa's own variables choose it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Driver {
    /// The system's llvmpipe.
    Usual,
    /// The system's zink, on lavapipe.
    Zink,
    /// The llvmpipe of Mesa 26 or later.
    Newer,
}

impl Driver {
    /// That of this run.
    pub fn chosen() -> Self {
        match std::env::var("TEST_DRIVER").as_deref() {
            Err(_) | Ok("usual") => Self::Usual,
            Ok("zink") => Self::Zink,
            Ok("newer") => Self::Newer,
            Ok(other) => panic!("TEST_DRIVER is {other:?}, and must be usual, zink or newer"),
        }
    }

    /// Takes from `command` whatever chooses another driver than the usual one.
    pub fn make_usual(command: &mut Command) -> &mut Command {
        let choosing = [
            "GALLIUM_DRIVER",
            "LD_LIBRARY_PATH",
            "MESA_LOADER_DRIVER_OVERRIDE",
            "MESA_SHADER_CACHE_DIR",
            "__EGL_VENDOR_LIBRARY_DIRS",
        ];
        choosing.into_iter().fold(command, Command::env_remove)
    }
}
