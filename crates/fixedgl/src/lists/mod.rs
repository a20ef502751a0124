//! Display lists. A list owns its data, and replaying its commands one by one is its definition;
//! [`merge`] then turns stretches of them into meshes that draw the same.

pub(crate) mod command;
pub(crate) mod list;
pub(crate) mod merge;
pub(crate) mod mesh;
pub(crate) mod nesting;
pub(crate) mod packing;
pub(crate) mod recorder;
pub(crate) mod settings;
