//! Joins boundary edges into loops.

use std::cmp::Ordering;

use super::arrangement::Arrangement;

/// `boundary` is sorted. Faces that touch only at a vertex get a loop each.
pub(super) fn loops(arrangement: &Arrangement, boundary: &[[usize; 2]]) -> Vec<Vec<usize>> {
    let mut by_angle: Vec<_> = (0..boundary.len()).collect();
    by_angle.sort_by(|&a, &b| compare_angles(arrangement, boundary[a], boundary[b]));
    let mut used = vec![false; boundary.len()];
    let mut loops = Vec::new();
    for first in 0..boundary.len() {
        let mut vertices = Vec::new();
        let mut next = Some(first);
        while let Some(edge) = next.filter(|&edge| !used[edge]) {
            used[edge] = true;
            vertices.push(boundary[edge][0]);
            next = sharpest_left_turn(arrangement, boundary, &by_angle, boundary[edge]);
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
    by_angle: &[usize],
    [from, at]: [usize; 2],
) -> Option<usize> {
    let later = &by_angle[boundary.partition_point(|it| it[0] < at)..];
    let leaving = &later[..later.partition_point(|&it| boundary[it][0] == at)];
    // It is the first that lies clockwise of the way back.
    let is_before = |&it: &usize| compare_angles(arrangement, boundary[it], [at, from]).is_lt();
    leaving[..leaving.partition_point(is_before)].last().or(leaving.last()).copied()
}

/// Orders edges by their start, and then anticlockwise, beginning just after straight down.
fn compare_angles(
    arrangement: &Arrangement,
    [a, a_to]: [usize; 2],
    [b, b_to]: [usize; 2],
) -> Ordering {
    (a, a_to < a).cmp(&(b, b_to < b)).then_with(|| 0.cmp(&arrangement.turn(a, a_to, b_to)))
}
