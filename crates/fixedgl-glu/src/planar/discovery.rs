//! The order in which to make new vertices, and what to make them from.
//!
//! libGLU splits two edges as soon as its sweep finds them adjacent, and interpolates the
//! crossing's data from the ends of those pieces, which may be earlier crossings. Colours depend on
//! that order, so this replays it over the finished arrangement.

use std::collections::{BTreeSet, HashMap};

use super::active_edges::{ActiveEdges, Place};
use super::arrangement::{Arrangement, Crossing, Edge};

/// How to mix the data of a crossing.
pub(crate) struct Recipe<'a> {
    pub(crate) crossing: &'a Crossing,
    /// The right and left ends of the upper edge, then of the lower. Each is an input point's
    /// vertex, or that of an earlier recipe.
    pub(crate) vertices: [usize; 4],
    /// Each pair sums to a half.
    pub(crate) weights: [f32; 4],
}

struct History<'a> {
    arrangement: &'a Arrangement,
    /// For each vertex, its crossing until that has a recipe.
    unmade: Vec<Option<&'a Crossing>>,
    /// Each crossing on each path: the vertex, the input edge, and the index in the path. Sorted.
    stops: Vec<[usize; 3]>,
    /// For each path with a crossing, the indices of input points and of crossings with recipes.
    with_data: Vec<BTreeSet<usize>>,
    recipes: Vec<Recipe<'a>>,
}

impl Arrangement {
    /// One for each crossing.
    pub(crate) fn recipes(&self) -> Vec<Recipe<'_>> {
        if self.crossings.is_empty() {
            return Vec::new();
        }
        let mut history = History::new(self);
        let by_edges: HashMap<_, _> =
            self.crossings.iter().map(|it| (it.edges, it.vertex)).collect();

        let mut active = ActiveEdges::<(Edge, usize)>::new();
        let mut waiting = self.edges.iter().copied().zip(self.origins.iter().copied()).peekable();
        for vertex in 0..self.vertices.len() {
            // Where more than two edges meet, the pair on record may never have been neighbours.
            history.make(vertex, vertex);
            let below = active.highest(|(it, _)| self.turn(it.from, it.to, vertex) > 0);
            while active.remove_above_if(below, |(it, _)| it.to == vertex).is_some() {}
            let starting = std::iter::from_fn(|| waiting.next_if(|(it, _)| it.from == vertex));
            let top = starting.fold(below, |place, edge| active.insert_above(place, edge));
            for lower in [below, top].into_iter().filter(|&it| it != Place::FLOOR) {
                let Some(upper) = active.above(lower) else { continue };
                let (a, b) = (active[lower].1, active[upper].1);
                if let Some(&ahead) = by_edges.get(&[a.min(b), a.max(b)]) {
                    history.make(ahead, vertex);
                }
            }
        }
        history.recipes
    }
}

impl<'a> History<'a> {
    fn new(arrangement: &'a Arrangement) -> Self {
        let mut unmade = vec![None; arrangement.vertices.len()];
        arrangement.crossings.iter().for_each(|crossing| unmade[crossing.vertex] = Some(crossing));
        let mut stops = Vec::new();
        let mut with_data = vec![BTreeSet::new(); arrangement.paths.len()];
        for (edge, path) in arrangement.paths.iter().enumerate() {
            let is_crossed = path.iter().any(|&vertex| unmade[vertex].is_some());
            for (index, &vertex) in path.iter().enumerate().filter(|_| is_crossed) {
                match unmade[vertex] {
                    Some(_) => stops.push([vertex, edge, index]),
                    None => _ = with_data[edge].insert(index),
                }
            }
        }
        stops.sort_unstable();
        Self { arrangement, unmade, stops, with_data, recipes: Vec::new() }
    }

    /// Makes the crossing at `vertex`, unless one of its edges has been cut short of it, ahead of
    /// the sweep.
    fn make(&mut self, vertex: usize, sweep: usize) {
        let Some(crossing) = self.unmade[vertex] else { return };
        let mut pieces = crossing.edges.map(|edge| self.piece(edge, vertex));
        if sweep < vertex && pieces.iter().any(|&[_, left]| left > sweep) {
            return;
        }
        if self.arrangement.turn(pieces[0][1], vertex, pieces[1][1]) > 0 {
            pieces.reverse();
        }
        let at = |vertex: usize| self.arrangement.vertices[vertex];
        let [[a, b], [c, d]] = pieces.map(|ends| {
            let [right, left] = ends.map(|end| (at(end) - at(vertex)).abs().element_sum() as f64);
            [left, right].map(|distance| (distance / (left + right) / 2.0) as f32)
        });
        let vertices = [pieces[0][0], pieces[0][1], pieces[1][0], pieces[1][1]];
        self.recipes.push(Recipe { crossing, vertices, weights: [a, b, c, d] });
        self.unmade[vertex] = None;
        let stops = &self.stops[self.stops.partition_point(|it| it[0] < vertex)..];
        for &[_, edge, index] in stops.iter().take_while(|it| it[0] == vertex) {
            self.with_data[edge].insert(index);
        }
    }

    /// The nearest vertices with data to the right and to the left of `vertex` on an input edge.
    fn piece(&self, edge: usize, vertex: usize) -> [usize; 2] {
        let [.., index] = self.stops[self.stops.partition_point(|&it| it < [vertex, edge, 0])];
        let with_data = &self.with_data[edge];
        let ends = [with_data.range(index..).next(), with_data.range(..index).next_back()];
        let path = &self.arrangement.paths[edge];
        ends.map(|end| path[*end.expect("a crossing lies between two input points")])
    }
}
