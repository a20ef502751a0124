//! `fixedgl run`, with C programs that are compiled against the system's libraries, and the same
//! library for programs that link to it.

#![cfg(target_os = "linux")]

mod command;
mod faults;
mod headers;
mod linked;
mod linking;
mod pictures;
mod scope;
mod screenshots;
mod window_systems;
