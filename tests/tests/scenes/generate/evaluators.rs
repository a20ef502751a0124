//! Bézier curves and surfaces.

use fixedgl::gl::*;

use super::Author;

impl Author {
    pub(super) fn evaluated(&mut self) {
        let is_surface = self.chance(0.7);
        // The targets of surfaces are those of curves, shifted.
        let shift = if is_surface { GL_MAP2_VERTEX_3 - GL_MAP1_VERTEX_3 } else { 0 };
        let mut targets = vec![self.pick(&[GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4])];
        for target in [GL_MAP1_COLOR_4, GL_MAP1_NORMAL, self.among(GL_MAP1_TEXTURE_COORD_1, 3)] {
            if self.chance(0.5) {
                targets.push(target);
            }
        }
        let domain = self.pick(&[[0.0, 1.0], [0.0, 1.0], [-2.0, 3.0]]);
        for &target in &targets {
            self.map(target, shift, domain);
        }
        if is_surface {
            self.surface(domain)
        } else {
            self.curve(domain)
        }
        targets.into_iter().for_each(|target| gl!(self, glDisable(target + shift)));
        // Mesa's evaluators overwrite the current values: see `mesa_faults`.
        self.forget_current_values();
    }

    fn map(&mut self, target: u32, shift: u32, [first, last]: [f32; 2]) {
        let (across, up) = (self.int(2..=5), if shift > 0 { self.int(2..=4) } else { 1 });
        let mut points = Vec::new();
        for at in 0..across * up {
            let [u, v] = [(at / up, across), (at % up, up)]
                .map(|(step, order)| step as f32 / (order - 1).max(1) as f32);
            let [x, y, z] =
                [70.0 * u - 35.0, 70.0 * v - 35.0, 0.0].map(|part| part + self.float(-14.0..14.0));
            let weight = self.float(0.6..1.5);
            points.extend(match target {
                GL_MAP1_VERTEX_3 => [x, y, 2.0 * z, 0.0],
                GL_MAP1_VERTEX_4 => [x, y, z, 1.0].map(|part| part * weight),
                _ => self.color(),
            });
        }
        if shift > 0 {
            gl!(
                self,
                glMap2f(target + shift, first, last, 4 * up, across, first, last, 4, up, points)
            );
        } else {
            gl!(self, glMap1f(target, first, last, 4, across, points));
        }
        gl!(self, glEnable(target + shift));
    }

    fn curve(&mut self, [first, last]: [f32; 2]) {
        let steps = self.int(4..=12);
        gl!(self, glMapGrid1f(steps, first, last));
        if self.chance(0.5) {
            return gl!(self, glEvalMesh1(self.pick(&[GL_POINT, GL_LINE]), self.int(0..=1), steps));
        }
        gl!(self, glBegin(GL_LINE_STRIP), glEvalCoord1f(first - 0.1));
        (0..=steps).for_each(|step| gl!(self, glEvalPoint1(step)));
        gl!(self, glEnd());
    }

    fn surface(&mut self, [first, last]: [f32; 2]) {
        let (columns, rows) = (self.int(2..=6), self.int(2..=6));
        gl!(self, glMapGrid2f(columns, first, last, rows, last, first));
        self.switch(GL_AUTO_NORMAL);
        if self.chance(0.75) {
            let mode = self.pick(&[GL_POINT, GL_LINE, GL_FILL, GL_FILL, GL_FILL]);
            return gl!(self, glEvalMesh2(mode, 0, columns, self.int(0..=1), rows));
        }
        gl!(self, glBegin(GL_TRIANGLE_STRIP));
        for step in 0..=columns {
            let u = first + (last - first) * step as f32 / columns as f32;
            gl!(self, glEvalPoint2(step, 0), glEvalCoord2f(u, first));
        }
        gl!(self, glEnd());
    }
}
