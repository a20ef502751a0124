//! Shows calls, primitives and frames to the trace and the advice.

use super::Machine;
use crate::device::ReadSource;
use crate::error::Error;
use crate::geometry::arrays::Elements;
use crate::settings::Settings;
use crate::signature::{Call, Describe};
use crate::state::State;
use crate::watch::Watch;
use crate::watch::advice::{self, Advisor};
use crate::watch::survey::Survey;
use crate::watch::trace::Trace;
use glam::Vec3;
use std::sync::atomic::Ordering;

impl Machine {
    /// Starts the trace and the advice, as far as they are asked for.
    pub(crate) fn watch_as_asked(&mut self, settings: &Settings) -> Result<(), String> {
        if let Some(trace) = &settings.trace {
            self.start_watching().trace = Some(Trace::start(trace)?);
        }
        if settings.advice || advice::IS_REQUESTED.load(Ordering::Relaxed) {
            self.start_advising();
        }
        Ok(())
    }

    pub(crate) fn start_advising(&mut self) {
        self.set_batching(false);
        self.start_watching().advisor.get_or_insert_default();
    }

    pub(crate) fn start_survey(&mut self) {
        let was_batching = self.batching;
        self.set_batching(false);
        self.start_watching().survey.get_or_insert(Survey { draws: Vec::new(), was_batching });
    }

    pub(crate) fn finish_survey(&mut self) -> Option<Survey> {
        let survey = self.watch.as_mut()?.survey.take()?;
        if self.watch.take_if(|watch| watch.trace.is_none() && watch.advisor.is_none()).is_some() {
            self.fast_path = !self.is_recording();
        }
        self.set_batching(survey.was_batching);
        Some(survey)
    }

    pub(crate) fn is_advising(&self) -> bool {
        self.watch.as_ref().is_some_and(|watch| watch.advisor.is_some())
    }

    /// Shows something to the advisor, if there is one.
    #[inline(always)]
    pub(crate) fn advise(&mut self, show: impl FnOnce(&mut Advisor, &State)) {
        if let Some(advisor) = self.watch.as_mut().and_then(|watch| watch.advisor.as_mut()) {
            show(advisor, &self.state);
        }
    }

    #[inline]
    pub(super) fn show_batch(&mut self) {
        let Some(watch) = &mut self.watch else { return };
        if let Some(advisor) = &mut watch.advisor {
            advisor.primitive(&self.batch, &self.state);
        }
        if let Some(survey) = watch.survey.as_mut().filter(|_| !self.batch.is_empty()) {
            survey.see_draw(&self.state);
        }
    }

    pub(super) fn show_frame(&mut self) {
        let Some(watch) = &mut self.watch else { return };
        watch.finished_frame = Some(self.frames.count);
        let is_blank =
            watch.advisor.as_ref().is_some_and(Advisor::wants_picture) && self.is_blank();
        self.advise(|advisor, state| advisor.frame(is_blank, state));
    }

    /// Whether the finished frame is all in the clear colour.
    fn is_blank(&mut self) -> bool {
        /// What a buffer of 5 bits a channel may be off by.
        const ROUNDING: f32 = 0.04;
        let buffer =
            if self.state.framebuffer.double_buffer { ReadSource::Back } else { ReadSource::Front };
        let image = self.renderer.read_whole(&self.state, buffer);
        image.is_ok_and(|image| {
            let mut pixels = image.bytes.as_chunks().0.iter().map(|&[r, g, b, _]| [r, g, b]);
            pixels.next().is_some_and(|first| {
                let color = Vec3::from(first.map(f32::from)) / 255.0;
                color.abs_diff_eq(self.state.color.clear.truncate(), ROUNDING)
                    && pixels.all(|pixel| pixel == first)
            })
        })
    }

    /// From now on no call takes the fast path, and each is seen when it ends.
    fn start_watching(&mut self) -> &mut Watch {
        (self.fast_path, self.outbox.wants_attention) = (false, true);
        self.batch.allow_fast_path(false);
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
