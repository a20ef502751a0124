//! Objects by name, and the names in use.

use super::free_names::FreeNames;
use crate::args::pointers::Output;
use crate::error::{Error, Result, not_negative};
use crate::memory;
use std::collections::BTreeMap;

/// About what an object takes, before it has any data.
const OBJECT_BYTES: usize = 512;

pub(crate) struct Registry<T> {
    objects: BTreeMap<u32, T>,
    free: FreeNames,
}

impl<T> Default for Registry<T> {
    fn default() -> Self {
        Self { objects: BTreeMap::new(), free: FreeNames::default() }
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
        self.free.is_taken(name)
    }

    pub(crate) fn insert(&mut self, name: u32, object: T) -> Result {
        memory::room_to_keep(OBJECT_BYTES)?;
        self.free.take(name);
        self.objects.insert(name, object);
        Ok(())
    }

    /// The object of a name, which `make` gives if there is none yet.
    pub(crate) fn get_or_insert(&mut self, name: u32, make: impl FnOnce() -> T) -> Result<T>
    where
        T: Clone,
    {
        if let Some(object) = self.get(name) {
            return Ok(object.clone());
        }
        let object = make();
        self.insert(name, object.clone()).map(|()| object)
    }

    /// Reserves the lowest `count` consecutive free names, and returns the first.
    pub(crate) fn reserve(&mut self, count: usize) -> Result<u32> {
        let refusal = || Error::memory(format_args!("there are no {count} consecutive free names"));
        self.free.take_lowest(count).ok_or_else(refusal)
    }

    /// Does the work of `glGenBuffers` and the other `glGen` commands.
    pub(crate) fn generate(&mut self, count: i32, names: &Output<u32>) -> Result {
        const MOST: usize = 1 << 24;
        let count = not_negative("the count", count)?;
        names.reserve(count)?;
        if count > MOST {
            return Err(Error::memory(format_args!("one call gives at most {MOST} names")));
        }
        let mut new = memory::collect(0..count as u32)?;
        let first = self.reserve(count)?;
        new.iter_mut().for_each(|name| *name += first);
        names.write(&new)
    }

    /// Frees a name, and returns its object.
    pub(crate) fn remove(&mut self, name: u32) -> Option<T> {
        self.free.free(name, 1);
        self.objects.remove(&name)
    }

    pub(crate) fn remove_range(&mut self, first: u32, count: usize) {
        let names = u64::from(first)..u64::from(first) + count as u64;
        while let Some((&name, _)) = self.objects.range(first..).next()
            && names.contains(&name.into())
        {
            self.objects.remove(&name);
        }
        self.free.free(first, count);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn freed_names_are_given_out_again() {
        let mut registry = Registry::default();
        assert_eq!(registry.reserve(10), Ok(1));
        registry.insert(12, ()).unwrap();
        registry.remove_range(3, 2);
        assert_eq!([2, 3, 4, 5].map(|name| registry.is_used(name)), [true, false, false, true]);
        assert_eq!([3, 2, 1].map(|count| registry.reserve(count).unwrap()), [13, 3, 11]);
        assert_eq!(registry.reserve(1), Ok(16));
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
