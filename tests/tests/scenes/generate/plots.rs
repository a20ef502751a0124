//! The sequences of steps that the families share.

use fixedgl::gl::*;

use super::lighting::LIGHTING;
use super::{Author, Move};
use crate::scene::Part;

/// The state changes that affect every kind of primitive.
pub(super) const GENERAL: &[Move] = &[
    Author::fog_or_color_sum,
    Author::fog_or_color_sum,
    Author::shade_model,
    Author::current_color,
    Author::clip_plane,
    Author::alpha_test,
    Author::viewport,
    Author::depth_range,
    |a| a.switch(GL_LIGHTING),
];

impl Author {
    pub(super) fn open(&mut self) {
        self.step(Self::camera);
        self.step(|a| a.switch(GL_DEPTH_TEST));
    }

    /// A shape in one of the modes, sent in any way.
    pub(super) fn drawn(&mut self, modes: &[u32], cells: usize) {
        let mode = self.pick(modes);
        let shape = self.shape(mode, cells);
        if self.chance(0.5) { self.immediate(&shape) } else { self.through_arrays(&shape, 0.3) }
    }

    pub(super) fn rasterized(&mut self, changes: &[Move], draw: Move) {
        self.open();
        self.some(0..=1, &[Self::light_up]);
        for _ in 0..3 {
            self.some(1..=2, changes);
            self.some(0..=1, GENERAL);
            self.step(Self::place);
            self.step(draw);
        }
    }

    fn anything(&mut self) {
        let mode = self.among(GL_POINTS, 10);
        match self.int(0..=9) {
            0 | 1 => self.evaluated(),
            // Large enough to be drawn from its own VBO.
            2 | 3 => self.drawn(&[mode], if mode < GL_TRIANGLES { 23 } else { 16 }),
            _ => self.drawn(&[mode], 3),
        }
    }

    /// Anything, drawn after some of the changes, which an attribute stack may then undo.
    pub(super) fn mixed(&mut self, changes: &[Move]) {
        for _ in 0..3 {
            let is_pushed = self.chance(0.3);
            if is_pushed {
                let any = self.random.u32(..=GL_ALL_ATTRIB_BITS & 0xF_FFFF);
                self.step(|a| gl!(a, glPushAttrib(a.pick(&[any, any, GL_ALL_ATTRIB_BITS]))));
            }
            self.some(2..=4, changes);
            self.step(Self::place);
            if self.chance(0.25) {
                self.through_lists(Self::anything)
            } else {
                self.step(Self::anything)
            }
            if is_pushed {
                self.step(|a| {
                    a.draw_nothing();
                    gl!(a, glPopAttrib());
                });
            }
        }
    }

    /// Compiles `draw` into a new display list, and calls that twice.
    pub(super) fn through_lists(&mut self, draw: Move) {
        self.lists += 1;
        self.within(Part::Setup, |a| {
            gl!(a, glNewList(a.lists, GL_COMPILE));
            draw(a);
            gl!(a, glEndList());
        });
        self.step(|a| gl!(a, glCallList(a.lists)));
        self.step(Self::place);
        self.step(|a| {
            gl!(a, glListBase(a.lists - 1), glCallLists(1, GL_UNSIGNED_BYTE, vec![1_u8]))
        });
    }

    /// Named shapes, after `start` has chosen a render mode.
    pub(super) fn picked(&mut self, start: Move) {
        self.has_edge_flags = false;
        start(self);
        // Mesa generates coordinates only for a unit that is on: see `mesa_faults`.
        self.white_texture();
        self.open();
        self.some(0..=1, &[Self::light_up]);
        self.step(|a| gl!(a, glInitNames(), glPushName(0)));
        let changes = [
            LIGHTING,
            &[
                Self::clip_plane,
                Self::culling,
                Self::polygon_mode,
                Self::viewport,
                Self::depth_range,
                Self::generation,
            ],
        ]
        .concat();
        for name in 1..=5 {
            self.some(0..=2, &changes);
            // Its feedback also ignores flat shading.
            gl!(self, glShadeModel(GL_SMOOTH));
            self.step(|a| match a.int(0..=3) {
                0 => gl!(a, glPushName(name), glPassThrough(name)),
                1 => gl!(a, glPopName(), glPushName(name)),
                _ => gl!(a, glLoadName(name)),
            });
            self.step(|a| {
                a.place();
                gl!(a, glTranslatef(a.pick(&[0, 0, 40, 120]), 0, 0));
            });
            self.step(|a| match a.among(GL_POINTS, 11) {
                mode @ ..=GL_POLYGON => a.drawn(&[mode], 2),
                _ => {
                    gl!(a, glDisable(GL_LIGHTING));
                    a.bitmaps();
                }
            });
        }
        self.within(Part::Questions, |a| gl!(a, glRenderMode(GL_RENDER)));
    }
}
