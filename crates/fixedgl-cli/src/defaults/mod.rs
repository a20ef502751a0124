//! `fixedgl defaults`: the state table, or a program's state beside it.
//!
//! The program runs once for its trace, and once for advice. `survey` and `study` then work on
//! replays of the trace.

mod page;
mod report;
mod study;
mod survey;
mod table;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use serde_json::json;

use self::report::Report;
use crate::html;
use crate::launch::{Mishap, Program, Script, both};
use crate::outcome::{self, Failure};
use crate::progress::Progress;

const CANNOT_TELL: u8 = 2;
const ROLE: &str = "program";
const PAGE: &str = "fixedgl-defaults.html";

/// Print OpenGL's default state, or what a program changes and what each change does
///
/// With `-- PROGRAM`, it runs a GLUT program in C or Rust with no display. It reports each variable
/// that differs from its default, ranks them by the pixels that they change, and names the calls
/// that are missing. The exit status is then 2 if the program could not be studied.
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Show only the variables whose name or attribute group contains this text, in either case
    filter: Option<String>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    script: Script,
    /// Where to write a program's HTML page
    #[arg(long, value_name = "FILE", default_value = PAGE)]
    page: PathBuf,
    /// The program and its arguments
    #[arg(last = true, value_name = "PROGRAM")]
    command: Vec<OsString>,
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let filter = arguments.filter.as_deref().unwrap_or_default();
    let (program, filter) = match arguments.command.split_first() {
        Some((path, rest)) => (Program::new(path.clone(), rest.to_vec()), filter),
        // No variable has a slash in its name.
        None if filter.contains(std::path::is_separator) => {
            (Program::new(filter.into(), Vec::new()), "")
        }
        None if arguments.script != Script::default() || arguments.page.as_os_str() != PAGE => {
            let message = "--frame, --keys, --timeout and --page need a program: add `-- PROGRAM`";
            return Err(Failure { exit_status: CANNOT_TELL, message: message.into() });
        }
        None => return table::print(filter, arguments.json),
    };
    let outcome = match examine(&program, filter, arguments) {
        Ok((text, saved)) => {
            outcome::print(&text).and(saved.map(|()| ExitCode::SUCCESS).map_err(Failure::from))
        }
        Err(mishap) => {
            if arguments.json {
                outcome::print(&format!(
                    "{:#}\n",
                    json!({ "failures": [mishap.json(ROLE, &program)] })
                ))?;
            }
            Err(mishap.text(ROLE, &program).into())
        }
    };
    outcome.map_err(|failure| Failure { exit_status: CANNOT_TELL, ..failure })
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
