//! `--native`: the original's picture from the driver's own fixed function.
//!
//! The program runs on the system's GLUT, which needs an X server. `native.c`, compiled here and
//! preloaded, takes over its main loop to give it the same keys and clock as the port.

use std::ffi::OsString;
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::launch::{NO_FRAME, Owned, Program, Script};
use super::pictures::Picture;

const MAIN_LOOP: &str = include_str!("native.c");

/// An error goes after the program's name.
pub(super) fn picture(program: &Program, script: &Script) -> Result<Picture, String> {
    let library =
        compiled(&program.folder).map_err(|why| format!("needs a C compiler to run ({why})"))?;
    let frame = program.folder.join("frame.ppm");
    let mut command = Command::new(program.path);
    command.env("LD_PRELOAD", library).env("FIXEDGL_SCREENSHOT", &frame);
    // A server of our own keeps the window off the user's screen.
    let server = private_server();
    match &server {
        Some((_, display)) => _ = command.env("DISPLAY", display),
        None if std::env::var_os("DISPLAY").is_some_and(|display| !display.is_empty()) => {}
        None => return Err("needs Xvfb, or an X server in DISPLAY, to run".into()),
    }
    program.run(&mut command, script, || None)?;
    read_ppm(&frame).ok_or_else(|| NO_FRAME.into())
}

fn compiled(folder: &Path) -> std::io::Result<PathBuf> {
    let (source, library) = (folder.join("native.c"), folder.join("native.so"));
    fs::write(&source, MAIN_LOOP)?;
    let compiler = std::env::var_os("CC").unwrap_or_else(|| OsString::from("cc"));
    let output = Command::new(compiler)
        .args(["-shared", "-fPIC", "-o"])
        .args([&library, &source])
        .arg("-ldl")
        .output()?;
    if !output.status.success() {
        return Err(std::io::Error::other(String::from_utf8_lossy(&output.stderr).trim()));
    }
    Ok(library)
}

/// Xvfb, with the name of its display.
fn private_server() -> Option<(Server, String)> {
    let mut command = Command::new("Xvfb");
    command.args(["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"]);
    let child =
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().ok()?;
    let mut server = Server(Owned(child));
    let number = BufReader::new(server.0.0.stdout.as_mut()?).lines().next()?.ok()?;
    Some((server, format!(":{number}")))
}

/// Asked to end, so that it removes its socket.
struct Server(Owned);

impl Drop for Server {
    fn drop(&mut self) {
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        {
            use rustix::process::{Pid, Signal, kill_process};
            if kill_process(Pid::from_child(&self.0.0), Signal::TERM).is_ok() {
                // It cannot fail for a child that nothing else waits for.
                let _ = self.0.0.wait();
            }
        }
    }
}

fn read_ppm(path: &Path) -> Option<Picture> {
    let bytes = fs::read(path).ok()?;
    let mut fields = bytes.strip_prefix(b"P6\n")?.splitn(4, u8::is_ascii_whitespace);
    let mut number = || std::str::from_utf8(fields.next()?).ok()?.parse().ok();
    let (width, height, _brightest) = (number()?, number()?, number()?);
    Picture::new([width, height], fields.next()?)
}
