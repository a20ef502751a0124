//! Where the machine meets what watches it.

use super::Machine;
use crate::context::ContextError;
use crate::entry::signature::{Call, Describe};
use crate::error::Error;
use crate::geometry::columns::Elements;
use crate::watch::Watch;
use crate::watch::trace::Trace;

impl Machine {
    /// Starts what the environment asks for.
    pub(crate) fn watch_as_asked(&mut self) -> Result<(), ContextError> {
        if let Some(trace) = Trace::from_environment()? {
            self.start_watching().trace = Some(trace);
        }
        Ok(())
    }

    /// From now on every call takes the ordinary way, and is seen when it ends.
    fn start_watching(&mut self) -> &mut Watch {
        (self.short_cut, self.wants_attention) = (false, true);
        self.batch.allow_short_cut(false);
        self.watch.get_or_insert_default()
    }

    pub(crate) fn show_call(&mut self, call: &Call, result: Result<&dyn Describe, &Error>) {
        if let Some(watch) = &mut self.watch {
            watch.see_call(call, result.map(Describe::describe), &self.state, self.batch.is_open());
        }
    }

    #[inline]
    pub(super) fn show_array_draw(&mut self, draws: &[Elements]) {
        if let Some(trace) = self.watch.as_mut().and_then(|watch| watch.trace.as_mut()) {
            trace.array_draw(&self.state.arrays, draws);
        }
    }

    pub(super) fn show_surface(&mut self) {
        if let Some(trace) = self.watch.as_mut().and_then(|watch| watch.trace.as_mut()) {
            trace.surface(&self.state.framebuffer);
        }
    }
}
