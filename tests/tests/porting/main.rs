//! What `docs/porting.md` promises: whole programs ported by it, and the idioms of old samples.
#![cfg(target_os = "linux")]

mod guide;
mod idioms;
mod ports;
