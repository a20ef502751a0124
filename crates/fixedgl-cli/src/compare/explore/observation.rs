//! One run of one program, turn by turn, from the journal that its GLUT writes.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use fixedgl_glut::__private::{JOURNAL_END_OF_TURN, JOURNAL_FIRST_LINE, JOURNAL_VARIABLE};

use crate::launch::{Contained, Ending, Mishap, Output, Program, Scratch, Script, TraceFile};
use crate::pictures::RgbPicture;

/// A key may double a program's work each time that it is pressed.
const MOST_MEMORY: u64 = 3 << 30;
const MOST_PICTURE_BYTES: u64 = 2 << 30;
pub(super) const STALLED: &str = "stopped responding";
pub(crate) const TOO_OLD: &str =
    "was built with an older fixedgl, which cannot be explored: build it again";

/// A picture in the journal's folder.
#[derive(Clone, PartialEq)]
pub(super) struct Shot {
    file: PathBuf,
    size: [u32; 2],
}

impl Shot {
    pub(super) fn load(&self) -> Option<RgbPicture> {
        RgbPicture::from_bytes(self.size, &fs::read(&self.file).ok()?)
    }

    pub(super) fn is_exactly(&self, other: &Self) -> bool {
        self.size == other.size && fs::read(&self.file).ok() == fs::read(&other.file).ok()
    }
}

#[derive(Clone, Default)]
pub(super) struct Turn {
    /// What the window shows at its end.
    pub(super) shot: Option<Shot>,
    pub(super) has_drawn: bool,
    /// A hash of the lines that its input ran, or 0 for none.
    pub(super) footprints: u64,
    /// On standard output and standard error, unless there was too much to keep.
    pub(super) printed: [Option<String>; 2],
}

pub(super) struct Observation {
    /// The last is the one in which it ended, and is not whole.
    pub(super) turns: Vec<Turn>,
    pub(super) ending: Ending,
    pub(super) output: Output,
    /// The journal's lines on what it listens to.
    pub(super) inputs: Vec<String>,
    pub(super) trace: Option<String>,
    pub(super) took: Duration,
    _pictures: Scratch,
}

/// How to run a program.
pub(super) struct Setting<'a> {
    pub(super) script: Script,
    pub(super) folder: &'a Path,
    /// How long one turn may take.
    pub(super) patience: Duration,
    pub(super) is_traced: bool,
    /// The turns of the user's own keys, which count as part of the first.
    pub(super) skipped_turns: usize,
    /// What the programs may call themselves.
    pub(super) names: &'a [String],
}

impl Observation {
    pub(super) fn of(program: &Program, setting: &Setting) -> Result<Self, Mishap> {
        let scratch = Scratch::new()?;
        let (journal, file) = (scratch.path().join("journal.txt"), program.executable.file());
        let path: &OsStr = file.as_ref().map_or(program.executable.path(), |file| file.as_os_str());
        let mut command = program.on_emulator(path, scratch.path())?;
        command.env(JOURNAL_VARIABLE, scratch.path()).current_dir(setting.folder);
        let trace = setting.is_traced.then(|| TraceFile::attach(&mut command, scratch.path()));
        let (start, mut guard) = (Instant::now(), Guard::new(&journal, setting.patience));
        let (ending, output) = program.run(&mut command, &setting.script, |process| {
            guard.objection(process).or_else(|| trace.as_ref()?.objection())
        })?;
        let took = start.elapsed();

        let text = fs::read_to_string(&journal).unwrap_or_default();
        let mut lines = text.lines();
        if lines.next() != Some(JOURNAL_FIRST_LINE) {
            let is_old = !text.is_empty() || output.end().contains("there is no key <Wait");
            let reason = if is_old { Some(TOO_OLD.into()) } else { ending.complaint() };
            return Err(Mishap {
                reason: reason.unwrap_or("never opened a window of GLUT, SDL, GLFW or Xlib".into()),
                output: output.end(),
            });
        }
        let (mut turns, mut inputs, mut shot) = (Vec::new(), Vec::new(), None);
        for line in lines {
            match line.split(' ').collect::<Vec<_>>()[..] {
                ["picture", name, width, height] => {
                    let size = [width, height].map(|side| side.parse().unwrap_or(0));
                    shot = Some(Shot { file: scratch.path().join(name), size });
                }
                ["turn", has_drawn, footprints] => turns.push(Turn {
                    shot: shot.clone(),
                    has_drawn: has_drawn == "1",
                    footprints: footprints.parse().unwrap_or(0),
                    ..Turn::default()
                }),
                _ => inputs.push(line.to_owned()),
            }
        }
        turns.push(Turn { shot, ..Turn::default() });
        let skipped = setting.skipped_turns.min(turns.len() - 1);
        turns.drain(..skipped);
        for stream in [0, 1] {
            let parts = by_turn(&output, stream, skipped, setting.names);
            turns.iter_mut().zip(parts).for_each(|(turn, text)| turn.printed[stream] = Some(text));
        }
        let trace = trace.and_then(|trace| trace.read().ok());
        Ok(Self { turns, ending, output, inputs, trace, took, _pictures: scratch })
    }

