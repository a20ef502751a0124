//! The crate as a port uses it. What the macros write must give no warning.
#![forbid(unsafe_code)]
#![deny(warnings)]

mod ending;
mod files;
#[cfg(target_os = "linux")]
mod gl;
#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
mod glibc;
mod library;
mod memory;
mod structs;

/// What `action` panics with.
fn refusal<T>(action: impl FnOnce() -> T) -> String {
    let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action));
    let payload = payload.err().expect("a panic");
    let literal = payload.downcast_ref::<&str>().map(|message| message.to_string());
    literal.or(payload.downcast_ref::<String>().cloned()).expect("a message")
}

fn scratch(name: &str) -> String {
    format!("{}/runtime-{name}", env!("CARGO_TARGET_TMPDIR"))
}
