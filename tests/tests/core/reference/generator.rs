//! The part of the core's build script that reads what the pages say.

#![allow(dead_code, reason = "the rest serves the build")]

#[path = "../../../../crates/fixedgl/build/parameter.rs"]
pub(super) mod parameter;
#[path = "../../../../crates/fixedgl/build/reference/mod.rs"]
pub(super) mod reference;
#[path = "../../../../crates/fixedgl/build/registry.rs"]
pub(super) mod registry;
#[path = "../../../../crates/fixedgl/build/table.rs"]
pub(super) mod table;
