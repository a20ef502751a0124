//! Knots and control points as a program gives them, and the Bézier pieces that they stand for.

use fixedgl::args::Number;
use fixedgl::gl::*;
use glam::DVec4;

use super::bezier::{Bezier, MAX_ORDER, Span};
use super::kind::Kind;
use crate::constants::*;
use crate::error::{Result, error, require, require_room};

pub(super) struct Knots {
    values: Vec<f64>,
    order: usize,
}

impl Knots {
    pub(super) fn new(count: GLint, values: &[impl Number], order: GLint) -> Result<Self> {
        let supported = (1..=MAX_ORDER as GLint).contains(&order);
        require!(supported, GLU_NURBS_ERROR1, "the order is {order}, but must be 1 to {MAX_ORDER}");
        let least = 2 * order;
        require!(
            count >= least,
            GLU_NURBS_ERROR2,
            "order {order} needs {least} knots, not {count}"
        );
        let (count, order, found) = (count as usize, order as usize, values.len());
        require!(
            found >= count,
            GLU_NURBS_ERROR2,
            "the count is {count}, but there are {found} knots"
        );

        // GL's evaluators take the ends of a span as floats, so knots must differ as floats.
        let values: Vec<f64> = values[..count].iter().map(|knot| knot.to::<f32>().into()).collect();
        if let Some(at) = values.iter().position(|knot| !knot.is_finite()) {
            return Err(error!(GLU_NURBS_ERROR32, "knot {at} is {}", values[at]));
        }
        let knots = Self { values, order };
        let [start, end] = knots.domain();
        require!(start < end, GLU_NURBS_ERROR3, "the domain runs from {start} to {end}");
        if let Some(at) = knots.values.windows(2).position(|pair| pair[1] < pair[0]) {
            return Err(error!(GLU_NURBS_ERROR4, "knot {} is less than knot {at}", at + 1));
        }
        if let Some(run) = knots.values.chunk_by(|a, b| a == b).find(|run| run.len() > order) {
            let (knot, times) = (run[0], run.len());
            return Err(error!(GLU_NURBS_ERROR5, "{knot} stands {times} times at order {order}"));
        }
        Ok(knots)
    }

    /// The second direction of a curve, which lets it be treated as a surface.
    pub(super) fn constant() -> Self {
        Self { values: vec![0.0, 1.0], order: 1 }
    }

    fn point_count(&self) -> usize {
        self.values.len() - self.order
    }

    fn domain(&self) -> Span {
        [self.values[self.order - 1], self.values[self.point_count()]]
    }

    /// The first of the `order` control points that shape a span with no knot inside.
    fn first_point(&self, [start, _]: Span) -> usize {
        self.values.partition_point(|&knot| knot <= start) - self.order
    }

    /// Turns those control points into the span's Bézier points. Each is a value of the blossom:
    /// de Boor's algorithm, with the span's end as the parameter in some rounds and its start in
    /// the others.
    fn to_bezier(&self, span: Span, points: &[DVec4]) -> impl Iterator<Item = DVec4> {
        let (order, knots) = (self.order, &self.values[self.first_point(span)..]);
        (0..order).map(move |ends| {
            let mut points = points.to_vec();
            for round in 1..order {
                let parameter = span[usize::from(round <= ends)];
                for i in (round..order).rev() {
                    let share = (parameter - knots[i]) / (knots[i + order - round] - knots[i]);
                    points[i] = points[i - 1].lerp(points[i], share);
                }
            }
            points[order - 1]
        })
    }
}

/// What a map gives values for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Vertex,
    Normal,
    Color,
    Index,
    Texture,
    Trim,
}

#[derive(Clone, Copy)]
pub(super) struct MapType {
    pub(super) target: GLenum,
    pub(super) role: Role,
    size: usize,
}

impl MapType {
    pub(super) fn new(target: GLenum, kind: Kind) -> Result<Self> {
        // GL numbers the two families of maps alike.
        let as_curve = match kind {
            Kind::Curve => target,
            Kind::Surface => target.wrapping_sub(GL_MAP2_COLOR_4 - GL_MAP1_COLOR_4),
        };
        let (role, size) = match as_curve {
            GL_MAP1_VERTEX_3 => (Role::Vertex, 3),
            GL_MAP1_VERTEX_4 => (Role::Vertex, 4),
            GL_MAP1_NORMAL => (Role::Normal, 3),
            GL_MAP1_COLOR_4 => (Role::Color, 4),
            GL_MAP1_INDEX => (Role::Index, 1),
            GL_MAP1_TEXTURE_COORD_1 => (Role::Texture, 1),
            GL_MAP1_TEXTURE_COORD_2 => (Role::Texture, 2),
            GL_MAP1_TEXTURE_COORD_3 => (Role::Texture, 3),
            GL_MAP1_TEXTURE_COORD_4 => (Role::Texture, 4),
            GLU_MAP1_TRIM_2 if kind == Kind::Curve => (Role::Trim, 2),
            GLU_MAP1_TRIM_3 if kind == Kind::Curve => (Role::Trim, 3),
            _ => return Err(error!(GLU_NURBS_ERROR35, "{target:#06x} is no map of a {kind}")),
        };
        Ok(Self { target, role, size })
    }

