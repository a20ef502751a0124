//! `fixedgl web`: builds Rust programs for the browser, into a folder that any host can serve.
//!
//! What runs in the browser is in this package's `web` folder.

mod bindings;
mod build;
mod data;
mod project;
mod server;
mod site;
mod stand_in;
mod tool;

use std::path::PathBuf;
use std::process::ExitCode;

use self::project::{Project, Selection};
use self::server::Server;
use self::site::Program;
use crate::outcome::{self, Failure};
use crate::receipt::Receipt;
use crate::write;

const RECEIPT: Receipt = Receipt {
    path: "fixedgl/files.txt",
    first_line: "# What fixedgl web wrote: CRC-32, size and path.\n",
};

/// Build the Rust program in this folder for the browser, as a folder that any host can serve
///
/// It needs Rust's target wasm32-unknown-unknown and wasm-bindgen, and says how to install them.
#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    selection: Selection,
    /// Also bring this file or folder along. Files that the source names come by themselves
    #[arg(long, value_name = "PATH")]
    data: Vec<PathBuf>,
    /// Build faster, for a larger and slower program
    #[arg(long)]
    quick: bool,
    /// The folder to write. Only the files of an earlier run are replaced [default: target/web]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Serve the folder to this computer, until interrupted
    #[arg(long)]
    serve: bool,
    /// The port to serve on, or 0 for any [default: the first free one from 8000]
    #[arg(long, value_name = "N", requires = "serve")]
    port: Option<u16>,
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    // Whatever can be refused is refused before the build, which is slow.
    let project = Project::find(&arguments.selection)?;
    let out = arguments.out.clone().unwrap_or_else(|| project.target_folder.join("web"));
    write::check_folder(&out)?;
    let given_data = data::given(&arguments.data, &out)?;
    let server = arguments.serve.then(|| Server::bind(arguments.port)).transpose()?;
    let version = project.wasm_bindgen_version()?;
    let missing = [stand_in::require_target(), bindings::require_tool(&version)];
    let missing = Vec::from_iter(missing.into_iter().filter_map(Result::err));
    if !missing.is_empty() {
        return Err(missing.join("\nfixedgl: ").into());
    }

    let modules = build::modules(&project, arguments.quick)?;
    let mut programs = Vec::new();
    for (module, code) in modules.iter().zip(bindings::generate(&modules, arguments.quick)?) {
        let data = data::packed(module, &project.folder, &given_data, &out)?;
        programs.push(Program { name: module.name.clone(), code, data });
    }
    let files = site::files(&project.name, programs);
    let paths = Vec::from_iter(files.iter().map(|file| file.0.clone()));
    RECEIPT.replace(files, &out)?;

    let wrote = format!("Wrote {}, which any static host can serve.\n", out.display());
    let Some(server) = server else {
        return outcome::print(&format!("{wrote}To try it, add --serve.\n"));
    };
    outcome::print(&format!("{wrote}Serving it until Ctrl-C, at\n{}\n", server.url()))?;
    Err(server.run(&out, &paths).into())
}
