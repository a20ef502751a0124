//! `fixedgl run`: starts a C program with our library preloaded.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod cache;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod library;
mod replacing;

use std::ffi::{OsStr, OsString};
use std::io::ErrorKind;
use std::path::PathBuf;
use std::process::{Command, ExitCode};

pub(crate) use self::replacing::Replacing;
use crate::linkage::Linkage;
use crate::outcome::Failure;

pub(crate) const CAN_PRELOAD: bool = cfg!(all(target_os = "linux", target_env = "gnu"));

/// Run an unmodified, dynamically linked Linux program on the emulator
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Also stand in for the system's GLU and GLUT; FIXEDGL_SCREENSHOT implies it
    #[arg(long)]
    toolkit: bool,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true, value_name = "PROGRAM")]
    command: Vec<OsString>,
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let program = &arguments.command[0];
    let needs_toolkit = fixedgl_glut::__private::wants_screenshot()?;
    let has_glut = || Linkage::of(program) != Linkage::SystemWithoutGlut;
    if needs_toolkit && !arguments.toolkit && CAN_PRELOAD && has_glut() {
        eprintln!("fixedgl: running with --toolkit, which FIXEDGL_SCREENSHOT needs");
    }
    // The preloaded copy takes the place of the one that it is linked to, so it must be whole.
    let is_linked = || Linkage::of(program) == Linkage::CLibrary;
    let is_whole = arguments.toolkit || needs_toolkit || is_linked();
    let mut command =
        preloaded(program, if is_whole { Replacing::Everything } else { Replacing::OpenGl })?;
    Err(cannot_start(program, &replace_process(command.args(&arguments.command[1..]))))
}

/// A command that runs `program` with the library preloaded, after whatever the caller preloads.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub(crate) fn preloaded(program: &OsStr, replacing: Replacing) -> Result<Command, Failure> {
    let callers = std::env::var_os("LD_PRELOAD").unwrap_or_default();
    let mut command = Command::new(program);
    command.env("LD_PRELOAD", library::preload_list(&callers, &library::unpack(replacing)?));
    Ok(command)
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub(crate) fn preloaded(_program: &OsStr, _replacing: Replacing) -> Result<Command, Failure> {
    Err("`fixedgl run` preloads a library, which it can do only on Linux with glibc. On Windows and \
        macOS, link the program to the library that `fixedgl install-c-library DIR` writes"
        .into())
}

/// A library as a file at a path that `LD_PRELOAD` can hold.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub(crate) fn preloadable(name: &str, library: &[u8]) -> Result<PathBuf, String> {
    use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
    let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(library);
    cache::file(&format!("{name}-{hash:016x}.so"), || Ok(library.into()))
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub(crate) fn preloadable(_name: &str, _library: &[u8]) -> Result<PathBuf, String> {
    Err("preloading is for Linux with glibc".into())
}

/// The program takes this process over, so its streams, signals and exit status need no relaying.
fn replace_process(command: &mut Command) -> std::io::Error {
    #[cfg(unix)]
    return std::os::unix::process::CommandExt::exec(command);
    #[cfg(not(unix))]
    std::io::Error::other(format!("{command:?} cannot replace this process"))
}

/// With a shell's exit statuses.
pub(crate) fn cannot_start(program: &OsStr, error: &std::io::Error) -> Failure {
    let name = program.display();
    if error.kind() != ErrorKind::NotFound {
        return Failure { message: format!("cannot run {name}: {error}"), exit_status: 126 };
    }
    let hint = match std::path::Path::new(program) {
        path if !path.is_file() => String::new(),
        path if path.components().count() == 1 => format!(" on PATH; did you mean ./{name}?"),
        _ => ": the file is there, but its interpreter is not".to_owned(),
    };
    Failure { message: format!("{name}: program not found{hint}"), exit_status: 127 }
}
