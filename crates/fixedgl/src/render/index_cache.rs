//! Index buffers for the patterns that come back frame after frame.
//!
//! Vertices move, but how they are joined seldom changes. Comparing a pattern with a stored one
//! is far cheaper than splitting its quads, finding its range and uploading it again.

use super::Driver;
use super::garbage::{BufferId, Garbage, StaticBuffer};
use crate::geometry::columns::Elements;
use crate::geometry::topology::{Run, append_indices};
use std::ops::RangeInclusive;

const MOST_PATTERNS: usize = 64;
const MOST_BYTES: usize = 32 << 20;

/// Indices in the class's mode, counted from the lowest element that they use.
#[derive(Clone)]
pub(crate) struct Topology {
    pub(super) buffer: BufferId,
    pub(super) count: usize,
    pub(crate) range: RangeInclusive<u32>,
}

struct Pattern {
    runs: Vec<Run>,
    /// The program's indices and their width, or nothing for consecutive vertices.
    indices: (Vec<u8>, usize),
    /// Made when the pattern is first wanted.
    built: Option<(Topology, StaticBuffer)>,
}

impl Pattern {
    fn bytes(&self) -> usize {
        self.indices.0.len() + self.built.as_ref().map_or(0, |(topology, _)| 4 * topology.count)
    }
}

/// The most recently used is last.
#[derive(Default)]
pub(super) struct IndexCache(Vec<Pattern>);

impl IndexCache {
    /// Moves a pattern to the end, adding it if need be. Says whether it was there.
    pub(super) fn recall(&mut self, runs: &[Run], elements: Elements) -> bool {
        let (bytes, width) = match elements {
            Elements::Indexed { bytes, width } => (bytes, width),
            Elements::Consecutive { .. } => (&[][..], 0),
        };
        let is_same =
            |old: &Pattern| old.runs == runs && old.indices.1 == width && old.indices.0 == bytes;
        if let Some(position) = self.0.iter().rposition(is_same) {
            self.0[position..].rotate_left(1);
            return true;
        }
        while self.0.len() >= MOST_PATTERNS
            || self.0.iter().map(Pattern::bytes).sum::<usize>() > MOST_BYTES
        {
            self.0.remove(0);
        }
        self.0.push(Pattern { runs: runs.to_vec(), indices: (bytes.to_vec(), width), built: None });
        false
    }

    /// The topology of the pattern that was last recalled.
    pub(super) fn topology(&mut self, gl: &Driver, garbage: &Garbage) -> Option<Topology> {
        let Pattern { runs, indices: (bytes, width), built } = self.0.last_mut()?;
        if built.is_none() {
            let elements = match *width {
                0 => Elements::Consecutive {
                    first: 0,
                    count: runs.iter().map(|run| run.count).sum(),
                },
                width => Elements::Indexed { bytes, width },
            };
            let (range, mut indices) = (elements.range(), Vec::new());
            append_indices(runs, &mut indices, |position| elements.get(position) - range.start());
            let buffer = StaticBuffer::new(gl, garbage, bytemuck::cast_slice(&indices))?;
            *built = Some((Topology { buffer: buffer.id, count: indices.len(), range }, buffer));
        }
        built.as_ref().map(|(topology, _)| topology.clone())
    }
}
