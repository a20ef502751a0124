//! The browser. The program runs in a worker, and the scripts of `fixedgl web` show its pictures.

mod context;
mod cursor;
pub(crate) mod events;
pub(crate) mod keyboard;
pub(crate) mod own_loop;
pub(crate) mod platform;
mod window;
mod worker;

pub(super) use context::offscreen_context;
pub(crate) use platform::{open, open_for_script};
