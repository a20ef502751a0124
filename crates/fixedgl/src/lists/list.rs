//! A compiled list, and the static VBOs that its meshes are drawn from.

use super::command::Command;
use super::mesh::Mesh;
use super::packing::{Form, StoredMeshes};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

/// From this many vertices on, a draw from a VBO is cheaper than copying them into the batch.
pub(crate) const LEAST_STATIC_VERTICES: usize = 48;

pub(crate) struct List<M> {
    pub(crate) commands: Vec<Command<M>>,
    /// Whether its meshes are large enough, on average. Drawing only some from a VBO would switch
    /// buffers between them.
    is_worth_storing: bool,
    /// A list that runs once is not worth a VBO.
    has_run: AtomicBool,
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
        let is_worth_storing = meshes > 0 && vertices >= meshes * LEAST_STATIC_VERTICES;
        Self { commands, is_worth_storing, has_run: false.into(), stored: Default::default() }
    }

    /// Call this as it starts to run. Says whether its meshes are to be drawn from a VBO.
    #[inline]
    pub(crate) fn note_run(&self) -> bool {
        self.is_worth_storing
            && (self.has_run.load(Ordering::Relaxed) || self.has_run.swap(true, Ordering::Relaxed))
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
