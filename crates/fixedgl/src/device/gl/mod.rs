//! The devices on a core context of OpenGL 3.3 or later, on OpenGL ES 3.0, and on WebGL 2, through glow.
//!
//! Each part remembers what the driver has been told, and tells it only what differs. [`es`] wraps
//! the desktop's device, and replaces what that does with calls that ES lacks.
//!
//! # Safety
//!
//! A device is only reachable while its native context is current on the calling thread:
//! that is the promise of `Context::make_current`. The `unsafe` blocks here all rest on it, and
//! their comments give whatever else they need.

mod accumulation;
mod binding;
mod capabilities;
mod copies;
mod device;
mod draws;
mod driver;
mod es;
mod fbo;
mod found;
mod inputs;
#[cfg_attr(target_arch = "wasm32", path = "webgl.rs")]
mod library;
#[cfg(not(target_arch = "wasm32"))]
mod mirror;
mod names;
mod open;
mod pipeline;
mod present;
mod programs;
mod refill;
mod snapshot;
mod stream;
mod table_copies;
mod tables;
mod target;
mod texels;
mod units;

pub(crate) use driver::Driver;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use library::Library;
#[cfg(target_arch = "wasm32")]
pub use library::WebGl;
#[cfg(not(target_arch = "wasm32"))]
pub use mirror::Mirror;
pub(crate) use open::open;
pub(crate) use snapshot::Snapshot;
