//! Clipping to the view volume and the clip planes.

use super::vertex::Vertex;
use crate::geometry::object::ObjectUniforms;
use crate::limits::CLIP_PLANES;
use crate::state::State;
use crate::state::capabilities::set_bits;
use glam::{Vec4, Vec4Swizzles};

/// An outcode has a bit for each plane that a vertex is outside: these, then the clip planes.
const VIEW_VOLUME: [Vec4; 6] = [
    Vec4::new(-1.0, 0.0, 0.0, 1.0),
    Vec4::new(1.0, 0.0, 0.0, 1.0),
    Vec4::new(0.0, -1.0, 0.0, 1.0),
    Vec4::new(0.0, 1.0, 0.0, 1.0),
    Vec4::new(0.0, 0.0, 1.0, 1.0),
    Vec4::new(0.0, 0.0, -1.0, 1.0),
];

/// The outcode of a vertex that is nowhere, whose primitives are dropped.
pub(super) const NOT_A_NUMBER: u16 = 1 << 15;

pub(super) struct Clipper {
    planes: [Vec4; CLIP_PLANES],
    enabled: u8,
}

/// Whether a point is inside every plane.
pub(crate) fn is_visible(state: &State, position: Vec4, object: &ObjectUniforms) -> bool {
    Clipper::new(state).outcode_of(position, object) == 0
}

/// A bit for each plane of the view volume that a point in clip coordinates is outside.
#[inline(always)]
pub(super) fn view_outcode(clip: Vec4) -> u16 {
    let sides = (clip.xxyy() * Vec4::new(1.0, -1.0, 1.0, -1.0)).cmpgt(clip.wwww()).bitmask();
    let ends = (clip.zzzz() * Vec4::new(-1.0, 1.0, 0.0, 0.0)).cmpgt(clip.wwww()).bitmask() & 0b11;
    let is_finite = clip.abs().cmplt(Vec4::INFINITY).all();
    if is_finite { (sides | ends << 4) as u16 } else { NOT_A_NUMBER }
}

impl Clipper {
    pub(super) fn new(state: &State) -> Self {
        Self { planes: state.transform.clip_planes, enabled: state.enabled.clip_planes() }
    }

    pub(super) fn has_no_planes(&self) -> bool {
        self.enabled == 0
    }

    #[inline]
    pub(super) fn outcode_of(&self, position: Vec4, object: &ObjectUniforms) -> u16 {
        let mut outcode = view_outcode(object.to_clip * position);
        if outcode == NOT_A_NUMBER {
            return outcode;
        }
        for plane in set_bits(self.enabled) {
            outcode |= u16::from(self.planes[plane].dot(object.to_eye * position) < 0.0)
                << (VIEW_VOLUME.len() + plane);
        }
        outcode
    }

    /// Of a point in clip coordinates and in eye coordinates.
    fn distance(&self, plane: usize, [clip, eye]: [Vec4; 2]) -> f32 {
        match plane.checked_sub(VIEW_VOLUME.len()) {
            None => VIEW_VOLUME[plane].dot(clip),
            Some(own) => self.planes[own].dot(eye),
        }
    }

    /// What is left of a line, given the planes that it crosses.
    pub(super) fn line(&self, [a, b]: [Vertex; 2], crossed: u16) -> Option<[Vertex; 2]> {
        if crossed == 0 {
            return Some([a, b]);
        }
        let [from_a, from_b] = self.cuts([&a, &b].map(|end| [end.position, end.eye]), crossed)?;
        Some([a.toward(&b, from_a), b.toward(&a, from_b)])
    }

    /// The shares of a line that are cut from its ends, unless that is all of it.
    pub(super) fn cuts(&self, ends: [[Vec4; 2]; 2], crossed: u16) -> Option<[f32; 2]> {
        let (mut from_a, mut from_b) = (0.0_f32, 0.0_f32);
        for plane in set_bits(crossed) {
            let [from, to] = ends.map(|end| self.distance(plane, end));
            if from < 0.0 {
                from_a = from_a.max(from / (from - to));
            }
            if to < 0.0 {
                from_b = from_b.max(to / (to - from));
            }
        }
        (from_a + from_b < 1.0).then_some([from_a, from_b])
    }

    /// What is left of a triangle, one plane at a time (Sutherland and Hodgman).
    pub(super) fn polygon(&self, corners: [Vertex; 3], crossed: u16) -> Vec<Vertex> {
        let mut polygon = corners.to_vec();
        for plane in set_bits(crossed) {
            let mut kept = Vec::with_capacity(polygon.len() + 1);
            for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
                let [here, there] =
                    [from, to].map(|it| self.distance(plane, [it.position, it.eye]));
                if here >= 0.0 {
                    kept.push(*from);
                }
                // Always from the outer end, so that polygons that share the edge agree.
                let (mut crossing, drawn) = match (here >= 0.0, there >= 0.0) {
                    // The cut by a clip plane is outlined; one along the window's edge is not.
                    (true, false) => {
                        (to.toward(from, there / (there - here)), plane >= VIEW_VOLUME.len())
                    }
                    (false, true) => (from.toward(to, here / (here - there)), from.starts_edge),
                    _ => continue,
                };
                crossing.starts_edge = drawn;
                kept.push(crossing);
            }
            polygon = kept;
        }
        polygon
    }
}
