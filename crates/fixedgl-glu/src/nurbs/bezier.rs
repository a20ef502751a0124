//! Bézier patches in homogeneous coordinates. A curve has order 1 in its second direction.

use glam::{DVec2, DVec3, DVec4, dvec2};

/// As in libGLU. GL's evaluators go at least as high.
pub(super) const MAX_ORDER: usize = 24;

/// The start and the end of a range of one parameter.
pub(super) type Span = [f64; 2];

/// The parameter after `step` of `steps` equal steps. It is exact at both ends.
pub(super) fn step_along([start, end]: Span, step: usize, steps: usize) -> f64 {
    if step == steps { end } else { start + (end - start) * step as f64 / steps as f64 }
}

#[derive(Clone)]
pub(super) struct Bezier {
    pub(super) spans: [Span; 2],
    pub(super) orders: [usize; 2],
    /// The second direction runs fastest.
    pub(super) points: Vec<DVec4>,
}

impl Bezier {
    pub(super) fn at(&self, parameters: DVec2) -> DVec4 {
        let [s, t] = [0, 1].map(|direction| {
            let [start, end] = self.spans[direction];
            (parameters[direction] - start) / (end - start)
        });
        let rows = self.points.chunks_exact(self.orders[1]);
        de_casteljau(rows.map(|row| de_casteljau(row.iter().copied(), t)), s)
    }

    /// The derivative along a direction, with the whole span as the unit.
    pub(super) fn derivative(&self, direction: usize) -> Self {
        let degree = self.orders[direction] - 1;
        if degree == 0 {
            return Self { points: vec![DVec4::ZERO; self.points.len()], ..*self };
        }
        let mut orders = self.orders;
        orders[direction] = degree;
        let next = if direction == 0 { self.orders[1] } else { 1 };
        let indices =
            (0..orders[0]).flat_map(|i| (0..orders[1]).map(move |j| i * self.orders[1] + j));
        let points = indices.map(|at| (self.points[at + next] - self.points[at]) * degree as f64);
        Self { spans: self.spans, orders, points: points.collect() }
    }

    /// The side that runs along `direction`, at the start (0) or the end (1) of the other.
    pub(super) fn side(&self, direction: usize, end: usize) -> Self {
        let [rows, columns] = self.orders;
        let (first, next) = if direction == 0 {
            (end * (columns - 1), columns)
        } else {
            (end * (rows - 1) * columns, 1)
        };
        let order = self.orders[direction];
        let points = self.points[first..].iter().step_by(next).take(order).copied().collect();
        Self { spans: [self.spans[direction], [0.0, 1.0]], orders: [order, 1], points }
    }

    /// No value is longer than the longest control point.
    pub(super) fn bound(&self) -> f64 {
        self.points.iter().map(|point| point.length()).fold(0.0, f64::max)
    }
}

fn de_casteljau(points: impl Iterator<Item = DVec4>, t: f64) -> DVec4 {
    let mut work = [DVec4::ZERO; MAX_ORDER];
    let count = work.iter_mut().zip(points).map(|(slot, point)| *slot = point).count();
    for remaining in (1..count).rev() {
        (0..remaining).for_each(|i| work[i] = work[i].lerp(work[i + 1], t));
    }
    work[0]
}

/// Finds the normals of a patch of vertices.
pub(super) struct Tangents<'a> {
    patch: &'a Bezier,
    derivatives: [Bezier; 2],
}

impl<'a> Tangents<'a> {
    pub(super) fn new(patch: &'a Bezier) -> Self {
        Self { patch, derivatives: [patch.derivative(0), patch.derivative(1)] }
    }

    /// Where a side shrinks to a point, as at a pole, the normal comes from just inside the patch.
    pub(super) fn normal(&self, parameters: DVec2) -> DVec3 {
        let [u, v] = self.patch.spans.map(|span| step_along(span, 1, 2));
        let inside = parameters.lerp(dvec2(u, v), 1e-3);
        self.regular_normal(parameters)
            .or_else(|| self.regular_normal(inside))
            .unwrap_or(DVec3::ZERO)
    }

    fn regular_normal(&self, parameters: DVec2) -> Option<DVec3> {
        let point = self.patch.at(parameters);
        let [along_u, along_v] = self.derivatives.each_ref().map(|derivative| {
            let change = derivative.at(parameters);
            change.truncate() * point.w - point.truncate() * change.w
        });
        let normal = along_u.cross(along_v);
        let noise = 1e-6 * along_u.length_squared().max(along_v.length_squared());
        (normal.length() > noise).then(|| normal.normalize())
    }
}
