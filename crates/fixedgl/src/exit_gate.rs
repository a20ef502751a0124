//! Keeps other threads out of the driver while the process exits.
//!
//! `exit` runs the driver's destructors and leaves other threads running, so one that is compiling
//! a shader would crash. Once [`close`] has returned, none is in the driver and none can enter.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering, compiler_fence};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// How long either side waits for the other. An exit handler may be waiting for a thread that is
/// held back, and a thread that is inside may be waiting for the one that exits.
const PATIENCE: Duration = Duration::from_secs(5);

static IS_CLOSED: AtomicBool = AtomicBool::new(false);

fn threads() -> MutexGuard<'static, Vec<&'static Presence>> {
    static THREADS: Mutex<Vec<&'static Presence>> = Mutex::new(Vec::new());
    THREADS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Whether one thread is in the driver. It is never freed, since it must last through the thread's
/// exit handlers.
#[derive(Default)]
#[repr(align(64))]
pub(crate) struct Presence {
    is_inside: AtomicBool,
    is_exiting: AtomicBool,
}

thread_local!(static OWN: Cell<Option<&'static Presence>> = const { Cell::new(None) });

/// While this lives, its thread may be in the driver.
#[must_use]
pub struct Inside {
    presence: &'static Presence,
    was_inside: bool,
}

impl Presence {
    pub(crate) fn of_this_thread() -> &'static Self {
        OWN.get().unwrap_or_else(|| {
            let presence = &*Box::leak(Box::default());
            threads().push(presence);
            OWN.set(Some(presence));
            presence
        })
    }

    /// Every GL call comes here, so a memory fence would cost too much. [`close`] waits until the
    /// store must be visible instead.
    #[inline(always)]
    pub(crate) fn enter(&'static self) -> Inside {
        let was_inside = self.is_inside.load(Ordering::Relaxed);
        self.is_inside.store(true, Ordering::Relaxed);
        compiler_fence(Ordering::SeqCst);
        if IS_CLOSED.load(Ordering::Relaxed) && !was_inside {
            self.wait_for_exit();
        }
        Inside { presence: self, was_inside }
    }

    #[cold]
    fn wait_for_exit(&self) {
        if !self.is_exiting.load(Ordering::Relaxed) {
            self.is_inside.store(false, Ordering::Release);
            std::thread::sleep(PATIENCE);
            IS_CLOSED.store(false, Ordering::Relaxed);
            self.is_inside.store(true, Ordering::Relaxed);
        }
    }
}

impl Drop for Inside {
    #[inline(always)]
    fn drop(&mut self) {
        self.presence.is_inside.store(self.was_inside, Ordering::Release);
    }
}

/// For calls to the driver from outside a GL call. It does not return while the process exits.
pub fn enter() -> Inside {
    Presence::of_this_thread().enter()
}

/// Whether this thread may be in the driver.
pub fn is_inside() -> bool {
    OWN.get().is_some_and(|presence| presence.is_inside.load(Ordering::Relaxed))
}

/// For an exit handler that runs before the driver's. Only the first call does anything.
pub fn close() {
    let own = Presence::of_this_thread();
    if own.is_exiting.swap(true, Ordering::Relaxed) {
        return;
    }
    IS_CLOSED.store(true, Ordering::SeqCst);
    let (mut others, start) = (threads().clone(), Instant::now());
    others.retain(|other| !std::ptr::eq(*other, own));
    while !others.is_empty() && start.elapsed() < PATIENCE {
        std::thread::sleep(Duration::from_millis(1));
        others.retain(|other| other.is_inside.load(Ordering::Acquire));
    }
}
