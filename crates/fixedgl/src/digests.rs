//! Long arrays, which a call prints as a digest. A full trace also wants their values.

use crate::args::Number;
use std::cell::RefCell;
use std::collections::HashSet;
use std::fmt::Write;

#[derive(Default)]
struct Kept {
    seen: HashSet<u64>,
    lines: String,
}

thread_local!(static KEPT: RefCell<Option<Kept>> = const { RefCell::new(None) });

/// FNV-1a over the numbers' values, so that it depends on nothing else.
pub(crate) fn hash<T: Number>(values: &[T]) -> u64 {
    let hash = values.iter().fold(0xCBF2_9CE4_8422_2325_u64, |hash, value| {
        let bits = (value.to::<f64>() + 0.0).to_bits();
        (hash ^ bits ^ bits >> 32).wrapping_mul(0x0100_0000_01B3)
    });
    // C's exit handlers run after the thread's variables are gone.
    _ = KEPT.try_with(|kept| kept.borrow_mut().as_mut().map(|kept| kept.add(hash, values)));
    hash
}

/// A mean that weighs each value by its place, which rounding hardly moves.
pub(crate) fn weighted_mean<T: Number>(values: &[T]) -> f32 {
    // Multiples of the golden ratio spread evenly, so swapping two values always changes the mean.
    const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;
    let weighted = values.iter().zip(1_u32..).map(|(value, place)| {
        value.to::<f64>() * (0.5 + (f64::from(place) * GOLDEN_RATIO).fract())
    });
    (weighted.sum::<f64>() / values.len() as f64) as f32
}

/// The trace's lines for the arrays that are new since this thread last asked. Arrays are collected
/// only from the first time that it asks.
pub(crate) fn take_lines() -> String {
    let take = |kept: &mut Option<Kept>| std::mem::take(&mut kept.get_or_insert_default().lines);
    KEPT.try_with(|kept| take(&mut kept.borrow_mut())).unwrap_or_default()
}

impl Kept {
    fn add<T: Number>(&mut self, hash: u64, values: &[T]) {
        if self.seen.insert(hash) {
            // Writing to a string cannot fail.
            _ = write!(self.lines, "-- data {hash:016x}");
            values.iter().for_each(|value| _ = write!(self.lines, " {value}"));
            self.lines.push('\n');
        }
    }
}
