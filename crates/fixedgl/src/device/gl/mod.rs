//! The device on an OpenGL 4.1 core context, through glow.
//!
//! Each part remembers what the driver has been told, and tells it only what differs.
//!
//! # Safety
//!
//! A [`GlDevice`] is only reachable while its native context is current on the calling thread:
//! that is the promise of `Context::make_current`. The `unsafe` blocks here all rest on it, and
//! their comments give whatever else they need.

mod device;
mod draws;
mod driver;
mod fbo;
mod inputs;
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
