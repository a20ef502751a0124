//! What watches a context's calls for the programmer: the trace.
//!
//! A machine that nobody watches has no [`Watch`], and its calls never come here.

pub mod toolkit;
pub(crate) mod trace;

use crate::context::messages::{Message, Origin};
use crate::entry::signature::{Argument, Call};
use crate::error::Error;
use crate::state::State;
use std::panic::Location;
use std::sync::atomic::{AtomicU64, Ordering};
use trace::Trace;

#[derive(Default)]
pub(crate) struct Watch {
    pub(crate) trace: Option<Trace>,
    /// The program's latest call.
    latest: Option<Origin>,
    /// Whether that is a GLU or GLUT call which is still running, and answers for the GL calls.
    in_toolkit: bool,
    /// A frame that a `glFlush` has ended waits until that call has been seen.
    pub(crate) finished_frame: Option<u64>,
}

impl Watch {
    /// Numbers a call across all contexts, as the trace lists them.
    fn count_call(&mut self, location: &'static Location<'static>) -> Origin {
        static CALLS: AtomicU64 = AtomicU64::new(0);
        match self.latest {
            Some(origin) if self.in_toolkit => origin,
            _ => {
                let number = CALLS.fetch_add(1, Ordering::Relaxed) + 1;
                *self.latest.insert(Origin { location, number })
            }
        }
    }

    /// Where the program's latest call came from.
    pub(crate) fn origin(&self) -> Option<Origin> {
        self.latest
    }

    /// Sees a GL call that has run. More are sure to follow one that is `mid_primitive`.
    pub(crate) fn see_call(
        &mut self,
        call: &Call,
        result: Result<Argument, &Error>,
        state: &State,
        mid_primitive: bool,
    ) {
        let origin = self.count_call(call.site.location);
        if let Some(trace) = &mut self.trace {
            trace.call(call, &result, (!self.in_toolkit).then_some(origin));
            if !(self.in_toolkit || mid_primitive || state.open_list.is_some()) {
                trace.write_out();
            }
        }
    }

    /// Ends any frame that is finished, and gives what there is for the log.
    pub(crate) fn settle(&mut self, state: &State, outbox: &mut Vec<Message>) {
        let frame = self.finished_frame.take();
        if let Some(trace) = &mut self.trace {
            if let Some(frame) = frame {
                trace.frame(frame, state);
            }
            outbox.extend(trace.failure.take());
        }
    }
}
