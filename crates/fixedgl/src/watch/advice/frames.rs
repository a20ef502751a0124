//! Drawing that is never shown: it is not swapped, or it is cleared first.

use super::Seen;
use super::notes::{Blame, Certainty, Certainty::*, Notes};
use crate::constants::*;
use crate::state::State;

pub(super) const CLEARED_LAST: &str = "cleared-last";
/// How many pictures may be wiped unseen and unread before the first swap.
const MOST_WIPED: u32 = 4;

#[derive(Default)]
pub(super) struct Frames {
    /// The latest drawing that has been neither shown, read nor cleared, and its buffers.
    unseen: Option<(Blame, [bool; 2])>,
    /// The clear that wiped such drawing, if nothing has been drawn since.
    last_clear: Option<Blame>,
    wiped: u32,
    has_shown_a_frame: bool,
}

impl Frames {
    pub(super) fn call(&mut self, call: &Seen) {
        if call.starts_with_any(&["glCopyTex", "glReadPixels", "glAccum"]) {
            self.unseen = None;
        }
    }

    pub(super) fn draw(&mut self, state: &State, notes: &mut Notes) {
        self.unseen = Some((notes.here(), state.framebuffer.buffers(state.color.draw_buffer)));
        self.last_clear = None;
    }

    pub(super) fn clear(&mut self, state: &State, notes: &mut Notes) {
        let cleared = state.framebuffer.buffers(state.color.draw_buffer);
        let is_whole = !state.is_on(GL_SCISSOR_TEST) && state.color.write[..3] == [true; 3];
        let Some((drawing, buffers)) =
            self.unseen.take_if(|(_, drawn)| is_whole && *drawn == cleared)
        else {
            return;
        };
        self.last_clear = Some(notes.here());
        self.wiped = self.wiped.saturating_add(1);
        if self.wiped > MOST_WIPED && buffers == BACK && !self.has_shown_a_frame {
            no_swap(Hint, &drawing, notes);
        }
    }

    pub(super) fn display_returned(&mut self, goes_on: bool, notes: &mut Notes) {
        if let Some((drawing, BACK)) = self.unseen.as_ref().filter(|_| !self.has_shown_a_frame) {
            no_swap(Certainty::fault_if(!goes_on), drawing, notes);
        }
    }

    pub(super) fn frame(&mut self, is_blank: bool, notes: &mut Notes) {
        if let Some(blame) = self.last_clear.take().filter(|_| is_blank) {
            notes.say(
                Fault,
                CLEARED_LAST,
                &blame,
                "The frame is blank, because this clear comes after all of its drawing.",
                "glClear(...); first in the display function",
            );
        }
        (self.unseen, self.has_shown_a_frame) = (None, true);
    }
}

const BACK: [bool; 2] = [false, true];

fn no_swap(certainty: Certainty, drawing: &Blame, notes: &mut Notes) {
    notes.say(
        certainty,
        "no-swap",
        drawing,
        "This draws into the back buffer, which is never swapped, so the window stays blank.",
        "glutSwapBuffers(); last in the display function",
    );
}
