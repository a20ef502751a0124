//! The device on a core context of OpenGL 3.3 or later, through glow.
//!
//! Each part remembers what the driver has been told, and tells it only what differs.
//!
//! # Safety
//!
//! A [`GlDevice`] is only reachable while its native context is current on the calling thread:
//! that is the promise of `Context::make_current`. The `unsafe` blocks here all rest on it, and
//! their comments give whatever else they need.

mod capabilities;
mod compatibility;
mod copies;
mod debug;
mod device;
mod draws;
mod driver;
mod fbo;
mod inputs;
mod loader;
mod mirror;
mod names;
mod pipeline;
mod present;
mod programs;
mod snapshot;
mod stream;
mod tables;
mod target;
mod texels;
mod units;

pub(crate) use device::GlDevice;
pub(crate) use driver::Driver;
pub use mirror::Mirror;
pub(crate) use snapshot::Snapshot;
