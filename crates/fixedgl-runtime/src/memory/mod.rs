//! C's memory: blocks of bytes, and checked pointers into them.

mod allocation;
pub(crate) mod bits;
mod functions;
mod handle;
pub(crate) mod heap;
pub(crate) mod layout;
pub(crate) mod plain;
mod pointer;
pub(crate) mod strings;
mod variables;

pub use allocation::{calloc, free, malloc, realloc};
pub use bits::Bits;
pub use handle::Handle;
pub use plain::{Plain, Void, reinterpret};
pub use pointer::Ptr;
pub use variables::{Local, Static};

pub(crate) use functions::for_each_arity;
