//! The driver's contexts, through glutin.

mod context;
pub(super) mod core_profile;
pub(super) mod device;

pub(super) use context::{GlutinContext, Surfaceless, Target};
