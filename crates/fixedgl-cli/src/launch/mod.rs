//! Runs a user's program with no display.

mod contain;
mod executable;
mod family;
mod output;

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use fixedgl_glut::__private::playback::USERS_DISPLAY;
use serde_json::{Value, json};

pub(crate) use self::contain::{Contained, Scratch};
pub(crate) use self::executable::{Executable, is_source};
use self::output::Listener;
pub(crate) use self::output::{Output, harmless};
use crate::pictures::RgbPicture;
use crate::run;
use crate::sources::SourceOptions;
use crate::trace::Trace;

/// A larger trace would not fit in memory once it is taken apart.
const MOST_TRACE_BYTES: u64 = 1 << 30;
pub(crate) const NO_FRAME: &str = "showed no frame";

/// How far to run a program.
#[derive(clap::Args, Clone, PartialEq)]
pub(crate) struct Script {
    /// The frame to take
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    pub(crate) frame: u32,
    /// Input to give first, such as 'l<Left><Click 10 20><Menu Red><Wait 5>'
    #[arg(long, default_value = "", hide_default_value = true, allow_hyphen_values = true)]
    pub(crate) keys: String,
    /// How long one run of a program may take
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub(crate) timeout: Duration,
}

impl Default for Script {
    fn default() -> Self {
        Self { frame: 1, keys: String::new(), timeout: Duration::from_secs(60) }
    }
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("it must be a number above 0")
}

/// The user's choices of what to watch, which are meant for the program and not for this process.
static WATCHING: OnceLock<Vec<(&str, OsString)>> = OnceLock::new();

/// Takes them out of the environment, so that the contexts of a replay do not follow them.
///
/// # Safety
/// The process must have no other thread.
pub(crate) unsafe fn set_aside_watching() {
    let take = |name: &'static str| {
        let value = std::env::var_os(name)?;
        // SAFETY: the caller's promise.
        unsafe { std::env::remove_var(name) };
        Some((name, value))
    };
    take("FIXEDGL_TRACE");
    WATCHING.get_or_init(|| {
        ["FIXEDGL_ADVICE", "FIXEDGL_COSTS", "FIXEDGL_REPORT"].into_iter().filter_map(take).collect()
    });
}

pub(crate) struct Program {
    /// As the user named it.
    name: OsString,
    pub(crate) executable: Executable,
    pub(crate) arguments: Vec<OsString>,
    /// Where it runs, if not here.
    pub(crate) working_folder: Option<PathBuf>,
}

/// How a run came to its end.
#[derive(Clone, PartialEq)]
pub(crate) enum Ending {
    Itself(ExitStatus),
    /// We ended it. The reason goes after its name.
    Stopped(String),
}

impl Ending {
    /// The status with which it ended, unless it crashed or was stopped.
    pub(crate) fn exit_code(&self) -> Option<i32> {
        let Self::Itself(status) = self else { return None };
        // On Windows a crash has a code too: an error of the kernel's, or a breakpoint.
        let is_crash = |code: u32| cfg!(windows) && (code >> 28 == 0xC || code == 0x8000_0003);
        status.code().filter(|code| !is_crash(code.cast_unsigned()))
    }

    /// What went wrong, if anything, in words that go after the program's name.
    pub(crate) fn complaint(&self) -> Option<String> {
        match self {
            Self::Itself(status) if status.success() => None,
            Self::Itself(status) if self.exit_code().is_none() => {
                Some(format!("crashed ({status})"))
            }
            Self::Itself(status) => Some(format!("failed ({status})")),
            Self::Stopped(reason) => Some(reason.clone()),
        }
    }
}

/// Why a run is of no use.
pub(crate) struct Mishap {
    /// It goes after the program's name.
    pub(crate) reason: String,
    pub(crate) output: String,
}

impl<T: Into<String>> From<T> for Mishap {
    fn from(reason: T) -> Self {
        Self { reason: reason.into(), output: String::new() }
    }
}

impl Mishap {
    pub(crate) fn text(&self, role: &str, program: &OsStr) -> String {
        format!("the {role} ({}) {}{}", shown(program), self.reason, indented(&self.output))
    }

    pub(crate) fn json(&self, role: &str, program: &OsStr) -> Value {
        json!({ "role": role, "program": shown(program), "reason": self.reason, "output": self.output })
    }
}

fn shown(name: &OsStr) -> String {
    harmless(&name.to_string_lossy())
}

/// Each line on a new one, after two spaces.
pub(crate) fn indented(text: &str) -> String {
    text.lines().flat_map(|line| ["\n  ", line]).collect()
}

/// What a program left behind.
pub(crate) struct Recording {
    pub(crate) picture: RgbPicture,
    pub(crate) trace: String,
    pub(crate) output: Output,
}

impl Recording {
    pub(crate) fn parse_trace(&self) -> Result<Trace<'_>, Mishap> {
        let trace = Trace::parse(&self.trace)
            .and_then(|trace| if trace.frames == 0 { Err(NO_FRAME.into()) } else { Ok(trace) });
        trace.map_err(|reason| Mishap { reason, output: self.output.end() })
    }
}

