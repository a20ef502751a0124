//! How many steps a curve or patch is drawn in.
//!
//! The derivatives' control points bound how fast a patch moves and bends. The factors and the
//! rounding are fitted to the grids that libGLU is seen to ask for, so that vertices coincide.

use glam::DVec4;

use super::bezier::Bezier;
use super::properties::Properties;
use crate::constants::*;
use crate::projection::View;

/// No Bézier piece takes more steps than this in one direction.
pub(super) const MAX_STEPS: usize = 512;
/// The rate for a piece that passes the plane of the eye, and so has no size in pixels.
const UNBOUNDED_RATE: f64 = 100.0;

/// The steps of one patch.
#[derive(Clone, Copy)]
pub(super) struct Steps {
    pub(super) inside: [usize; 2],
    /// For each direction, the two sides that run along it. Each depends on that side alone, so
    /// neighbouring patches meet without cracks. `None` if the grid reaches the sides.
    pub(super) sides: Option<[[usize; 2]; 2]>,
}

pub(super) struct Sampler<'a> {
    pub(super) properties: &'a Properties,
    pub(super) view: View,
}

impl Sampler<'_> {
    /// Whether culling is on and the piece lies wholly outside the view.
    pub(super) fn culls(&self, piece: &Bezier) -> bool {
        let beyond = |axis: usize, sign: f64| {
            let mut clip = piece.points.iter().map(|&point| self.view.to_clip * point);
            clip.all(|clip| clip[axis] * sign > clip.w)
        };
        self.properties.culling && (0..3).any(|axis| beyond(axis, 1.0) || beyond(axis, -1.0))
    }

    pub(super) fn curve(&self, curve: &Bezier) -> usize {
        let by_domain = steps(self.domain_rate(curve, 0), 1);
        let by_tolerance = || steps(self.curve_rate(curve, 8.0), 1).max(2);
        match self.properties.sampling_method {
            GLU_DOMAIN_DISTANCE => by_domain,
            GLU_PATH_LENGTH | GLU_PARAMETRIC_ERROR => by_tolerance(),
            // libGLU goes by the domain here. This is as fine, and keeps the tolerance too.
            _ => by_tolerance().max(by_domain),
        }
    }

    /// The rate of the direction that needs more steps.
    pub(super) fn density(&self, patch: &Bezier) -> f64 {
        let [u, v] = self.patch_rates(patch);
        u.max(v)
    }

    pub(super) fn patch(&self, patch: &Bezier) -> Steps {
        let [u, v] = self.patch_rates(patch);
        if self.properties.sampling_method == GLU_DOMAIN_DISTANCE {
            return Steps { inside: [u, v].map(|rate| steps(rate, 0).max(1)), sides: None };
        }
        let side =
            |direction, end| steps(self.curve_rate(&patch.side(direction, end), 2.0), 1).max(2);
        Steps {
            inside: [steps(u, 2).max(3), steps(v, 1)],
            sides: Some([0, 1].map(|direction| [side(direction, 0), side(direction, 1)])),
        }
    }

    fn domain_rate(&self, piece: &Bezier, direction: usize) -> f64 {
        let [start, end] = piece.spans[direction];
        (end - start) * f64::from(self.properties.steps[direction])
    }

    fn limits_length(&self) -> bool {
        matches!(self.properties.sampling_method, GLU_PATH_LENGTH | GLU_OBJECT_PATH_LENGTH)
    }

    /// A chord strays from its curve by at most an eighth of the second derivative. A patch's
    /// sides use a smaller `divisor`, for a margin.
    fn curve_rate(&self, curve: &Bezier, divisor: f64) -> f64 {
        let Some(curve) = self.measured(curve) else { return UNBOUNDED_RATE };
        let velocity = curve.derivative(0);
        if self.limits_length() {
            return velocity.bound() / f64::from(self.properties.sampling_tolerance);
        }
        let tolerance = f64::from(self.properties.parametric_tolerance);
        (velocity.derivative(0).bound() / (divisor * tolerance)).sqrt()
    }

    fn patch_rates(&self, patch: &Bezier) -> [f64; 2] {
        if self.properties.sampling_method == GLU_DOMAIN_DISTANCE {
            return [0, 1].map(|direction| self.domain_rate(patch, direction));
        }
        let Some(patch) = self.measured(patch) else { return [UNBOUNDED_RATE; 2] };
        let [along_u, along_v] = [patch.derivative(0), patch.derivative(1)];
        if self.limits_length() {
            // Half the tolerance for each direction keeps the diagonals within it.
            let tolerance = f64::from(self.properties.sampling_tolerance) / 2.0;
            return [along_u.bound() / tolerance, along_v.bound() / tolerance];
        }
        let bends = [along_u.derivative(0).bound(), along_v.derivative(1).bound()];
        let twist = along_u.derivative(1).bound();
        // The twist is shared out by how much each direction bends, unless one hardly does.
        let balance = Some((bends[1] / bends[0]).sqrt()).filter(|it| (0.1..10.0).contains(it));
        let balance = balance.unwrap_or(1.0);
        let tolerance = f64::from(self.properties.parametric_tolerance);
        [bends[0] + twist * balance, bends[1] + twist / balance]
            .map(|it| (it / (4.0 * tolerance)).sqrt())
    }

    /// The piece in the space of the tolerance: pixels, or object coordinates.
    fn measured(&self, piece: &Bezier) -> Option<Bezier> {
        let in_pixels = self.properties.samples_in_pixels();
        let w = |point: DVec4| if in_pixels { (self.view.to_clip * point).w } else { point.w };
        let first_w = w(piece.points[0]);
        let measure = |&point: &DVec4| match w(point) * first_w > 0.0 {
            false => None,
            true if in_pixels => {
                self.view.project(point).map(|window| window.with_z(0.0).extend(1.0))
            }
            true => Some(point / point.w),
        };
        Some(Bezier { points: piece.points.iter().map(measure).collect::<Option<_>>()?, ..*piece })
    }
}

/// The whole part of `rate`, plus `extra`. A rate that is whole but for rounding counts as whole.
pub(super) fn steps(rate: f64, extra: usize) -> usize {
    ((rate * (1.0 + 1e-7)) as usize).saturating_add(extra).min(MAX_STEPS)
}
