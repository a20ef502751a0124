//! How GLU and GLUT announce their calls to the trace and the advice.
//!
//! The GL calls that they make for a program are then blamed on the program's line, and traced
//! under the call that the program wrote.

use crate::context::{current, delivery};
use std::panic::Location;

pub use crate::watch::toolkit::{Arguments, Enumerant, Pixels, Several, ToolkitArgument, UNREAD};

/// Announces a GLU or GLUT call, which lasts until the result is dropped. Each argument is a
/// variable, or `name = value`.
#[doc(hidden)]
#[macro_export]
macro_rules! toolkit_call {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($call:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::__private::toolkit::enter(
            $call,
            &[$((stringify!($name), &$crate::toolkit_call!(@value $name $($value)?))),*],
        )
    };
}

/// Tells a full trace of a GLU call that makes no GL call. Arguments are as for [`toolkit_call`].
#[doc(hidden)]
#[macro_export]
macro_rules! toolkit_remark {
    ($call:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::__private::toolkit::remark_on_call(
            $call,
            &[$((stringify!($name), &$crate::toolkit_call!(@value $name $($value)?))),*],
        )
    };
}

/// A running GLU or GLUT call.
#[must_use]
pub struct Entered {
    is_watched: bool,
}

/// What [`toolkit_call`] expands to.
#[inline]
#[track_caller]
pub fn enter(name: &'static str, arguments: &Arguments) -> Entered {
    let location = Location::caller();
    let entered = current::with(|machine| match &mut machine.watch {
        Some(watch) if !watch.in_toolkit => {
            watch.enter_toolkit(name, arguments, location, &machine.state);
            true
        }
        _ => false,
    });
    Entered { is_watched: entered == Some(true) }
}

impl Drop for Entered {
    #[inline]
    fn drop(&mut self) {
        if self.is_watched {
            current::with(|machine| machine.watch.as_mut().map(|watch| watch.leave_toolkit()));
            delivery::deliver();
        }
    }
}

/// GLUT's display callback has returned. With `goes_on`, an idle callback or a timer is to come.
pub fn display_returned(goes_on: bool) {
    current::with(|machine| {
        machine.advise(|advisor, state| advisor.display_returned(goes_on, state))
    });
    delivery::deliver();
}

/// Runs queries that are no part of the program, and so of neither its trace nor its advice.
pub fn unwatched<R>(queries: impl FnOnce() -> R) -> R {
    pause_watching(true);
    let answer = queries();
    pause_watching(false);
    answer
}

/// As [`unwatched`], for calls among which the current context changes.
pub fn pause_watching(is_paused: bool) {
    current::with(|machine| machine.watch.as_mut().map(|it| it.is_paused = is_paused));
}

/// Adds a mark to the trace, if that is a full one.
pub fn remark(text: std::fmt::Arguments) {
    current::with(|machine| machine.watch.as_mut()?.trace.as_mut().map(|trace| trace.remark(text)));
}

/// What [`toolkit_remark`] expands to.
#[inline]
#[track_caller]
pub fn remark_on_call(name: &'static str, arguments: &Arguments) {
    let location = Location::caller();
    current::with(|machine| {
        machine
            .watch
            .as_mut()?
            .trace
            .as_mut()
            .map(|it| it.remark_on_call(name, arguments, location))
    });
}
