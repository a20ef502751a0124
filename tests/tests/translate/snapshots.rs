//! How ports read: each C file of `tests/translate/snapshots/` gives the Rust file beside it.

use std::fs;

use crate::support::*;

const REWRITE: &str = "TRANSLATE_REWRITE";

#[test]
fn each_port_is_the_rust_beside_its_c() {
    assert_each(&Case::all_in("snapshots", &material("snapshots")), |case| {
        let actual = Port::of(case).main_rs()?;
        let snapshot = case.folder.join(&case.name).with_extension("rs");
        if std::env::var_os(REWRITE).is_some() {
            fs::write(&snapshot, &actual).expect("a snapshot to write");
        }
        fs::read_to_string(&snapshot)
            .map_err(|error| format!("{}: {error}", snapshot.display()))
            .and_then(|expected| same_text("src/main.rs", &expected, &actual))
            .map_err(|fault| format!("{fault}\n{REWRITE}=1 rewrites the snapshots."))
    });
}
