//! The core, through its safe API: against the specification, against Mesa, and under abuse.

#![cfg(target_os = "linux")]

mod arrays;
mod attributes;
mod bad_input;
mod buffers;
mod entry_points;
mod environment;
mod errors;
mod fast_paths;
mod hostile;
mod lighting;
mod limits;
mod lists;
mod loggers;
mod long_primitives;
mod memory;
mod picking;
mod primitives;
mod reference;
mod situations;
mod state;
mod support;
