//! The core, through its safe API: against the specification, against Mesa, and under abuse.

mod arrays;
#[cfg(target_os = "linux")]
mod attributes;
mod bad_input;
mod buffers;
#[cfg(target_os = "linux")]
mod entry_points;
mod environment;
#[cfg(target_os = "linux")]
mod errors;
mod fast_paths;
mod hostile;
mod lighting;
mod limits;
mod lists;
mod loggers;
mod long_primitives;
#[cfg(target_os = "linux")]
mod memory;
mod picking;
mod primitives;
#[cfg(target_os = "linux")]
mod reference;
#[cfg(target_os = "linux")]
mod situations;
#[cfg(target_os = "linux")]
mod state;
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "much is for comparing with Mesa"))]
mod support;
