//! The command line of `fixedgl compare`.

use std::ffi::OsString;
use std::path::PathBuf;

use super::comparison::{Comparison, ExploreOptions};
use crate::launch::{Program, Script};
use crate::pictures::TOLERANCE;

/// Run a GLUT program and its port with no display, and compare their pictures and calls
///
/// Each may be C or Rust. The exit status is 0 if the pictures are the same, 1 if they differ, and
/// 2 if a program crashed, timed out or showed no frame. With --explore, 1 is also for programs that
/// print or end differently.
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
    /// Take the original's picture from the driver's own fixed function and the system's GLUT
    #[arg(long)]
    native: bool,
    /// Arguments for both programs
    #[arg(last = true, value_name = "ARGUMENTS")]
    both: Vec<OsString>,
}

#[derive(Clone)]
struct Words(Vec<String>);

fn words(text: &str) -> Result<Words, &'static str> {
    shlex::split(text).map(Words).ok_or("a quote or a backslash is left open")
}

impl Arguments {
    pub(super) fn comparison(&self) -> Comparison {
        let program = |path: &OsString, own: &Option<Words>| {
            let own = own.iter().flat_map(|words| &words.0).map(OsString::from);
            Program::new(path.clone(), own.chain(self.both.clone()).collect())
        };
        Comparison {
            programs: [
                program(&self.original, &self.original_args),
                program(&self.port, &self.port_args),
            ],
            script: self.script.clone(),
            explore: self.explore.then_some(self.options),
            tolerance: self.tolerance,
            stray: self.stray,
            page: self.page.clone(),
            is_native: self.native,
        }
    }
}
