//! Implications between facts, and what follows from them.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

pub(crate) struct Graph<T>(HashMap<T, Vec<T>>);

impl<T> Default for Graph<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T: Copy + Eq + Hash> Graph<T> {
    pub(crate) fn imply(&mut self, cause: T, effect: T) {
        self.0.entry(cause).or_default().push(effect);
    }

    pub(crate) fn join(&mut self, one: T, other: T) {
        self.imply(one, other);
        self.imply(other, one);
    }

    /// The given facts, and all that they imply.
    pub(crate) fn spread(&self, given: impl IntoIterator<Item = T>) -> HashSet<T> {
        let (mut known, mut pending) = (HashSet::new(), Vec::from_iter(given));
        while let Some(fact) = pending.pop() {
            if known.insert(fact) {
                pending.extend(self.0.get(&fact).into_iter().flatten());
            }
        }
        known
    }
}