    /// Reads a grid of points, the second direction fastest, filled up from (0, 0, 0, 1).
    pub(super) fn read(
        self,
        counts: [usize; 2],
        strides: [GLint; 2],
        numbers: &[impl Number],
    ) -> Result<Vec<DVec4>> {
        if let Some(stride) = strides.into_iter().find(|&stride| stride < 0) {
            return Err(error!(GLU_NURBS_ERROR34, "a stride is {stride}"));
        }
        let offset =
            |i: usize, j: usize| i as u64 * strides[0] as u64 + j as u64 * strides[1] as u64;
        let needed = offset(counts[0] - 1, counts[1] - 1) + self.size as u64;
        let found = numbers.len() as u64;
        require!(
            found >= needed,
            GLU_NURBS_ERROR36,
            "the points need {needed} numbers, but have {found}"
        );
        let total = counts[0] as u64 * counts[1] as u64;
        require!(
            total <= MAX_POINTS,
            GLU_OUT_OF_MEMORY,
            "{total} points are more than {MAX_POINTS}"
        );
        // The vector may grow to twice their number.
        require_room(2 * total as usize, size_of::<DVec4>())?;

        let point = |at: usize| {
            let mut point = DVec4::W;
            (0..self.size).for_each(|axis| point[axis] = numbers[at + axis].to());
            if self.target == GLU_MAP1_TRIM_3 { point.with_z(0.0).with_w(point.z) } else { point }
        };
        let rows =
            (0..counts[0]).map(|i| (0..counts[1]).map(move |j| point(offset(i, j) as usize)));
        Ok(rows.flatten().collect())
    }
}

/// With strides of 0, a few numbers could otherwise stand for more points than memory holds.
const MAX_POINTS: u64 = 1 << 24;

/// How many numbers make one control point of a map.
pub(crate) fn point_size(target: GLenum) -> Option<usize> {
    let map_type =
        MapType::new(target, Kind::Curve).or_else(|_| MapType::new(target, Kind::Surface));
    Some(map_type.ok()?.size)
}

/// One call of `gluNurbsCurve` or `gluNurbsSurface`.
pub(super) struct Map {
    pub(super) map_type: MapType,
    knots: [Knots; 2],
    points: Vec<DVec4>,
}

impl Map {
    pub(super) fn new(
        target: GLenum,
        kind: Kind,
        knots: [Knots; 2],
        strides: [GLint; 2],
        numbers: &[impl Number],
    ) -> Result<Self> {
        let map_type = MapType::new(target, kind)?;
        let points = map_type.read(knots.each_ref().map(Knots::point_count), strides, numbers)?;
        Ok(Self { map_type, knots, points })
    }

    /// The map over spans that have no knot inside.
    pub(super) fn piece(&self, spans: [Span; 2]) -> Bezier {
        let [u, v] = &self.knots;
        let (first_row, first_column) = (u.first_point(spans[0]), v.first_point(spans[1]));
        let rows = self.points.chunks_exact(v.point_count()).skip(first_row).take(u.order);
        let rows = rows.flat_map(|row| v.to_bezier(spans[1], &row[first_column..][..v.order]));
        let mut points: Vec<_> = rows.collect();
        for j in 0..v.order {
            let column: Vec<_> = points[j..].iter().step_by(v.order).copied().collect();
            let slots = points[j..].iter_mut().step_by(v.order);
            slots.zip(u.to_bezier(spans[0], &column)).for_each(|(slot, point)| *slot = point);
        }
        Bezier { spans, orders: [u.order, v.order], points }
    }
}

/// Cuts the part of one direction that all maps cover at each of their knots.
pub(super) fn spans(maps: &[Map], direction: usize) -> Vec<Span> {
    let all_knots = || maps.iter().map(|map| &map.knots[direction]);
    let start = all_knots().map(|knots| knots.domain()[0]).fold(f64::MIN, f64::max);
    let end = all_knots().map(|knots| knots.domain()[1]).fold(f64::MAX, f64::min);
    let mut cuts: Vec<f64> = all_knots().flat_map(|knots| &knots.values).copied().collect();
    cuts.retain(|cut| (start..=end).contains(cut));
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    cuts.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}
