//! Errors and warnings, on their way to `glGetError` and the log.

use super::Machine;
use super::parts::FlushHook;
use crate::error::{Error, Result};
use crate::logging::{Message, Origin};
use crate::names::Name;
use crate::signature::Site;
use log::Level;
use std::fmt::Display;
use std::panic::Location;

impl Machine {
    /// Whether there is more to do after a call that went well.
    #[inline(always)]
    pub(crate) fn needs_attention(&self) -> bool {
        self.outbox.wants_attention | !self.renderer.failures.is_empty()
    }

    /// Reports the error of a call.
    pub(crate) fn raise(&mut self, error: &Error, call: &dyn Display, location: &'static Location) {
        let watched = self.watch.as_ref().and_then(|watch| watch.origin());
        let text = format!("{call}: {}: {}", Name(error.code()), error.reason());
        self.outbox.add_error(error, text, watched.or(Some(Origin { location, number: 0 })));
    }

    #[cold]
    pub(super) fn warn(&mut self, site: Site, text: String) {
        let origin = Some(Origin { location: site.location, number: 0 });
        self.outbox.messages.push(Message { level: Level::Warn, text, origin });
        self.outbox.wants_attention = true;
    }

    pub(crate) fn take_error(&mut self) -> Result<u32> {
        Ok(self.outbox.take_error())
    }

    /// The messages for the log, and the flush hook if it is due.
    pub(crate) fn take_outbox(&mut self) -> (Vec<Message>, Option<FlushHook>) {
        for failure in self.renderer.failures.drain(..) {
            self.outbox.add_error(&failure, failure.reason().to_owned(), None);
        }
        if let Some(watch) = &mut self.watch {
            watch.settle(&self.state, &mut self.outbox.messages);
        }
        self.outbox.wants_attention = self.watch.is_some();
        (std::mem::take(&mut self.outbox.messages), self.outbox.take_due_hook())
    }
}
