//! Finds which edges may cross, and which may pass a vertex, without trying them all.
//!
//! Bounding boxes would not help: those of nested or slanting edges overlap.

use glam::{I64Vec2, Vec2Swizzles, i64vec2};

use super::scan::Scan;

/// Each pair of edges whose insides cross, once, and perhaps some that only touch.
pub(super) fn meeting_pairs(edges: &[[I64Vec2; 2]]) -> Vec<[usize; 2]> {
    let numbered = || edges.iter().copied().enumerate();
    let mut upright: Vec<_> = numbered().filter(|(_, [a, b])| a.x == b.x && a.y != b.y).collect();
    upright.sort_unstable_by_key(|(_, [a, _])| a.x);

    let (mut swapped, mut pairs) = (Vec::new(), Vec::new());
    let mut scan = Scan::new(numbered(), |pair| swapped.push(pair));
    for (edge, [a, b]) in upright {
        scan.advance_to(a.x);
        pairs.extend(scan.between(a.min(b), a.max(b)).map(|other| [edge, other]));
    }
    scan.advance_to(i64::MAX);
    pairs.append(&mut swapped);
    pairs
}

/// Gives `visit` an edge and a vertex, once, wherever the edge passes the vertex's cell, and
/// perhaps where it misses that by less than a step. `vertices` are sorted, and include the ends.
pub(super) fn near_vertices(
    edges: &[[I64Vec2; 2]],
    vertices: &[I64Vec2],
    mut visit: impl FnMut(usize, usize),
) {
    // An edge that passes a cell is within a step of its centre, measured across the axis that the
    // edge runs most along. So steep edges get a scan of their own, with the axes exchanged.
    let is_steep = |[a, b]: [I64Vec2; 2]| (b.y - a.y).abs() > (b.x - a.x).abs();
    for steep in [false, true] {
        let turned = |point: I64Vec2| if steep { point.yx() } else { point };
        let chosen = edges.iter().enumerate().filter(|&(_, &ends)| is_steep(ends) == steep);
        let chosen = chosen.map(|(edge, ends)| (edge, ends.map(turned)));
        // The scan does not hold an edge where it starts, and there it passes no other cell.
        for (edge, [a, b]) in chosen.clone() {
            let start = turned(if a.x < b.x { a } else { b }).to_array();
            visit(edge, vertices.partition_point(|it| it.to_array() < start));
        }
        let mut centres: Vec<_> = vertices.iter().copied().map(turned).zip(0..).collect();
        centres.sort_unstable_by_key(|(at, _)| at.x);
        let (mut scan, step) = (Scan::new(chosen, |_| {}), i64vec2(0, 1));
        for (at, vertex) in centres {
            scan.advance_to(at.x);
            scan.between(at - step, at + step).for_each(|edge| visit(edge, vertex));
        }
    }
}
