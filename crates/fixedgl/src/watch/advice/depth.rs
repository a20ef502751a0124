//! The depth buffer.

use super::Seen;
use super::notes::{Blame, Certainty, Certainty::*, Notes};
use crate::constants::*;
use crate::modes::Comparison;
use crate::state::State;

#[derive(Clone, Copy, Default, PartialEq)]
enum Contents {
    #[default]
    Undefined,
    Cleared,
    ThisFrame,
    EarlierFrame,
}

#[derive(Default)]
pub(super) struct Depth {
    contents: Contents,
    /// This frame's clear of the colour buffer.
    color_clear: Option<Blame>,
    /// Whether it does what could stand in for a clear: turns the test round, or draws depths.
    has_other_means: bool,
}

impl Depth {
    pub(super) fn call(&mut self, call: &Seen) {
        self.has_other_means |= call.starts_with_any(&["glDepthRange", "glCopyPixels"])
            || call.name == "glDrawPixels"
                && call.number(&["format"]) == Some(GL_DEPTH_COMPONENT.into());
    }

    pub(super) fn clear(&mut self, mask: u32, notes: &mut Notes) {
        if mask & GL_DEPTH_BUFFER_BIT != 0 {
            self.contents = Contents::Cleared;
        }
        if mask & GL_COLOR_BUFFER_BIT != 0 {
            self.color_clear = Some(notes.here());
        }
    }

    pub(super) fn primitive(&mut self, state: &State, notes: &mut Notes) {
        if !state.is_on(GL_DEPTH_TEST) {
            return;
        }
        if state.framebuffer.depth_bits == 0 {
            return notes.say_here(
                Fault,
                "no-depth-buffer",
                "The depth test is on and the window has no depth buffer, so what is drawn last is in front.",
                "glutInitDisplayMode(... | GLUT_DEPTH); before glutCreateWindow",
            );
        }
        if !state.depth.write {
            return;
        }
        self.has_other_means |=
            !matches!(state.depth.function, Comparison::Less | Comparison::LessOrEqual);
        if let (Some(blame), Contents::Undefined | Contents::EarlierFrame) =
            (&self.color_clear, self.contents)
            && state.depth.function != Comparison::Always
        {
            notes.say(
                // A single buffer's glFlush may come in the middle of a picture.
                Certainty::fault_if(
                    !self.has_other_means
                        && (state.framebuffer.double_buffer
                            || self.contents == Contents::Undefined),
                ),
                "depth-not-cleared",
                blame,
                "This clears the colours and not the depths, so old depths hide what is drawn.",
                "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);",
            );
        }
        self.contents = Contents::ThisFrame;
    }

    pub(super) fn frame(&mut self) {
        self.color_clear = None;
        if self.contents == Contents::ThisFrame {
            self.contents = Contents::EarlierFrame;
        }
    }
}
