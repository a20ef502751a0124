//! Index buffers for the patterns that come back frame after frame.
//!
//! Vertices move, but how they are joined seldom changes. Comparing a pattern with a stored one
//! is far cheaper than splitting its quads, finding its range and uploading it again.

use crate::cache::Cache;
use crate::device::{Device, Holding};
use crate::geometry::arrays::Elements;
use crate::geometry::topology::{Run, append_indices};
use crate::handle::{Buffer, Handle};
use crate::memory;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;
use std::ops::RangeInclusive;
use std::sync::Arc;

const USUAL_BYTES: usize = 32 << 20;
const MOST_BYTES: usize = 128 << 20;
/// What any pattern counts for, since the driver takes memory for each buffer.
const LEAST_BYTES: usize = 16 << 10;

/// Indices in the class's mode, counted from the lowest element that they use.
#[derive(Clone)]
pub(crate) struct Topology {
    pub(super) buffer: Arc<Handle<Buffer>>,
    pub(super) count: usize,
    pub(crate) range: RangeInclusive<u32>,
}

/// How a draw joins its vertices.
#[derive(Clone, Copy, Hash)]
pub(super) struct Pattern<'a> {
    runs: &'a [Run],
    /// The program's indices and their width, or nothing for consecutive vertices.
    indices: &'a [u8],
    width: usize,
}

impl<'a> Pattern<'a> {
    pub(super) fn new(runs: &'a [Run], elements: Elements<'a>) -> Self {
        match elements {
            Elements::Indexed { bytes, width } => Self { runs, indices: bytes, width },
            Elements::Consecutive { .. } => Self { runs, indices: &[], width: 0 },
        }
    }

    /// A hash of a few stretches of the indices, since they may be megabytes long.
    fn quick_hash(self) -> u64 {
        let stretches: [&[u8]; 8] = std::array::from_fn(|eighth| {
            let rest = &self.indices[self.indices.len() / 8 * eighth..];
            &rest[..rest.len().min(32)]
        });
        FxBuildHasher.hash_one((self.runs, self.width, stretches))
    }
}

pub(super) struct Stored {
    runs: Vec<Run>,
    indices: Vec<u8>,
    width: usize,
    /// Made when the pattern is first wanted.
    built: Option<Topology>,
    /// The version of a buffer object that had these indices, and their address in it.
    origin: Option<(u64, usize)>,
}

impl Stored {
    fn matches(&mut self, pattern: Pattern, origin: Option<(u64, usize)>) -> bool {
        let is_alike = (&self.runs[..], self.width, self.indices.len())
            == (pattern.runs, pattern.width, pattern.indices.len());
        let is_same = is_alike
            && (origin.is_some() && origin == self.origin
                || are_same(&self.indices, pattern.indices));
        if is_same {
            self.origin = origin;
        }
        is_same
    }

    /// `None` if there is no room.
    pub(super) fn topology(&mut self, device: &mut dyn Device) -> Option<Topology> {
        let Self { runs, indices: bytes, width, built, .. } = self;
        if built.is_none() {
            let elements = match *width {
                0 => Elements::Consecutive { first: 0, count: vertex_count(runs) as u32 },
                width => Elements::Indexed { bytes, width },
            };
            let (range, mut indices) = (elements.range(), Vec::new());
            append_indices(runs, &mut indices, |at| elements.get(at) - range.start()).ok()?;
            memory::room_for(size_of_val(&indices[..])).ok()?;
            let buffer =
                Arc::new(device.create_buffer(Holding::Indices, bytemuck::cast_slice(&indices))?);
            *built = Some(Topology { buffer, count: indices.len(), range });
        }
        built.clone()
    }
}

/// Compares two slices of the same length.
fn are_same(one: &[u8], other: &[u8]) -> bool {
    if !cfg!(target_arch = "wasm32") {
        return one == other;
    }
    // There `==` takes a byte at a time.
    let [(blocks, rest), (others, other_rest)] = [one, other].map(<[u8]>::as_chunks::<64>);
    let words = |block: &[u8; 64]| -> [u64; 8] { bytemuck::cast(*block) };
    let differs = |(a, b)| words(a).iter().zip(words(b)).fold(0, |bits, (a, b)| bits | a ^ b) != 0;
    !blocks.iter().zip(others).any(differs) && rest == other_rest
}

fn vertex_count(runs: &[Run]) -> usize {
    runs.iter().map(|run| run.count as usize).sum()
}

/// A pattern is under its quick hash, unless another had that first; then it is under its whole one.
pub(super) struct IndexCache(Cache<u64, Stored>);

impl Default for IndexCache {
    fn default() -> Self {
        Self(Cache::new(USUAL_BYTES, MOST_BYTES))
    }
}

impl IndexCache {
    /// Finds a pattern, adding it if need be. Says whether it was there. `None` if there is no room.
    /// `version` is that of the buffer object that its indices are in, which spares comparing them.
    pub(super) fn recall(
        &mut self,
        pattern: Pattern,
        version: Option<u64>,
    ) -> Option<(&mut Stored, bool)> {
        let origin = version.map(|version| (version, pattern.indices.as_ptr().addr()));
        let mut look_under =
            |hash| (hash, self.0.get(&hash).map(|old| old.matches(pattern, origin)));
        let (hash, is_same) = match look_under(pattern.quick_hash()) {
            (_, Some(false)) => look_under(FxBuildHasher.hash_one(pattern)),
            found => found,
        };
        if is_same == Some(true) {
            return Some((self.0.get(&hash)?, true));
        }
        let Pattern { runs, indices, width } = pattern;
        // About two indices of four bytes for each vertex.
        let bytes = indices.len() + 8 * vertex_count(runs);
        let (runs, indices) = (memory::copy(runs).ok()?, memory::copy(indices).ok()?);
        let stored = Stored { runs, indices, width, built: None, origin };
        Some((self.0.insert(hash, stored, bytes.max(LEAST_BYTES)), false))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn meshes_that_differ_in_one_index_are_all_kept() {
        let runs = [Run { mode: crate::modes::Primitive::Triangles, count: 600 }];
        let mut cache = IndexCache::default();
        let mut known_in_a_frame = || {
            let is_known = |mesh: &usize| {
                let bytes: [u8; 600] = std::array::from_fn(|at| (at == *mesh).into());
                let pattern = Pattern::new(&runs, Elements::Indexed { bytes: &bytes, width: 1 });
                let (stored, is_known) = cache.recall(pattern, None).unwrap();
                assert_eq!(stored.indices, bytes);
                is_known
            };
            (0..600).filter(is_known).count()
        };
        assert_eq!([known_in_a_frame(), known_in_a_frame()], [0, 600]);
    }
}
