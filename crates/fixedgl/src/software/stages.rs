//! The last stages of a point or a line: selection, feedback, or drawing.

use super::clip::Clipper;
use super::emit::Emitter;
use super::fetch::Fetcher;
use super::lines;
use super::vertex::Vertex;
use crate::constants::*;
use crate::draw::Pass;
use crate::geometry::topology::Class;
use crate::modes::RenderMode;
use crate::state::State;
use crate::state::picking::Picking;

pub(super) struct Stages<'a, 'b> {
    pub(super) state: &'a State,
    pub(super) fetcher: Fetcher<'a>,
    pub(super) clipper: Clipper,
    pub(super) picking: &'a mut Picking,
    pub(super) emitter: Emitter<'a, 'b>,
    /// Pixels since line stipple last started; 0 also makes feedback report a reset. As in Mesa,
    /// it runs on if the line that would start it again is wholly clipped.
    pub(super) stipple_count: &'a mut u32,
}

impl Stages<'_, '_> {
    pub(super) fn point(&mut self, vertex: &Vertex) {
        if !self.pick(GL_POINT_TOKEN, [vertex]) {
            self.emitter.emit(Pass::Shaded(Class::Points), &[vertex]);
        }
    }

    pub(super) fn line(&mut self, ends: [&Vertex; 2]) {
        let token = if *self.stipple_count == 0 { GL_LINE_RESET_TOKEN } else { GL_LINE_TOKEN };
        if self.pick(token, ends) {
            *self.stipple_count = 1;
        } else {
            lines::draw(self.state, ends, self.stipple_count, &mut self.emitter);
        }
    }

    /// Gives a primitive to selection or feedback. False if it is to be drawn.
    pub(super) fn pick<const N: usize>(&mut self, token: u32, vertices: [&Vertex; N]) -> bool {
        let window = |vertex: &Vertex| self.state.viewport.window_position(vertex.position);
        match self.picking.mode {
            RenderMode::Select => {
                vertices.into_iter().for_each(|vertex| self.picking.note_hit(window(vertex).z))
            }
            RenderMode::Feedback => {
                let reported = vertices
                    .map(|vertex| [window(vertex), vertex.colors.primary, vertex.coordinates[0]]);
                self.picking.feed_back(token, &reported);
            }
            RenderMode::Render => return false,
        }
        true
    }
}
