//! Stops lists whose calls multiply, as those of a list that calls itself twice do.
//!
//! Under one `glCallList` of the program's, a list's first run can only make as many calls as were
//! compiled into it, so their number is not limited. The work that each of those calls leads to is.

use crate::limits;
use rustc_hash::FxHashSet;

/// What a nested call counts for in [`limits::LIST_WORK`].
const CALL_WORK: usize = 64;

#[derive(Default)]
pub(crate) struct Nesting {
    /// How many lists are running.
    depth: usize,
    /// The nested lists that have run under the program's call.
    seen: FxHashSet<u32>,
    /// Whether the innermost running list is among them from an earlier run.
    is_repeating: bool,
    work: usize,
    overruns: usize,
}

/// What [`Nesting::leave`] goes back to.
pub(crate) struct Caller {
    is_repeating: bool,
}

impl Nesting {
    /// Counts a call, of any name. False if it is nested too deeply, and is to be ignored.
    #[inline]
    pub(crate) fn admits_call(&mut self) -> bool {
        if !self.is_repeating {
            (self.work, self.overruns) = (0, 0);
        }
        let has_room = self.depth < limits::LIST_NESTING;
        self.work += CALL_WORK;
        self.overruns += usize::from(!has_room);
        has_room
    }

    #[inline]
    pub(crate) fn enter(&mut self, list: u32) -> Caller {
        let is_repeat = self.depth > 0 && !self.seen.insert(list);
        self.depth += 1;
        Caller { is_repeating: std::mem::replace(&mut self.is_repeating, is_repeat) }
    }

    /// Says whether that was the program's own call.
    #[inline]
    pub(crate) fn leave(&mut self, Caller { is_repeating }: Caller) -> bool {
        (self.depth, self.is_repeating) = (self.depth - 1, is_repeating);
        if self.depth == 0 && !self.seen.is_empty() {
            self.seen.clear();
            // Clearing takes as long as the table is large.
            self.seen.shrink_to(64);
        }
        self.depth == 0
    }

    /// Counts commands or vertices.
    #[inline]
    pub(crate) fn count(&mut self, work: usize) {
        self.work += work;
    }

    #[inline]
    pub(crate) fn is_runaway(&self) -> bool {
        self.work > limits::LIST_WORK || self.overruns > limits::LIST_NESTING_OVERRUNS
    }
}
