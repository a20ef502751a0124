//! The primitives of one Bézier piece, in the plane of its parameters.

use fixedgl::gl::*;
use glam::{DVec2, dvec2};

use super::bezier::{Span, step_along};
use super::sampling::Steps;

#[derive(Default)]
pub(super) struct Mesh {
    /// Each with its GL mode. Triangles are anticlockwise.
    pub(super) primitives: Vec<(GLenum, Vec<DVec2>)>,
    pub(super) grid: Option<Grid>,
}

/// Equal cells, as `glEvalMesh2` draws them.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    pub(super) spans: [Span; 2],
    pub(super) steps: [usize; 2],
}

impl Grid {
    pub(super) fn point(&self, i: usize, j: usize) -> DVec2 {
        dvec2(
            step_along(self.spans[0], i, self.steps[0]),
            step_along(self.spans[1], j, self.steps[1]),
        )
    }
}

impl Mesh {
    pub(super) fn curve(span: Span, steps: usize) -> Self {
        let points = (0..=steps).map(|step| dvec2(step_along(span, step, steps), 0.0));
        Self { primitives: vec![(GL_LINE_STRIP, points.collect())], grid: None }
    }

    /// The four sides of a patch.
    pub(super) fn outline(spans: [Span; 2], steps: Steps) -> Self {
        let sides = steps.sides.unwrap_or(steps.inside.map(|steps| [steps; 2]));
        let strip = |(direction, end): (usize, usize)| {
            (GL_LINE_STRIP, side(spans, direction, end, sides[direction][end]))
        };
        Self { primitives: SIDES.map(strip).into(), grid: None }
    }

    /// A grid, and around it a border of triangles that leads to the steps of the sides.
    pub(super) fn patch(spans: [Span; 2], steps: Steps) -> Self {
        let whole = Grid { spans, steps: steps.inside };
        let Some(sides) = steps.sides else {
            return Self { primitives: Vec::new(), grid: Some(whole) };
        };
        let [columns, rows] = steps.inside;
        if rows == 1 {
            return Self::ribbon(spans, sides[0]);
        }
        let mut triangles = Vec::new();
        for (direction, end) in SIDES {
            let across = if end == 0 { 1 } else { steps.inside[1 - direction] - 1 };
            let inner = (1..steps.inside[direction]).map(|along| match direction {
                0 => whole.point(along, across),
                _ => whole.point(across, along),
            });
            let outer = side(spans, direction, end, sides[direction][end]);
            stitch(&outer, &inner.collect::<Vec<_>>(), direction == end, &mut triangles);
        }
        let (low, high) = (whole.point(1, 1), whole.point(columns - 1, rows - 1));
        let inner =
            Grid { spans: [[low.x, high.x], [low.y, high.y]], steps: [columns - 2, rows - 2] };
        Self { primitives: vec![(GL_TRIANGLES, triangles)], grid: (rows > 2).then_some(inner) }
    }

    /// A patch too narrow for any point inside. Its short sides always have two steps.
    fn ribbon(spans: [Span; 2], steps: [usize; 2]) -> Self {
        let [bottom, top] = [0, 1].map(|end| side(spans, 0, end, steps[end]));
        let [left, right] = [0, 1].map(|end| side(spans, 1, end, 2));
        let (bottom, top) = (&bottom[1..steps[0]], &top[1..steps[1]]);
        let (last_bottom, last_top) = (bottom[bottom.len() - 1], top[top.len() - 1]);
        let mut triangles = vec![
            [top[0], left[2], left[1]],
            [bottom[0], top[0], left[1]],
            [bottom[0], left[1], left[0]],
            [last_top, right[1], right[2]],
            [last_bottom, right[0], right[1]],
            [last_bottom, right[1], last_top],
        ];
        let last_pair = bottom.len().min(top.len()) - 1;
        triangles.extend(top[last_pair..].windows(2).map(|it| [last_bottom, it[1], it[0]]));
        triangles.extend(bottom[last_pair..].windows(2).map(|it| [last_top, it[0], it[1]]));
        let mut primitives = vec![(GL_TRIANGLES, triangles.into_flattened())];
        if last_pair > 0 {
            let strip = top.iter().zip(bottom).flat_map(|(&top, &bottom)| [top, bottom]);
            primitives.push((GL_QUAD_STRIP, strip.collect()));
        }
        Self { primitives, grid: None }
    }
}

/// The direction that each side runs along, and the end of the other that it lies at.
const SIDES: [(usize, usize); 4] = [(0, 1), (0, 0), (1, 0), (1, 1)];

fn side(spans: [Span; 2], direction: usize, end: usize, steps: usize) -> Vec<DVec2> {
    let point = |step| {
        let mut point = DVec2::splat(spans[1 - direction][end]);
        point[direction] = step_along(spans[direction], step, steps);
        point
    };
    (0..=steps).map(point).collect()
}

/// Fills the band between a side and the nearest line of the grid, which lacks its two ends.
/// Each step of the side is joined to the first inner point that is not behind it.
fn stitch(outer: &[DVec2], inner: &[DVec2], inner_is_left: bool, triangles: &mut Vec<DVec2>) {
    let mut add = |a, b, c| triangles.extend(if inner_is_left { [a, b, c] } else { [b, a, c] });
    let (outer_steps, inner_steps) = (outer.len() - 1, inner.len() + 1);
    let mut at = 0;
    for (step, &point) in outer.iter().enumerate() {
        // libGLU counts a point that is exactly abreast as behind on two of the sides.
        let reach = step * inner_steps + usize::from(inner_is_left);
        while at + 1 < inner.len() && (at + 1) * outer_steps < reach {
            add(inner[at + 1], inner[at], point);
            at += 1;
        }
        if let Some(&next) = outer.get(step + 1) {
            add(point, next, inner[at]);
        }
    }
}
