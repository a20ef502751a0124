//! Standard output and standard error, which go to the page. The real standard input is at its end.

pub use std::io::*;

use std::fmt::Arguments;
use std::marker::PhantomData;

use crate::page::{self, Stream};

/// The real trait is sealed.
pub trait IsTerminal {
    fn is_terminal(&self) -> bool {
        false
    }
}

impl IsTerminal for Stdin {}
impl IsTerminal for StdinLock<'_> {}

/// A program that asks for input would otherwise run on without it, and nobody would know why.
pub fn stdin() -> Stdin {
    static TOLD: std::sync::Once = std::sync::Once::new();
    const NOTICE: &str = "fixedgl: the program reads standard input, which is empty in a browser\n";
    TOLD.call_once(|| page::write(Stream::Errors, NOTICE.as_bytes()));
    std::io::stdin()
}

macro_rules! stream {
    ($stream:expr, $handle:ident, $lock:ident, $open:ident, $print:ident) => {
        #[derive(Debug)]
        pub struct $handle(());

        #[derive(Debug)]
        pub struct $lock<'a>(PhantomData<&'a ()>);

        pub fn $open() -> $handle {
            $handle(())
        }

        impl $handle {
            pub fn lock(&self) -> $lock<'static> {
                $lock(PhantomData)
            }
        }

        #[doc(hidden)]
        pub fn $print(text: Arguments, ending: &str) {
            page::write($stream, (std::fmt::format(text) + ending).as_bytes());
        }

        impl IsTerminal for $handle {}
        impl IsTerminal for $lock<'_> {}
        stream!(write $stream, $print: $handle, &$handle, $lock<'_>);
    };
    (write $stream:expr, $print:ident: $($writer:ty),*) => {$(
        impl Write for $writer {
            fn write(&mut self, bytes: &[u8]) -> Result<usize> {
                page::write($stream, bytes);
                Ok(bytes.len())
            }

            /// In one piece, since each is a message to the page.
            fn write_fmt(&mut self, text: Arguments) -> Result<()> {
                $print(text, "");
                Ok(())
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    )*};
}

stream!(Stream::Output, Stdout, StdoutLock, stdout, _print);
stream!(Stream::Errors, Stderr, StderrLock, stderr, _eprint);
