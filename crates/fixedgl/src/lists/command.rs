//! What a display list is made of. `M` is the machine that runs it.

use super::mesh::Mesh;
use crate::error::Result;
use crate::signature::Site;
use crate::state::current::Slot;
use crate::state::material::SidedColors;
use glam::Vec4;

/// One of the machine's operations, with its arguments.
pub(crate) type Operation<M> = Box<dyn Fn(&mut M) -> Result + Send + Sync>;

pub(crate) enum Command<M> {
    /// With the enumerant as given, since a wrong one is an error only when the list runs.
    Begin(u32),
    End,
    Vertex(Vec4),
    Attribute(Slot, Vec4),
    /// `glMaterial`, for colours.
    Material(SidedColors, Vec4),
    Mesh(Box<Mesh>),
    /// Any other call, and where it was compiled.
    Call(Option<Site>, Operation<M>),
}
