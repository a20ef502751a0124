//! The `fixedgl` command. Each subcommand is a module with its `Arguments` and a `main`.

mod c_library;
mod compare;
mod compile;
mod defaults;
mod doctor;
mod html;
mod install;
mod launch;
mod linkage;
mod locate;
mod outcome;
mod pictures;
mod port;
mod progress;
mod receipt;
mod replay;
mod run;
mod shader;
mod sources;
#[cfg(test)]
mod test_folder;
mod trace;
mod web;
mod words;
mod write;

use std::process::ExitCode;

use clap::Parser;

/// Port, run and inspect legacy OpenGL programs on a core context
#[derive(Parser)]
#[command(name = "fixedgl", version)]
enum Subcommand {
    Port(port::Arguments),
    Web(web::Arguments),
    Run(run::Arguments),
    Compare(compare::Arguments),
    Defaults(defaults::Arguments),
    Shader(shader::Arguments),
    Doctor(doctor::Arguments),
    InstallCLibrary(install::Arguments),
}

fn main() -> ExitCode {
    let subcommand = Subcommand::parse();
    if !matches!(subcommand, Subcommand::Run(_) | Subcommand::Shader(_)) {
        // SAFETY: the command has started no other thread yet.
        unsafe { launch::set_aside_watching() };
    }
    let outcome = match subcommand {
        Subcommand::Port(arguments) => port::main(&arguments),
        Subcommand::Web(arguments) => web::main(&arguments),
        Subcommand::Run(arguments) => run::main(&arguments),
        Subcommand::Compare(arguments) => compare::main(&arguments),
        Subcommand::Defaults(arguments) => defaults::main(&arguments),
        Subcommand::Shader(arguments) => shader::main(&arguments),
        Subcommand::Doctor(arguments) => doctor::main(&arguments),
        Subcommand::InstallCLibrary(arguments) => install::main(&arguments),
    };
    outcome.unwrap_or_else(|failure| {
        eprintln!("fixedgl: {}", failure.message);
        failure.exit_status.into()
    })
}
