//! The vertices of images and bitmaps: quads in window coordinates.

use crate::constants::*;
use crate::draw::{Pass, Primitives};
use crate::geometry::object::{ObjectUniforms, Switches};
use crate::geometry::topology::Run;
use crate::modes::Primitive;
use crate::pixel::Footprint;
use crate::shader::RectangleKind;
use crate::state::State;
use crate::state::current::{Current, Slot};
use glam::Vec4;

/// Quads to draw together, as vertices of [`Pass::Rectangles`].
#[derive(Default)]
pub(super) struct Quads {
    slots: Vec<Vec4>,
    stride: usize,
    switches: Switches,
}

impl Quads {
    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.slots.is_empty()
    }

    /// Whether another may join, in a state whose changes have not ended the batch.
    #[inline]
    pub(super) fn accepts(&self, state: &State) -> bool {
        const MOST_SLOTS: usize = 1 << 16;
        self.switches.fog() == state.is_on(GL_FOG) && self.slots.len() < MOST_SLOTS
    }

    /// Gives `draw` the quads, and empties them.
    pub(super) fn drain(&mut self, kind: RectangleKind, draw: impl FnOnce(Primitives)) {
        let Self { ref slots, stride, switches } = *self;
        let runs = &[Run { mode: Primitive::Quads, count: (slots.len() / stride) as u32 }];
        let objects = &[ObjectUniforms::already_shaded(switches)];
        draw(Primitives { pass: Pass::Rectangles(kind), slots, stride, runs, objects });
        self.clear();
    }

    pub(super) fn clear(&mut self) {
        self.slots.clear();
    }

    /// Adds a quad that has the raster position's depth, colours, fog distance and coordinates.
    #[inline]
    pub(super) fn push(&mut self, state: &State, footprint: &Footprint, factor: f32) {
        if self.is_empty() {
            let last = if state.is_on(GL_FOG) {
                Slot::FOG
            } else if state.sums_colors() {
                Slot::SECONDARY
            } else {
                Slot::COLOR
            };
            (self.stride, self.switches) =
                (state.texture_slots().max(last.index() + 1), Switches::of(state));
        }
        let raster = &state.raster;
        let leading_slots = corners(state, footprint, factor, raster.position.z, raster.color);
        if self.stride == leading_slots[0].len() {
            return self.slots.extend_from_slice(leading_slots.as_flattened());
        }
        let mut vertex = Current([Vec4::ZERO; Slot::COUNT]);
        if state.is_on(GL_COLOR_SUM) || state.is_on(GL_LIGHTING) {
            vertex[Slot::SECONDARY] = raster.secondary_color;
        }
        vertex[Slot::FOG].x = raster.distance.abs();
        for (unit, coordinates) in raster.texture_coordinates.iter().enumerate() {
            vertex[Slot::texture(unit)] = *coordinates;
        }
        for leading in leading_slots {
            vertex.0[..leading.len()].copy_from_slice(&leading);
            self.slots.extend_from_slice(&vertex.0[..self.stride]);
        }
    }
}

/// For each corner: its position, its place in the image with the quad's factor, and its colour.
#[inline]
pub(super) fn corners(
    state: &State,
    footprint: &Footprint,
    factor: f32,
    depth: f32,
    color: Vec4,
) -> [[Vec4; 3]; 4] {
    let Footprint { corners, part_corners, .. } = footprint;
    let corners = corners.map(|corner| corner * state.scale());
    [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(x, y): (usize, usize)| {
        let position = Vec4::new(corners[x].x, corners[y].y, depth, 1.0);
        [position, Vec4::new(part_corners[x].x, part_corners[y].y, factor, 0.0), color]
    })
}
