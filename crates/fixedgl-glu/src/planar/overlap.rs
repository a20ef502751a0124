//! Edges that lie on one another become single edges. Otherwise each would be cut at the ends of
//! all the others, as the sides of many squares with a corner in common would.

use std::cmp::Ordering;

use glam::I64Vec2;

use super::arrangement::{Edge, cross};

/// An input edge, from its lesser end to its greater.
struct Stretch {
    number: usize,
    start: I64Vec2,
    end: I64Vec2,
}

impl Stretch {
    /// Orders by slope, and then from bottom to top. Stretches of one line are equal.
    fn compare_lines(&self, other: &Self) -> Ordering {
        let direction = self.end - self.start;
        let side = |vector| 0.cmp(&cross(direction, vector));
        side(other.end - other.start).then_with(|| side(other.start - self.start))
    }
}

/// Edges with the same winding numbers, of which none overlap. Those that never did are as they
/// were, and in their order.
pub(super) fn without_overlaps(points: &[I64Vec2], edges: &[Edge]) -> Vec<Edge> {
    let stretch = |(number, edge): (usize, &Edge)| {
        let (a, b) = (points[edge.from], points[edge.to]);
        let (start, end) = if a.to_array() < b.to_array() { (a, b) } else { (b, a) };
        (a != b).then_some(Stretch { number, start, end })
    };
    let mut stretches: Vec<_> = edges.iter().enumerate().filter_map(stretch).collect();
    stretches.sort_unstable_by(|a, b| {
        a.compare_lines(b).then_with(|| a.start.to_array().cmp(&b.start.to_array()))
    });

    let mut numbered = Vec::with_capacity(edges.len());
    let mut rest = stretches.as_slice();
    while let [first, others @ ..] = rest {
        let mut reach = first.end.to_array();
        let overlapping = others.iter().take_while(|it| {
            let overlaps = it.start.to_array() < reach && first.compare_lines(it).is_eq();
            reach = reach.max(it.end.to_array());
            overlaps
        });
        let run;
        (run, rest) = rest.split_at(1 + overlapping.count());
        let number = run.iter().map(|it| it.number).fold(first.number, usize::min);
        if run.len() == 1 {
            numbered.push((number, edges[number]));
        } else {
            numbered.extend(pieces(points, edges, run).into_iter().map(|piece| (number, piece)));
        }
    }
    numbered.sort_by_key(|&(number, _)| number);
    numbered.into_iter().map(|(_, edge)| edge).collect()
}

/// One edge from each end in a run of overlapping stretches to the next.
fn pieces(points: &[I64Vec2], edges: &[Edge], run: &[Stretch]) -> Vec<Edge> {
    // Whichever way an edge runs, it adds its winding at `from` and takes it away at `to`.
    let ends = |Edge { from, to, winding }| [(from, winding), (to, -winding)];
    let mut changes: Vec<_> = run.iter().flat_map(|it| ends(edges[it.number])).collect();
    changes.sort_unstable_by_key(|&(point, _)| (points[point].to_array(), point));
    let mut winding = 0;
    let piece = |pair: &[(usize, i32)]| {
        let (from, to) = (pair[0].0, pair[1].0);
        winding += pair[0].1;
        (points[from] != points[to]).then_some(Edge { from, to, winding })
    };
    changes.windows(2).filter_map(piece).collect()
}
