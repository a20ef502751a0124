//! What the bodies of GLUT's functions share: reaching the toolkit, and reporting a refusal.

use super::remote::{self, Request};
use super::state::{Toolkit, try_with};
use crate::canvas::Canvas;
use crate::footprints;
use crate::report::{self, Refusal};

/// The body of a GLUT function that may come before `glutInit`. A refusal is logged.
#[track_caller]
pub(crate) fn configure<R: Default>(
    name: &str,
    work: impl FnOnce(&mut Toolkit) -> Result<R, Refusal>,
) -> R {
    footprints::called(name, std::panic::Location::caller());
    report::or_refuse(name, try_with(work))
}

/// The body of any other GLUT function.
#[track_caller]
pub(crate) fn call<R: Default>(
    name: &str,
    work: impl FnOnce(&mut Toolkit) -> Result<R, Refusal>,
) -> R {
    configure(name, |toolkit| toolkit.require_init().and_then(|()| work(toolkit)))
}

/// The body of a GLUT function that the program cannot go on without.
#[track_caller]
pub(crate) fn insist<R>(name: &str, work: impl FnOnce(&mut Toolkit) -> Result<R, Refusal>) -> R {
    match try_with(|toolkit| toolkit.require_init().and_then(|()| work(toolkit))) {
        Ok(value) => value,
        Err(reason) => report::fatal(name, reason),
    }
}

/// Follows a request on GLUT's own thread, or sends it there.
#[track_caller]
pub(crate) fn request(name: &str, request: Request) {
    footprints::called(name, std::panic::Location::caller());
    let outcome = try_with(|toolkit| match toolkit.require_init() {
        Ok(()) => toolkit.follow(request),
        // A `Headless` has no main loop to ask.
        Err(_) if Canvas::current().is_some() || remote::post(request) => Ok(()),
        Err(reason) => Err(reason),
    });
    report::or_refuse(name, outcome);
}

impl Toolkit {
    pub(super) fn follow(&mut self, request: Request) -> Result<(), Refusal> {
        match request {
            Request::Redisplay(Some(id)) => self.window(id)?.needs_display = true,
            Request::Redisplay(None) => self.current()?.needs_display = true,
            Request::LeaveMainLoop => self.leaving = true,
        }
        Ok(())
    }
}
