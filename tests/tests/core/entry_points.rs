//! No command or constant of `gl.xml` is missing, in Rust or in C.

use std::collections::BTreeSet;
use std::process::Command;

use fixedgl::prelude::*;
use fixedgl_tests::{c_program, emulated, finish};

use crate::support::call::{ENTRY_POINTS, Example, examples};
use crate::support::registry::{REGISTRY, extensions};
use crate::support::{context, messages};

fn required() -> BTreeSet<&'static str> {
    REGISTRY.core_commands.union(&REGISTRY.extension_commands).map(String::as_str).collect()
}

/// [`ENTRY_POINTS`] calls each name in `fixedgl::gl`, so it would not compile if one were not there.
#[test]
fn rust_has_every_command_and_no_other() {
    assert_eq!(REGISTRY.core_commands.len(), 452);
    let ours: BTreeSet<_> = ENTRY_POINTS.iter().map(|entry| entry.name).collect();
    let unmatched: Vec<_> = ours.symmetric_difference(&required()).copied().collect();
    assert_eq!(unmatched, [""; 0], "the table must match tests/conformance/extensions.txt");
    for entry in ENTRY_POINTS {
        assert_eq!(entry.parameters.len(), REGISTRY.parameter_types[entry.name].len());
    }
}

#[test]
fn c_has_every_command() {
    let program = c_program("library_of_gl");
    let library = finish(&mut emulated(program)).success().stdout;
    assert!(library.contains("fixedgl"), "{library}");
    let listing =
        finish(Command::new("nm").args(["-D", "--defined-only", library.trim()])).success();
    let exported: BTreeSet<_> = listing.stdout.split_whitespace().collect();
    assert_eq!(required().difference(&exported).collect::<Vec<_>>(), [&""; 0]);
}

#[test]
fn every_command_can_succeed() {
    let _context = context();
    for Example { before, call, after } in examples() {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
        before.iter().chain([&call]).chain(&after).for_each(|call| drop(call.make()));
        glPopClientAttrib();
        glPopAttrib();
        let cannot = call.name().contains("Compressed") || call.name() == "glAccum";
        let messages = messages();
        assert_eq!(
            messages.is_empty(),
            !cannot,
            "{call}: {messages:?}\nValid arguments go in support/examples.txt."
        );
    }
}

#[test]
fn the_strings_name_the_version_and_every_extension() {
    let _context = context();
    assert!(glGetString(GL_VERSION).starts_with("1.5 "));
    let advertised: BTreeSet<_> = glGetString(GL_EXTENSIONS).split_whitespace().collect();
    let unmatched: Vec<_> =
        advertised.symmetric_difference(&extensions().collect()).copied().collect();
    assert_eq!(unmatched, [""; 0], "the extensions must match tests/conformance/extensions.txt");
}
