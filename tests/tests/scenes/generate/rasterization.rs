//! How points, lines and polygons become fragments.

use fixedgl::gl::*;

use super::{Author, DISTANCE, Move};
use crate::scene::SIZE;

pub(super) const POINTS: &[Move] = &[
    |a| gl!(a, glPointSize(a.size())),
    |a| gl!(a, glPointSize(a.size())),
    |a| a.switch(GL_POINT_SPRITE),
    Author::point_attenuation,
];

pub(super) const LINES: &[Move] = &[
    |a| gl!(a, glLineWidth(a.size())),
    |a| gl!(a, glLineWidth(a.size())),
    Author::line_smooth,
    Author::line_stipple,
];

pub(super) const POLYGONS: &[Move] = &[
    Author::polygon_mode,
    Author::polygon_offset,
    Author::culling,
    |a| gl!(a, glFrontFace(a.pick(&[GL_CW, GL_CCW]))),
    |a| {
        gl!(a, glPolygonStipple(a.bytes(128)));
        if a.has_one_polygon_mode {
            a.switch(GL_POLYGON_STIPPLE);
        }
    },
];

impl Author {
    /// A point size or a line width.
    pub(super) fn size(&mut self) -> f32 {
        let any = self.float(0.3..7.0);
        self.pick(&[1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, any, any, any])
    }

    fn line_smooth(&mut self) {
        if self.has_one_polygon_mode {
            self.switch(GL_LINE_SMOOTH);
            // Outlines draw shared edges twice, and rounding would decide which is nearer.
            gl!(self, glDepthMask(false));
        }
        if self.chance(0.8) {
            gl!(self, glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA));
        }
    }

    /// Only their discs are compared, since Mesa's coverage is wrong: see `mesa_faults`.
    pub(super) fn round_points(&mut self) {
        gl!(self, glEnable(GL_POINT_SMOOTH), glColorMask(true, true, true, false));
    }

    /// In a viewport that fills the window, as llvmpipe cuts such points: see `mesa_faults`.
    fn point_attenuation(&mut self) {
        gl!(self, glViewport(0, 0, SIZE, SIZE));
        let [constant, linear, quadratic] = self.floats(0.0..0.3);
        let factors = [constant, linear / DISTANCE, quadratic / (DISTANCE * DISTANCE)];
        gl!(self, glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, factors));
        gl!(self, glPointParameterf(GL_POINT_SIZE_MIN, self.float(0.0..3.0)));
        gl!(self, glPointParameterf(GL_POINT_SIZE_MAX, self.float(3.0..12.0)));
    }

    pub(super) fn line_stipple(&mut self) {
        let any = self.int(0..=0xFFFF);
        gl!(self, glLineStipple(self.int(1..=3), self.pick(&[0x00FF, 0xAAAA, 0x1C47, any, any])));
        self.switch(GL_LINE_STIPPLE);
    }

    pub(super) fn polygon_mode(&mut self) {
        let face = if self.has_one_polygon_mode { GL_FRONT_AND_BACK } else { self.face() };
        gl!(self, glPolygonMode(face, self.pick(&[GL_LINE, GL_LINE, GL_POINT, GL_FILL])));
    }

    fn polygon_offset(&mut self) {
        gl!(self, glPolygonOffset(self.float(-3.0..3.0), self.pick(&[-1e5, -4.0, 4.0, 1e5])));
        // llvmpipe offsets filled polygons for any of these: see `mesa_faults`.
        gl!(self, glEnable(GL_POLYGON_OFFSET_FILL));
        self.switch(GL_POLYGON_OFFSET_LINE);
        self.switch(GL_POLYGON_OFFSET_POINT);
    }

    pub(super) fn culling(&mut self) {
        gl!(
            self,
            glCullFace(self.pick(&[
                GL_BACK,
                GL_BACK,
                GL_BACK,
                GL_FRONT,
                GL_FRONT,
                GL_FRONT_AND_BACK
            ]))
        );
        self.switch(GL_CULL_FACE);
    }
}
