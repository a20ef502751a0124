//! From a polygon in space to calls of the program's callbacks.

use std::f64::consts::TAU;

use fixedgl::gl::*;
use glam::{DVec2, DVec3, dvec2};

use super::callbacks::Callbacks;
use crate::constants::*;
use crate::error::{Error, Result, error, require, require_room};
use crate::planar::{Arrangement, Edge, Region, Slivers};

/// libGLU draws a lone contour as a fan where it can, up to this many vertices.
const MAX_FAN: usize = 100;
/// About what the sweeps take for each vertex.
const VERTEX_BYTES: usize = 512;

#[derive(Clone, Copy, Debug)]
pub(super) struct Options {
    rule: GLenum,
    boundary_only: bool,
    /// Only a hint. It is ignored, since the arithmetic is exact.
    tolerance: f64,
    pub(super) normal: DVec3,
}

impl Options {
    pub(super) const INITIAL: Self = Self {
        rule: GLU_TESS_WINDING_ODD,
        boundary_only: false,
        tolerance: 0.0,
        normal: DVec3::ZERO,
    };

    pub(super) fn set(&mut self, which: GLenum, value: f64) -> Result {
        match which {
            GLU_TESS_WINDING_RULE => {
                let mut rules = GLU_TESS_WINDING_ODD..=GLU_TESS_WINDING_ABS_GEQ_TWO;
                let rule = rules.find(|&rule| f64::from(rule) == value);
                self.rule =
                    rule.ok_or_else(|| error!(GLU_INVALID_VALUE, "{value} is no winding rule"))?;
            }
            GLU_TESS_BOUNDARY_ONLY => self.boundary_only = value != 0.0,
            GLU_TESS_TOLERANCE => {
                let in_range = (0.0..=1.0).contains(&value);
                require!(
                    in_range,
                    GLU_INVALID_VALUE,
                    "the tolerance is {value}, but must be 0 to 1"
                );
                self.tolerance = value;
            }
            _ => return Err(unknown_property(which)),
        }
        Ok(())
    }

    pub(super) fn get(&self, which: GLenum) -> Result<f64> {
        match which {
            GLU_TESS_WINDING_RULE => Ok(self.rule.into()),
            GLU_TESS_BOUNDARY_ONLY => Ok(self.boundary_only.into()),
            GLU_TESS_TOLERANCE => Ok(self.tolerance),
            _ => Err(unknown_property(which)),
        }
    }

    fn fills(&self, winding: i32) -> bool {
        match self.rule {
            GLU_TESS_WINDING_ODD => winding % 2 != 0,
            GLU_TESS_WINDING_NONZERO => winding != 0,
            GLU_TESS_WINDING_POSITIVE => winding > 0,
            GLU_TESS_WINDING_NEGATIVE => winding < 0,
            _ => winding.abs() >= 2,
        }
    }
}

fn unknown_property(which: GLenum) -> Error {
    error!(GLU_INVALID_ENUM, "{which} is no tessellator property")
}

pub(super) struct Polygon<V> {
    locations: Vec<DVec3>,
    /// The data of each location, and then of each vertex that the combine callback made.
    vertices: Vec<V>,
    contour_starts: Vec<usize>,
}

impl<V> Polygon<V> {
    pub(super) const fn new() -> Self {
        Self { locations: Vec::new(), vertices: Vec::new(), contour_starts: Vec::new() }
    }

    pub(super) fn begin_contour(&mut self) {
        self.contour_starts.push(self.locations.len());
    }

    pub(super) fn push(&mut self, location: DVec3, data: V) {
        self.locations.push(location);
        self.vertices.push(data);
    }

    pub(super) fn tessellate<D>(
        mut self,
        options: Options,
        callbacks: &Callbacks<V, D>,
        data: &mut Option<D>,
    ) -> Result {
        require_room(self.locations.len(), VERTEX_BYTES)?;
        let ends = self.contour_starts.iter().skip(1).copied().chain([self.locations.len()]);
        let contours = self.contour_starts.iter().zip(ends).map(|(&start, end)| start..end);
        let edges: Vec<_> = contours.flat_map(Edge::contour).collect();
        let points = flatten(&self.locations, &edges, options.normal);

        let may_fan = self.contour_starts.len() == 1 && !callbacks.edge_flag.is_set();
        if let Some(winding) = may_fan.then(|| fan_winding(&points)).flatten() {
            if options.fills(winding) {
                let count = points.len();
                let mode = match count {
                    _ if options.boundary_only => GL_LINE_LOOP,
                    3 => GL_TRIANGLES,
                    _ => GL_TRIANGLE_FAN,
                };
                let order = (0..count).map(|i| if winding > 0 { i } else { (count - i) % count });
                callbacks.primitive(mode, order.map(|i| (&self.vertices[i], None)), data);
            }
            return Ok(());
        }

        let arrangement = Arrangement::new(&points, &edges);
        let data_of = self.combine(&arrangement, callbacks, data)?;
        let region = arrangement.region(|winding| options.fills(winding));
        let vertex = |vertex: usize| &self.vertices[data_of[vertex]];
        if options.boundary_only {
            for outline in region.outlines() {
                callbacks.primitive(GL_LINE_LOOP, outline.iter().map(|&v| (vertex(v), None)), data);
            }
        } else if let corners @ [_, ..] = &flagged_corners(&region)[..] {
            let corners = corners.iter().map(|&(v, flag)| (vertex(v), Some(flag)));
            callbacks.primitive(GL_TRIANGLES, corners, data);
        }
        Ok(())
    }

