//! What `docs/porting.md` promises: whole programs ported by it, and the idioms of old samples.

mod guide;
mod idioms;
#[cfg(target_os = "linux")]
mod ports;
