//! Selection and feedback.

use crate::args::retained::Sink;
use crate::constants::*;
use crate::memory;
use crate::modes::{FeedbackType, RenderMode};
use bytemuck::Pod;

/// Results on their way to the program's array, which gets them when the mode ends.
#[derive(Default)]
pub(crate) struct Results<T> {
    pub(crate) sink: Option<Sink<T>>,
    pub(crate) room: usize,
    pub(crate) values: Vec<T>,
    pub(crate) overflowed: bool,
}

impl<T: Pod> Results<T> {
    pub(crate) fn extend(&mut self, values: &[T]) {
        let fitting = values.len().min(self.room - self.values.len());
        // With no memory for them, they count as not fitting.
        let fitting = memory::reserve(&mut self.values, fitting).map_or(0, |()| fitting);
        self.values.extend(&values[..fitting]);
        self.overflowed |= fitting < values.len();
    }
}

pub(crate) struct Picking {
    pub(crate) mode: RenderMode,
    pub(crate) names: Vec<u32>,
    /// The nearest and farthest window depth since the last record.
    pub(crate) hit: Option<[f32; 2]>,
    pub(crate) records: usize,
    pub(crate) selection: Results<u32>,
    pub(crate) feedback: Results<f32>,
    pub(crate) feedback_type: FeedbackType,
}

impl Default for Picking {
    fn default() -> Self {
        Self {
            mode: RenderMode::Render,
            names: Vec::new(),
            hit: None,
            records: 0,
            selection: Results::default(),
            feedback: Results::default(),
            feedback_type: FeedbackType::Xy,
        }
    }
}

impl Picking {
    pub(crate) fn is_rendering(&self) -> bool {
        self.mode == RenderMode::Render
    }

    #[inline]
    pub(crate) fn note_hit(&mut self, depth: f32) {
        let [nearest, farthest] = self.hit.unwrap_or([depth; 2]);
        self.hit = Some([nearest.min(depth), farthest.max(depth)]);
    }

    /// Writes the record of any hit, before the names change.
    pub(crate) fn record_hit(&mut self) {
        if let Some(depths) = self.hit.take() {
            let [nearest, farthest] =
                depths.map(|z| (f64::from(z) * f64::from(u32::MAX)).round() as u32);
            self.selection.extend(&[self.names.len() as u32, nearest, farthest]);
            self.selection.extend(&self.names);
            self.records += 1;
        }
    }

    /// Writes a token, and as much of each vertex as the feedback type asks for. A vertex is its
    /// window position with clip w, its colour, and unit 0's texture coordinates.
    pub(crate) fn feed_back(&mut self, token: u32, vertices: &[[glam::Vec4; 3]]) {
        let (coordinates, numbers_after) = match self.feedback_type {
            FeedbackType::Xy => (2, 0),
            FeedbackType::Xyz => (3, 0),
            FeedbackType::XyzColor => (3, 4),
            FeedbackType::XyzColorTexture => (3, 8),
            FeedbackType::XyzwColorTexture => (4, 8),
        };
        self.feedback.extend(&[token as f32]);
        if token == GL_POLYGON_TOKEN {
            self.feedback.extend(&[vertices.len() as f32]);
        }
        for vertex in vertices {
            let numbers: &[f32] = bytemuck::cast_slice(vertex);
            self.feedback.extend(&numbers[..coordinates]);
            self.feedback.extend(&numbers[4..4 + numbers_after]);
        }
    }
}
