//! Checks many cases in one test, and names each that fails.

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

const LINES_SHOWN: usize = 16;

/// The error says what is wrong with one case.
pub(crate) type Verdict<T = ()> = Result<T, String>;

pub(crate) fn require(holds: bool, fault: impl FnOnce() -> String) -> Verdict {
    if holds { Ok(()) } else { Err(fault()) }
}

/// The fault is the first line that differs.
pub(crate) fn same_text(what: &str, expected: &str, actual: &str) -> Verdict {
    require(expected == actual, || {
        let lines = |text| str::split_inclusive(text, '\n');
        let agreed = lines(expected).zip(lines(actual)).take_while(|(a, b)| a == b).count();
        let [expected, actual] = [expected, actual].map(|it| lines(it).nth(agreed).unwrap_or(""));
        format!(
            "{what} differs at line {}:\nexpected {expected:?}\n     got {actual:?}",
            agreed + 1
        )
    })
}

pub(crate) fn first_lines(text: &str) -> String {
    text.lines().take(LINES_SHOWN).collect::<Vec<_>>().join("\n")
}

/// A panic in `check`, which is how the harness reports a hang, fails only its own case.
#[track_caller]
pub(crate) fn assert_each<T: Display + Sync>(cases: &[T], check: impl Fn(&T) -> Verdict + Sync) {
    let verdicts = in_parallel(cases, |case| {
        catch_unwind(AssertUnwindSafe(|| check(case))).unwrap_or_else(|panic| {
            Err(first_lines(panic.downcast_ref::<String>().map_or("panicked", String::as_str)))
        })
    });
    let (mut names, mut report) = (Vec::new(), String::new());
    for (case, verdict) in cases.iter().zip(verdicts) {
        if let Err(fault) = verdict {
            names.push(case.to_string());
            report += &format!("\n== {case}: {fault}\n");
        }
    }
    assert!(
        names.is_empty(),
        "{report}\n{} of {} fail: {}",
        names.len(),
        cases.len(),
        names.join(" ")
    );
}

/// `work` on each item, on every core, with the results in order.
pub(super) fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        items.get(index).map(|item| (index, work(item)))
    };
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let mut results: Vec<_> = thread::scope(|scope| {
        let start = |_| scope.spawn(|| std::iter::from_fn(&take).collect::<Vec<_>>());
        let workers: Vec<_> = (0..cores).map(start).collect();
        workers.into_iter().flat_map(|it| it.join().expect("no worker panics")).collect()
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}
