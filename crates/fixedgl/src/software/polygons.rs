//! Polygons on the CPU: their face, culling, polygon mode and offset.

use super::stages::Stages;
use super::vertex::Vertex;
use crate::constants::*;
use crate::draw::Pass;
use crate::geometry::topology::{Class, Run, Triangle};
use crate::modes::{PolygonMode, Primitive, Side, Winding};
use crate::state::State;
use glam::{Vec3, Vec4Swizzles};

/// Whether any face that can be seen is drawn as lines or points.
pub(super) fn are_outlined(state: &State) -> bool {
    Side::BOTH
        .into_iter()
        .any(|side| state.polygon.modes[side] != PolygonMode::Fill && !state.is_culled(side))
}

impl Stages<'_, '_> {
    pub(super) fn polygon(&mut self, run: Run, start: u32, triangle: Triangle) {
        let Some((mut corners, crossed)) =
            self.fetcher.fetch(triangle.corners.map(|corner| start + corner))
        else {
            return;
        };
        for (corner, on_outline) in corners.iter_mut().zip(triangle.outline) {
            corner.starts_edge = on_outline && (corner.starts_edge || !run.obeys_edge_flags());
        }
        if crossed == 0 {
            return self.triangle(&mut corners, triangle.first);
        }
        let clipped = self.clipper.polygon(corners, crossed);
        let fan = Run::whole(Primitive::Polygon, clipped.len() as u32);
        fan.triangles(|Triangle { corners, outline, first }| {
            let mut corners = corners.map(|corner| clipped[corner as usize]);
            for (corner, on_outline) in corners.iter_mut().zip(outline) {
                corner.starts_edge = on_outline && corner.starts_edge;
            }
            self.triangle(&mut corners, first);
        });
    }

    /// Takes a triangle that is wholly visible. Stipple starts again at a polygon's first.
    fn triangle(&mut self, corners: &mut [Vertex; 3], is_first: bool) {
        let state = self.state;
        let [a, b, c] =
            corners.each_ref().map(|corner| state.viewport.window_position(corner.position).xyz());
        let normal = (a - c).cross(b - c);
        let is_front = if state.polygon.front_face == Winding::Counterclockwise {
            normal.z > 0.0
        } else {
            normal.z < 0.0
        };
        let side = if is_front { Side::Front } else { Side::Back };
        if state.is_culled(side) {
            return;
        }
        if is_first {
            *self.stipple_count = 0;
        }
        if side == Side::Back && state.lighting.model.two_side {
            corners.iter_mut().for_each(Vertex::turn_over);
        }

        let mode = state.polygon.modes[side];
        let has_offset = match mode {
            PolygonMode::Line => state.is_on(GL_POLYGON_OFFSET_LINE),
            PolygonMode::Point => state.is_on(GL_POLYGON_OFFSET_POINT),
            // The driver offsets what it fills.
            PolygonMode::Fill => false,
        };
        if has_offset && self.picking.is_rendering() {
            add_offset(state, corners, normal);
        }
        let [a, b, c] = corners.each_ref();
        match mode {
            PolygonMode::Line => [[c, a], [a, b], [b, c]]
                .into_iter()
                .filter(|[from, _]| from.starts_edge)
                .for_each(|edge| self.line(edge)),
            PolygonMode::Point => [a, b, c]
                .into_iter()
                .filter(|corner| corner.starts_edge)
                .for_each(|corner| self.point(corner)),
            PolygonMode::Fill if self.pick(GL_POLYGON_TOKEN, [a, b, c]) => {}
            PolygonMode::Fill => self.emitter.emit(Pass::Shaded(Class::Triangles), &[a, b, c]),
        }
    }
}

/// `normal` is the triangle's, in window coordinates.
fn add_offset(state: &State, corners: &mut [Vertex; 3], normal: Vec3) {
    let [factor, units] = state.polygon.offset;
    let slope = normal.x.abs().max(normal.y.abs()) / normal.z.abs();
    let in_window =
        units * state.depth_resolution() + if slope.is_finite() { factor * slope } else { 0.0 };
    let in_device = in_window / state.viewport.mapping().0.z;
    if in_device.is_finite() {
        for position in corners.iter_mut().map(|corner| &mut corner.position) {
            position.z = (position.z + in_device * position.w).min(position.w).max(-position.w);
        }
    }
}
