//! `fixedgl port`: turns C programs into Cargo packages.
//!
//! `package` ports one program: it translates, gathers the
//! `manifest` and the `data`, and has them written. `check` compares the result with the C.

mod check;
pub(crate) mod data;
mod library;
mod manifest;
mod package;
mod summary;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use fixedgl_port::{Error, Request};

use self::check::Checker;
use self::library::Library;
use self::package::{Package, Porter};
use self::summary::Row;
use crate::outcome::{self, Failure};
use crate::sources::SourceOptions;
use crate::sources::programs::{self, Programs, Sample};
use crate::write;

const COMPLETE: u8 = 0;
const UNFINISHED: u8 = 1;
const NOTHING_WRITTEN: u8 = 2;

/// Translate a C or C++ program, or a folder of samples, into safe Rust
///
/// The exit status is 0 if the port is complete, 1 if it is written but has a todo! or fails
/// --check, and 2 if nothing was written.
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The C and C++ files of one program, or a folder that holds one program or many
    #[arg(required = true, value_name = "SOURCE")]
    sources: Vec<PathBuf>,
    /// The folder to write the package to, which also names it
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    source_options: SourceOptions,
    /// The fixedgl to depend on: a checkout, or a git URL with an optional #COMMIT [default: the
    /// one that this command was built from]
    #[arg(long, value_name = "PATH-OR-GIT-URL")]
    library: Option<OsString>,
    /// Give long 32 bits, as on the machines that old programs were written for. A Windows program
    /// always has that
    #[arg(long = "long-32", conflicts_with = "check")]
    long_32: bool,
    /// Replace the files of an earlier port. Other files in DIR stay
    #[arg(long)]
    force: bool,
    /// Also build the C and the port, and compare them on every key, menu entry, click and drag
    #[arg(long)]
    check: bool,
    /// Keys for --check to press first, such as 'l<Left><Click 10 20>'
    #[arg(long, requires = "check", allow_hyphen_values = true)]
    keys: Option<String>,
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    // Otherwise libclang parses on a thread of its own, whose small stack deep macros can overflow.
    // SAFETY: the command has started no other thread yet.
    unsafe { std::env::set_var("LIBCLANG_NOTHREADS", "1") };
    let status =
        port(arguments).map_err(|message| Failure { message, exit_status: NOTHING_WRITTEN })?;
    Ok(status.into())
}

fn port(arguments: &Arguments) -> Result<u8, String> {
    let library = match &arguments.library {
        Some(given) => Library::given(given)?,
        None => Library::of_this_command()?,
    };
    let porter = Porter { library, force: arguments.force };
    write::check_folder(&arguments.out)?;
    let mut request = arguments.source_options.request(arguments.sources.clone());
    request.definitions.extend(arguments.long_32.then(|| "FIXEDGL_LONG_32".into()));
    match programs::find(&request)? {
        Programs::One(request) => port_one(arguments, &porter, &request),
        Programs::Many(samples) => port_many(arguments, &porter, &samples),
    }
}

fn port_one(arguments: &Arguments, porter: &Porter, request: &Request) -> Result<u8, String> {
    let package = porter.port(request, &arguments.out).map_err(|why| explain(request, why))?;
    show(&summary::written(&package));
    let checked = checker(arguments, None).map(|checker| checker.check(request, &package));
    if let Some(checked) = &checked {
        show(&checked.text);
    }
    show(&summary::next_step(&package));
    let row =
        Row { name: &package.name, todos: Ok(package.todos), check: checked.map(|it| it.verdict) };
    Ok(if row.is_good() { COMPLETE } else { UNFINISHED })
}

fn port_many(arguments: &Arguments, porter: &Porter, samples: &[Sample]) -> Result<u8, String> {
    let checker = checker(arguments, Some(&arguments.out.join(programs::SHARED_TARGET)));
    let mut rows = Vec::new();
    let mut first: Option<Package> = None;
    for (number, Sample { name, request }) in (1..).zip(samples) {
        eprintln!("[{number}/{}] {name}", samples.len());
        match porter.port(request, &arguments.out.join(name)) {
            Ok(package) => {
                let checked = checker.as_ref().map(|checker| checker.check(request, &package));
                if let Some(checked) = &checked {
                    eprint!("{}", checked.text);
                }
                rows.push(Row {
                    name,
                    todos: Ok(package.todos),
                    check: checked.map(|it| it.verdict),
                });
                first.get_or_insert(package);
            }
            // Every other sample would fail alike.
            Err(package::Failure::Translation(Error::NoClang(advice))) => return Err(advice),
            Err(why) => {
                rows.push(Row { name, todos: Err(why.label()), check: None });
                eprintln!("fixedgl: {}", explain(request, why));
            }
        }
    }
    show(&summary::table(&rows, arguments.check));
    let Some(first) = first else { return Ok(NOTHING_WRITTEN) };
    show(&summary::next_step(&first));
    Ok(if rows.iter().all(Row::is_good) { COMPLETE } else { UNFINISHED })
}

fn checker<'a>(arguments: &'a Arguments, shared_target: Option<&Path>) -> Option<Checker<'a>> {
    let keys = arguments.keys.as_deref().unwrap_or_default();
    arguments.check.then(|| Checker::new(keys, shared_target))
}

/// Prints a failure's diagnostics, and returns its last word.
fn explain(request: &Request, failure: package::Failure) -> String {
    match failure {
        package::Failure::Translation(error @ Error::Syntax(_)) => {
            eprintln!("{error}");
            "the source does not compile, so nothing was written".into()
        }
        package::Failure::Translation(error) if programs::mains_in(request) > 1 => {
            format!("{error}\nSeveral files define main. To port each of them, give their folder.")
        }
        package::Failure::Translation(error) => error.to_string(),
        package::Failure::Crash => "the translator crashed, which is a bug in fixedgl".into(),
        package::Failure::Refusal(reason) => reason,
    }
}

fn show(text: &str) {
    // The port is written, and the status must say so even if no one can read this.
    let _ = outcome::print(text);
}
