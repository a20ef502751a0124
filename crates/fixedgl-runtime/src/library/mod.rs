//! The parts of C's library that samples use.

mod calendar;
mod clock;
mod conversion;
mod ctype;
mod directive;
mod errors;
mod files;
mod math;
pub(crate) mod numerals;
mod printf;
mod process;
mod scanf;
mod search;
mod shell;
mod sorting;
mod stdio;
mod stream;
mod strftime;
mod string;

pub use calendar::{gmtime, localtime, mktime};
pub use clock::*;
pub use conversion::*;
pub use ctype::*;
pub use errors::{errno, strerror};
pub use files::{File, STDERR, STDIN, STDOUT, fclose, fflush, fopen, remove, rename, tmpfile};
pub use math::*;
pub use printf::*;
pub use process::*;
pub use scanf::*;
pub use search::*;
pub use shell::system;
pub use sorting::*;
pub use stdio::*;
pub use strftime::*;
pub use string::*;
