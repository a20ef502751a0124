//! Checks the searches against brute force, and counts the steps that they take.

use std::collections::{BTreeMap, BTreeSet};

use glam::{I64Vec2, i64vec2};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::GRID_STEPS;
use super::active_edges::{ActiveEdges, Place};
use super::arrangement::{Arrangement, Edge, cross, dot};
use super::overlap::without_overlaps;
use super::search::{meeting_pairs, near_vertices};
use super::snap::{crossing, passes_cell};

const SIDE: i64 = GRID_STEPS as i64;

/// Points on a tiny grid, where everything is degenerate; anywhere; and close to a coarse grid.
fn points() -> impl Strategy<Value = Vec<I64Vec2>> {
    fn of(coordinate: impl Strategy<Value = i64> + Clone) -> impl Strategy<Value = Vec<I64Vec2>> {
        vec((coordinate.clone(), coordinate).prop_map(I64Vec2::from), 1..24)
    }
    let hair = (0..4_i64, 0..3_i64).prop_map(|(step, off)| step * (SIDE / 3 - 1) + off);
    prop_oneof![of(0..4_i64), of(0..12_i64), of(0..=SIDE), of(hair)]
}

fn contour(points: &[I64Vec2]) -> Vec<Edge> {
    Edge::contour(0..points.len()).collect()
}

fn ends(points: &[I64Vec2], edges: &[Edge]) -> Vec<[I64Vec2; 2]> {
    edges.iter().map(|edge| [points[edge.from], points[edge.to]]).collect()
}

fn sorted(mut points: Vec<I64Vec2>) -> Vec<I64Vec2> {
    points.sort_by_key(I64Vec2::to_array);
    points.dedup();
    points
}

fn all_pairs(count: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..count).flat_map(move |a| (a + 1..count).map(move |b| [a, b]))
}

/// The winding of each stretch from one point to the next along an edge, and the edges on it.
fn stretches(points: &[I64Vec2], edges: &[Edge]) -> BTreeMap<[[i64; 2]; 2], (i32, usize)> {
    let mut stretches = BTreeMap::<_, (i32, usize)>::new();
    for (edge, [a, b]) in edges.iter().zip(ends(points, edges)) {
        let is_on_edge = |&it: &I64Vec2| cross(a - it, b - it) == 0 && dot(a - it, b - it) <= 0;
        for pair in sorted(points.iter().copied().filter(is_on_edge).collect()).windows(2) {
            let (winding, count) = stretches.entry([pair[0].into(), pair[1].into()]).or_default();
            *winding += edge.winding * dot(pair[1] - pair[0], b - a).signum() as i32;
            *count += 1;
        }
    }
    stretches
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 600,
        rng_seed: RngSeed::Fixed(29),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_crossing_is_found_once(points in points()) {
        let edges = contour(&points);
        let crosses = |&pair: &[usize; 2]| crossing(&points, &edges, pair).is_some();
        let found = meeting_pairs(&ends(&points, &edges)).into_iter();
        let mut found: Vec<_> = found.map(|[a, b]| [a.min(b), a.max(b)]).filter(crosses).collect();
        found.sort_unstable();
        prop_assert_eq!(found, all_pairs(edges.len()).filter(crosses).collect::<Vec<_>>());
    }

    #[test]
    fn every_cell_that_an_edge_passes_is_found_once(points in points()) {
        let edges = contour(&points);
        let crossings = all_pairs(edges.len()).filter_map(|pair| crossing(&points, &edges, pair));
        let vertices = sorted(crossings.map(|(at, _)| at).chain(points.clone()).collect());
        let ends = ends(&points, &edges);
        let (mut expected, mut found) = (Vec::new(), Vec::new());
        for (edge, &[a, b]) in ends.iter().enumerate() {
            let passes = |at: I64Vec2| at.clamp(a.min(b), a.max(b)) == at && passes_cell(b - a, at - a);
            expected.extend((0..vertices.len()).filter(|&it| passes(vertices[it])).map(|it| (edge, it)));
        }
        near_vertices(&ends, &vertices, |edge, vertex| {
            let [a, b] = ends[edge];
            found.extend(passes_cell(b - a, vertices[vertex] - a).then_some((edge, vertex)));
        });
        found.sort_unstable();
        prop_assert_eq!(found, expected);
    }

    #[test]
    fn joined_edges_cover_each_stretch_once_with_the_same_winding(points in points()) {
        let edges = contour(&points);
        let mut expected = stretches(&points, &edges);
        expected.values_mut().for_each(|(_, count)| *count = 1);
        prop_assert_eq!(stretches(&points, &without_overlaps(&points, &edges)), expected);
    }

    #[test]
    fn the_active_edges_hold_what_a_sorted_set_does(toggled in vec(1..40_u8, 0..100)) {
        let (mut active, mut set) = (ActiveEdges::new(), BTreeSet::new());
        for item in toggled {
            let below = active.highest(|&it| it < item);
            prop_assert_eq!(active[below], set.range(..item).next_back().copied().unwrap_or(0));
            prop_assert_eq!(active.remove_above_if(below, |&it| it == item), set.get(&item).copied());
            if !set.remove(&item) {
                set.insert(item);
                let place = active.insert_above(below, item);
                prop_assert!(active.below(place) == below);
            }
            prop_assert!(active.items_above(Place::FLOOR).eq(&set));
        }
    }
}

