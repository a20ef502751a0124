//! Splits shaded primitives into groups whose members share no pixel.

use crate::draw::{Pass, Primitives};
use crate::geometry::topology::Class;
use crate::modes::Primitive;
use crate::pixel::Region;
use crate::state::State;
use glam::{Vec2, Vec3, Vec4, Vec4Swizzles};
use std::ops::Range;

/// Each new member is compared with all the others.
const MOST_MEMBERS: usize = 64;

/// The lower left and the upper right corner of a rectangle of real pixels.
type Bounds = [Vec2; 2];

/// Each group's vertices, in order, and a region of the window that has all their pixels. A group
/// that has none there is left out.
pub(super) fn groups_apart(state: &State, primitives: Primitives) -> Vec<(Range<usize>, Region)> {
    let corners = match primitives.runs.first().map(|run| run.mode) {
        Some(Primitive::Points) => 1,
        Some(Primitive::Lines) => 2,
        Some(Primitive::Triangles) => 3,
        _ => 4,
    };
    let bounds_of = bounder(state, primitives);
    let (mut groups, mut members, mut start) = (Vec::new(), Vec::<Bounds>::new(), 0);
    let mut end_group = |members: &mut Vec<Bounds>| {
        let vertices = start..start + members.len() * corners;
        start = vertices.end;
        groups.extend(members.drain(..).reduce(union).and_then(region).map(|it| (vertices, it)));
    };
    for slots in primitives.slots.chunks_exact(corners * primitives.stride) {
        let [low, high] = bounds_of(slots);
        let overlaps = |other: &Bounds| low.cmplt(other[1]).all() && other[0].cmplt(high).all();
        if members.len() == MOST_MEMBERS || members.iter().any(overlaps) {
            end_group(&mut members);
        }
        members.push([low, high]);
    }
    end_group(&mut members);
    groups
}

/// Gives the bounds, within the window, of one primitive's slots.
fn bounder(state: &State, primitives: Primitives) -> impl Fn(&[Vec4]) -> Bounds + use<> {
    let Primitives { pass, stride, objects, .. } = primitives;
    let (scale, offset) = state.real_viewport().mapping();
    let window = Vec2::from(state.framebuffer.real_size().map(|side| side as f32));
    let margin = match pass {
        Pass::Rectangles(_) => 0.0,
        _ if pass.class() != Class::Points => 1.0,
        _ if state.point.attenuation != Vec3::X => state.limits.point_size / 2.0 + 2.0,
        _ => {
            let least = state.point.smallest.max(state.point.fade_threshold) * state.scale();
            objects.iter().fold(least, |most, object| most.max(object.point_size())) / 2.0 + 2.0
        }
    };
    move |slots| {
        let places = slots.iter().step_by(stride).map(|position| match pass {
            Pass::Shaded(_) => position.xy() / position.w * scale.xy() + offset.xy(),
            _ => position.xy(),
        });
        let around = |place: Vec2| match place.is_finite() {
            true => [(place - margin).floor(), (place + margin).ceil()],
            false => [Vec2::ZERO, window],
        };
        let bounds = places.map(around).reduce(union).unwrap_or_default();
        bounds.map(|corner| corner.clamp(Vec2::ZERO, window))
    }
}

fn union(one: Bounds, other: Bounds) -> Bounds {
    [one[0].min(other[0]), one[1].max(other[1])]
}

/// `None` if it is empty.
fn region([low, high]: Bounds) -> Option<Region> {
    let [[x, y], [width, height]] = [low, high - low].map(|it| it.to_array().map(|n| n as usize));
    (width > 0 && height > 0).then_some(Region { offset: [x, y, 0], size: [width, height, 1] })
}
