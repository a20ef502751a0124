//! `fixedgl compare`: runs a program and its port, and says where they part.

mod calls;
mod launch;
mod native;
mod page;
mod pictures;
mod report;
mod trace;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use clap::{Args, FromArgMatches};

use self::launch::{NO_FRAME, Program, Recording, Script};
use self::pictures::Difference;
use self::report::{Report, Side};
use self::trace::Trace;
use crate::Failure;

const SAME: u8 = 0;
const DIFFERENT: u8 = 1;
const CANNOT_TELL: u8 = 2;

/// The names of the two programs, in the order of every pair.
const ROLES: [&str; 2] = ["original", "port"];

/// Run a GLUT program and its port with no display, and compare their pictures and calls
///
/// Each may be C or Rust. The exit status is 0 if the pictures are the same, 1 if they differ, and
/// 2 if a program crashed, timed out or showed no frame.
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The program that is right
    original: OsString,
    /// The program that should match it
    port: OsString,
    /// The frame to compare
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    frame: u32,
    /// Keys to press first, such as 'l<Left><Click 10 20>'
    #[arg(long, default_value = "", hide_default_value = true, allow_hyphen_values = true)]
    keys: String,
    /// The original's arguments, quoted as in a shell
    #[arg(long, value_name = "TEXT", value_parser = words, allow_hyphen_values = true)]
    original_args: Option<Words>,
    /// The port's arguments, quoted as in a shell
    #[arg(long, value_name = "TEXT", value_parser = words, allow_hyphen_values = true)]
    port_args: Option<Words>,
    /// A pixel is off if a channel differs by more than this, out of 255
    #[arg(long, value_name = "LEVELS", default_value_t = 4)]
    tolerance: u8,
    /// How many pixels may be off [default: 20, or with --native 0.5% of those drawn if that is more]
    #[arg(long, value_name = "PIXELS")]
    stray: Option<usize>,
    /// How long each program may take
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
    /// Where to write the HTML page
    #[arg(long, value_name = "FILE", default_value = "fixedgl-compare.html")]
    page: PathBuf,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// Take the original's picture from the driver's own fixed function and the system's GLUT
    #[arg(long)]
    native: bool,
    /// Arguments for both programs
    #[arg(last = true, value_name = "ARGUMENTS")]
    both: Vec<OsString>,
    #[arg(skip)]
    working_folders: [Option<PathBuf>; 2],
}

#[derive(Clone)]
struct Words(Vec<String>);

fn words(text: &str) -> Result<Words, &'static str> {
    shlex::split(text).map(Words).ok_or("a quote or a backslash is left open")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("it must be a number above 0")
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let mut text = String::new();
    let status = compare(arguments, &mut text);
    let status = crate::print(&text).and(status);
    // Status 1 is taken: it says that the pictures differ.
    Ok(status.map_err(|failure| Failure { exit_status: CANNOT_TELL, ..failure })?.into())
}

/// A program, by its absolute path, and the folder to run it in.
pub(crate) struct Placed<'a> {
    pub(crate) program: &'a Path,
    pub(crate) folder: &'a Path,
}

/// What the command would print of an original and its port, and whether they draw the same.
pub(crate) fn verdict(
    pair: [Placed; 2],
    frame: u32,
    keys: &str,
    page: &Path,
) -> Result<(String, bool), Failure> {
    let [original, port] = pair.each_ref().map(|placed| placed.program);
    // Parsing gives every other option its default.
    let parser = Arguments::augment_args(clap::Command::new("compare").no_binary_name(true));
    let arguments = Arguments {
        frame,
        keys: keys.to_owned(),
        page: page.to_owned(),
        working_folders: pair.map(|placed| Some(placed.folder.to_owned())),
        ..Arguments::from_arg_matches(&parser.try_get_matches_from([original, port])?)?
    };
    let mut text = String::new();
    let status = compare(&arguments, &mut text)?;
    Ok((text, status == SAME))
}

/// Leaves what is to be printed in `text`, even if it fails.
fn compare(arguments: &Arguments, text: &mut String) -> Result<u8, Failure> {
    let Arguments { frame, ref keys, timeout, .. } = *arguments;
    let script = Script { frame, keys, timeout };
    let folder = tempfile::tempdir()?;
    let programs = programs(arguments, folder.path())?;
    let mut recordings = std::thread::scope(|scope| {
        let running = programs.each_ref().map(|program| scope.spawn(|| program.record(&script)));
        running.map(|thread| thread.join().unwrap_or_else(|_| Err("could not be watched".into())))
    });
    if let ([Ok(original), Ok(_)], true) = (&mut recordings, arguments.native) {
        match native::picture(&programs[0], &script) {
            Ok(picture) => original.picture = picture,
            Err(reason) => recordings[0] = Err(format!("{reason}, on the driver's fixed function")),
        }
    }
    match [0, 1].map(|side| side_of(&programs[side], &recordings[side])) {
        [Ok(original), Ok(port)] => conclude(arguments, [original, port], text),
        sides => {
            let reasons = sides.map(Result::err);
            if arguments.json {
                *text = format!("{:#}\n", report::failure_json(&programs, &reasons));
            }
            Err(report::failure_text(&programs, &reasons).into())
        }
    }
}

fn programs<'a>(arguments: &'a Arguments, folder: &Path) -> std::io::Result<[Program<'a>; 2]> {
    let program = |side: usize, path: &'a OsString, own: &Option<Words>| {
        let own = own.iter().flat_map(|words| &words.0).map(OsString::from);
        let folder = std::path::absolute(folder.join(ROLES[side]))?;
        std::fs::create_dir(&folder)?;
        std::io::Result::Ok(Program {
            path,
            arguments: own.chain(arguments.both.clone()).collect(),
            folder,
            working_folder: arguments.working_folders[side].as_deref(),
        })
    };
    Ok([
        program(0, &arguments.original, &arguments.original_args)?,
        program(1, &arguments.port, &arguments.port_args)?,
    ])
}

fn side_of<'a>(
    program: &Program,
    recording: &'a Result<Recording, String>,
) -> Result<Side<'a>, String> {
    let Recording { picture, trace } = recording.as_ref()?;
    let trace = Trace::parse(trace)?;
    if trace.frames == 0 {
        return Err(NO_FRAME.into());
    }
    Ok(Side { name: program.path.display().to_string(), output: program.output(), picture, trace })
}

fn conclude(arguments: &Arguments, sides: [Side; 2], text: &mut String) -> Result<u8, Failure> {
    const STRAY_PIXELS: usize = 20;
    /// Two renderers disagree along edges: one drawn pixel in this many may be off.
    const NATIVE_SHARE: usize = 200;
    let [original, port] = sides.each_ref().map(|side| side.picture);
    let difference = Difference::between(original, port, arguments.tolerance);
    let share = if arguments.native { difference.drawn / NATIVE_SHARE } else { 0 };
    let stray = arguments.stray.unwrap_or(STRAY_PIXELS.max(share));
    let is_same = original.size == port.size && difference.off <= stray;
    let entries = sides.each_ref().map(|side| &side.trace.entries[..]);
    let divergence = calls::first_divergence(entries, !is_same);
    let report = Report { arguments, sides, difference, stray, is_same, divergence };

    let page = &arguments.page;
    let written = std::fs::write(page, page::html(&report)?);
    *text = if arguments.json { format!("{:#}\n", report.json()) } else { report.text() };
    written.map_err(|error| format!("cannot write {}: {error}", page.display()))?;
    Ok(if is_same { SAME } else { DIFFERENT })
}
