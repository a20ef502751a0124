//! Stands in for `std` in a program that `fixedgl web` builds.
//!
//! On `wasm32-unknown-unknown` the real one discards output, and has no clock, files, arguments or
//! exit. This crate is the real one with those parts replaced by the page's. The command compiles it
//! with the user's compiler, and gives it to every crate as `--extern std`.
#![allow(missing_docs, reason = "each item is documented in the real std")]

pub use std::*;

pub mod env;
pub mod fs;
pub mod io;
mod macros;
mod page;
pub mod time;

pub mod process {
    pub use std::process::*;

    pub fn exit(status: i32) -> ! {
        crate::page::exit(status)
    }

    pub fn id() -> u32 {
        1
    }
}

pub mod thread {
    pub use std::thread::*;

    pub fn sleep(duration: std::time::Duration) {
        crate::page::sleep(duration.as_secs_f64() * 1e3);
    }
}

pub mod prelude {
    macro_rules! editions {
        ($($edition:ident)*) => {$(
            pub mod $edition {
                pub use crate::{dbg, eprint, eprintln, print, println};
                pub use std::prelude::$edition::*;
            }
        )*};
    }

    editions!(v1 rust_2015 rust_2018 rust_2021 rust_2024);
}