#[test]
fn a_list_filled_from_the_middle_is_searched_in_few_steps() {
    let (mut active, mut steps) = (ActiveEdges::new(), 0);
    for item in (1..=2048).flat_map(|it| [it, -it]) {
        let below = active.highest(|&it: &i32| {
            steps += 1;
            it < item
        });
        active.insert_above(below, item);
    }
    assert!(steps < 4096 * 24, "{steps} steps");
}

/// Gives the corners of contour number `i`, of a thousand.
type Crowd = fn(i64) -> [[i64; 2]; 4];

/// The boxes around their edges overlap, although no edges cross.
const CROWDS: [Crowd; 5] = [
    |i| [[-i, -i], [i, -i], [i, i], [-i, i]],
    |i| [[i, 0], [0, i], [-i, 0], [0, -i]],
    |i| [[3 * i, i], [-i, 3 * i], [-3 * i, -i], [i, -3 * i]],
    |i| [[2 * i, 0], [2 * i + 1, 0], [2 * i + 5001, 5000], [2 * i + 5000, 5000]],
    |i| [[0, 0], [5000, 3 * i], [5001, 3 * i + 1], [5000, 3 * i + 1]],
];

fn crowd(corners: Crowd) -> (Vec<I64Vec2>, Vec<Edge>) {
    let points = (1..=1000).flat_map(corners).map(|[x, y]| i64vec2(x, y) << 20);
    (points.collect(), (0..1000).flat_map(|i| Edge::contour(4 * i..4 * i + 4)).collect())
}

#[test]
fn nested_and_slanting_edges_are_tried_only_against_what_they_touch() {
    for (points, edges) in CROWDS.map(crowd) {
        let (ends, mut visits) = (ends(&points, &edges), 0);
        assert!(meeting_pairs(&ends).len() <= edges.len());
        near_vertices(&ends, &sorted(points), |_, _| visits += 1);
        assert_eq!(visits, 2 * edges.len());
    }
}

#[test]
fn squares_with_a_corner_in_common_are_not_cut_at_each_others_ends() {
    let (points, edges) = crowd(|i| [[0, 0], [i, 0], [i, i], [0, i]]);
    let points: Vec<_> = points.iter().map(|it| it.as_dvec2()).collect();
    let stops: usize = Arrangement::new(&points, &edges).paths.iter().map(Vec::len).sum();
    assert_eq!(stops, 2 * edges.len());
}
