//! Contexts, and which one is current on each thread.

pub(crate) mod current;
pub(crate) mod delivery;
mod guest;
mod owner;

pub use guest::Guest;
pub use owner::Context;
pub(crate) use owner::unbind;
