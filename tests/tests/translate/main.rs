//! `fixedgl port`: the C of `tests/translate/`, and random C, beside its translation.
//!
//! A port computes what gcc's build does on Linux, so only there is it held against its C.

mod check;
#[cfg(target_os = "linux")]
mod cleanliness;
mod dialects;
mod faults;
#[cfg(target_os = "linux")]
mod generator;
#[cfg(target_os = "linux")]
mod programs;
#[cfg(target_os = "linux")]
mod random;
#[cfg(target_os = "linux")]
mod samples;
mod snapshots;
#[cfg_attr(not(target_os = "linux"), allow(dead_code, unused_imports))]
mod support;
#[cfg(target_os = "linux")]
mod systems;
#[cfg(target_os = "linux")]
mod toolkits;
