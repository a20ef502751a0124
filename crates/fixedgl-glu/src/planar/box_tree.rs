//! Finds the edges near a place without trying them all.

use glam::I64Vec2;

/// An upright rectangle that includes its sides.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    low: I64Vec2,
    high: I64Vec2,
}

impl Bounds {
    const EMPTY: Self = Self { low: I64Vec2::MAX, high: I64Vec2::MIN };

    pub(super) fn around(a: I64Vec2, b: I64Vec2) -> Self {
        Self { low: a.min(b), high: a.max(b) }
    }

    fn meets(&self, other: &Self) -> bool {
        self.low.x <= other.high.x
            && other.low.x <= self.high.x
            && self.low.y <= other.high.y
            && other.low.y <= self.high.y
    }
}

/// A complete binary tree of boxes, in heap order. The leaves keep the order they came in:
/// neighbours in a contour are neighbours in the plane, so no sorting is needed.
pub(super) struct BoxTree {
    nodes: Vec<Bounds>,
    first_leaf: usize,
}

impl BoxTree {
    pub(super) fn new(leaves: impl ExactSizeIterator<Item = Bounds>) -> Self {
        let first_leaf = leaves.len().next_power_of_two();
        let mut nodes = vec![Bounds::EMPTY; first_leaf];
        nodes.extend(leaves);
        nodes.resize(2 * first_leaf, Bounds::EMPTY);
        for node in (1..first_leaf).rev() {
            let (a, b) = (nodes[2 * node], nodes[2 * node + 1]);
            nodes[node] = Bounds { low: a.low.min(b.low), high: a.high.max(b.high) };
        }
        Self { nodes, first_leaf }
    }

    /// Visits, in order, the number of each leaf that meets `bounds`.
    pub(super) fn search(&self, bounds: Bounds, mut visit: impl FnMut(usize)) {
        self.descend(1, &bounds, &mut visit);
    }

    fn descend(&self, node: usize, bounds: &Bounds, visit: &mut impl FnMut(usize)) {
        if !self.nodes[node].meets(bounds) {
            return;
        }
        if node >= self.first_leaf {
            return visit(node - self.first_leaf);
        }
        self.descend(2 * node, bounds, visit);
        self.descend(2 * node + 1, bounds, visit);
    }
}
