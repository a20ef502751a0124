//! A thread that calls a function at a set time.

use std::sync::Arc;
use std::time::Instant;

use parking_lot::{Condvar, Mutex};

/// Its thread is never ended: a process has one connection, and keeps it for good.
pub(super) struct Alarm {
    shared: Arc<Shared>,
}

#[derive(Default)]
struct Shared {
    due: Mutex<Option<Instant>>,
    changed: Condvar,
}

impl Alarm {
    pub(super) fn start(ring: impl Fn() + Send + 'static) -> Option<Self> {
        let shared = Arc::new(Shared::default());
        let theirs = shared.clone();
        let serve = move || {
            loop {
                theirs.wait_until_due();
                ring();
            }
        };
        let builder = std::thread::Builder::new().name("fixedgl alarm".into());
        builder.spawn(serve).ok().map(|_| Self { shared })
    }

    /// Replaces the time, or with `None` turns the alarm off.
    pub(super) fn set(&self, due: Option<Instant>) {
        *self.shared.due.lock() = due;
        if due.is_some() {
            self.shared.changed.notify_one();
        }
    }
}

impl Shared {
    fn wait_until_due(&self) {
        let mut due = self.due.lock();
        loop {
            match *due {
                Some(time) if time <= Instant::now() => return *due = None,
                Some(time) => _ = self.changed.wait_until(&mut due, time),
                None => self.changed.wait(&mut due),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;
    use std::time::Duration;

    use super::*;

    #[test]
    fn it_rings_once_at_the_latest_time_that_was_set() {
        let (sender, rings) = mpsc::channel();
        let alarm = Alarm::start(move || _ = sender.send(Instant::now())).unwrap();
        alarm.set(Some(Instant::now() + Duration::from_secs(3600)));
        let due = Instant::now() + Duration::from_millis(5);
        alarm.set(Some(due));
        assert!(rings.recv_timeout(Duration::from_secs(60)).unwrap() >= due);
        assert!(rings.recv_timeout(Duration::from_millis(50)).is_err());
    }
}
