//! Stippled, wide and smooth lines (OpenGL 1.5, section 3.4). A core context has only thin ones.
//! `lines.glsl` draws most of them in the same way on the GPU.

use super::emit::Emitter;
use super::vertex::Vertex;
use crate::draw::Pass;
use crate::geometry::topology::Class;
use crate::state::State;
use glam::{Vec2, Vec4, Vec4Swizzles};

/// Whether the driver can draw lines of this width, in real pixels, as they are.
pub(super) fn are_plain(state: &State, width: f32) -> bool {
    state.drawn_width(width) == 1.0 && !state.stipples_lines() && !state.smooths_lines()
}

/// A line in window coordinates.
struct Line<'a> {
    ends: [&'a Vertex; 2],
    places: [Vec4; 2],
}

impl Line<'_> {
    fn span(&self) -> Vec2 {
        (self.places[1] - self.places[0]).xy()
    }

    fn place(&self, t: f32) -> Vec2 {
        if t == 1.0 { self.places[1].xy() } else { self.places[0].xy() + self.span() * t }
    }

    /// A vertex at `place`, with the values a share `t` of the way along in the window.
    fn vertex(&self, place: Vec2, t: f32) -> Vertex {
        let [from, to] = self.places;
        let weights = [(1.0 - t) / from.w, t / to.w];
        let w = (weights[0] + weights[1]).recip();
        // Just past an end, a steep perspective may reach beyond the horizon.
        if !((0.0..=1.0).contains(&t) || w > 0.0 && w.is_finite()) {
            return self.vertex(place, if t > 1.0 { 1.0 } else { 0.0 });
        }
        let mut vertex = self.ends[0].toward(self.ends[1], weights[1] * w);
        vertex.position = Vec4::new(
            place.x,
            place.y,
            if t == 1.0 { to.z } else { from.z + (to.z - from.z) * t },
            w,
        );
        vertex
    }

    /// Colours and fog are spread evenly over the window here, as OpenGL allows and Mesa does.
    fn dash_end(&self, t: f32) -> Vertex {
        let mut end = self.vertex(self.place(t), t);
        let [from, to] = self.ends;
        (end.colors, end.fog) = (from.colors.toward(to.colors, t), from.fog.toward(to.fog, t));
        end
    }

    /// A vertex at `place`, with the values of the point of the line that lies `across` from it.
    fn vertex_beside(&self, place: Vec2, across: Vec2) -> Vertex {
        self.vertex(
            place,
            (place - self.place(0.0)).perp_dot(across) / self.span().perp_dot(across),
        )
    }
}

/// Draws a visible line. `count` is the pixels since stipple last started.
pub(super) fn draw(state: &State, ends: [&Vertex; 2], count: &mut u32, emitter: &mut Emitter) {
    let object = emitter.object_of(ends[0]);
    let (width, (pattern, repeat)) = (object.line_width(), object.line_stipple());
    if are_plain(state, width) {
        return emitter.emit(Pass::Shaded(Class::Lines), &ends);
    }
    let viewport = state.real_viewport();
    let line = Line { ends, places: ends.map(|end| viewport.window_position(end.position)) };
    let length =
        if state.smooths_lines() { line.span().length() } else { line.span().abs().max_element() };
    if !(length > 0.0 && length < 65536.0) {
        return;
    }
    if !state.stipples_lines() {
        return draw_solid(state, &line, width, emitter);
    }

    let pixels = length.ceil() as u32;
    let is_drawn = |pixel: u32| {
        pixel < pixels && pattern >> (count.wrapping_add(pixel) / repeat % 16) & 1 != 0
    };
    let mut dash_start = None;
    for pixel in 0..=pixels {
        if is_drawn(pixel) {
            dash_start.get_or_insert(pixel);
        } else if let Some(start) = dash_start.take() {
            let ends = [start, pixel].map(|at| line.dash_end((at as f32 / length).min(1.0)));
            let dash =
                Line { ends: ends.each_ref(), places: ends.each_ref().map(|end| end.position) };
            draw_solid(state, &dash, width, emitter);
        }
    }
    *count = count.wrapping_add(pixels);
}

fn draw_solid(state: &State, line: &Line, width: f32, emitter: &mut Emitter) {
    let (width, places) = (state.drawn_width(width), line.places.map(Vec4::xy));
    let Some(along) = line.span().try_normalize() else { return };
    let (pass, corners) = if state.smooths_lines() {
        // Half a pixel larger all round, where coverage fades.
        let length = places[0].distance(places[1]);
        // Less than a pixel long, it fades to nothing with its length.
        let reach = Vec2::new(width / 2.0 + 0.5, length.min(length / 2.0 + 0.5));
        let corner = |(end, side): (usize, f32)| {
            let outward = 2.0 * end as f32 - 1.0;
            let place = places[end] + along * outward * 0.5 + along.perp() * side * reach.x;
            let mut vertex = line.vertex(place, end as f32);
            vertex.place_in_line = Vec4::new(side * reach.x, outward * reach.y, reach.x, reach.y);
            vertex
        };
        (Pass::SmoothLines, CORNERS.map(corner))
    } else if width == 1.0 {
        let [from, to] = [0, 1].map(|end| line.vertex(places[end], end as f32));
        return emitter.emit(Pass::Dashes, &[&from, &to]);
    } else {
        let (ends, across) =
            if state.is_multisampling() { (places, along.perp()) } else { whole_pixels(places) };
        let corner = |(end, side): (usize, f32)| ends[end] + across * side * width / 2.0;
        (Pass::WideLines, CORNERS.map(|place| line.vertex_beside(corner(place), across)))
    };
    let [a, b, c, d] = corners.each_ref();
    emitter.emit(pass, &[c, b, a, d, b, c]);
}

/// Each corner's end, and side.
const CORNERS: [(usize, f32); 4] = [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)];

/// An aliased line is a column of pixels (a row, if it is steep) for each pixel whose diamond it
/// leaves. Returns ends that enclose just those columns' centres, and the columns' direction.
fn whole_pixels(ends: [Vec2; 2]) -> ([Vec2; 2], Vec2) {
    let span = ends[1] - ends[0];
    let major = usize::from(span.y.abs() > span.x.abs());
    let forward = span[major].signum();
    let slid = ends.map(|end| {
        let from_centre = (end - end.floor() - 0.5) * forward;
        let is_in_diamond = from_centre.abs().element_sum() < 0.5;
        // A centre on a polygon's edge counts as lying to its right, or above it.
        let is_too_far = match from_centre[major] {
            0.0 => forward < 0.0,
            past => past > 0.0 && is_in_diamond,
        };
        let back = if is_too_far { from_centre[major] + 0.5 } else { 0.0 };
        end - span * (back / span[major].abs())
    });
    (slid, if major == 0 { Vec2::Y } else { Vec2::X })
}
