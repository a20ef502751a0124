//! Running a program with no display, until the frame that `FIXEDGL_SCREENSHOT` asks for.

pub(crate) mod file;
pub(crate) mod journal;
pub(crate) mod keys;
mod script;

use fixedgl::host::Picture;

use self::script::{MAX_FRAME, Script, Turn};
use crate::footprints;
use crate::report::Refusal;

/// After this many turns of the main loop with nothing shown (ten seconds on the fixed clock), the
/// picture is taken to be final.
const QUIET_TURNS: u32 = 600;

/// In a browser the picture stays on the page, and `FIXEDGL_FRAME` or `FIXEDGL_KEYS` asks for it.
pub(crate) const IS_FOR_FILE: bool = cfg!(not(target_arch = "wasm32"));

pub(crate) struct Screenshot {
    frames_left: u32,
    quiet_turns: u32,
    pub(crate) script: Script,
    /// Whether the pictures go to the [`journal`], and not to the [`file`](mod@file).
    pub(crate) has_journal: bool,
    /// The hash of the lines that this turn's input ran.
    footprints: u64,
    /// The windows that have shown something in this frame.
    pub(crate) shown: Vec<i32>,
    shown_ever: bool,
}

fn variable(name: &str) -> Result<Option<String>, Refusal> {
    match std::env::var(name) {
        Ok(value) => Ok(Some(value).filter(|value| !value.is_empty())),
        Err(std::env::VarError::NotPresent) => Ok(None),
        Err(std::env::VarError::NotUnicode(_)) => Err(format!("{name} is not UTF-8")),
    }
}

impl Screenshot {
    /// What the environment asks for, if anything.
    pub(crate) fn from_environment() -> Result<Option<Self>, Refusal> {
        let (frame, keys) = (variable("FIXEDGL_FRAME")?, variable("FIXEDGL_KEYS")?);
        let has_script = frame.is_some() || keys.is_some();
        let path = if IS_FOR_FILE { file::requested()? } else { None };
        if path.is_none() && (IS_FOR_FILE || !has_script) {
            if has_script {
                fixedgl::__private::tell!(
                    warn,
                    "FIXEDGL_FRAME and FIXEDGL_KEYS do nothing without FIXEDGL_SCREENSHOT"
                );
            }
            return Ok(None);
        }
        let frame = frame.as_deref().unwrap_or("1");
        let Ok(frames_left @ 1..=MAX_FRAME) = frame.parse() else {
            return Err(format!("FIXEDGL_FRAME={frame} must be a number from 1 to {MAX_FRAME}"));
        };
        let steps = keys::parse(&keys.unwrap_or_default())
            .map_err(|reason| format!("FIXEDGL_KEYS: {reason}"))?;
        let has_journal = IS_FOR_FILE && journal::open()?;
        if has_journal || fixedgl::__private::is_on("FIXEDGL_TRACE_FULL")? {
            footprints::start();
        }
        if IS_FOR_FILE {
            file::write_at_exit(path.filter(|_| !has_journal));
        }
        Ok(Some(Self {
            frames_left,
            quiet_turns: 0,
            script: Script::new(steps),
            has_journal,
            footprints: 0,
            shown: Vec::new(),
            shown_ever: false,
        }))
    }

    /// The program has had the input that was waiting.
    pub(crate) fn delivered(&mut self, footprints: u64) {
        self.script.delivered();
        self.footprints ^= footprints;
    }

    /// Keeps `picture` to be written if the program exits now.
    pub(crate) fn keep(&self, picture: Picture) {
        if self.has_journal { journal::show(picture) } else { file::keep(picture) }
    }

    /// Counts a turn of the main loop, and says whether the picture is now the one to write.
    pub(crate) fn count_turn(&mut self) -> bool {
        let has_drawn = !std::mem::take(&mut self.shown).is_empty();
        self.shown_ever |= has_drawn;
        footprints::stretch("turn");
        let turn = self.script.count_turn();
        if IS_FOR_FILE && self.has_journal && turn != Turn::Early {
            journal::end_turn(has_drawn, std::mem::take(&mut self.footprints));
        }
        match turn {
            Turn::Early | Turn::Waited => {}
            Turn::AfterTheEnd if !has_drawn => self.quiet_turns += 1,
            Turn::AfterTheEnd | Turn::LastWaited => {
                self.quiet_turns = 0;
                self.frames_left -= 1;
            }
        }
        self.frames_left == 0 || self.quiet_turns == QUIET_TURNS
    }

    /// Writes the picture that was kept last, and ends the program. `swap` is what shows a frame.
    pub(crate) fn finish(&self, swap: &str) -> ! {
        if !self.shown_ever {
            fixedgl::__private::tell!(warn, "the program showed no frame: does it call {swap}?");
        }
        crate::exit::leave(if !IS_FOR_FILE || file::write() { 0 } else { 1 })
    }
}
