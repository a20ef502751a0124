//! Notices a small mesh that is drawn again and again, with nothing between.

use crate::geometry::batch::Batch;
use crate::lists::mesh::Mesh;

/// From this many vertices on, an instance is cheaper than copying them into the batch.
const LEAST_VERTICES: usize = 12;
/// Instances have a draw call of their own, so a few are not worth it.
const LEAST_REPEATS: usize = 8;

#[derive(Default)]
pub(crate) struct Repeats {
    /// The address of the last mesh, and the slots that were in the batch after it.
    last: (usize, usize),
    count: usize,
}

impl Repeats {
    /// Call this before a mesh is drawn. Says whether it is to be an instance.
    #[inline]
    pub(crate) fn note(&mut self, mesh: &Mesh, batch: &Batch) -> bool {
        let now = (std::ptr::from_ref(mesh).addr(), batch.vertices().len());
        self.count = if std::mem::replace(&mut self.last, now) == now { self.count + 1 } else { 0 };
        self.count >= LEAST_REPEATS && mesh.vertex_count() >= LEAST_VERTICES
    }

    #[inline]
    pub(crate) fn note_end(&mut self, batch: &Batch) {
        self.last.1 = batch.vertices().len();
    }
}
