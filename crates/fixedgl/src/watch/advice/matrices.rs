//! Projections, and the matrix stacks.

use super::Seen;
use super::notes::{Blame, Certainty, Certainty::*, Notes};
use crate::constants::*;
use crate::modes::MatrixMode;
use crate::state::State;
use crate::state::transform::MatrixStack;
use glam::Mat4;

const PARALLELS: [&str; 2] = ["gluOrtho2D", "glOrtho"];
const NAMES: [&str; 2] = ["modelview", "projection"];
const PROJECTION: usize = 1;

/// What has gone into one matrix of a stack since it was loaded.
#[derive(Clone, Default)]
struct History {
    /// Whether the projection in it, if any, is a perspective.
    has_perspective: Option<bool>,
    second_projection: Option<(Certainty, Blame)>,
    camera: Option<Blame>,
}

#[derive(Default)]
struct Stack {
    top: History,
    /// The matrix itself, to tell whether a list has changed it.
    matrix: Mat4,
    /// Each saved matrix, with the push that saved it.
    below: Vec<(History, Blame)>,
    depth_at_last_frame: usize,
    /// For how many frames in a row that has risen.
    rises: u32,
}

#[derive(Default)]
pub(super) struct Stacks {
    stacks: [Stack; 2],
    /// Whether the frame has had a clear. Without, it may be a `glFlush` in the middle of a picture.
    pub(super) frame_is_whole: bool,
}

fn real_stacks(state: &State) -> [&MatrixStack; 2] {
    [&state.matrices.modelview, &state.matrices.projection]
}

impl Stacks {
    pub(super) fn call(&mut self, call: &Seen, is_camera: bool, state: &State, notes: &mut Notes) {
        for (stack, real) in self.stacks.iter_mut().zip(real_stacks(state)) {
            stack.follow(real, call, notes);
        }
        let top = match state.transform.matrix_mode {
            MatrixMode::Modelview => &mut self.stacks[0].top,
            MatrixMode::Projection => &mut self.stacks[PROJECTION].top,
            MatrixMode::Texture => return,
        };
        let is_perspective = call.near_plane().is_some();
        if call.starts_with_any(&["glLoadIdentity", "glLoadMatrix", "glLoadTranspose"]) {
            *top = History::default();
        } else if is_camera {
            top.camera = Some(notes.here());
        } else if (is_perspective || PARALLELS.contains(&call.name)) && !call.is_nested {
            // A parallel projection is a mere scale and shift, which may be meant as a zoom.
            if let Some(was_perspective) = top.has_perspective.replace(is_perspective) {
                let certainty = Certainty::fault_if(was_perspective && is_perspective);
                top.second_projection = Some((certainty, notes.here()));
            }
        }
    }

    /// A matrix that nothing is drawn with does no harm.
    pub(super) fn primitive(&self, state: &State, is_lit: bool, notes: &mut Notes) {
        for (certainty, blame) in self.stacks.iter().flat_map(|stack| &stack.top.second_projection)
        {
            notes.say(
                *certainty,
                "projection-twice",
                blame,
                "This multiplies a projection onto the one that the matrix already holds.",
                "glMatrixMode(GL_PROJECTION); glLoadIdentity(); before it",
            );
        }
        if let Some(blame) = &self.stacks[PROJECTION].top.camera
            && (is_lit || state.is_on(GL_FOG))
        {
            notes.say(
                Hint,
                "camera-in-projection",
                blame,
                "The camera is in the projection matrix, where highlights and fog take no account of it.",
                "glMatrixMode(GL_MODELVIEW); glLoadIdentity(); before gluLookAt",
            );
        }
    }

    pub(super) fn frame(&mut self, state: &State, notes: &mut Notes) {
        /// The first two may come from setting up, and from the first reshape.
        const RISES: u32 = 3;
        if !std::mem::take(&mut self.frame_is_whole) {
            return;
        }
        for ((stack, real), name) in self.stacks.iter_mut().zip(real_stacks(state)).zip(NAMES) {
            let before = std::mem::replace(&mut stack.depth_at_last_frame, real.below.len());
            stack.rises = if real.below.len() > before { stack.rises + 1 } else { 0 };
            if let Some((_, push)) = stack.below.get(before).filter(|_| stack.rises >= RISES) {
                notes.say(
                    Fault,
                    "stack-grows",
                    push,
                    format_args!(
                        "The {name} stack is deeper after each frame. When it has {} matrices, pushes will fail.",
                        real.most
                    ),
                    "glPopMatrix(); for each glPushMatrix",
                );
            }
        }
    }
}

impl Stack {
    fn follow(&mut self, real: &MatrixStack, call: &Seen, notes: &mut Notes) {
        while self.below.len() < real.below.len() {
            self.below.push((self.top.clone(), notes.here()));
        }
        if let Some((saved, _)) = self.below.drain(real.below.len()..).next() {
            self.top = saved;
        }
        if std::mem::replace(&mut self.matrix, real.top) != real.top
            && call.name.starts_with("glCallList")
        {
            self.top = History::default();
        }
    }
}

pub(super) fn check_near_plane(call: &Seen, notes: &mut Notes) {
    if let Some(near @ ..=0.0) = call.near_plane() {
        let effect =
            if call.failed { "the call is ignored" } else { "depths cannot be told apart" };
        notes.say_here(
            Fault,
            "near-plane",
            format_args!("The near plane is at {near}, so {effect}."),
            "gluPerspective or glFrustum with a near distance above 0, such as 0.1",
        );
    }
}
