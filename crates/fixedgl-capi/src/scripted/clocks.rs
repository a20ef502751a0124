//! The clocks and sleeps of C and C++, on the simulated clock.

use std::ffi::{c_int, c_long, c_uint, c_void};
use std::time::Duration;

use fixedgl_glut::__private::clock::{self, FIRST_DATE};
use libc::{clockid_t, time_t, timespec, timeval};

use super::input;
use super::library::put;

/// Reads the clock.
pub(super) fn now() -> Duration {
    clock::simulated().unwrap_or_default()
}

fn start_of(clock: clockid_t) -> Duration {
    let is_date = [libc::CLOCK_REALTIME, libc::CLOCK_REALTIME_COARSE].contains(&clock);
    if is_date { FIRST_DATE } else { Duration::ZERO }
}

fn date() -> Duration {
    FIRST_DATE + now()
}

/// `None` for a negative time, and for a fraction that is out of range.
pub(super) fn duration(time: &timespec) -> Option<Duration> {
    let fraction = time.tv_nsec.try_into().ok().filter(|it| *it < 1_000_000_000)?;
    Some(Duration::new(time.tv_sec.try_into().ok()?, fraction))
}

pub(super) fn as_timespec(time: Duration) -> timespec {
    timespec { tv_sec: time.as_secs() as _, tv_nsec: time.subsec_nanos() as _ }
}

/// Sets `errno`, and returns -1.
pub(super) fn fail(error: c_int) -> c_int {
    // SAFETY: each thread has one.
    unsafe { *libc::__errno_location() = error };
    -1
}

#[repr(C)]
struct Timeb {
    seconds: time_t,
    milliseconds: u16,
    zone: [i16; 2],
}

redirected! {
    fn time(place: *mut time_t) -> time_t {
        let seconds = date().as_secs() as time_t;
        put([place], [seconds]);
        seconds
    }

    fn gettimeofday(place: *mut timeval, zone: *mut [c_int; 2]) -> c_int {
        let date = date();
        put([place], [timeval { tv_sec: date.as_secs() as _, tv_usec: date.subsec_micros() as _ }]);
        put([zone], [[0; 2]]);
        0
    }

    fn clock_gettime(clock: clockid_t, place: *mut timespec) -> c_int {
        put([place], [as_timespec(start_of(clock) + now())]);
        0
    }

    fn timespec_get(place: *mut timespec, base: c_int) -> c_int {
        clock_gettime(libc::CLOCK_REALTIME, place);
        base
    }

    fn ftime(place: *mut Timeb) -> c_int {
        let date = date();
        let (seconds, milliseconds) = (date.as_secs() as time_t, date.subsec_millis() as u16);
        put([place], [Timeb { seconds, milliseconds, zone: [0; 2] }]);
        0
    }

    fn clock() -> c_long {
        now().as_micros() as c_long
    }

    // In hundredths of a second.
    fn times(place: *mut [c_long; 4]) -> c_long {
        let ticks = (now().as_millis() / 10) as c_long;
        put([place], [[ticks, 0, 0, 0]]);
        ticks
    }

    // `std::chrono::steady_clock::now` and `system_clock::now`, in libstdc++ and then in libc++.
    fn _ZNSt6chrono3_V212steady_clock3nowEv() -> i64 {
        now().as_nanos() as i64
    }

    fn _ZNSt6chrono3_V212system_clock3nowEv() -> i64 {
        date().as_nanos() as i64
    }

    fn _ZNSt3__16chrono12steady_clock3nowEv() -> i64 {
        now().as_nanos() as i64
    }

    fn _ZNSt3__16chrono12system_clock3nowEv() -> i64 {
        date().as_micros() as i64
    }

    // libc++'s `sleep_for`. That of libstdc++ is inline, and calls `nanosleep`.
    fn _ZNSt3__111this_thread9sleep_forERKNS_6chrono8durationIxNS_5ratioILl1ELl1000000000EEEEE(
        nanoseconds: *const i64
    ) {
        clock::sleep(Duration::from_nanos((*nanoseconds).try_into().unwrap_or(0)));
    }

    fn sleep(seconds: c_uint) -> c_uint {
        clock::sleep(Duration::from_secs(seconds.into()));
        0
    }

    // As a wait for input does, it leads to the last frame.
    fn pause() -> c_int {
        input::take(None).for_each(drop);
        fail(libc::EINTR)
    }

    fn usleep(microseconds: c_uint) -> c_int {
        clock::sleep(Duration::from_micros(microseconds.into()));
        0
    }

    fn nanosleep(span: *const timespec, _left: *mut c_void) -> c_int {
        span.as_ref().and_then(duration).map(clock::sleep).map_or_else(|| fail(libc::EINVAL), |()| 0)
    }

    fn clock_nanosleep(clock: clockid_t, flags: c_int, time: *const timespec, _left: *mut c_void) -> c_int {
        let Some(time) = time.as_ref().and_then(duration) else { return libc::EINVAL };
        let is_deadline = flags & libc::TIMER_ABSTIME != 0;
        clock::sleep(if is_deadline { time.saturating_sub(start_of(clock) + clock::peek()) } else { time });
        0
    }
}
