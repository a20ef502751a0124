//! Shades a batch's vertices as primitives ask for them.

use super::clip::NOT_A_NUMBER;
use super::shade::Shader;
use super::vertex::Vertex;
use crate::geometry::batch::Batch;
use crate::state::current::Slot;

pub(super) struct Fetcher<'a> {
    batch: &'a Batch,
    shader: Shader<'a>,
    outcodes: &'a [u16],
    /// Neighbouring primitives share vertices.
    recent: [Option<(u32, Vertex)>; 4],
}

impl<'a> Fetcher<'a> {
    /// `outcodes` has one for each of the batch's vertices.
    pub(super) fn new(batch: &'a Batch, shader: Shader<'a>, outcodes: &'a [u16]) -> Self {
        Self { batch, shader, outcodes, recent: Default::default() }
    }

    /// A primitive's vertices and the planes that it crosses, unless it is wholly outside one.
    pub(super) fn fetch<const N: usize>(
        &mut self,
        indices: [u32; N],
    ) -> Option<([Vertex; N], u16)> {
        let outcodes = indices.map(|index| self.outcodes[index as usize]);
        let crossed = outcodes.iter().fold(0, |any, code| any | code);
        if outcodes.iter().fold(u16::MAX, |common, code| common & code) != 0
            || crossed & NOT_A_NUMBER != 0
        {
            return None;
        }
        let mut vertices = indices.map(|index| self.vertex(index));
        if let Some((provoking, others)) = vertices.split_last_mut() {
            others
                .iter_mut()
                .for_each(|vertex| self.shader.share_from_provoking(vertex, provoking));
        }
        Some((vertices, crossed))
    }

    fn vertex(&mut self, index: u32) -> Vertex {
        match &mut self.recent[index as usize % 4] {
            Some((known, vertex)) if *known == index => *vertex,
            place => {
                let stride = self.batch.stride();
                let given = &self.batch.vertices()[index as usize * stride..][..stride];
                let object = &self.batch.objects()[given[Slot::NORMAL.index()].w as usize];
                place.insert((index, self.shader.shade(given, object))).1
            }
        }
    }
}
