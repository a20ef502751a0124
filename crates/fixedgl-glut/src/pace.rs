//! How often a single buffer is shown. Textbook programs flush after every pixel, and showing the
//! whole window each time, or waiting for the monitor, would take nearly all of their time.

use std::rc::Rc;
use std::time::{Duration, Instant};

use crate::canvas::Canvas;
use crate::platform::NativeWindow;

/// The time that one showing uses up: four times what it took, within these bounds.
const SHORTEST: Duration = Duration::from_millis(16);
const LONGEST: Duration = Duration::from_millis(100);
/// Showings may run this far ahead of the clock, so that a few flushes in a row are all shown.
const CREDIT: Duration = Duration::from_millis(120);

#[derive(Default)]
pub(crate) struct Pace {
    used_until: Option<Instant>,
}

impl Pace {
    /// Shows a flush at once, or in a moment if flushes come faster than they are worth showing.
    pub(crate) fn show_flush(&mut self, native: &dyn NativeWindow, canvas: &Rc<Canvas>) {
        let start = Instant::now();
        if self.allows(start) || !native.present_later(canvas.native()) {
            canvas.visit(|| native.present(canvas.native(), &[], &[]));
            self.count(start, start.elapsed());
        }
    }

    fn allows(&self, now: Instant) -> bool {
        self.used_until.is_none_or(|until| until <= now + CREDIT)
    }

    fn count(&mut self, start: Instant, took: Duration) {
        let from = self.used_until.map_or(start, |until| until.max(start));
        // Showings that could not wait leave no debt.
        self.used_until = Some(from.min(start + CREDIT) + (4 * took).clamp(SHORTEST, LONGEST));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many of 1000 flushes are shown, if each comes this long after the last has ended.
    fn shown(gap: Duration, cost: Duration) -> usize {
        let (mut pace, mut now) = (Pace::default(), Instant::now());
        let is_shown = |_: &u32| {
            now += gap;
            let is_allowed = pace.allows(now);
            if is_allowed {
                pace.count(now, cost);
                now += cost;
            }
            is_allowed
        };
        (0..1000).filter(is_shown).count()
    }

    #[test]
    fn flushes_at_a_monitors_pace_are_all_shown() {
        assert_eq!(shown(Duration::from_millis(16), Duration::from_millis(2)), 1000);
    }

    #[test]
    fn few_of_a_burst_are_shown_and_fewer_if_each_waits_for_the_monitor() {
        let gap = Duration::from_micros(100);
        assert_eq!([1, 16].map(|cost| shown(gap, Duration::from_millis(cost))), [15, 5]);
    }
}
