//! What waits for the program until the running call ends: an error, messages, and the flush hook.

use crate::constants::*;
use crate::error::Error;
use crate::logging::{Message, Origin};
use std::sync::{Arc, Mutex};

pub(crate) type FlushHook = Arc<Mutex<dyn FnMut() + Send>>;

#[derive(Default)]
pub(crate) struct Outbox {
    /// What `glGetError` will return.
    error: u32,
    pub(crate) messages: Vec<Message>,
    pub(crate) flush_hook: Option<FlushHook>,
    hook_is_due: bool,
    /// Whether a hook or a warning is due, or calls are watched. It is one flag, since every call tests it.
    pub(crate) wants_attention: bool,
}

impl Outbox {
    /// `glGetError` keeps the first error; the log gets each.
    pub(crate) fn add_error(&mut self, error: &Error, text: String, origin: Option<Origin>) {
        if self.error == GL_NO_ERROR {
            self.error = error.code();
        }
        self.messages.push(Message { level: log::Level::Error, text, origin });
    }

    pub(crate) fn take_error(&mut self) -> u32 {
        std::mem::replace(&mut self.error, GL_NO_ERROR)
    }

    /// Has the flush hook run once the call ends.
    pub(crate) fn note_flush(&mut self) {
        self.hook_is_due = self.flush_hook.is_some();
        self.wants_attention |= self.hook_is_due;
    }

    pub(crate) fn take_due_hook(&mut self) -> Option<FlushHook> {
        std::mem::take(&mut self.hook_is_due).then(|| self.flush_hook.clone())?
    }
}
