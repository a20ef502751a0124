//! From a C program to its original and its port, and from many verdicts to one report.

mod case;
mod console;
mod files;
mod package;
mod port;
mod report;

pub(crate) use case::Case;
pub(crate) use console::behaves_as_its_original;
pub(crate) use files::{empty_dir, material, rust_files};
pub(crate) use package::{Build, build, clippy};
pub(crate) use port::{Port, port_and_build};
pub(crate) use report::{Verdict, assert_each, first_lines, require, same_text};
