//! The driver's contexts, through glutin.

pub(super) mod context;
pub(super) mod core_profile;
pub(super) mod device;
