//! A compiled list, and the static VBOs that its meshes are drawn from.

use super::command::Command;
use super::mesh::Mesh;
use super::packing::{Form, StoredMeshes};
use crate::geometry::batch::Batch;
use crate::state::material::SidedColors;
use std::sync::OnceLock;

/// From this many vertices on, a draw from a VBO is cheaper than copying them into the batch.
pub(crate) const LEAST_STATIC_VERTICES: usize = 48;

pub(crate) struct List<M> {
    pub(crate) commands: Vec<Command<M>>,
    vertices: usize,
    /// Whether its meshes are drawn from a VBO. The first run decides, since one alone is not worth it.
    /// Drawing only some from a VBO would switch buffers between them.
    is_stored: OnceLock<bool>,
    /// For each [`Form`]. `None` if there was no room.
    stored: [OnceLock<Option<StoredMeshes>>; 3],
}

impl<M> List<M> {
    pub(crate) fn new(mut commands: Vec<Command<M>>) -> Self {
        let (mut meshes, mut vertices) = (0, 0);
        for command in &mut commands {
            if let Command::Mesh(mesh) = command {
                mesh.number = meshes;
                (meshes, vertices) = (meshes + 1, vertices + mesh.vertex_count());
            }
        }
        Self { commands, vertices, is_stored: OnceLock::new(), stored: Default::default() }
    }

    /// `None` until it has run.
    #[inline]
    pub(crate) fn is_stored(&self) -> Option<bool> {
        self.is_stored.get().copied()
    }

    /// Call this after its first run, with the draw calls that copying its meshes has saved.
    pub(crate) fn choose_storage(&self, saved_draws: usize) {
        self.is_stored.get_or_init(|| self.vertices >= saved_draws.max(1) * LEAST_STATIC_VERTICES);
    }

    /// The meshes in a form, which `store` is asked for only once.
    #[inline]
    pub(crate) fn stored(
        &self,
        form: Form,
        store: impl FnOnce(&[&Mesh]) -> Option<StoredMeshes>,
    ) -> Option<&StoredMeshes> {
        let meshes = self.commands.iter().filter_map(|command| match command {
            Command::Mesh(mesh) => Some(&**mesh),
            _ => None,
        });
        self.stored[form as usize].get_or_init(|| store(&Vec::from_iter(meshes))).as_ref()
    }
}

/// Counts the meshes that join a batch, but would each need a draw call if they were in a VBO.
#[derive(Default)]
pub(crate) struct SavedDraws {
    pub(crate) count: usize,
    last_slots: Option<u16>,
}

impl SavedDraws {
    /// Call this before a mesh is copied. `is_new_object` says whether a matrix or a material has changed.
    pub(crate) fn note(&mut self, mesh: &Mesh, batch: &Batch, is_new_object: bool) {
        let goes_on = self.last_slots.replace(mesh.slots) == Some(mesh.slots)
            && !is_new_object
            && batch.held_colors() == SidedColors::NONE;
        self.count += usize::from(!goes_on && (self.count == 0 || !batch.is_empty()));
    }
}
