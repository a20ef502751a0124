//! A line that moves from left to right over edges that may cross, and keeps them in order.
//!
//! It is the Bentley-Ottmann sweep, but stops only at integer x. Between two stops, neighbours are
//! swapped in any order until all are sorted again. So no two crossings are ever compared, which
//! would take more than 128 bits.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use glam::I64Vec2;

use super::active_edges::{ActiveEdges, Place};
use super::arrangement::cross;

/// An edge that is not vertical.
#[derive(Clone, Copy, Default)]
struct Segment {
    edge: usize,
    left: I64Vec2,
    right: I64Vec2,
}

impl Segment {
    fn direction(&self) -> I64Vec2 {
        self.right - self.left
    }

    /// Positive if the point is above the segment's line, 0 if it is on it.
    fn side(&self, point: I64Vec2) -> i128 {
        cross(self.direction(), point - self.left)
    }

    /// Whether this segment is below `other` just after `other` starts.
    fn starts_below(&self, other: &Self) -> bool {
        match self.side(other.left) {
            0 => self.side(other.right) >= 0,
            side => side > 0,
        }
    }

    /// The first integer x at which this has reached `upper`, if it passes it before either ends.
    fn overtakes(&self, upper: &Self) -> Option<i64> {
        let ends_above = if self.right.x <= upper.right.x {
            upper.side(self.right) > 0
        } else {
            self.side(upper.right) < 0
        };
        ends_above.then(|| {
            let whole = cross(upper.direction(), self.direction());
            let run = -upper.side(self.left) * i128::from(self.direction().x);
            self.left.x + (run + whole - 1).div_euclid(whole) as i64
        })
    }
}

pub(super) struct Scan<F> {
    /// Sorted by the x at which they start. A segment's number is its index here.
    segments: Vec<Segment>,
    started: usize,
    /// The x at which each segment ends, and its number. The next is the last.
    ends: Vec<(i64, usize)>,
    active: ActiveEdges<usize>,
    /// For each segment that has started.
    places: Vec<Place>,
    /// An x, and a lower and an upper segment. They may have ceased to be neighbours since.
    swaps: BinaryHeap<Reverse<(i64, usize, usize)>>,
    on_swap: F,
}

impl<F: FnMut([usize; 2])> Scan<F> {
    /// Takes edges with their numbers, and ignores vertical ones. `on_swap` gets the numbers of two
    /// edges once the line has passed their crossing.
    pub(super) fn new(edges: impl Iterator<Item = (usize, [I64Vec2; 2])>, on_swap: F) -> Self {
        let segment = |(edge, [a, b]): (usize, [I64Vec2; 2])| {
            let (left, right) = if a.x < b.x { (a, b) } else { (b, a) };
            (a.x != b.x).then_some(Segment { edge, left, right })
        };
        let mut segments: Vec<_> = edges.filter_map(segment).collect();
        segments.sort_unstable_by_key(|it| it.left.x);
        let mut ends: Vec<_> = segments.iter().map(|it| it.right.x).zip(0..).collect();
        ends.sort_unstable_by_key(|&(x, _)| Reverse(x));
        let (active, swaps) = (ActiveEdges::new(), BinaryHeap::new());
        let places = vec![Place::FLOOR; segments.len()];
        Self { segments, started: 0, ends, active, places, swaps, on_swap }
    }

    /// The line then holds the edges that start before `x`, and end at it or later. It cannot
    /// move back.
    pub(super) fn advance_to(&mut self, x: i64) {
        loop {
            let start = self.segments.get(self.started).map_or(i64::MAX, |it| it.left.x);
            let end = self.ends.last().map_or(i64::MAX, |&(x, _)| x);
            self.sort_at(start.min(end).min(x));
            if start.min(end) >= x {
                return;
            }
            if let Some((_, ending)) = self.ends.pop_if(|_| end <= start) {
                let below = self.active.below(self.places[ending]);
                self.active.remove(self.places[ending]);
                self.watch_above(below);
            } else {
                self.start_next();
            }
        }
    }

    /// The edges that pass between two points of the line, or through one of them.
    pub(super) fn between(&self, low: I64Vec2, high: I64Vec2) -> impl Iterator<Item = usize> {
        let below = self.active.highest(|&it| self.segments[it].side(low) > 0);
        let above = self.active.items_above(below).map(|&it| &self.segments[it]);
        above.take_while(move |it| it.side(high) >= 0).map(|it| it.edge)
    }

    fn start_next(&mut self) {
        let segment = &self.segments[self.started];
        let below = self.active.highest(|&it| self.segments[it].starts_below(segment));
        let place = self.active.insert_above(below, self.started);
        self.places[self.started] = place;
        self.started += 1;
        self.watch_above(below);
        self.watch_above(place);
    }

    fn sort_at(&mut self, x: i64) {
        while let Some(&Reverse((_, lower, upper))) = self.swaps.peek().filter(|it| it.0.0 <= x) {
            self.swaps.pop();
            let (low, high) = (self.places[lower], self.places[upper]);
            if self.active.above(low) != Some(high) {
                continue;
            }
            (self.active[low], self.active[high]) = (upper, lower);
            self.places.swap(lower, upper);
            (self.on_swap)([lower, upper].map(|it| self.segments[it].edge));
            self.watch_above(self.active.below(low));
            self.watch_above(high);
        }
    }

    /// Plans the swap, if any, of the segment at a place with the one above it.
    fn watch_above(&mut self, place: Place) {
        let Some(above) = self.active.above(place).filter(|_| place != Place::FLOOR) else {
            return;
        };
        let (lower, upper) = (self.active[place], self.active[above]);
        if let Some(x) = self.segments[lower].overtakes(&self.segments[upper]) {
            self.swaps.push(Reverse((x, lower, upper)));
        }
    }
}
