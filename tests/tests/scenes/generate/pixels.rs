//! The raster position, and the bitmaps and images that are drawn there.

use fixedgl::gl::*;

use super::Author;

impl Author {
    pub(super) fn raster_position(&mut self) {
        self.current_color();
        if self.chance(0.75) {
            gl!(self, glRasterPos3fv(self.floats::<3>(-30.0..30.0)));
        } else {
            let [x, y] = self.floats(-5.0..110.0);
            gl!(self, glWindowPos3fv([x, y, self.float(-0.1..1.1)]));
        }
    }

    /// A few in a row. Mesa would draw them late and as one (see `mesa_faults`), so they do not
    /// overlap, and an empty one in another colour comes last.
    pub(super) fn bitmaps(&mut self) {
        self.raster_position();
        let [x, y] = self.floats(-4.0..14.0);
        for _ in 0..3 {
            let (width, height) = (self.int(5..=20), self.int(5..=20));
            let (right, up) = (width as f32 + self.float(1.0..3.0), self.float(-4.0..4.0));
            gl!(self, glBitmap(width, height, x, y, right, up, self.bytes(4 * height as usize)));
        }
        gl!(self, glPushAttrib(GL_CURRENT_BIT), glColor4fv([0.0; 4]), glWindowPos3fv([0.0; 3]));
        gl!(self, glBitmap(1, 1, 0, 0, 0, 0, vec![0_u8]), glPopAttrib());
    }

    pub(super) fn image(&mut self) {
        self.raster_position();
        let (width, height) = (self.int(5..=24), self.int(5..=24));
        let zooms = [1.0, 1.0, 1.0, 2.0, -1.0, 3.0];
        gl!(self, glPixelZoom(self.pick(&zooms), self.pick(&zooms)));
        if self.chance(0.3) {
            return gl!(
                self,
                glCopyPixels(self.int(0..=100), self.int(0..=100), width, height, GL_COLOR)
            );
        }
        let format =
            self.pick(&[GL_RGBA, GL_RGB, GL_BGRA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_GREEN]);
        gl!(
            self,
            glDrawPixels(
                width,
                height,
                format,
                GL_UNSIGNED_BYTE,
                self.bytes((4 * width * height) as usize)
            )
        );
    }

    pub(super) fn ask_about_raster(&mut self) {
        let variables = [
            GL_CURRENT_RASTER_POSITION_VALID,
            GL_CURRENT_RASTER_POSITION,
            GL_CURRENT_RASTER_COLOR,
            GL_CURRENT_RASTER_DISTANCE,
            GL_CURRENT_RASTER_TEXTURE_COORDS,
        ];
        variables.into_iter().for_each(|variable| self.ask(variable));
    }
}
