//! A re-entrant lock that costs next to nothing while only one thread uses it.
//!
//! An ordinary lock takes two atomic exchanges, which is most of the time of an inner loop. Here the
//! first thread to come is the favourite, and only notes that it is inside. A second thread ends
//! that for good, and pays for a barrier on all threads so that neither can miss the other.

use std::marker::PhantomData;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicUsize, compiler_fence};
use std::time::Duration;

use parking_lot::{ReentrantMutex, ReentrantMutexGuard};

use super::barrier;
use super::rare::Rare;

const NOBODY: usize = 0;

pub(super) struct Turns {
    /// Set once, under `queue`.
    favourite: AtomicUsize,
    /// How many turns the favourite holds outside the queue. No other thread writes it.
    depth: AtomicUsize,
    /// Whether every thread must queue. Set once, under `queue`.
    is_shared: AtomicBool,
    queue: ReentrantMutex<()>,
}

/// While this lives, no other thread has a turn.
pub(super) enum Turn<'a> {
    Favoured { _inside: Inside<'a> },
    Queued { _guard: Rare<ReentrantMutexGuard<'a, ()>> },
}

/// One count of [`Turns::depth`]. It stays on its thread.
pub(super) struct Inside<'a>(&'a AtomicUsize, PhantomData<*const ()>);

impl Drop for Inside<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.store(self.0.load(Relaxed).wrapping_sub(1), Release);
    }
}

impl Turns {
    pub(super) const fn new() -> Self {
        Self {
            favourite: AtomicUsize::new(NOBODY),
            depth: AtomicUsize::new(0),
            is_shared: AtomicBool::new(false),
            queue: ReentrantMutex::new(()),
        }
    }

    #[inline(always)]
    pub(super) fn take(&self) -> Turn<'_> {
        match self.enter_as_favourite() {
            Some(inside) => Turn::Favoured { _inside: inside },
            None => Turn::Queued { _guard: Rare::new(self.wait_in_queue()) },
        }
    }

    #[inline(always)]
    fn enter_as_favourite(&self) -> Option<Inside<'_>> {
        if self.favourite.load(Relaxed) != this_thread() {
            return None;
        }
        let depth = self.depth.load(Relaxed);
        self.depth.store(depth.checked_add(1)?, Relaxed);
        let inside = Inside(&self.depth, PhantomData);
        // With the barrier in `end_favour`: either this sees the flag, or that sees the depth.
        compiler_fence(SeqCst);
        (!self.is_shared.load(Relaxed) || depth > 0).then_some(inside)
    }

    #[cold]
    fn wait_in_queue(&self) -> ReentrantMutexGuard<'_, ()> {
        let guard = self.queue.lock();
        if !self.is_shared.load(Relaxed) {
            match self.favourite.load(Relaxed) {
                NOBODY if barrier::is_available() => self.favourite.store(this_thread(), Relaxed),
                NOBODY => self.is_shared.store(true, Relaxed),
                _ => self.end_favour(),
            }
        }
        guard
    }

    fn end_favour(&self) {
        self.is_shared.store(true, SeqCst);
        barrier::on_all_threads();
        // This happens once, so polling is better than making every exit look for a waiter.
        while self.depth.load(Acquire) > 0 {
            std::thread::sleep(Duration::from_micros(50));
        }
    }
}

/// A number that no other living thread has, and that is not [`NOBODY`].
#[inline(always)]
fn this_thread() -> usize {
    thread_local!(static MARK: u8 = const { 0 });
    MARK.with(|mark| std::ptr::from_ref(mark).addr())
}
