//! SDL's clocks and timers. A timer runs on the program's own thread, when that polls or sleeps.

use std::collections::BTreeMap;
use std::ffi::{c_int, c_void};
use std::sync::Mutex;
use std::time::Duration;

use fixedgl_glut::__private::{clock, playback};

use crate::contexts::lock;
use crate::scripted::clocks::now;

/// SDL 1.2's single timer has no second parameter, and ignores ours.
type Callback = unsafe extern "C" fn(interval: u32, data: *mut c_void) -> u32;

/// That of `SDL_SetTimer`.
const SINGLE: u32 = 0;

#[derive(Clone, Copy)]
struct Timer {
    /// `None` while its callback runs.
    due: Option<Duration>,
    interval: u32,
    callback: Callback,
    data: usize,
}

struct Timers {
    by_id: BTreeMap<u32, Timer>,
    last_id: u32,
}

static TIMERS: Mutex<Timers> = Mutex::new(Timers { by_id: BTreeMap::new(), last_id: SINGLE });

fn milliseconds(count: u32) -> Duration {
    Duration::from_millis(count.into())
}

fn set(id: u32, interval: u32, callback: Callback, data: *mut c_void) {
    let due = Some(clock::peek() + milliseconds(interval));
    lock(&TIMERS).by_id.insert(id, Timer { due, interval, callback, data: data as usize });
}

pub(super) fn clear() {
    lock(&TIMERS).by_id.clear();
}

pub(super) fn time_to_next() -> Option<Duration> {
    let next = lock(&TIMERS).by_id.values().filter_map(|timer| timer.due).min()?;
    Some(next.saturating_sub(clock::peek()))
}

/// Runs each as often as it has come due, earliest first.
pub(super) fn run_due() {
    let now = clock::peek();
    let take = || {
        let mut timers = lock(&TIMERS);
        let waiting =
            timers.by_id.iter_mut().filter(|(_, it)| it.due.is_some_and(|due| due <= now));
        let (id, timer) = waiting.min_by_key(|(_, timer)| timer.due)?;
        Some((*id, timer.due.take()?, *timer))
    };
    while let Some((id, due, Timer { interval, callback, data, .. })) = take() {
        // SAFETY: the program gave both for this.
        let interval = unsafe { callback(interval, data as *mut c_void) };
        let timers = &mut lock(&TIMERS).by_id;
        // It may have been removed, or set again.
        match timers.get_mut(&id).filter(|timer| timer.due.is_none()) {
            Some(_) if interval == 0 => _ = timers.remove(&id),
            Some(timer) => {
                (timer.due, timer.interval) = (Some(due + milliseconds(interval)), interval)
            }
            None => {}
        }
    }
}

redirected! {
    fn SDL_GetTicks() -> u32 {
        now().as_millis() as u32
    }

    fn SDL_GetTicks64() -> u64 {
        now().as_millis() as u64
    }

    fn SDL_GetPerformanceCounter() -> u64 {
        now().as_nanos() as u64
    }

    fn SDL_GetPerformanceFrequency() -> u64 {
        Duration::from_secs(1).as_nanos() as u64
    }

    fn SDL_Delay(count: u32) {
        let mut left = milliseconds(count);
        // A worker's sleep is a real one, and must not run timers at a real time.
        while let Some(step) = time_to_next().filter(|step| *step <= left && playback::moves_clock()) {
            clock::sleep(step);
            left -= step;
            run_due();
        }
        clock::sleep(left);
    }

    // The result is a pointer in SDL 1.2, and an `int` in SDL 2.
    fn SDL_AddTimer(interval: u32, callback: Option<Callback>, data: *mut c_void) -> usize {
        let Some(callback) = callback else { return 0 };
        let id = {
            let last_id = &mut lock(&TIMERS).last_id;
            *last_id += 1;
            *last_id
        };
        set(id, interval, callback, data);
        id as usize
    }

    fn SDL_RemoveTimer(id: u32) -> c_int {
        (id != SINGLE && lock(&TIMERS).by_id.remove(&id).is_some()).into()
    }

    fn SDL_SetTimer(interval: u32, callback: Option<Callback>) -> c_int {
        match callback.filter(|_| interval != 0) {
            Some(callback) => set(SINGLE, interval, callback, std::ptr::null_mut()),
            None => _ = lock(&TIMERS).by_id.remove(&SINGLE),
        }
        0
    }
}
