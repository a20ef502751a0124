//! Snap rounding, after Greene and Hobby: each grid cell that holds an end or a crossing becomes
//! a vertex, and each edge is bent through the vertex of every such cell that it passes.

use glam::I64Vec2;

use super::arrangement::{Arrangement, Crossing, Edge, cross, dot};
use super::search;

/// A crossing within this many grid steps of an edge's end is there only through rounding.
const ROUNDING_NOISE: i64 = 1 << 10;

pub(super) fn arrange(points: &[I64Vec2], edges: &[Edge]) -> Arrangement {
    let ends: Vec<_> = edges.iter().map(|edge| [points[edge.from], points[edge.to]]).collect();
    let mut pairs = search::meeting_pairs(&ends);
    pairs.iter_mut().for_each(|pair| pair.sort_unstable());
    // Of the crossings in one cell, that of the earliest edges is kept.
    pairs.sort_unstable();
    let found: Vec<_> = pairs.into_iter().filter_map(|it| crossing(points, edges, it)).collect();

    let mut vertices: Vec<_> =
        points.iter().chain(found.iter().map(|(at, _)| at)).copied().collect();
    vertices.sort_unstable_by_key(I64Vec2::to_array);
    vertices.dedup();
    let vertex_at = |at: &I64Vec2| vertices.partition_point(|it| it.to_array() < at.to_array());
    let vertex_of_point: Vec<_> = points.iter().map(vertex_at).collect();

    let mut explained = vec![false; vertices.len()];
    vertex_of_point.iter().for_each(|&vertex| explained[vertex] = true);
    let mut crossings: Vec<_> = found
        .into_iter()
        .map(|(at, crossing)| Crossing { vertex: vertex_at(&at), ..crossing })
        .filter(|crossing| !std::mem::replace(&mut explained[crossing.vertex], true))
        .collect();
    crossings.sort_unstable_by_key(|crossing| crossing.vertex);

    // Each edge's vertices, with their distance along it.
    let mut stops = Vec::new();
    search::near_vertices(&ends, &vertices, |edge, vertex| {
        let ([from, to], at) = (ends[edge], vertices[vertex]);
        if passes_cell(to - from, at - from) {
            stops.push((edge, dot(to - from, at - from), vertex));
        }
    });
    stops.sort_unstable();
    let mut paths = vec![Vec::new(); edges.len()];
    stops.iter().for_each(|&(edge, _, vertex)| paths[edge].push(vertex));
    paths.iter_mut().filter(|path| path.first() > path.last()).for_each(|path| path.reverse());
    let pieces = stops.windows(2).filter(|pair| pair[0].0 == pair[1].0).map(|pair| {
        let (from, to, winding) = (pair[0].2, pair[1].2, edges[pair[0].0].winding);
        let winding = if from < to { winding } else { -winding };
        (Edge { from: from.min(to), to: from.max(to), winding }, pair[0].0)
    });
    let (edges, origins) = merged(pieces.collect(), &vertices).into_iter().unzip();
    Arrangement { vertices, edges, origins, paths, vertex_of_point, crossings }
}

/// Sorts the pieces, each with its input edge, for the sweep, and adds up those that coincide.
fn merged(mut pieces: Vec<(Edge, usize)>, vertices: &[I64Vec2]) -> Vec<(Edge, usize)> {
    let direction = |edge: &Edge| vertices[edge.to] - vertices[edge.from];
    pieces.sort_unstable_by(|(a, _), (b, _)| {
        a.from.cmp(&b.from).then_with(|| 0.cmp(&cross(direction(a), direction(b))))
    });
    pieces.dedup_by(|(next, _), (kept, _)| {
        let same = (next.from, next.to) == (kept.from, kept.to);
        if same {
            kept.winding += next.winding;
        }
        same
    });
    pieces
}

/// The cell in which the insides of two edges cross, if they do.
pub(super) fn crossing(
    points: &[I64Vec2],
    all_edges: &[Edge],
    edges: [usize; 2],
) -> Option<(I64Vec2, Crossing)> {
    let [first, second] = edges.map(|edge| all_edges[edge]);
    let ends = [first.from, first.to, second.from, second.to];
    let [a, b, c, d] = ends.map(|end| points[end]);
    let signed_whole = cross(b - a, d - c);
    let whole = signed_whole.abs();
    let along = [d - c, b - a].map(|other| cross(c - a, other) * signed_whole.signum());
    if along.iter().any(|&part| part <= 0 || part >= whole) {
        return None;
    }
    let nearest =
        |span: i64| (2 * along[0] * i128::from(span) + whole).div_euclid(2 * whole) as i64;
    let at = a + (b - a).map(nearest);
    let [s, t] = along.map(|part| part as f64 / whole as f64 / 2.0);
    let touches =
        ends.into_iter().find(|&end| (points[end] - at).abs().max_element() <= ROUNDING_NOISE);
    Some((
        at,
        Crossing { vertex: 0, edges, points: ends, weights: [0.5 - s, s, 0.5 - t, t], touches },
    ))
}

/// Whether the line from the origin along `direction` meets the cell about `centre`. Of its
/// corners a cell owns only the lowest, which is how crossings are rounded.
pub(super) fn passes_cell(direction: I64Vec2, centre: I64Vec2) -> bool {
    let reach = i128::from(direction.abs().element_sum());
    2 * cross(direction, centre).abs() < reach || cross(direction, 2 * centre - 1) == 0
}
