//! Bézier curves and surfaces, by de Casteljau's repeated interpolation.

use crate::limits::EVALUATOR_ORDER;
use crate::state::evaluators::Map;
use glam::{Vec2, Vec4};

/// A point of a map, and its derivatives in u and v.
pub(crate) struct Sample {
    pub(crate) point: Vec4,
    pub(crate) tangents: [Vec4; 2],
}

/// A curve's point and derivative at `t`.
fn curve(control: &[Vec4], t: f32) -> (Vec4, Vec4) {
    let mut points = [Vec4::ZERO; EVALUATOR_ORDER];
    points[..control.len()].copy_from_slice(control);
    let mut difference = Vec4::ZERO;
    for level in (1..control.len()).rev() {
        difference = points[1] - points[0];
        for at in 0..level {
            points[at] = points[at] * (1.0 - t) + points[at + 1] * t;
        }
    }
    (points[0], difference * (control.len() - 1) as f32)
}

pub(crate) fn sample(map: &Map, parameters: Vec2) -> Sample {
    let [u, v] = [0, 1].map(|axis| {
        let [first, last] = map.axes[axis].domain;
        (parameters[axis] - first) / (last - first)
    });
    let (mut points, mut slopes) = ([Vec4::ZERO; EVALUATOR_ORDER], [Vec4::ZERO; EVALUATOR_ORDER]);
    for (row, control) in map.points.chunks(map.axes[1].order).enumerate() {
        (points[row], slopes[row]) = curve(control, v);
    }
    let order = map.axes[0].order;
    let (point, along_u) = curve(&points[..order], u);
    Sample { point, tangents: [along_u, curve(&slopes[..order], u).0] }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_parabola_has_its_point_and_slope() {
        let (point, slope) = curve(&[Vec4::ZERO, Vec4::ZERO, Vec4::X], 0.5);
        assert_eq!((point.x, slope.x), (0.25, 1.0));
    }
}
