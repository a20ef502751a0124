//! Works out how the vertex shader draws the lines that a core context lacks.

use crate::constants::*;
use crate::geometry::topology::Class;
use crate::modes::{PolygonMode, Side, Winding};
use crate::shader::{LineShape, LinesKey, VertexLayout};
use crate::state::State;
use glam::Vec4;

/// For lines, or the outlines of polygons, with an empty layout. `None` if only the CPU can draw them.
pub(crate) fn lines_key(state: &State, class: Class) -> Option<LinesKey> {
    let shape = match () {
        () if state.smooths_lines() => LineShape::Smooth,
        () if state.drawn_width(state.real_line_width()) == 1.0 => LineShape::Thin,
        () if state.is_multisampling() => LineShape::Rectangular,
        () => LineShape::Wide,
    };
    let (outlines, stippled) = (class == Class::Triangles, state.stipples_lines());
    let clip_planes = state.enabled.clip_planes();
    let is_outlined =
        |side| state.polygon.modes[side] == PolygonMode::Line || state.is_culled(side);
    // A clip plane adds an edge to a polygon, and a dash that is not in whole pixels has ends of its own.
    let is_possible = match outlines {
        true => Side::BOTH.into_iter().all(is_outlined) && clip_planes == 0 && !stippled,
        false => !stippled || shape != LineShape::Smooth && !state.is_multisampling(),
    };
    let layout = VertexLayout::default();
    (is_possible && !state.copies_destination()).then_some(LinesKey {
        shape,
        outlines,
        stippled,
        clip_planes,
        layout,
    })
}

/// The input `outlining` of `lines.glsl`.
pub(crate) fn outlining(state: &State) -> Vec4 {
    let (depth_scale, [factor, units]) =
        (state.viewport.mapping().0.z, state.real_polygon_offset());
    let units = units * state.depth_resolution() / depth_scale;
    let has_offset = state.is_on(GL_POLYGON_OFFSET_LINE) && units.is_finite();
    let [factor, units] =
        if has_offset { [factor * depth_scale.signum(), units] } else { [0.0; 2] };
    let turn = if state.polygon.front_face == Winding::Counterclockwise { 1.0 } else { -1.0 };
    let culled = Side::BOTH.into_iter().position(|side| state.is_culled(side));
    Vec4::new(factor, units, turn, culled.map_or(-1.0, |side| side as f32))
}
