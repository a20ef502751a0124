//! The calls that old programs make from worker threads, and get away with.

use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::platform::Waker;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Request {
    /// Redraw this window, or the current one.
    Redisplay(Option<i32>),
    LeaveMainLoop,
}

struct Mailbox {
    requests: Vec<Request>,
    waker: Option<Waker>,
}

fn mailbox() -> MutexGuard<'static, Option<Mailbox>> {
    static MAILBOX: Mutex<Option<Mailbox>> = Mutex::new(None);
    MAILBOX.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn open(waker: Option<Waker>) {
    *mailbox() = Some(Mailbox { requests: Vec::new(), waker });
}

pub(super) fn close() {
    *mailbox() = None;
}

/// Whether some thread has called `glutInit`.
pub(crate) fn is_open() -> bool {
    mailbox().is_some()
}

/// Leaves `request` for the main loop and wakes it. False if no thread runs GLUT.
pub(crate) fn post(request: Request) -> bool {
    let Some(mailbox) = &mut *mailbox() else { return false };
    if !mailbox.requests.contains(&request) {
        mailbox.requests.push(request);
        mailbox.waker.iter().for_each(|wake| wake());
    }
    true
}

pub(super) fn take() -> Vec<Request> {
    mailbox().as_mut().map(|mailbox| std::mem::take(&mut mailbox.requests)).unwrap_or_default()
}