    /// Finds each vertex of the arrangement its place in `self.vertices`, asking the program for
    /// new data where points coincide or edges cross.
    fn combine<D>(
        &mut self,
        arrangement: &Arrangement,
        callbacks: &Callbacks<V, D>,
        data: &mut Option<D>,
    ) -> Result<Vec<usize>> {
        let mut mix = |at: DVec3, sources: [usize; 4], weights: [f32; 4]| {
            let sources = sources.map(|source| &self.vertices[source]);
            let mixed =
                callbacks.combine.with(|it| it(&at.to_array(), sources, &weights, data))??;
            self.vertices.push(mixed);
            Some(self.vertices.len() - 1)
        };
        let mut data_of = vec![usize::MAX; arrangement.vertex_count()];
        for (point, &vertex) in arrangement.vertex_of_point.iter().enumerate() {
            data_of[vertex] = match data_of[vertex] {
                usize::MAX => point,
                earlier => {
                    let sources = [point, earlier, earlier, earlier];
                    mix(self.locations[point], sources, [0.5, 0.5, 0.0, 0.0]).unwrap_or(earlier)
                }
            };
        }
        for recipe in arrangement.recipes() {
            let at = recipe.crossing.place(&self.locations);
            let mixed = match recipe.crossing.touches {
                Some(point) => Some(data_of[arrangement.vertex_of_point[point]]),
                None => mix(at, recipe.vertices.map(|vertex| data_of[vertex]), recipe.weights),
            };
            data_of[recipe.crossing.vertex] = mixed
                .ok_or_else(|| error!(GLU_TESS_NEED_COMBINE_CALLBACK, "two edges cross at {at}"))?;
        }
        Ok(data_of)
    }
}

impl<V, D> Callbacks<V, D> {
    /// Hands over one primitive. An edge flag is passed on when it differs from the last.
    fn primitive<'a>(
        &self,
        mode: GLenum,
        vertices: impl Iterator<Item = (&'a V, Option<bool>)>,
        data: &mut Option<D>,
    ) where
        V: 'a,
    {
        self.begin.with(|begin| begin(mode, data));
        let mut last_flag = None;
        for (vertex, flag) in vertices {
            if let Some(flag) = flag.filter(|&flag| last_flag.replace(flag) != Some(flag)) {
                self.edge_flag.with(|edge_flag| edge_flag(flag, data));
            }
            self.vertex.with(|callback| callback(vertex, data));
        }
        self.end.with(|end| end(data));
    }
}

/// Each triangle's corners, and whether the side that starts there is on the boundary.
fn flagged_corners(region: &Region) -> Vec<(usize, bool)> {
    let sides = region
        .triangles(Slivers::Allowed)
        .into_iter()
        .flat_map(|[a, b, c]| [(a, b), (b, c), (c, a)]);
    sides.map(|(from, to)| (from, region.is_boundary(from, to))).collect()
}

/// Drops the coordinate along which the normal is longest. Seen from the given normal,
/// anticlockwise stays anticlockwise; with none given, the contours' total area is made positive.
fn flatten(locations: &[DVec3], edges: &[Edge], given_normal: DVec3) -> Vec<DVec2> {
    let normal = if given_normal == DVec3::ZERO { plane_normal(locations) } else { given_normal };
    let axis = normal.abs().max_position();
    let project = |location: &DVec3| dvec2(location[(axis + 1) % 3], location[(axis + 2) % 3]);
    let mut points: Vec<_> = locations.iter().map(project).collect();
    let area = |edge: &Edge| (points[edge.from] - points[0]).perp_dot(points[edge.to] - points[0]);
    let facing =
        if given_normal == DVec3::ZERO { edges.iter().map(area).sum() } else { normal[axis] };
    if facing < 0.0 {
        points.iter_mut().for_each(|point| point.y = -point.y);
    }
    points
}

/// The normal of a large triangle among the points. Unlike a sum over the edges, it does not
/// vanish for a figure of eight.
fn plane_normal(locations: &[DVec3]) -> DVec3 {
    let Some(&first) = locations.first() else { return DVec3::Z };
    let offsets = || locations.iter().map(|&location| location - first);
    let size = |vector: &DVec3| vector.abs().max_element();
    let longer = |a: DVec3, b: DVec3| if size(&b) > size(&a) { b } else { a };
    let base = offsets().fold(DVec3::ZERO, longer);
    offsets().map(|offset| base.cross(offset)).fold(DVec3::ZERO, longer)
}

/// The winding number inside a contour, if a fan from its first vertex covers it exactly once.
fn fan_winding(points: &[DVec2]) -> Option<i32> {
    let [hub, rim @ ..] = points else { return None };
    if points.len() > MAX_FAN {
        return None;
    }
    let (mut anticlockwise, mut clockwise, mut swept) = (false, false, 0.0);
    for pair in rim.windows(2) {
        let (from, to) = (pair[0] - hub, pair[1] - hub);
        let turn = from.perp_dot(to);
        anticlockwise |= turn > 0.0;
        clockwise |= turn < 0.0;
        swept += turn.abs().atan2(from.dot(to));
    }
    // Passing through the hub loses count of the angle. Closing the contour there does not.
    let revisits_hub = rim.iter().rev().skip_while(|&it| it == hub).any(|it| it == hub);
    (anticlockwise != clockwise && swept < TAU && !revisits_hub).then_some(if clockwise {
        -1
    } else {
        1
    })
}
