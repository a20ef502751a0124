//! The `fixedgl` command. Each subcommand is a module with its `Arguments` and a `main`.

mod compare;
mod defaults;
mod html;
mod launch;
mod pictures;
mod port;
mod progress;
mod replay;
mod run;
mod shader;
mod trace;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

/// Port, run and inspect legacy OpenGL programs on a 4.1 core context
#[derive(Parser)]
#[command(name = "fixedgl", version)]
enum Subcommand {
    Port(port::Arguments),
    Run(run::Arguments),
    Compare(compare::Arguments),
    Defaults(defaults::Arguments),
    Shader(shader::Arguments),
}

/// Why a subcommand gave up.
struct Failure {
    message: String,
    exit_status: u8,
}

impl<E: std::fmt::Display> From<E> for Failure {
    fn from(error: E) -> Self {
        Self { message: error.to_string(), exit_status: 1 }
    }
}

fn main() -> ExitCode {
    let subcommand = Subcommand::parse();
    if !matches!(subcommand, Subcommand::Run(_) | Subcommand::Shader(_)) {
        // SAFETY: the command has started no other thread yet.
        unsafe { launch::set_aside_watching() };
    }
    let outcome = match subcommand {
        Subcommand::Port(arguments) => port::main(&arguments),
        Subcommand::Run(arguments) => run::main(&arguments),
        Subcommand::Compare(arguments) => compare::main(&arguments),
        Subcommand::Defaults(arguments) => defaults::main(&arguments),
        Subcommand::Shader(arguments) => shader::main(&arguments),
    };
    outcome.unwrap_or_else(|failure| {
        eprintln!("fixedgl: {}", failure.message);
        failure.exit_status.into()
    })
}

/// Writes a subcommand's result. A reader that stops early, as `head` does, is no failure.
fn print(text: &str) -> Result<ExitCode, Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(ExitCode::SUCCESS),
    }
}