    pub(super) fn whole_turns(&self) -> usize {
        self.turns.len() - 1
    }

    /// The status with which it ended, unless it crashed or was stopped.
    pub(super) fn exit_status(&self) -> Option<i32> {
        self.ending.exit_code()
    }

    pub(super) fn last_picture(&self) -> Option<RgbPicture> {
        self.turns.last()?.shot.as_ref()?.load()
    }
}

/// The program's own text in each turn: without fixedgl's messages, and without its name.
fn by_turn(output: &Output, stream: usize, skipped: usize, names: &[String]) -> Vec<String> {
    let text = String::from_utf8_lossy(&output.starts[stream]);
    // There C ends its lines with a carriage return, and Rust does not.
    let text = if cfg!(windows) { text.replace('\r', "").into() } else { text };
    let own = |part: &str| {
        let lines =
            part.split_inclusive('\n').map(|line| line.split("fixedgl: ").next().unwrap_or(line));
        let text = if stream == 1 { lines.collect() } else { part.to_owned() };
        names.iter().fold(text, |text, name| without_word(&text, name))
    };
    let mut parts: Vec<_> = text.split(JOURNAL_END_OF_TURN).map(own).collect();
    if !output.is_whole(stream) {
        parts.pop();
    }
    let opening: String = parts.drain(..skipped.min(parts.len().saturating_sub(1))).collect();
    parts.first_mut().into_iter().for_each(|first| first.insert_str(0, &opening));
    parts
}

/// With a stand-in for `name`, wherever that is not part of a longer word.
fn without_word(text: &str, name: &str) -> String {
    let (mut result, mut end) = (String::new(), 0);
    for (start, _) in text.match_indices(name) {
        let (before, after) = (&text[..start], &text[start + name.len()..]);
        if !before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric) {
            result = result + &text[end..start] + "PROGRAM";
            end = start + name.len();
        }
    }
    result + &text[end..]
}

/// Stops a program that hangs, or that takes too much memory or disk.
struct Guard<'a> {
    journal: &'a Path,
    patience: Duration,
    /// The journal's length, and since when it has had that.
    length: (u64, Instant),
    checked: Instant,
}

impl<'a> Guard<'a> {
    fn new(journal: &'a Path, patience: Duration) -> Self {
        Self { journal, patience, length: (0, Instant::now()), checked: Instant::now() }
    }

    fn objection(&mut self, process: &Contained) -> Option<String> {
        if self.checked.elapsed() < Duration::from_millis(50) {
            return None;
        }
        self.checked = Instant::now();
        let length = fs::metadata(self.journal).map_or(0, |file| file.len());
        if length != self.length.0 {
            self.length = (length, Instant::now());
        }
        let files = fs::read_dir(self.journal.parent()?).ok()?.flatten();
        let bytes: u64 = files.filter_map(|file| Some(file.metadata().ok()?.len())).sum();
        let limits = [
            (self.length.1.elapsed() > self.patience, STALLED),
            (process.memory() > Some(MOST_MEMORY), "took more than 3 GiB of memory"),
            (bytes > MOST_PICTURE_BYTES, "showed more than 2 GiB of pictures"),
        ];
        limits.into_iter().find(|(is_passed, _)| *is_passed).map(|(_, reason)| reason.into())
    }
}
