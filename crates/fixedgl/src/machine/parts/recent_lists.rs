//! The lists that a context has called lately.
//!
//! Finding one in the share group takes a lock and a count of references, which cost more than
//! drawing a small list does.

use crate::lists::list::List;
use std::sync::Arc;

const PLACES: usize = 64;

pub(crate) struct RecentLists<M> {
    /// Each is at the place that its name gives, unless it is running.
    lists: [Option<(u32, Arc<List<M>>)>; PLACES],
    /// The version of the share group's lists that they are from.
    version: u64,
}

impl<M> Default for RecentLists<M> {
    fn default() -> Self {
        Self { lists: [const { None }; PLACES], version: 0 }
    }
}

impl<M> RecentLists<M> {
    /// Lets go of them all, if any list has been replaced or deleted.
    #[inline]
    pub(crate) fn update(&mut self, version: u64) {
        if version != self.version {
            *self = Self { version, ..Self::default() };
        }
    }

    #[inline]
    pub(crate) fn take(&mut self, name: u32, version: u64) -> Option<Arc<List<M>>> {
        self.update(version);
        self.lists[name as usize % PLACES].take_if(|(own, _)| *own == name).map(|(_, list)| list)
    }

    /// `version` is what it was when the list was found.
    #[inline]
    pub(crate) fn put(&mut self, name: u32, list: Arc<List<M>>, version: u64) {
        if version == self.version {
            self.lists[name as usize % PLACES] = Some((name, list));
        }
    }
}
