//! Objects by name, and the names in use.

use crate::entry::pointers::Output;
use crate::error::{Error, Result, not_negative};
use std::collections::BTreeMap;
use std::ops::Range;

/// One past the last name.
const END: u64 = 1 << 32;

pub(crate) struct Registry<T> {
    objects: BTreeMap<u32, T>,
    /// The names in use, as ranges from start to end, so that a range of any size costs the same.
    used: BTreeMap<u64, u64>,
}

impl<T> Default for Registry<T> {
    fn default() -> Self {
        Self { objects: BTreeMap::new(), used: BTreeMap::new() }
    }
}

impl<T> Registry<T> {
    #[inline]
    pub(crate) fn get(&self, name: u32) -> Option<&T> {
        self.objects.get(&name)
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = &T> {
        self.objects.values()
    }

    /// Whether a name is reserved, with or without an object.
    pub(crate) fn is_used(&self, name: u32) -> bool {
        self.used
            .range(..=u64::from(name))
            .next_back()
            .is_some_and(|(_, end)| u64::from(name) < *end)
    }

    pub(crate) fn insert(&mut self, name: u32, object: T) {
        if !self.is_used(name) {
            self.mark(u64::from(name)..u64::from(name) + 1);
        }
        self.objects.insert(name, object);
    }

    /// Reserves the lowest `count` consecutive free names, and returns the first.
    pub(crate) fn reserve(&mut self, count: usize) -> Result<u32> {
        let mut first = 1;
        for (&start, &end) in &self.used {
            if start >= first + count as u64 {
                break;
            }
            first = first.max(end);
        }
        if first + count as u64 > END {
            return Err(Error::memory(format_args!("there are no {count} consecutive free names")));
        }
        self.mark(first..first + count as u64);
        Ok(first as u32)
    }

    /// Does the work of `glGenBuffers` and its kin.
    pub(crate) fn generate(&mut self, count: i32, names: &Output<u32>) -> Result {
        const MOST: usize = 1 << 24;
        let count = not_negative("the count", count)?;
        names.reserve(count)?;
        if count > MOST {
            return Err(Error::memory(format_args!("one call gives at most {MOST} names")));
        }
        let first = self.reserve(count)?;
        names.write(&(0..count as u32).map(|offset| first + offset).collect::<Vec<_>>())
    }

    /// Frees a name, and returns its object.
    pub(crate) fn remove(&mut self, name: u32) -> Option<T> {
        self.unmark(u64::from(name)..u64::from(name) + 1);
        self.objects.remove(&name)
    }

    pub(crate) fn remove_range(&mut self, first: u32, count: usize) {
        let names = u64::from(first)..u64::from(first) + count as u64;
        while let Some((&name, _)) = self.objects.range(first..).next()
            && names.contains(&name.into())
        {
            self.objects.remove(&name);
        }
        self.unmark(names);
    }

    /// Marks free names as used, joining them to their neighbours.
    fn mark(&mut self, names: Range<u64>) {
        if names.is_empty() {
            return;
        }
        let end = self.used.remove(&names.end).unwrap_or(names.end);
        let before =
            self.used.range(..names.start).next_back().filter(|(_, end)| **end == names.start);
        self.used.insert(before.map_or(names.start, |(start, _)| *start), end);
    }

    fn unmark(&mut self, names: Range<u64>) {
        while !names.is_empty()
            && let Some((&start, &end)) = self.used.range(..names.end).next_back()
            && end > names.start
        {
            self.used.remove(&start);
            let remainders = [(start, names.start), (names.end, end)];
            self.used.extend(remainders.into_iter().filter(|(start, end)| start < end));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn freed_names_are_given_out_again() {
        let mut registry = Registry::default();
        assert_eq!(registry.reserve(10), Ok(1));
        registry.insert(12, ());
        registry.remove_range(3, 2);
        assert_eq!([2, 3, 4, 5].map(|name| registry.is_used(name)), [true, false, false, true]);
        assert_eq!([3, 2, 1].map(|count| registry.reserve(count).unwrap()), [13, 3, 11]);
        assert_eq!(registry.used.len(), 1);
    }

    #[test]
    fn a_huge_range_costs_nothing_until_the_names_run_out() {
        let mut registry = Registry::<()>::default();
        let huge = i32::MAX as usize;
        assert_eq!([registry.reserve(huge), registry.reserve(huge)], [Ok(1), Ok(1 << 31)]);
        assert!(registry.reserve(2).is_err());
        registry.remove_range(u32::MAX - 1, huge);
        assert_eq!(registry.reserve(2), Ok(u32::MAX - 1));
    }
}
