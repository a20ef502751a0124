//! Translates a legacy OpenGL program from C or C++ to safe Rust. `fixedgl port` is its command.
//!
//! Each stage is a folder, and uses only those above it here:
//!
//! | Folder | Job |
//! | --- | --- |
//! | `source` | The text of the files, and the limits on it |
//! | `c` | The typed tree |
//! | `library` | The bundled headers, and what their functions become |
//! | `headers` | The same tables, as headers for a C compiler |
//! | `read` | libclang, into the typed tree |
//! | `analysis` | Effects, the forms of pointers, the types of constants, and names |
//! | `simplify` | Rewrites what Rust has no counterpart of |
//! | `rust` | The Rust tree, its tidying, and its text |
//! | `lower` | The typed tree, into the Rust tree |

mod analysis;
mod c;
mod headers;
mod library;
mod lower;
mod read;
mod report;
mod rust;
mod simplify;
mod source;

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::PathBuf;

use analysis::pointers::{Form, Pointers};
use analysis::slot::Slot;
use c::{Op, Program};
// For the `fixedgl` command alone.
#[doc(hidden)]
pub use headers::{c_headers, glew_stand_in};
use library::Library;
pub use report::{Diagnostic, Error, Excerpt, Module, Severity, Translation};
use source::Remark;
// For the `fixedgl` command alone.
#[doc(hidden)]
pub use source::decode;

/// Enough for the deepest tree that the limits let through, in an unoptimised build.
const STACK_BYTES: usize = 512 << 20;

/// A C or C++ program, as a compiler would be given it.
#[derive(Clone, Debug, Default)]
pub struct Request {
    /// The C and C++ files of one program.
    pub sources: Vec<PathBuf>,
    /// The folders of `-I`.
    pub include_folders: Vec<PathBuf>,
    /// The `NAME` or `NAME=VALUE` of each `-D`. `FIXEDGL_LONG_32` also gives `long` 32 bits.
    pub definitions: Vec<String>,
}

/// Translates one program. What has no translation becomes a `todo!` and a [`Diagnostic`].
pub fn translate(request: &Request) -> Result<Translation, Error> {
    std::thread::scope(|scope| {
        let worker = std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, || run(request));
        let worker = worker
            .map_err(|error| Error::Input(format!("cannot start the translator: {error}")))?;
        worker.join().unwrap_or_else(|_| {
            Err(Error::Input(
                "the translator failed on this program, which is a bug in fixedgl".into(),
            ))
        })
    })
}

fn run(request: &Request) -> Result<Translation, Error> {
    let library = Library::new();
    let Request { sources, include_folders, definitions } = request;
    // Only the analysis shows which of C++'s vectors must be read as pointers into the heap.
    let mut heap_vectors = HashSet::new();
    let (mut program, sources, strings, pointers) = loop {
        let (mut program, sources) =
            read::read(sources, include_folders, definitions, &library, &heap_vectors)?;
        let strings = strings(&program);
        let pointers = simplify::simplify(&mut program, &library);
        let known = heap_vectors.len();
        heap_vectors.extend(pointers.heap_vectors(&program));
        if heap_vectors.len() == known {
            break (program, sources, strings, pointers);
        }
    };
    let lowered = lower::lower(&program, &sources, &pointers);

    let mut remarks = [std::mem::take(&mut program.notes), lowered.remarks].concat();
    let mut modules = Vec::new();
    for (name, text) in lowered.modules {
        let text = rust::formatted(&text).unwrap_or_else(|| {
            let help = "install it with `rustup component add rustfmt`, and run `cargo fmt`";
            remarks.push(Remark::note(
                Default::default(),
                format!("rustfmt did not format {name}.rs"),
                help,
            ));
            text
        });
        modules.push(Module { file_name: format!("{name}.rs"), text });
    }
    let diagnostics: BTreeSet<_> =
        remarks.iter().map(|remark| sources.diagnostic(remark)).collect();
    Ok(Translation {
        uses_runtime: modules.iter().any(|module| module.text.contains("fixedgl_runtime::")),
        modules,
        diagnostics: diagnostics.into_iter().collect(),
        strings,
        pointers: count_forms(&program, &pointers),
    })
}

fn strings(program: &Program) -> Vec<Vec<u8>> {
    let mut found = BTreeSet::new();
    program.code().for_each(|code| {
        code.walk(&mut |node| {
            if let Op::Text(text) = &node.op {
                found.insert(text.to_vec());
            }
        })
    });
    found.into_iter().collect()
}

fn count_forms(program: &Program, pointers: &Pointers) -> Vec<(&'static str, usize)> {
    let mut counts = BTreeMap::new();
    for slot in Slot::all(program).filter(|slot| slot.ty(program).innermost().is_pointer()) {
        let name = match pointers.form(program, slot) {
            Form::Arguments | Form::Font | Form::Function => continue,
            Form::Shared if slot.ty(program).innermost().opaque().is_some() => continue,
            Form::Reference => "references",
            Form::Slice => "slices",
            Form::Text => "strings",
            Form::Owned => "owned values",
            Form::Shared => "checked pointers",
        };
        *counts.entry(name).or_default() += 1;
    }
    counts.insert("subscripts", program.former_pointers.len());
    counts.into_iter().collect()
}
