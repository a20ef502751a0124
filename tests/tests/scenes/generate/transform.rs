//! Cameras, placements, clip planes and the viewport.

use fixedgl::gl::*;

use super::{Author, DISTANCE, REACH};
use crate::scene::{Argument, SIZE};

impl Author {
    /// A parallel or a perspective view, whose near and far planes sometimes cut the shapes.
    pub(super) fn camera(&mut self) {
        let depth = if self.chance(0.2) { self.float(15.0..40.0) } else { 150.0 };
        let (near, far) = (DISTANCE - depth, DISTANCE + depth);
        gl!(self, glMatrixMode(GL_PROJECTION), glLoadIdentity());
        if self.chance(0.3) {
            gl!(self, glOrtho(-REACH, REACH, -REACH, REACH, near, far));
        } else {
            let side = REACH * near / DISTANCE;
            gl!(self, glFrustum(-side, side, -side, side, near, far));
        }
        gl!(self, glMatrixMode(GL_MODELVIEW), glLoadIdentity(), glTranslatef(0, 0, -DISTANCE));
    }

    /// A projection in which one unit is one pixel.
    pub(super) fn pixel_camera(&mut self) {
        gl!(self, glMatrixMode(GL_PROJECTION), glLoadIdentity(), glOrtho(0, SIZE, 0, SIZE, -1, 1));
        gl!(self, glMatrixMode(GL_MODELVIEW));
    }

    /// Loads a modelview matrix that puts a shape somewhere in view.
    pub(super) fn place(&mut self) {
        let [x, y] = self.floats(-0.65 * REACH..0.65 * REACH);
        gl!(self, glLoadIdentity(), glTranslatef(x, y, self.float(-20.0..20.0) - DISTANCE));
        let [x, y, z] = self.floats(-1.0..1.0);
        gl!(self, glRotatef(self.float(-100.0..100.0), x, y, z));
        let [x, y, z] = self.floats(0.6..1.4);
        let shear = [
            1.0,
            x - 1.0,
            0.0,
            0.0,
            0.0,
            1.0,
            y - 1.0,
            0.0,
            z - 1.0,
            0.0,
            1.0,
            0.0,
            0.0,
            0.0,
            0.0,
            1.0,
        ];
        match self.int(0..=9) {
            0 | 1 => gl!(self, glScalef(x, x, x)),
            2 => gl!(self, glScalef(x, y, z)),
            3 => gl!(self, glScalef(-x, y, z)),
            4 => gl!(self, glMultMatrixf(shear)),
            5 => gl!(self, glMultTransposeMatrixd(Argument::array(GL_DOUBLE, shear))),
            _ => {}
        }
    }

    pub(super) fn clip_plane(&mut self) {
        let (plane, [a, b, c]) = (self.among(GL_CLIP_PLANE0, 6), self.floats(-1.0..1.0));
        gl!(
            self,
            glClipPlane(plane, Argument::array(GL_DOUBLE, [a, b, c / 2.0, self.float(5.0..30.0)]))
        );
        self.switch(plane);
    }

    /// It may reach past the window. Attenuated points would be cut at its edge.
    pub(super) fn viewport(&mut self) {
        gl!(self, glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [1.0, 0.0, 0.0]));
        let [x, y] = [(); 2].map(|()| self.int(-10..=20));
        gl!(self, glViewport(x, y, self.int(90..=140), self.int(90..=140)));
    }

    pub(super) fn depth_range(&mut self) {
        gl!(self, glDepthRange(self.float(0.0..0.6), self.float(0.4..1.0)));
    }
}
