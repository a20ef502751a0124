//! C++'s streams: the console, files and strings.

mod control;
mod input;
mod output;
mod state;

pub use input::Extract;
pub use output::Insert;
pub use state::{CERR, CIN, COUT, Stream};
