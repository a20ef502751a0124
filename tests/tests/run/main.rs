//! `fixedgl run`, with C programs that are compiled against the system's libraries.

#![cfg(target_os = "linux")]

mod command;
mod faults;
mod linking;
mod pictures;
mod scope;
mod screenshots;
mod window_systems;
