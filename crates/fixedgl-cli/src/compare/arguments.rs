//! The command line of `fixedgl compare`.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

use super::comparison::{Comparison, ExploreOptions};
use super::pair::{Mishaps, whole};
use crate::launch::{Program, Script, both, is_source};
use crate::pictures::TOLERANCE;
use crate::run::CAN_PRELOAD;
use crate::sources::SourceOptions;

/// Run a program and its port with no display, and compare their pictures and calls
///
/// The original may be on GLUT, or on Linux on SDL, GLFW or Xlib. Each is an executable, or C or C++
/// source: a file or a folder, which is built with the compiler in CC or CXX, or the usual one. The
/// exit status is 0 if the pictures are the same, 1 if they differ, and 2 if a program did not build,
/// crashed, timed out or showed no frame. With --explore, 1 is also for programs that print or end
/// differently.
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The program that is right
    original: OsString,
    /// The program that should match it
    port: OsString,
    /// Try every key, menu entry, click and drag, and report the shortest input that shows a difference
    #[arg(long, conflicts_with_all = ["native", "frame"])]
    explore: bool,
    #[command(flatten)]
    options: ExploreOptions,
    #[command(flatten)]
    script: Script,
    #[command(flatten)]
    source_options: SourceOptions,
    /// The original's arguments, quoted as in a shell
    #[arg(long, value_name = "TEXT", value_parser = words, allow_hyphen_values = true)]
    original_args: Option<Words>,
    /// The port's arguments, quoted as in a shell
    #[arg(long, value_name = "TEXT", value_parser = words, allow_hyphen_values = true)]
    port_args: Option<Words>,
    /// A pixel is off if a channel differs by more than this, out of 255
    #[arg(long, value_name = "LEVELS", default_value_t = TOLERANCE)]
    tolerance: u8,
    /// How many pixels may be off [default: 20, or with --native 0.5% of those drawn if that is more]
    #[arg(long, value_name = "PIXELS")]
    stray: Option<usize>,
    /// Where to write the HTML page
    #[arg(long, value_name = "FILE", default_value = "fixedgl-compare.html")]
    page: PathBuf,
    /// Print the result as JSON
    #[arg(long)]
    pub(super) json: bool,
    /// Take the original's picture from the driver's own fixed function and the system's libraries (Linux)
    #[arg(long)]
    native: bool,
    /// Arguments for both programs
    #[arg(last = true, value_name = "ARGUMENTS")]
    both: Vec<OsString>,
}

#[derive(Clone)]
struct Words(Vec<String>);

fn words(text: &str) -> Result<Words, &'static str> {
    crate::words::split(text).map(Words).ok_or("a quote or a backslash is left open")
}

impl Arguments {
    pub(super) fn names(&self) -> [&OsStr; 2] {
        [&self.original, &self.port]
    }

    /// Why the options cannot be followed, if so.
    pub(super) fn objection(&self) -> Option<&'static str> {
        let has_source = self.names().into_iter().any(is_source);
        match () {
            () if self.native && !CAN_PRELOAD => {
                Some("--native preloads a library, which fixedgl can do only on Linux with glibc")
            }
            () if self.native && is_source(&self.original) => Some(
                "--native needs the original as an executable that is linked to the system's libraries",
            ),
            () if !has_source && self.source_options != SourceOptions::default() => {
                Some("-I and -D are for C source, and neither program is a source file or a folder")
            }
            () => None,
        }
    }

    pub(super) fn comparison(&self) -> Result<Comparison, Mishaps> {
        let programs = both(|side| {
            let own = [&self.original_args, &self.port_args][side];
            let own = own.iter().flat_map(|words| &words.0).map(OsString::from);
            let arguments = own.chain(self.both.clone()).collect();
            Program::named(self.names()[side], arguments, &self.source_options)
        });
        Ok(Comparison {
            programs: whole(programs)?,
            script: self.script.clone(),
            explore: self.explore.then_some(self.options),
            tolerance: self.tolerance,
            stray: self.stray,
            page: self.page.clone(),
            is_native: self.native,
        })
    }
}
