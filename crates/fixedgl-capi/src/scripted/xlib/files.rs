//! `select` and `poll`, with which programs sleep, and wait for X events for a limited time.

use std::ffi::c_int;
use std::ptr::null_mut;
use std::time::Duration;

use fixedgl_glut::__private::clock;
use libc::{POLLIN, fd_set, nfds_t, pollfd, sigset_t, timespec, timeval};
use x11_dl::xlib::Display;

use super::connections::{DISPLAYS, x};
use super::events::find;
use crate::contexts::lock;
use crate::scripted::clocks::{as_timespec, duration, fail};
use crate::scripted::input::{AT_ONCE, Patience};

const NO_TIME: timespec = timespec { tv_sec: 0, tv_nsec: 0 };

/// The first display whose socket `is_watched`, with that socket.
fn watched_display(is_watched: impl Fn(c_int) -> bool) -> Option<(*mut Display, c_int)> {
    let displays = lock(&DISPLAYS);
    // SAFETY: they are open.
    let with_socket =
        |display: *mut Display| (display, unsafe { (x().XConnectionNumber)(display) });
    displays.iter().map(|it| with_socket(*it as _)).find(|(_, socket)| is_watched(*socket))
}

/// Whether an event comes in time. No time passes if `others` are ready.
///
/// # Safety
/// `display` is open.
unsafe fn has_event(display: *mut Display, others: c_int, patience: Patience) -> bool {
    let patience = if others == 0 { patience } else { AT_ONCE };
    // SAFETY: the caller's promise.
    unsafe { find(display, patience, || (x().XQLength)(display)) > 0 }
}

/// The outer `None` is for a time that is not valid.
fn patience(timeout: Option<&timespec>) -> Option<Patience> {
    timeout.map_or(Some(None), |timeout| duration(timeout).map(Some))
}

redirected! {
    fn pselect(
        count: c_int, read: *mut fd_set, write: *mut fd_set, error: *mut fd_set,
        timeout: *const timespec, signals: *const sigset_t
    ) -> c_int {
        let Some(patience) = patience(timeout.as_ref()) else { return fail(libc::EINVAL) };
        let has = |set: *mut fd_set, file| !set.is_null() && file < count && libc::FD_ISSET(file, set);
        if let Some((display, socket)) = watched_display(|socket| has(read, socket)) {
            libc::FD_CLR(socket, read);
            let others = libc::pselect(count, read, write, error, &NO_TIME, signals);
            let is_ready = others >= 0 && has_event(display, others, patience);
            if is_ready {
                libc::FD_SET(socket, read);
            }
            return others + c_int::from(is_ready);
        }
        let mut files = 0..count.min(libc::FD_SETSIZE as c_int);
        match patience.filter(|_| !files.any(|file| [read, write, error].iter().any(|set| has(*set, file)))) {
            Some(time) => {
                clock::sleep(time);
                0
            }
            None => libc::pselect(count, read, write, error, timeout, signals),
        }
    }

    fn select(count: c_int, read: *mut fd_set, write: *mut fd_set, error: *mut fd_set, timeout: *mut timeval) -> c_int {
        // Programs pass more than a second in the microseconds, which Linux allows here.
        let time = timeout.as_ref().map(|it| timespec {
            tv_sec: it.tv_sec.saturating_add(it.tv_usec / 1_000_000),
            tv_nsec: it.tv_usec % 1_000_000 * 1000,
        });
        let time = time.as_ref().map_or(std::ptr::null(), std::ptr::from_ref);
        let ready = pselect(count, read, write, error, time, null_mut());
        if let Some(left) = timeout.as_mut().filter(|_| ready == 0) {
            *left = timeval { tv_sec: 0, tv_usec: 0 };
        }
        ready
    }

    fn ppoll(files: *mut pollfd, count: nfds_t, timeout: *const timespec, signals: *const sigset_t) -> c_int {
        let Some(patience) = patience(timeout.as_ref()) else { return fail(libc::EINVAL) };
        if let Some(time) = patience.filter(|_| count == 0) {
            clock::sleep(time);
            return 0;
        }
        let all = || (0..count as usize).map(|index| files.add(index));
        let reading = |socket| all().find(|file| (**file).fd == socket && (**file).events & POLLIN != 0);
        let watched = watched_display(|socket| reading(socket).is_some());
        let Some(((display, socket), file)) = watched.and_then(|it| Some((it, reading(it.1)?))) else {
            return libc::ppoll(files, count, timeout, signals);
        };
        (*file).fd = -1;
        let others = libc::ppoll(files, count, &NO_TIME, signals);
        let is_ready = others >= 0 && has_event(display, others, patience);
        ((*file).fd, (*file).revents) = (socket, if is_ready { POLLIN } else { 0 });
        others + c_int::from(is_ready)
    }

    fn poll(files: *mut pollfd, count: nfds_t, milliseconds: c_int) -> c_int {
        let time = milliseconds.try_into().ok().map(|it| as_timespec(Duration::from_millis(it)));
        ppoll(files, count, time.as_ref().map_or(std::ptr::null(), std::ptr::from_ref), null_mut())
    }

    // What `_FORTIFY_SOURCE` makes of it.
    fn __poll_chk(files: *mut pollfd, count: nfds_t, milliseconds: c_int, _bytes: usize) -> c_int {
        poll(files, count, milliseconds)
    }
}
