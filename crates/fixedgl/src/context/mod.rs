//! Contexts, and which one is current on each thread.

pub(crate) mod current;
pub(crate) mod delivery;
mod guest;
#[cfg(not(target_arch = "wasm32"))]
mod native;
mod owner;
#[cfg(target_arch = "wasm32")]
mod webgl;

pub use guest::Guest;
pub use owner::Context;
pub(crate) use owner::unbind;
