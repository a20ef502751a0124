//! `--native`: the original's picture from the driver's own fixed function.
//!
//! The program runs on the system's GLUT, which needs an X server. The C files here, compiled and
//! preloaded, take over its main loop to give it the same input and clock as the port. For a program
//! on SDL, GLFW or Xlib, fixedgl's own library does that.

pub(super) mod known;
mod xvfb;

use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::process::Command;

use fixedgl_glut::__private::playback::DRIVERS_VERSION;

use crate::launch::{Contained, Mishap, NO_FRAME, Program, Scratch, Script};
use crate::pictures::RgbPicture;
use crate::run;

const SOURCE: &str = concat!(
    include_str!("shared.c"),
    include_str!("menus.c"),
    include_str!("window.c"),
    include_str!("input.c"),
    include_str!("main_loop.c"),
);

pub(super) struct Native {
    pub(super) picture: RgbPicture,
    /// The driver's `GL_VERSION`.
    pub(super) version: String,
}

pub(super) fn record(program: &Program, script: &Script) -> Result<Native, Mishap> {
    if !program.executable.is_on_the_system() {
        return Err("brings fixedgl with it, so it cannot run".into());
    }
    let scratch = Scratch::new()?;
    if program.executable.has_own_loop() {
        return record_own_loop(program, script, scratch.path());
    }
    let library =
        compiled(scratch.path()).map_err(|why| format!("needs a C compiler to run ({why})"))?;
    let library =
        run::preloadable("native", &library).map_err(|why| format!("cannot run ({why})"))?;
    let frame = scratch.path().join("frame");
    let mut command = Command::new(program.executable.path());
    command.env("LD_PRELOAD", library).env("FIXEDGL_SCREENSHOT", &frame);
    // A server of our own keeps the window off the user's screen.
    let server = private_server();
    match &server {
        Some((_, display)) => _ = command.env("DISPLAY", display),
        None if std::env::var_os("DISPLAY").is_some_and(|display| !display.is_empty()) => {}
        None => return Err("needs Xvfb, or an X server in DISPLAY, to run".into()),
    }
    run_and_read(program, &mut command, script, || read_frame(&frame))
}

fn record_own_loop(program: &Program, script: &Script, folder: &Path) -> Result<Native, Mishap> {
    let (picture, version) = (folder.join("frame.png"), folder.join("version"));
    let mut command = run::preloaded(program.executable.path(), run::Replacing::Nothing)
        .map_err(|failure| format!("cannot run ({})", failure.message))?;
    command.env("FIXEDGL_SCREENSHOT", &picture).env(DRIVERS_VERSION, &version);
    run_and_read(program, &mut command, script, || {
        let version = fs::read_to_string(&version).ok()?;
        Some(Native { picture: RgbPicture::read_png(&picture)?, version })
    })
}

fn run_and_read(
    program: &Program,
    command: &mut Command,
    script: &Script,
    read: impl FnOnce() -> Option<Native>,
) -> Result<Native, Mishap> {
    let (ending, output) = program.run(command, script, |_| None)?;
    let native = ending.complaint().map_or_else(|| read().ok_or(NO_FRAME.into()), Err);
    native.map_err(|reason| Mishap { reason, output: output.end() })
}

fn compiled(folder: &Path) -> std::io::Result<Vec<u8>> {
    fs::write(folder.join("native.c"), SOURCE)?;
    let compiler = std::env::var_os("CC").unwrap_or_else(|| OsString::from("cc"));
    let output = Command::new(compiler)
        .args(["-shared", "-fPIC", "-o"])
        .args([folder.join("native.so"), folder.join("native.c")])
        .arg("-ldl")
        .env("TMPDIR", folder)
        .output()?;
    if !output.status.success() {
        return Err(std::io::Error::other(String::from_utf8_lossy(&output.stderr).trim()));
    }
    fs::read(folder.join("native.so"))
}

/// Xvfb, with the name of its display.
fn private_server() -> Option<(Server, String)> {
    let mut server = Server(Contained::spawn(&mut xvfb::command()).ok()?);
    let display = xvfb::wait_for_display(&mut server.0.child)?;
    Some((server, display))
}

/// Asked to end, so that it removes its socket.
struct Server(Contained);

impl Drop for Server {
    fn drop(&mut self) {
        self.0.end_gently();
    }
}

fn read_frame(path: &Path) -> Option<Native> {
    let bytes = fs::read(path).ok()?;
    let mut parts = bytes.splitn(3, |byte| *byte == b'\n');
    let mut line = || std::str::from_utf8(parts.next()?).ok();
    let (version, (width, height)) = (line()?.to_owned(), line()?.split_once(' ')?);
    let picture =
        RgbPicture::from_bytes([width.parse().ok()?, height.parse().ok()?], parts.next()?)?;
    Some(Native { picture, version })
}
