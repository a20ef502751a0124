//! The sweep line's status structure: the items that it cuts, ordered from bottom to top.
//!
//! The order depends on where the line is, so no `BTreeMap` can keep it, and a `Vec` would move
//! all that lies above each change. This is a treap whose nodes are also linked in order.

use std::ops::{Index, IndexMut};

/// Where an item is in [`ActiveEdges`]. It stays valid until that item is removed.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Place(usize);

impl Place {
    /// Lies below every item, and holds `T::default()`. In the tree it is above the root, and
    /// also stands for a missing child.
    pub(super) const FLOOR: Self = Self(0);

    fn item(self) -> Option<Self> {
        (self != Self::FLOOR).then_some(self)
    }
}

const DOWN: usize = 0;
const UP: usize = 1;

#[derive(Default)]
struct Node<T> {
    item: T,
    children: [Place; 2],
    parent: Place,
    /// The list is a ring through the floor.
    neighbours: [Place; 2],
    /// No less than the parent's. It looks random, which keeps the tree shallow.
    rank: u32,
}

pub(super) struct ActiveEdges<T> {
    nodes: Vec<Node<T>>,
    free: Vec<Place>,
    /// The state of the xorshift generator that gives the ranks.
    last_rank: u32,
}

impl<T: Default> ActiveEdges<T> {
    pub(super) fn new() -> Self {
        Self { nodes: vec![Node::default()], free: Vec::new(), last_rank: 0x9e37_79b9 }
    }

    /// The highest item that `is_low` accepts, or the floor. It must accept all below that one.
    pub(super) fn highest(&self, mut is_low: impl FnMut(&T) -> bool) -> Place {
        let (mut found, mut next) = (Place::FLOOR, self.nodes[0].children[UP]);
        while let Some(place) = next.item() {
            let low = is_low(&self[place]);
            if low {
                found = place;
            }
            next = self.nodes[place.0].children[usize::from(low)];
        }
        found
    }

    pub(super) fn above(&self, place: Place) -> Option<Place> {
        self.nodes[place.0].neighbours[UP].item()
    }

    pub(super) fn below(&self, place: Place) -> Place {
        self.nodes[place.0].neighbours[DOWN]
    }

    /// The items above a place, from the nearest.
    pub(super) fn items_above(&self, place: Place) -> impl Iterator<Item = &T> {
        std::iter::successors(self.above(place), |&it| self.above(it)).map(|it| &self[it])
    }

    pub(super) fn insert_above(&mut self, below: Place, item: T) -> Place {
        let place = self.free.pop().unwrap_or_else(|| {
            self.nodes.push(Node::default());
            Place(self.nodes.len() - 1)
        });
        let rank = self.next_rank();
        let Node { children, neighbours: [_, above], .. } = self.nodes[below.0];
        let (parent, side) = if children[UP] == Place::FLOOR { (below, UP) } else { (above, DOWN) };
        self.nodes[place.0] = Node { item, rank, ..Node::default() };
        self.adopt(parent, side, place);
        self.link(below, place);
        self.link(place, above);
        while rank < self.nodes[self.nodes[place.0].parent.0].rank {
            self.rotate_up(place);
        }
        place
    }

    /// Removes the item next above a place, if `goes` accepts it.
    pub(super) fn remove_above_if(&mut self, place: Place, goes: impl Fn(&T) -> bool) -> Option<T> {
        self.above(place).filter(|&it| goes(&self[it])).map(|it| self.remove(it))
    }

    pub(super) fn remove(&mut self, place: Place) -> T {
        let heir = loop {
            match self.nodes[place.0].children {
                [Place::FLOOR, only] | [only, Place::FLOOR] => break only,
                [a, b] if self.nodes[a.0].rank < self.nodes[b.0].rank => self.rotate_up(a),
                [_, b] => self.rotate_up(b),
            }
        };
        let Node { parent, neighbours: [below, above], .. } = self.nodes[place.0];
        self.adopt(parent, self.side(place), heir);
        self.link(below, above);
        self.free.push(place);
        std::mem::take(&mut self[place])
    }

    fn next_rank(&mut self) -> u32 {
        self.last_rank ^= self.last_rank << 13;
        self.last_rank ^= self.last_rank >> 17;
        self.last_rank ^= self.last_rank << 5;
        self.last_rank
    }

    /// Which of its parent's children a node is.
    fn side(&self, place: Place) -> usize {
        usize::from(self.nodes[self.nodes[place.0].parent.0].children[UP] == place)
    }

    fn adopt(&mut self, parent: Place, side: usize, child: Place) {
        self.nodes[parent.0].children[side] = child;
        self.nodes[child.0].parent = parent;
    }

    fn link(&mut self, below: Place, above: Place) {
        self.nodes[below.0].neighbours[UP] = above;
        self.nodes[above.0].neighbours[DOWN] = below;
    }

    fn rotate_up(&mut self, place: Place) {
        let (parent, side) = (self.nodes[place.0].parent, self.side(place));
        self.adopt(self.nodes[parent.0].parent, self.side(parent), place);
        self.adopt(parent, side, self.nodes[place.0].children[1 - side]);
        self.adopt(place, 1 - side, parent);
    }
}

impl<T> Index<Place> for ActiveEdges<T> {
    type Output = T;

    fn index(&self, place: Place) -> &T {
        &self.nodes[place.0].item
    }
}

impl<T> IndexMut<Place> for ActiveEdges<T> {
    fn index_mut(&mut self, place: Place) -> &mut T {
        &mut self.nodes[place.0].item
    }
}
