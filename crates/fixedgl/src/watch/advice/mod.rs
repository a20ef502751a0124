//! `FIXEDGL_ADVICE`: finds the mistakes that OpenGL keeps quiet about.
//!
//! The advisor sees each call, and each primitive, clear and bitmap as it runs, whether the program
//! or a list made it. Batching is off meanwhile, so the state is always the primitive's own.
//! A file has the checks of one subject, and `docs/debugging.md` lists them.

mod blank;
mod colors;
mod depth;
mod frames;
mod images;
mod lighting;
mod matrices;
mod notes;
mod seen;
mod unused;

pub(crate) use notes::Place;
pub(crate) use seen::Seen;

use crate::constants::*;
use crate::geometry::batch::Batch;
use crate::modes::ColorBuffers;
use crate::state::State;
use notes::Notes;
use seen::Primitive;
use std::sync::atomic::AtomicBool;

/// Whether the program has called [`enable_advice`](crate::enable_advice).
pub(crate) static IS_REQUESTED: AtomicBool = AtomicBool::new(false);

#[derive(Default)]
pub(crate) struct Advisor {
    notes: Notes,
    previous_call: &'static str,
    blank: blank::Blank,
    colors: colors::Colors,
    depth: depth::Depth,
    frames: frames::Frames,
    lighting: lighting::Lighting,
    matrices: matrices::Stacks,
    unused: unused::Unused,
}

impl Advisor {
    /// A GL call that has run, or a GLU or GLUT call that is about to. `place` is the program's.
    pub(crate) fn call(&mut self, call: &Seen, place: Place, state: &State) {
        let notes = &mut self.notes;
        notes.start_call(call, place);
        let is_camera = call.is_camera(std::mem::replace(&mut self.previous_call, call.name));
        colors::check_arguments(call, notes);
        images::check_rows(call, state, notes);
        matrices::check_near_plane(call, notes);
        if !call.failed {
            self.lighting.call(call, is_camera, state, notes);
            self.blank.call(call, state, notes);
            self.unused.call(call, notes);
        }
        if !call.failed && !state.only_compiles() {
            self.colors.call(call, state, notes);
            self.depth.call(call);
            self.frames.call(call);
            self.matrices.call(call, is_camera, state, notes);
        }
        notes.end_call();
    }

    /// What one `glEnd` or one draw from the arrays has made.
    pub(crate) fn primitive(&mut self, batch: &Batch, state: &State) {
        let notes = &mut self.notes;
        if !state.picking.is_rendering() {
            return self.blank.picked(notes);
        }
        let primitive = Primitive(batch);
        self.unused.primitive(primitive, state);
        // A pass that only fills the depth or stencil buffer need not care how it would look.
        let shows =
            state.color.write[..3] != [false; 3] && state.color.draw_buffer != ColorBuffers::None;
        let is_lit = shows && self.lighting.primitive(primitive, state, notes);
        if shows {
            self.colors.primitive(state, notes);
        }
        self.matrices.primitive(state, is_lit, notes);
        self.depth.primitive(state, notes);
        self.blank.primitive(primitive, state, notes);
        self.frames.draw(state, notes);
        if shows {
            images::check_textures(state, notes);
        }
    }

    /// A bitmap or another rectangle of pixels, at the raster position.
    pub(crate) fn rectangle(&mut self, is_bitmap: bool, state: &State) {
        if state.picking.is_rendering() {
            self.colors.rectangle(is_bitmap, state, &mut self.notes);
            self.blank.rectangle(state, &mut self.notes);
            self.unused.draw(state);
            self.frames.draw(state, &mut self.notes);
        }
    }

    pub(crate) fn clear(&mut self, mask: u32, state: &State) {
        self.depth.clear(mask, &mut self.notes);
        self.unused.clear(mask, state, &mut self.notes);
        if mask & GL_COLOR_BUFFER_BIT != 0 {
            self.frames.clear(state, &mut self.notes);
            self.lighting.has_started_a_frame = true;
            self.matrices.frame_is_whole = true;
        }
    }

    /// Whether [`frame`](Self::frame) needs to know if the picture is blank.
    pub(crate) fn wants_picture(&self) -> bool {
        self.blank.is_waiting()
    }

    pub(crate) fn frame(&mut self, is_blank: bool, state: &State) {
        let notes = &mut self.notes;
        self.lighting.frame(notes);
        self.colors.frame(notes);
        self.depth.frame();
        self.matrices.frame(state, notes);
        self.frames.frame(is_blank, notes);
        self.blank.frame(is_blank, state, notes);
        self.unused.frame(notes);
    }

    /// GLUT's display callback has returned. With `goes_on`, an idle callback or a timer is to come.
    pub(crate) fn display_returned(&mut self, goes_on: bool, state: &State) {
        self.frames.display_returned(goes_on, &mut self.notes);
        self.blank.explain_if_nothing_drawn(state, &mut self.notes);
    }

    /// What has not been passed on yet.
    pub(crate) fn take_advice(&mut self) -> &[notes::Note] {
        self.notes.take_new()
    }
}
