//! The names that are not in use, as ranges, so that a range of any size costs the same.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// 0 names nothing.
const ALL: Range<u64> = 1..1 << 32;

pub(super) struct FreeNames {
    /// Each gap's start and end. No two touch.
    gaps: BTreeMap<u64, u64>,
    /// Each gap's length and start, so that a search passes over all that are too short.
    by_length: BTreeSet<(u64, u64)>,
}

impl Default for FreeNames {
    fn default() -> Self {
        let mut names = Self { gaps: BTreeMap::new(), by_length: BTreeSet::new() };
        names.add_gap(ALL);
        names
    }
}

impl FreeNames {
    pub(super) fn is_taken(&self, name: u32) -> bool {
        name != 0 && self.gap_holding(name.into()).is_none()
    }

    /// Takes the lowest `count` consecutive names, and returns the first.
    pub(super) fn take_lowest(&mut self, count: usize) -> Option<u32> {
        let lowest_from = |length: u64| self.by_length.range((length, 0)..).next().copied();
        let lowest_of_each_length =
            std::iter::successors(lowest_from(count as u64), |(length, _)| lowest_from(length + 1));
        let first = lowest_of_each_length.map(|(_, start)| start).min()?;
        self.take_from(first, count as u64);
        Some(first as u32)
    }

    pub(super) fn take(&mut self, name: u32) {
        self.take_from(name.into(), 1);
    }

    /// Frees those of the names that are taken, and joins the gaps that then touch.
    pub(super) fn free(&mut self, first: u32, count: usize) {
        let first = u64::from(first);
        let mut joined = first.max(ALL.start)..(first + count as u64).min(ALL.end);
        while !joined.is_empty()
            && let Some((&start, &end)) = self.gaps.range(..=joined.end).next_back()
            && end >= joined.start
        {
            self.remove_gap(start..end);
            joined = joined.start.min(start)..joined.end.max(end);
        }
        self.add_gap(joined);
    }

    /// The names are all in one gap, or all taken.
    fn take_from(&mut self, first: u64, count: u64) {
        if let Some(gap) = self.gap_holding(first).filter(|_| count > 0) {
            self.remove_gap(gap.clone());
            self.add_gap(gap.start..first);
            self.add_gap(first + count..gap.end);
        }
    }

    fn gap_holding(&self, name: u64) -> Option<Range<u64>> {
        let (&start, &end) = self.gaps.range(..=name).next_back()?;
        (name < end).then_some(start..end)
    }

    fn add_gap(&mut self, Range { start, end }: Range<u64>) {
        if start < end {
            self.gaps.insert(start, end);
            self.by_length.insert((end - start, start));
        }
    }

    fn remove_gap(&mut self, Range { start, end }: Range<u64>) {
        self.gaps.remove(&start);
        self.by_length.remove(&(end - start, start));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn they_agree_with_a_flag_for_each_name(
            steps in prop::collection::vec((0..3, 0..60_usize, 1..6_usize), 0..60),
        ) {
            let (mut names, mut taken) = (FreeNames::default(), [false; 400]);
            for (step, name, count) in steps {
                match step {
                    0 => {
                        let lowest = (1..).find(|&at| !taken[at..at + count].contains(&true)).unwrap();
                        prop_assert_eq!(names.take_lowest(count), Some(lowest as u32));
                        taken[lowest..lowest + count].fill(true);
                    }
                    1 => {
                        names.take(name as u32);
                        taken[name] = name != 0;
                    }
                    _ => {
                        names.free(name as u32, count);
                        taken[name..name + count].fill(false);
                    }
                }
            }
            prop_assert_eq!(std::array::from_fn(|name| names.is_taken(name as u32)), taken);
        }
    }
}
