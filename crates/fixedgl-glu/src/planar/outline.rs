//! Joins boundary edges into loops.

use super::Arrangement;

/// `boundary` is sorted. Faces that touch only at a vertex get a loop each.
pub(super) fn loops(arrangement: &Arrangement, boundary: &[[usize; 2]]) -> Vec<Vec<usize>> {
    let mut used = vec![false; boundary.len()];
    let mut loops = Vec::new();
    for first in 0..boundary.len() {
        let mut vertices = Vec::new();
        let mut next = Some(first);
        while let Some(edge) = next.filter(|&edge| !used[edge]) {
            used[edge] = true;
            vertices.push(boundary[edge][0]);
            next = sharpest_left_turn(arrangement, boundary, boundary[edge]);
        }
        if !vertices.is_empty() {
            loops.push(vertices);
        }
    }
    loops
}

/// The edge that follows `from`-`at` around the face on its left.
fn sharpest_left_turn(
    arrangement: &Arrangement,
    boundary: &[[usize; 2]],
    [from, at]: [usize; 2],
) -> Option<usize> {
    let leaving =
        boundary.partition_point(|it| it[0] < at)..boundary.partition_point(|it| it[0] <= at);
    leaving.max_by(|&a, &b| {
        let [a, b] = [boundary[a][1], boundary[b][1]];
        let side = |to| arrangement.turn(from, at, to).signum();
        side(a).cmp(&side(b)).then_with(|| arrangement.turn(at, b, a).cmp(&0))
    })
}
