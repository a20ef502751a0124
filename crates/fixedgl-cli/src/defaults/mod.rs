//! `fixedgl defaults`: the state table, or a program's state beside it.
//!
//! The program runs once for its trace, and once for advice. `survey` and `study` then work on
//! replays of the trace.

mod page;
mod report;
mod study;
mod survey;
mod table;

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use serde_json::json;

use self::report::Report;
use crate::html;
use crate::launch::{Mishap, Program, Script, both, is_source};
use crate::outcome::{self, Failure};
use crate::progress::Progress;
use crate::sources::SourceOptions;

const CANNOT_TELL: u8 = 2;
const ROLE: &str = "program";
const PAGE: &str = "fixedgl-defaults.html";

/// Print OpenGL's default state, or what a program changes and what each change does
///
/// With `-- PROGRAM`, it runs a program with no display: an executable, or C or C++ source as a file
/// or a folder. It reports each variable that differs from its default, ranks them by the pixels
/// that they change, and names the calls that are missing. The exit status is then 2 if the program
/// could not be studied.
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Show only the variables whose name or attribute group contains this text, in either case
    filter: Option<String>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    script: Script,
    #[command(flatten)]
    source_options: SourceOptions,
    /// Where to write a program's HTML page
    #[arg(long, value_name = "FILE", default_value = PAGE)]
    page: PathBuf,
    /// The program and its arguments
    #[arg(last = true, value_name = "PROGRAM")]
    command: Vec<OsString>,
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let filter = arguments.filter.as_deref().unwrap_or_default();
    let options = &arguments.source_options;
    let (name, rest, filter): (&OsStr, &[_], _) = match arguments.command.split_first() {
        Some((name, rest)) => (name, rest, filter),
        None if is_path(filter) => (filter.as_ref(), &[], ""),
        None if *options != SourceOptions::default() => return Err(not_source()),
        None if arguments.script != Script::default() || arguments.page.as_os_str() != PAGE => {
            let message = "--frame, --keys, --timeout and --page need a program: add `-- PROGRAM`";
            return Err(Failure { exit_status: CANNOT_TELL, message: message.into() });
        }
        None => return table::print(filter, arguments.json),
    };
    if *options != SourceOptions::default() && !is_source(name) {
        return Err(not_source());
    }
    let program = Program::named(name, rest.to_vec(), options);
    let outcome = match program.and_then(|program| examine(&program, filter, arguments)) {
        Ok((text, saved)) => {
            outcome::print(&text).and(saved.map(|()| ExitCode::SUCCESS).map_err(Failure::from))
        }
        Err(mishap) => {
            if arguments.json {
                outcome::print(&format!(
                    "{:#}\n",
                    json!({ "failures": [mishap.json(ROLE, name)] })
                ))?;
            }
            Err(mishap.text(ROLE, name).into())
        }
    };
    outcome.map_err(|failure| Failure { exit_status: CANNOT_TELL, ..failure })
}

/// No variable has a slash or a dot in its name.
fn is_path(filter: &str) -> bool {
    filter.contains(std::path::is_separator) || filter.contains('.') && Path::new(filter).is_file()
}

fn not_source() -> Failure {
    let message = "-I and -D are for C source: add `-- PROGRAM`, with a source file or a folder";
    Failure { exit_status: CANNOT_TELL, message: message.into() }
}

/// What is to be printed, and whether the page was written.
fn examine(
    program: &Program,
    filter: &str,
    arguments: &Arguments,
) -> Result<(String, Result<(), String>), Mishap> {
    let progress = Progress::default();
    progress.show("Running the program", 0, 0);
    // Advice turns batching off, which can change a picture a little.
    let [plain, advised] = both(|run| program.record(&arguments.script, run == 1));
    let (plain, advised) = (plain?, advised?);
    let (trace, advised) = (plain.parse_trace()?, advised.parse_trace()?);
    if !trace.is_full {
        return Err("was built with an older fixedgl: build it again with this one".into());
    }
    let traces = [&trace];
    let study = study::study(&traces, &plain.picture, filter, &progress)
        .map_err(|reason| format!("cannot be studied: {reason}"))?;
    let report = Report {
        program: program.name(),
        frame: arguments.script.frame.min(trace.frames as u32),
        study,
        advised: &advised,
        output: plain.output.end(),
        page: &arguments.page,
    };
    let text = if arguments.json { format!("{:#}\n", report.json()) } else { report.text() };
    Ok((text, html::save(&arguments.page, &report.program, page::body(&report))))
}
