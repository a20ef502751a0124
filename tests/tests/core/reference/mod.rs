//! What rustdoc says of the commands and constants, against the running library.

mod defaults;
mod enumerants;
mod errors;
mod examples;
mod generator;

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use fixedgl::prelude::*;

use crate::support::call::{self, Call, Example};
use crate::support::messages;
use generator::reference::family::Family;
use generator::reference::{self, Reference};
use generator::registry::{self, Registry};
use generator::table::{self, Entry};

const CORE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/fixedgl");

fn source(file: &str) -> &'static str {
    fs::read_to_string(Path::new(CORE).join(file)).expect(file).leak()
}

static REGISTRY: LazyLock<Registry> =
    LazyLock::new(|| registry::read(source("src/entry/extensions.txt")));
static ENTRIES: LazyLock<Vec<Entry>> =
    LazyLock::new(|| table::read(source("src/entry/table.txt"), &REGISTRY));
static EXAMPLES: LazyLock<Vec<Example>> = LazyLock::new(call::examples);

fn reference() -> Reference {
    reference::read(Path::new(CORE), &ENTRIES, &REGISTRY).unwrap()
}

/// One spelling of a command, what is said of it, and a call of it that succeeds.
struct Page<'a> {
    entry: &'a Entry<'a>,
    family: &'a Family,
    example: &'a Example,
}

fn pages(reference: &Reference) -> impl Iterator<Item = Page<'_>> {
    ENTRIES.iter().map(|entry| Page {
        entry,
        family: &reference.families[entry.family],
        example: EXAMPLES.iter().find(|it| it.call.name() == entry.name).unwrap(),
    })
}

impl Page<'_> {
    /// The first error when `call` takes the place of the example's own.
    fn error_of(&self, call: &Call) -> GLenum {
        run(self.example.before.iter().chain([call]).chain(&self.example.after))
    }
}

/// Makes the calls, and gives the first error.
fn run<'a>(calls: impl IntoIterator<Item = &'a Call>) -> GLenum {
    calls.into_iter().for_each(|call| drop(call.make()));
    messages();
    glGetError()
}

fn with_argument(call: &Call, position: usize, value: impl Into<f64>) -> Call {
    let mut call = call.clone();
    call.arguments[position].values[0] = value.into();
    call
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "crates/fixedgl/reference/ is not true:\n{}", faults.join("\n"));
}
