//! Runs one program until it has shown the wanted frame.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use elf::ElfBytes;
use elf::endian::AnyEndian;

use super::pictures::Picture;
use crate::run;

/// A larger trace would not fit in memory once it is taken apart.
const MOST_TRACE_BYTES: u64 = 1 << 30;
const MOST_OUTPUT_BYTES: u64 = 4096;

/// What both programs are asked to do.
pub(super) struct Script<'a> {
    pub(super) frame: u32,
    pub(super) keys: &'a str,
    pub(super) timeout: Duration,
}

pub(super) struct Program<'a> {
    pub(super) path: &'a OsStr,
    pub(super) arguments: Vec<OsString>,
    /// An empty folder for what it writes.
    pub(super) folder: PathBuf,
    /// Where it runs, if not here.
    pub(super) working_folder: Option<&'a Path>,
}

/// What a program left behind.
pub(super) struct Recording {
    pub(super) picture: Picture,
    pub(super) trace: String,
}

impl Program<'_> {
    /// Runs it on the emulator, with no display. An error goes after the program's name.
    pub(super) fn record(&self, script: &Script) -> Result<Recording, String> {
        let (picture, trace) = (self.folder.join("frame.png"), self.folder.join("trace.txt"));
        let mut command = if brings_the_emulator(self.path) {
            Command::new(self.path)
        } else {
            run::on_emulator(self.path, true)
                .map_err(|failure| format!("cannot run: {}", failure.message))?
        };
        command.env("FIXEDGL_SCREENSHOT", &picture).env("FIXEDGL_TRACE", &trace);
        command.env("FIXEDGL_TRACE_DETAIL", "1");
        // No window may open, even if the program is not on GLUT.
        command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
        self.run(&mut command, script, || {
            let is_large = fs::metadata(&trace).is_ok_and(|file| file.len() > MOST_TRACE_BYTES);
            is_large.then(|| {
                "made more calls than a trace of 1 GiB holds: try an earlier --frame".into()
            })
        })?;
        let picture = Picture::read_png(&picture).ok_or(NO_FRAME)?;
        let trace = fs::read(trace).map_err(|error| format!("left no trace: {error}"))?;
        Ok(Recording { picture, trace: String::from_utf8_lossy(&trace).into_owned() })
    }

    /// Runs `command` to a good end, unless time runs out or `objection` has one.
    pub(super) fn run(
        &self,
        command: &mut Command,
        script: &Script,
        objection: impl Fn() -> Option<String>,
    ) -> Result<(), String> {
        let streams =
            File::create(self.output_path()).and_then(|file| Ok((file.try_clone()?, file)));
        let (stdout, stderr) = streams.map_err(|error| format!("has nowhere to write: {error}"))?;
        command.args(&self.arguments).stdin(Stdio::null()).stdout(stdout).stderr(stderr);
        command.env("FIXEDGL_FRAME", script.frame.to_string()).env("FIXEDGL_KEYS", script.keys);
        if let Some(folder) = self.working_folder {
            command.current_dir(folder);
        }
        let spawned = command.spawn().map_err(|error| run::cannot_start(self.path, &error).message);
        let mut child = Owned(spawned.map_err(|reason| format!("did not start: {reason}"))?);
        let start = Instant::now();
        loop {
            match child.0.try_wait().map_err(|error| format!("was lost: {error}"))? {
                Some(status) if status.success() => return Ok(()),
                Some(status) if status.code().is_none() => {
                    return Err(format!("crashed ({status})"));
                }
                Some(status) => return Err(format!("failed ({status})")),
                None if start.elapsed() > script.timeout => {
                    let Script { frame, timeout, .. } = script;
                    return Err(format!(
                        "timed out: it did not reach frame {frame} in {timeout:?}"
                    ));
                }
                None => objection().map_or(Ok(()), Err)?,
            }
            std::thread::sleep(Duration::from_millis(10));
        }
    }

    fn output_path(&self) -> PathBuf {
        self.folder.join("output.txt")
    }

    /// The end of what it printed, without anything that would command a terminal.
    pub(super) fn output(&self) -> String {
        let mut bytes = Vec::new();
        // With no file, it printed nothing.
        let _ = File::open(self.output_path()).and_then(|mut file| {
            file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(MOST_OUTPUT_BYTES)))?;
            file.take(MOST_OUTPUT_BYTES).read_to_end(&mut bytes)
        });
        String::from_utf8_lossy(&bytes)
            .replace(|it: char| it.is_control() && !"\n\t".contains(it), "")
    }
}

pub(super) const NO_FRAME: &str = "showed no frame";

/// A process that ends when this is dropped.
pub(super) struct Owned(pub(super) Child);

impl Drop for Owned {
    fn drop(&mut self) {
        // Both fail only if it has ended already.
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// A Rust program needs no library preloaded: it takes no GL function from the system. A script
/// may start either kind, and gets the library.
fn brings_the_emulator(program: &OsStr) -> bool {
    let imports_gl = |bytes: &[u8]| {
        let file = ElfBytes::<AnyEndian>::minimal_parse(bytes).ok()?;
        let Some((symbols, names)) = file.dynamic_symbol_table().ok()? else { return Some(false) };
        let imports = symbols.iter().filter(|symbol| symbol.is_undefined());
        let mut names = imports.filter_map(|symbol| names.get(symbol.st_name as usize).ok());
        Some(names.any(|name| name.starts_with("glut") || name == "glClear"))
    };
    let bytes = located(program).and_then(|path| fs::read(path).ok());
    !cfg!(target_os = "linux") || bytes.and_then(|bytes| imports_gl(&bytes)) == Some(false)
}

fn located(program: &OsStr) -> Option<PathBuf> {
    let path = Path::new(program);
    if path.components().count() > 1 {
        return Some(path.to_owned()).filter(|path| path.is_file());
    }
    std::env::split_paths(&std::env::var_os("PATH")?)
        .map(|it| it.join(path))
        .find(|it| it.is_file())
}