/// The file into which a run writes a full trace.
pub(crate) struct TraceFile(PathBuf);

impl TraceFile {
    pub(crate) fn attach(command: &mut Command, folder: &Path) -> Self {
        let path = folder.join("trace.txt");
        command.env("FIXEDGL_TRACE", &path);
        command.env("FIXEDGL_TRACE_DETAIL", "1").env("FIXEDGL_TRACE_FULL", "1");
        Self(path)
    }

    pub(crate) fn objection(&self) -> Option<String> {
        let is_large = fs::metadata(&self.0).is_ok_and(|file| file.len() > MOST_TRACE_BYTES);
        is_large
            .then(|| "made more calls than a trace of 1 GiB holds: try an earlier --frame".into())
    }

    pub(crate) fn read(&self) -> Result<String, String> {
        let bytes = fs::read(&self.0).map_err(|error| format!("left no trace: {error}"))?;
        Ok(String::from_utf8(bytes)
            .unwrap_or_else(|it| String::from_utf8_lossy(it.as_bytes()).into()))
    }
}

impl Program {
    pub(crate) fn new(name: OsString, executable: Executable) -> Self {
        Self { name, executable, arguments: Vec::new(), working_folder: None }
    }

    /// Builds it first, if it is C source.
    pub(crate) fn named(
        name: &OsStr,
        arguments: Vec<OsString>,
        options: &SourceOptions,
    ) -> Result<Self, Mishap> {
        let executable = Executable::named(name, options).map_err(|why| harmless(&why))?;
        Ok(Self { arguments, ..Self::new(name.into(), executable) })
    }

    pub(crate) fn given_name(&self) -> &OsStr {
        &self.name
    }

    pub(crate) fn name(&self) -> String {
        shown(&self.name)
    }

    /// A command for `path`, which is this program's, on the emulator. Its picture goes in `folder`.
    pub(crate) fn on_emulator(&self, path: &OsStr, folder: &Path) -> Result<Command, String> {
        let mut command =
            self.executable.on_emulator(path).map_err(|why| format!("cannot run: {why}"))?;
        command.env("FIXEDGL_SCREENSHOT", folder.join(PICTURE));
        // No window may open, even if the program is not on GLUT.
        command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
        command.envs(std::env::var_os("DISPLAY").map(|display| (USERS_DISPLAY, display)));
        Ok(command)
    }

    /// Runs it on the emulator until it has shown the wanted frame.
    pub(crate) fn record(&self, script: &Script, with_advice: bool) -> Result<Recording, Mishap> {
        let scratch = Scratch::new().map_err(|why| format!("did not start: {why}"))?;
        let mut command = self.on_emulator(self.executable.path(), scratch.path())?;
        command.envs(WATCHING.get().into_iter().flatten().cloned());
        command.envs(with_advice.then_some(("FIXEDGL_ADVICE", "1")));
        let trace = TraceFile::attach(&mut command, scratch.path());
        let (ending, output) = self.run(&mut command, script, |_| trace.objection())?;
        let results = ending.complaint().map_or(Ok(()), Err).and_then(|()| {
            Ok((
                RgbPicture::read_png(&scratch.path().join(PICTURE)).ok_or(NO_FRAME)?,
                trace.read()?,
            ))
        });
        match results {
            Ok((picture, trace)) => Ok(Recording { picture, trace, output }),
            Err(reason) => Err(Mishap { reason, output: output.end() }),
        }
    }

    /// Runs `command` to its end, unless time runs out or `objection` has one.
    pub(crate) fn run(
        &self,
        command: &mut Command,
        script: &Script,
        mut objection: impl FnMut(&Contained) -> Option<String>,
    ) -> Result<(Ending, Output), String> {
        let Script { frame, keys, timeout } = script;
        command
            .args(&self.arguments)
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command.env("FIXEDGL_FRAME", frame.to_string()).env("FIXEDGL_KEYS", keys);
        if let (None, Some(folder)) = (command.get_current_dir(), &self.working_folder) {
            command.current_dir(folder);
        }
        let mut process = Contained::spawn(command).map_err(|error| {
            format!("did not start: {}", run::cannot_start(self.executable.path(), &error).message)
        })?;
        let (listener, start) = (Listener::start(&mut process.child), Instant::now());
        let ending = loop {
            match process.child.try_wait().map_err(|error| format!("was lost: {error}"))? {
                Some(status) => break Ending::Itself(status),
                None if start.elapsed() > *timeout => {
                    break Ending::Stopped(format!(
                        "timed out: it did not reach frame {frame} in {timeout:?}"
                    ));
                }
                None if let Some(reason) = objection(&process) => break Ending::Stopped(reason),
                None => std::thread::sleep(Duration::from_millis(4)),
            }
        };
        drop(process);
        Ok((ending, listener.finish()))
    }
}

const PICTURE: &str = "frame.png";

/// Does `work` for 0 and for 1 at once.
pub(crate) fn both<T: Send>(work: impl Fn(usize) -> T + Sync) -> [T; 2] {
    std::thread::scope(|scope| {
        let second = scope.spawn(|| work(1));
        [work(0), second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))]
    })
}
