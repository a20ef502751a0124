//! Display lists. A list owns its data, and replaying its commands one by one is its definition;
//! [`merge`] then turns stretches of them into meshes that draw the same.

pub(crate) mod merge;
pub(crate) mod mesh;
pub(crate) mod nesting;

use crate::error::Result;
use crate::machine::Machine;
use crate::signature::Site;
use crate::state::current::Slot;
use glam::Vec4;

/// A canonical operation with its arguments.
pub(crate) type Operation = Box<dyn Fn(&mut Machine) -> Result + Send + Sync>;

pub(crate) enum Command {
    Begin(u32),
    End,
    Vertex(Vec4),
    Attribute(Slot, Vec4),
    Mesh(Box<mesh::Mesh>),
    /// Any other call, and where it was compiled.
    Call(Option<Site>, Operation),
}

pub(crate) struct List {
    pub(crate) commands: Vec<Command>,
}
