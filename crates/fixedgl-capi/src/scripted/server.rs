//! The X server that a screenshot's windows are made on.

use std::ffi::{OsString, c_int, c_void};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufRead, BufReader};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;

use fixedgl_glut::__private::playback::USERS_DISPLAY;

use super::library::SCREEN;
use crate::contexts::lock;

/// Far from the numbers that desktops take.
const NUMBERS: std::ops::Range<u64> = 1000..50_000;
const ATTEMPTS: usize = 3;

/// With the process that started it.
static SERVER: Mutex<Option<(Child, u32)>> = Mutex::new(None);

/// Starts a private server, or else settles for the user's, and points the toolkits at it.
pub(super) fn provide() -> Result<(), String> {
    let users = || ["DISPLAY", USERS_DISPLAY].into_iter().filter_map(std::env::var_os);
    let display = start().or_else(|error| users().find(|name| !name.is_empty()).ok_or(error));
    let display = display.map_err(|error| {
        let remedy = match error.kind() {
            io::ErrorKind::NotFound => "Install Xvfb (the package xvfb on Debian and Ubuntu, \
                xorg-x11-server-Xvfb on Fedora, xorg-server-xvfb on Arch)"
                .to_owned(),
            _ => format!("Xvfb does not start ({error}). Mend it"),
        };
        format!(
            "a screenshot of a program on SDL, GLFW or Xlib needs an X server. {remedy}, or set DISPLAY"
        )
    })?;
    // SAFETY: the program has not begun, so it has no other thread.
    unsafe {
        std::env::set_var("DISPLAY", display);
        std::env::remove_var("WAYLAND_DISPLAY");
        std::env::remove_var("SDL_VIDEO_FORCE_EGL");
        for (name, value) in [
            ("SDL_VIDEODRIVER", "x11"),
            ("SDL_AUDIODRIVER", "dummy"),
            ("SDL12COMPAT_OPENGL_SCALING", "0"),
            ("XMODIFIERS", "@im=none"),
        ] {
            std::env::set_var(name, value);
        }
    }
    Ok(())
}

fn start() -> io::Result<OsString> {
    // Another server may have the number.
    for attempt in 0..ATTEMPTS {
        let random = RandomState::new().hash_one(attempt);
        let display = format!(":{}", NUMBERS.start + random % (NUMBERS.end - NUMBERS.start));
        let mut server = command(&display).spawn()?;
        let ready = server.stdout.take().and_then(|pipe| BufReader::new(pipe).lines().next());
        if matches!(ready, Some(Ok(_))) {
            *lock(&SERVER) = Some((server, std::process::id()));
            end_at_exit();
            return Ok(display.into());
        }
        _ = server.kill();
        _ = server.wait();
    }
    Err(io::Error::other("it ends at once"))
}

/// It has only an abstract socket, so it leaves no file however it ends.
fn command(display: &str) -> Command {
    let mut command = Command::new("Xvfb");
    command.args([display, "-displayfd", "1", "-nolisten", "tcp", "-nolisten", "unix", "-noreset"]);
    command.args(["-fp", "built-ins", "-screen", "0", &format!("{}x{}x24", SCREEN[0], SCREEN[1])]);
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null());
    // A program that handles Ctrl-C still needs its server.
    command.env_remove("LD_PRELOAD").env_remove("FIXEDGL_SCREENSHOT").process_group(0);
    let parent = std::process::id();
    let end_with_parent = move || {
        // SAFETY: neither takes a pointer.
        let is_tied = unsafe {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong) == 0
                && libc::getppid() as u32 == parent
        };
        if is_tied { Ok(()) } else { Err(io::Error::last_os_error()) }
    };
    // SAFETY: it makes two system calls, and touches no memory.
    unsafe { command.pre_exec(end_with_parent) };
    command
}

/// So that it has gone by the time that the program has. This handler is the last to run, after
/// the libraries' destructors, which may still use the server.
fn end_at_exit() {
    extern "C" fn end(_: c_int, _: *mut c_void) {
        let own = lock(&SERVER).take().filter(|(_, parent)| *parent == std::process::id());
        if let Some((mut server, _)) = own {
            _ = server.kill();
            _ = server.wait();
        }
    }
    unsafe extern "C" {
        safe fn on_exit(handler: extern "C" fn(c_int, *mut c_void), data: *mut c_void) -> c_int;
    }
    on_exit(end, std::ptr::null_mut());
}
