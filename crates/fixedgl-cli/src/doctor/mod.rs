//! `fixedgl doctor`: describes the driver, and checks that fixedgl draws correctly on it.

mod checks;
mod complaints;
mod driver;
mod exam;
mod findings;
mod report;

use std::process::ExitCode;

use self::report::Report;
use crate::outcome::{self, Failure};

const HAS_FAILURES: u8 = 1;
const CANNOT_TELL: u8 = 2;

/// Describe the graphics driver, and check that fixedgl draws correctly on it
///
/// It draws small scenes with no window, and compares them with values from the equations of the
/// OpenGL specification. The exit status is 1 if a check fails, and 2 if there is no context to
/// draw in.
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    complaints::start_collecting();
    let report = Report(exam::hold(&checks::all()));
    outcome::print(&if arguments.json { format!("{:#}\n", report.json()) } else { report.text() })?;
    Ok(match &report.0 {
        Ok(exam) if exam.failures() == 0 => ExitCode::SUCCESS,
        Ok(_) => HAS_FAILURES.into(),
        Err(_) => CANNOT_TELL.into(),
    })
}
