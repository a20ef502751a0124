//! How GLU and GLUT say that they are at work. Not part of the public API.
//!
//! The GL calls that they make for a program are then blamed on the program's line, and traced
//! under the call that the program wrote.

use super::advice::Seen;
use crate::args::Number;
use crate::context::{current, messages};
use crate::entry::signature::{Argument, Style, numbers};
use crate::names::Name;
use crate::state::State;
use std::panic::Location;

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

/// An argument of a GLU or GLUT call.
pub trait Shown {
    /// As the trace prints it.
    fn text(&self) -> String;

    /// Its value, if it is one number.
    fn number(&self) -> Option<f64> {
        None
    }

    /// Its bytes, if it is an image.
    fn bytes(&self) -> Option<&[u8]> {
        None
    }
}

/// An image. What is made of it shows in the GL calls that follow.
pub struct Pixels<'a>(pub Option<&'a [u8]>);

impl Shown for Pixels<'_> {
    fn text(&self) -> String {
        Argument::Pointer.print(Style::Plain)
    }

    fn bytes(&self) -> Option<&[u8]> {
        self.0
    }
}

/// An argument whose value the call does not read, such as the place for a result.
pub const UNREAD: Pixels = Pixels(None);

/// A number that is printed by name.
pub struct Enumerant(pub u32);

/// The numbers behind a pointer.
pub struct Several<'a, T>(pub &'a [T]);

/// In single precision, so that a port's `f32` reads as its original's `double` does.
impl<T: Number> Shown for T {
    fn text(&self) -> String {
        (self.to::<f32>() + 0.0).to_string()
    }

    fn number(&self) -> Option<f64> {
        Some(self.to())
    }
}

impl<T: Number> Shown for Several<'_, T> {
    fn text(&self) -> String {
        let singles: Vec<f32> = self.0.iter().map(|number| number.to()).collect();
        numbers(&singles).print(Style::Plain)
    }
}

impl Shown for Enumerant {
    fn text(&self) -> String {
        Name(self.0).to_string()
    }

    fn number(&self) -> Option<f64> {
        Some(self.0.into())
    }
}

impl Shown for std::fmt::Arguments<'_> {
    fn text(&self) -> String {
        self.to_string()
    }
}

/// The arguments of a call, by name.
pub type Arguments<'a> = [(&'static str, &'a dyn Shown)];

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
            messages::deliver();
        }
    }
}

/// GLUT's display callback has returned. With `goes_on`, an idle callback or a timer is to come.
pub fn display_returned(goes_on: bool) {
    current::with(|machine| {
        machine.advise(|advisor, state| advisor.display_returned(goes_on, state))
    });
    messages::deliver();
}

/// Runs queries that are no part of the program, and so of neither its trace nor its advice.
pub fn unwatched<R>(queries: impl FnOnce() -> R) -> R {
    let pause = |is_paused| {
        current::with(|machine| machine.watch.as_mut().map(|it| it.is_paused = is_paused))
    };
    pause(true);
    let answer = queries();
    pause(false);
    answer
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

impl super::Watch {
    #[cold]
    fn enter_toolkit(
        &mut self,
        name: &'static str,
        arguments: &Arguments,
        location: &'static Location,
        state: &State,
    ) {
        let place = self.count_call(name, location);
        if let Some(advisor) = &mut self.advisor {
            advisor.call(&Seen::of_toolkit(name, arguments), place, state);
        }
        self.in_toolkit = true;
        if let Some(trace) = &mut self.trace {
            trace.toolkit_call(name, arguments, place.origin);
        }
    }

    #[cold]
    fn leave_toolkit(&mut self) {
        self.in_toolkit = false;
        if let Some(trace) = &mut self.trace {
            trace.write_out();
        }
    }
}
