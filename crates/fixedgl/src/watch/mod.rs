//! The debugging aids that watch a context's calls: the trace, the advice and a survey.
//!
//! A machine that nobody watches has no [`Watch`], and its calls never come here.

pub(crate) mod advice;
pub(crate) mod survey;
pub(crate) mod toolkit;
pub(crate) mod trace;

use crate::error::Error;
use crate::logging::{Message, Origin};
use crate::signature::{Argument, Call};
use crate::state::State;
use advice::{Advisor, Place, Seen};
use std::panic::Location;
use std::sync::atomic::{AtomicU64, Ordering};
use survey::Survey;
use trace::Trace;

#[derive(Default)]
pub(crate) struct Watch {
    pub(crate) trace: Option<Trace>,
    pub(crate) advisor: Option<Advisor>,
    pub(crate) survey: Option<Survey>,
    /// The program's latest call.
    latest: Option<Place>,
    /// Whether that is a GLU or GLUT call which is still running, and to which its GL calls are
    /// attributed.
    pub(crate) in_toolkit: bool,
    /// Whether the calls are the C library's own, which a Rust port would not make.
    pub(crate) is_paused: bool,
    /// A frame that a `glFlush` has ended waits until that call has been seen.
    pub(crate) finished_frame: Option<u64>,
}

impl Watch {
    /// Numbers a call across all contexts, as the trace lists them.
    fn count_call(&mut self, name: &'static str, location: &'static Location<'static>) -> Place {
        static CALLS: AtomicU64 = AtomicU64::new(0);
        match self.latest {
            Some(place) if self.in_toolkit => place,
            _ => {
                let number = CALLS.fetch_add(1, Ordering::Relaxed) + 1;
                *self.latest.insert(Place { name, origin: Origin { location, number } })
            }
        }
    }

    /// Where the program's latest call came from.
    pub(crate) fn origin(&self) -> Option<Origin> {
        self.latest.map(|place| place.origin)
    }

    /// Sees a GL call that has run. More are sure to follow one that is `mid_primitive`.
    pub(crate) fn see_call(
        &mut self,
        call: &Call,
        result: Result<Argument, &Error>,
        state: &State,
        mid_primitive: bool,
    ) {
        if self.is_paused {
            return;
        }
        let place = self.count_call(call.site.signature.name, call.site.location);
        if let Some(advisor) = &mut self.advisor {
            advisor.call(&Seen::of(call, result.is_err(), self.in_toolkit), place, state);
        }
        if let Some(trace) = &mut self.trace {
            trace.call(call, &result, (!self.in_toolkit).then_some(place.origin));
            if !(self.in_toolkit || mid_primitive || state.open_list.is_some()) {
                trace.write_out();
            }
        }
    }

    /// Ends any frame that is finished, and gives what there is for the log.
    pub(crate) fn settle(&mut self, state: &State, outbox: &mut Vec<Message>) {
        let frame = self.finished_frame.take();
        for advice in self.advisor.iter_mut().flat_map(Advisor::take_advice) {
            if let Some(trace) = &mut self.trace {
                trace.remark(format_args!("advice\t{}", advice.fields()));
            }
            outbox.push(Message {
                level: log::Level::Warn,
                text: advice.to_string(),
                origin: None,
            });
        }
        if let Some(trace) = &mut self.trace {
            if let Some(frame) = frame {
                trace.frame(frame, state);
            }
            outbox.extend(trace.failure.take());
        }
    }

    #[cold]
    pub(crate) fn enter_toolkit(
        &mut self,
        name: &'static str,
        arguments: &toolkit::Arguments,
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
    pub(crate) fn leave_toolkit(&mut self) {
        self.in_toolkit = false;
        if let Some(trace) = &mut self.trace {
            trace.write_out();
        }
    }
}
