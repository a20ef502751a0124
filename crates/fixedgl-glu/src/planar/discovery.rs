//! The order in which to make new vertices, and what to make them from.
//!
//! libGLU cuts two edges as soon as its sweep finds them side by side, and mixes the crossing's
//! data from the ends of those pieces, which may be earlier crossings. Colours depend on that
//! history, so this replays it over the finished arrangement.

use std::collections::HashMap;

use super::{Arrangement, Crossing, Edge};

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
    recipes: Vec<Recipe<'a>>,
}

impl Arrangement {
    /// One for each crossing.
    pub(crate) fn recipes(&self) -> Vec<Recipe<'_>> {
        if self.crossings.is_empty() {
            return Vec::new();
        }
        let mut unmade = vec![None; self.vertices.len()];
        self.crossings.iter().for_each(|crossing| unmade[crossing.vertex] = Some(crossing));
        let mut history = History { arrangement: self, unmade, recipes: Vec::new() };
        let by_edges: HashMap<_, _> =
            self.crossings.iter().map(|it| (it.edges, it.vertex)).collect();

        let mut active: Vec<(Edge, usize)> = Vec::new();
        let mut waiting = self.edges.iter().copied().zip(self.origins.iter().copied()).peekable();
        for vertex in 0..self.vertices.len() {
            // Where more than two edges meet, the pair on record may never have been neighbours.
            history.make(vertex, vertex);
            let low = active.partition_point(|(it, _)| self.turn(it.from, it.to, vertex) > 0);
            let ending = active[low..].iter().take_while(|(it, _)| it.to == vertex).count();
            let kept_above = active.len() - low - ending;
            let starting = std::iter::from_fn(|| waiting.next_if(|(it, _)| it.from == vertex));
            active.splice(low..low + ending, starting);
            for upper in [low, active.len() - kept_above] {
                if let Some(&[(_, a), (_, b)]) = active.get(upper.saturating_sub(1)..=upper) {
                    by_edges
                        .get(&[a.min(b), a.max(b)])
                        .inspect(|&&ahead| history.make(ahead, vertex));
                }
            }
        }
        history.recipes
    }
}

impl History<'_> {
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
    }

    /// The nearest vertices with data to the right and to the left of `vertex` on an input edge.
    fn piece(&self, edge: usize, vertex: usize) -> [usize; 2] {
        let path = self.arrangement.paths[edge].iter().copied();
        let has_data = |it: &usize| self.unmade[*it].is_none();
        let right = path.clone().skip_while(|&it| it != vertex).find(has_data);
        let left = path.rev().skip_while(|&it| it != vertex).find(has_data);
        [right, left].map(|end| end.expect("a crossing lies between two input points"))
    }
}
