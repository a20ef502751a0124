//! The aids for porting and debugging: the trace, the advice, `fixedgl compare` and `fixedgl defaults`.

mod advice;
mod compare;
#[cfg(target_os = "linux")]
mod containment;
mod defaults;
mod explore;
mod from_source;
#[cfg(target_os = "linux")]
mod keys;
#[cfg(target_os = "linux")]
mod native;
mod trace;

use std::path::PathBuf;

/// `tests/c/NAME.c` as the command takes it: on the system's libraries where it can, or as source.
fn c_original(name: &str) -> PathBuf {
    cfg_select! {
        target_os = "linux" => { fixedgl_tests::c_program(name) }
        _ => { fixedgl_tests::workspace_root().join(format!("tests/c/{name}.c")) }
    }
}

/// With the paths in it as Linux writes them.
fn slashed(text: &str) -> String {
    text.replace(std::path::MAIN_SEPARATOR, "/")
}

/// The file and line under a report's key `place`.
fn place_of(part: &serde_json::Value) -> String {
    slashed(part["place"].as_str().unwrap_or_default())
}

/// The number of the first line of `source` that holds `text`.
fn line_of(source: &str, text: &str) -> usize {
    1 + source.lines().position(|line| line.contains(text)).expect(text)
}
