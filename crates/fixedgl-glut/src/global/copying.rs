//! Copies a value of any size, and tells the program's author when that is slow.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::panic::Location;
use std::rc::Rc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::stack::with_room_for;

pub(super) type Caller = &'static Location<'static>;

/// A copy of this many bytes costs about as much as its allocation.
const CHEAP_BYTES: usize = 1024;
/// Only the clock tells how much a `Vec` holds. One slow copy may be the scheduler's doing.
const SLOW: Duration = Duration::from_micros(1);
const SLOW_IN_A_ROW: u8 = 32;

/// The lines that have been warned of.
static WARNED: Mutex<BTreeSet<(&str, u32)>> = Mutex::new(BTreeSet::new());

/// A slice of one, since only a slice is copied straight to the heap.
pub(super) fn copy_to_heap<T: Clone>(value: &T) -> Rc<[T]> {
    with_room_for::<T, _>(|| Rc::from(std::slice::from_ref(value)))
}

/// Keeps count of one variable's slow copies.
pub(super) struct CopyWatch {
    slow_in_a_row: Cell<u8>,
}

impl CopyWatch {
    pub(super) const fn new() -> Self {
        Self { slow_in_a_row: Cell::new(0) }
    }

    /// Runs `copy`, which copies a `T` for `caller`.
    pub(super) fn watch<T>(&self, caller: Caller, copy: impl FnOnce() -> Rc<[T]>) -> Rc<[T]> {
        if size_of::<T>() > CHEAP_BYTES {
            warn_once(caller);
            return copy();
        }
        if !std::mem::needs_drop::<T>() {
            return copy();
        }
        let start = Instant::now();
        let value = copy();
        let count = self.slow_in_a_row.get().saturating_add(1);
        self.slow_in_a_row.set(if start.elapsed() > SLOW { count } else { 0 });
        if self.slow_in_a_row.get() >= SLOW_IN_A_ROW {
            warn_once(caller);
        }
        value
    }
}

fn warn_once(caller: Caller) {
    let (file, line) = (caller.file(), caller.line());
    let is_new = WARNED.lock().insert((file, line));
    if !is_new {
        return;
    }
    let warning = format!(
        "a Global is copied whole, as it is changed while another lock() reads it: read in a \
         statement of its own, as in `let value = G.lock()[j]; G.lock()[i] = value;` \
         ({file}:{line})"
    );
    // Before `glutInit` there may be no logger, and the program may still install its own.
    if log::max_level() == log::LevelFilter::Off {
        eprintln!("fixedgl: {warning}");
    } else {
        fixedgl::__private::tell!(warn, target: "fixedgl", "{warning}");
    }
}
