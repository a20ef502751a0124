//! Adds whole runs to a batch, one slot of all their vertices at a time.

use super::Batch;
use crate::error::Result;
use crate::geometry::topology::Run;
use crate::memory;
use crate::state::current::{Current, Slot};
use crate::state::material::SidedColors;
use glam::Vec4;

impl Batch {
    /// `given` has a bit for each slot that `fill` can fill. The others take the current value.
    #[inline]
    pub(crate) fn append(
        &mut self,
        runs: &[Run],
        current: &Current,
        mut given: u16,
        mut fill: impl FnMut(Slot, SlotWriter),
    ) -> Result {
        let (stride, object, mut color) = (self.stride, self.object_index, current[Slot::COLOR]);
        if self.held != SidedColors::NONE {
            (color, given) = (self.held_color, given & !Slot::COLOR.bit());
        }
        memory::reserve(&mut self.runs, runs.len())?;
        let vertices = self.extend(runs.iter().map(|run| run.count as usize).sum())?;
        let all = (1 << stride) - 1;
        if given & all != all {
            let first =
                [Vec4::W, current[Slot::NORMAL].with_w(object), color, current[Slot::TEXTURE0]];
            match stride {
                2 => vertices.as_chunks_mut().0.fill([first[0], first[1]]),
                3 => vertices.as_chunks_mut().0.fill([first[0], first[1], first[2]]),
                _ => vertices.chunks_exact_mut(stride).for_each(|vertex| {
                    vertex.copy_from_slice(&current.0[..stride]);
                    vertex[..first.len()].copy_from_slice(&first);
                }),
            }
        }
        Slot::among(given & all)
            .for_each(|slot| fill(slot, SlotWriter { vertices, stride, slot, object }));
        runs.iter().for_each(|run| run.append_to(&mut self.runs));
        Ok(())
    }
}

/// One slot of consecutive vertices.
pub(crate) struct SlotWriter<'a> {
    vertices: &'a mut [Vec4],
    stride: usize,
    slot: Slot,
    /// What takes the place of a normal's w.
    object: f32,
}

impl SlotWriter<'_> {
    #[inline(always)]
    pub(crate) fn fill(self, values: impl Iterator<Item = Vec4>) {
        let Self { vertices, stride, slot, object } = self;
        let mut at = slot.index();
        let mut put = |value| {
            if let Some(place) = vertices.get_mut(at) {
                *place = value;
            }
            at += stride;
        };
        if slot == Slot::NORMAL {
            values.for_each(|value| put(value.with_w(object)));
        } else {
            values.for_each(put);
        }
    }
}
