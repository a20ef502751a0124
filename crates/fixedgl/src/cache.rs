//! A bounded cache that does not thrash when a frame needs slightly more than it holds.
//!
//! Programs draw the same things in the same order, frame after frame. A cache that drops its
//! oldest entry then misses every time once a frame needs one more than it holds. This one
//! remembers which keys it dropped, and grows when they come back, so keys that never do cost no
//! more memory. At its greatest size it drops entries at random, which leaves some of any cycle.

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::hash::{BuildHasher, Hash};

/// A cycle of more keys than this does not make the cache grow.
const MOST_DROPPED: usize = 1 << 14;
/// While it can grow, it evicts the least recently used of this many entries.
const CANDIDATES: usize = 4;

/// Values by key, each with a weight in a unit of the user's choice.
pub struct Cache<K, V> {
    entries: Vec<Entry<K, V>>,
    places: FxHashMap<K, usize>,
    /// The hashes of keys that were dropped for lack of room.
    dropped: FxHashSet<u64>,
    weight: usize,
    room: usize,
    most_room: usize,
    clock: u64,
    random: u64,
}

struct Entry<K, V> {
    key: K,
    value: V,
    weight: usize,
    last_used: u64,
}

impl<K: Clone + Eq + Hash, V> Cache<K, V> {
    /// An empty cache with room for this weight, which may grow to `most_room`.
    pub fn new(room: usize, most_room: usize) -> Self {
        let (entries, places, dropped) = Default::default();
        Self { entries, places, dropped, weight: 0, room, most_room, clock: 0, random: 0 }
    }

    /// Finds a value, and notes that it is in use.
    pub fn get(&mut self, key: &K) -> Option<&mut V> {
        let entry = &mut self.entries[*self.places.get(key)?];
        self.clock += 1;
        entry.last_used = self.clock;
        Some(&mut entry.value)
    }

    /// Adds or replaces a value. One that is heavier than the whole room is kept alone.
    pub fn insert(&mut self, key: K, value: V, weight: usize) -> &mut V {
        if let Some(&place) = self.places.get(&key) {
            self.remove(place);
        }
        if self.dropped.remove(&FxBuildHasher.hash_one(&key)) {
            self.room = (self.room + weight).min(self.most_room);
        }
        while self.weight + weight > self.room && !self.entries.is_empty() {
            self.drop_one();
        }
        self.weight += weight;
        self.places.insert(key.clone(), self.entries.len());
        &mut self.entries.push_mut(Entry { key, value, weight, last_used: self.clock }).value
    }

    /// Drops the entries whose keys are `unwanted`.
    pub(crate) fn drop_all(&mut self, unwanted: impl Fn(&K) -> bool) {
        while let Some(place) = self.entries.iter().position(|entry| unwanted(&entry.key)) {
            self.remove(place);
        }
    }

    fn drop_one(&mut self) {
        let mut victim = self.random_place();
        for _ in 1..if self.room < self.most_room { CANDIDATES } else { 1 } {
            let other = self.random_place();
            victim = std::cmp::min_by_key(victim, other, |place| self.entries[*place].last_used);
        }
        if self.dropped.len() == MOST_DROPPED {
            self.dropped.clear();
        }
        let key = self.remove(victim);
        self.dropped.insert(FxBuildHasher.hash_one(key));
    }

    /// The same sequence in each run.
    fn random_place(&mut self) -> usize {
        self.random = self.random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.random >> 33) as usize % self.entries.len()
    }

    fn remove(&mut self, place: usize) -> K {
        let Entry { key, weight, .. } = self.entries.swap_remove(place);
        self.weight -= weight;
        self.places.remove(&key);
        if let Some(moved) = self.entries.get(place).and_then(|it| self.places.get_mut(&it.key)) {
            *moved = place;
        }
        key
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::ops::Range;

    fn misses(cache: &mut Cache<u32, u32>, keys: Range<u32>) -> usize {
        let is_missed = |key: &u32| match cache.get(key) {
            Some(value) => {
                assert_eq!(*value, !key);
                false
            }
            None => *cache.insert(*key, !key, 1) == !key,
        };
        keys.filter(is_missed).count()
    }

    #[test]
    fn it_grows_to_hold_a_cycle() {
        for length in [65, 70, 1000] {
            let mut cache = Cache::new(64, 1024);
            let laps = [(); 3].map(|()| misses(&mut cache, 0..length));
            assert_eq!(laps, [length as usize, length as usize - 64, 0]);
        }
    }

    #[test]
    fn keys_that_never_come_back_do_not_make_it_grow() {
        let mut cache = Cache::new(64, 1024);
        misses(&mut cache, 0..100_000);
        assert_eq!([cache.entries.len(), cache.places.len()], [64; 2]);
        assert!(cache.dropped.len() <= MOST_DROPPED);
    }

    #[test]
    fn a_cycle_one_longer_than_its_greatest_size_seldom_misses() {
        let mut cache = Cache::new(64, 256);
        let laps = [(); 100].map(|()| misses(&mut cache, 0..257));
        assert!(laps[2..].iter().sum::<usize>() < 3 * 98, "{laps:?}");
        assert_eq!(cache.entries.len(), 256);
    }

    #[test]
    fn a_heavy_value_is_kept_alone_and_a_replaced_one_weighs_nothing() {
        let mut cache = Cache::new(10, 10);
        misses(&mut cache, 0..5);
        cache.insert(7, 0, 99);
        assert_eq!((cache.entries.len(), cache.get(&7)), (1, Some(&mut 0)));
        cache.insert(7, 1, 2);
        assert_eq!((cache.weight, cache.get(&7)), (2, Some(&mut 1)));
    }
}
