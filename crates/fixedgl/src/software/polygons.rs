//! Polygons on the processor: their face, culling, polygon mode and offset.

use super::Stages;
use super::shade::Vertex;
use crate::constants::*;
use crate::geometry::topology::{Class, Run, Triangle};
use crate::render::Pass;
use crate::state::State;
use crate::state::current::Slot;
use crate::state::lighting::{BACK, FRONT, sides};
use glam::{Vec3, Vec4Swizzles};

fn is_culled(state: &State, side: usize) -> bool {
    state.is_on(GL_CULL_FACE) && sides(state.polygon.cull_face).contains(&side)
}

/// Whether any face that can be seen is drawn as lines or points.
pub(super) fn are_outlined(state: &State) -> bool {
    [FRONT, BACK]
        .into_iter()
        .any(|side| state.polygon.modes[side] != GL_FILL && !is_culled(state, side))
}

impl Stages<'_> {
    pub(super) fn polygon(&mut self, run: Run, start: u32, triangle: Triangle) {
        let Some((mut corners, crossed)) =
            self.source.fetch(triangle.corners.map(|corner| start + corner))
        else {
            return;
        };
        for (corner, on_outline) in corners.iter_mut().zip(triangle.outline) {
            corner.set_edge(on_outline && (corner.starts_an_edge() || !run.obeys_edge_flags()));
        }
        if crossed == 0 {
            return self.triangle(&mut corners, triangle.first);
        }
        let clipped = self.clipper.polygon(corners, crossed);
        let fan = Run::whole(GL_POLYGON, clipped.len() as u32);
        fan.triangles(|Triangle { corners, outline, first }| {
            let mut corners = corners.map(|corner| clipped[corner as usize]);
            for (corner, on_outline) in corners.iter_mut().zip(outline) {
                corner.set_edge(on_outline && corner.starts_an_edge());
            }
            self.triangle(&mut corners, first);
        });
    }

    /// Takes a triangle that is wholly visible. Stipple starts again at a polygon's first.
    fn triangle(&mut self, corners: &mut [Vertex; 3], is_first: bool) {
        let state = self.state;
        let [a, b, c] = corners
            .each_ref()
            .map(|corner| state.viewport.window_position(corner.position()).xyz());
        let normal = (a - c).cross(b - c);
        let is_front =
            if state.polygon.front_face == GL_CCW { normal.z > 0.0 } else { normal.z < 0.0 };
        let side = if is_front { FRONT } else { BACK };
        if is_culled(state, side) {
            return;
        }
        if is_first {
            *self.stipple_count = 0;
        }
        if side == BACK && state.lighting.model.two_side {
            corners.iter_mut().for_each(Vertex::turn_over);
        }

        let mode = state.polygon.modes[side];
        let has_offset = match mode {
            GL_LINE => state.is_on(GL_POLYGON_OFFSET_LINE),
            GL_POINT => state.is_on(GL_POLYGON_OFFSET_POINT),
            // The driver offsets what it fills.
            _ => false,
        };
        if has_offset && self.picking.is_rendering() {
            add_offset(state, corners, normal);
        }
        let [a, b, c] = corners.each_ref();
        match mode {
            GL_LINE => [[c, a], [a, b], [b, c]]
                .into_iter()
                .filter(|[from, _]| from.starts_an_edge())
                .for_each(|edge| self.line(edge)),
            GL_POINT => [a, b, c]
                .into_iter()
                .filter(|corner| corner.starts_an_edge())
                .for_each(|corner| self.point(corner)),
            _ if self.pick(GL_POLYGON_TOKEN, [a, b, c]) => {}
            _ => self.emitter.emit(Pass::Shaded(Class::Triangles), &[a, b, c]),
        }
    }
}

/// `normal` is the triangle's, in window coordinates.
fn add_offset(state: &State, corners: &mut [Vertex; 3], normal: Vec3) {
    let [factor, units] = state.polygon.offset;
    let slope = normal.x.abs().max(normal.y.abs()) / normal.z.abs();
    // Two steps of the depth buffer survive rounding.
    let resolution = 2.0 / 2_f32.powi(state.framebuffer.depth_bits.min(24));
    let in_window = units * resolution + if slope.is_finite() { factor * slope } else { 0.0 };
    let in_device = in_window / state.viewport.mapping().0.z;
    if in_device.is_finite() {
        for position in corners.iter_mut().map(|corner| &mut corner.slots[Slot::POSITION]) {
            position.z = (position.z + in_device * position.w).min(position.w).max(-position.w);
        }
    }
}
