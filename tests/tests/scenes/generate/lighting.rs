//! Lights, materials, the lighting model, and fog.

use fixedgl::gl::*;

use super::{Author, DISTANCE, Move};
use crate::scene::{Argument, Part};

pub(super) const LIGHTING: &[Move] = &[
    Author::whole_light,
    Author::light_color,
    Author::light_position,
    Author::spot,
    Author::attenuation,
    Author::material,
    Author::material,
    Author::shine,
    Author::light_model,
    Author::light_model,
    Author::color_material,
    Author::current_color,
    Author::normal_scaling,
    Author::shade_model,
    |a| {
        let light = a.light();
        a.switch(light);
    },
];

impl Author {
    /// Usually light 0 or 1, so that several settings apply to the same light.
    fn light(&mut self) -> u32 {
        let count = self.pick(&[1, 1, 2, 2, 8]);
        self.among(GL_LIGHT0, count)
    }

    pub(super) fn light_up(&mut self) {
        self.step(|a| gl!(a, glEnable(GL_LIGHTING), glEnable(GL_LIGHT0)));
        self.some(0..=1, &[Self::shine]);
        self.some(0..=2, &[Self::whole_light]);
    }

    fn whole_light(&mut self) {
        let light = self.light();
        gl!(self, glEnable(light), glLightfv(light, GL_DIFFUSE, self.color()));
        gl!(self, glLightfv(light, GL_SPECULAR, self.color()));
        self.position_of(light);
    }

    fn light_color(&mut self) {
        let (light, name) = (self.light(), self.among(GL_AMBIENT, 3));
        let color = self.floats::<4>(-0.2..1.2);
        if self.chance(0.2) {
            let whole = color.map(|part| (part * i32::MAX as f32) as i32);
            gl!(self, glLightiv(light, name, Argument::array(GL_INT, whole)));
        } else {
            gl!(self, glLightfv(light, name, color));
        }
    }

    fn light_position(&mut self) {
        let light = self.light();
        self.position_of(light);
    }

    /// Returns the position's x, y and z.
    fn position_of(&mut self, light: u32) -> [f32; 3] {
        let ([x, y], z) = (self.floats(-90.0..90.0), self.float(-20.0..140.0));
        let w = self.pick(&[0.0, 0.0, 1.0, 1.0, 1.0, 0.5]);
        gl!(self, glLightfv(light, GL_POSITION, [x, y, z, w]));
        [x, y, z]
    }

    fn spot(&mut self) {
        if self.is_dull {
            return;
        }
        let light = self.light();
        let toward = self.position_of(light).map(|part| self.float(-25.0..25.0) - part);
        let cutoff = self.float(10.0..60.0);
        gl!(self, glLightfv(light, GL_SPOT_DIRECTION, toward));
        gl!(
            self,
            glLightf(light, GL_SPOT_CUTOFF, self.pick(&[cutoff, cutoff, cutoff, 90.0, 180.0]))
        );
        gl!(self, glLightf(light, GL_SPOT_EXPONENT, self.pick(&[0.0, 1.0, 2.5, 12.0, 128.0])));
    }

    fn attenuation(&mut self) {
        if self.is_dull {
            return;
        }
        let (light, power) = (self.light(), self.int(0..=2));
        let factor = self.float(0.3..2.0) / 100_f32.powi(power);
        gl!(self, glLightf(light, GL_CONSTANT_ATTENUATION + power as u32, factor));
    }

    pub(super) fn material(&mut self) {
        let face = self.face();
        self.material_of(face);
    }

    pub(super) fn material_of(&mut self, face: u32) {
        let name =
            self.pick(&[GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE]);
        let color = self.floats::<4>(if name == GL_EMISSION { -0.1..0.4 } else { 0.0..1.1 });
        gl!(self, glMaterialfv(face, name, color));
    }

    pub(super) fn shine(&mut self) {
        let face = self.face();
        self.shine_of(face);
    }

    pub(super) fn shine_of(&mut self, face: u32) {
        gl!(self, glMaterialfv(face, GL_SPECULAR, self.color()));
        if !self.is_dull {
            gl!(
                self,
                glMaterialf(face, GL_SHININESS, self.pick(&[0.5, 1.0, 5.0, 10.0, 30.0, 128.0]))
            );
        }
    }

    fn light_model(&mut self) {
        let on = self.chance(0.75);
        let control =
            if on && !self.is_foggy { GL_SEPARATE_SPECULAR_COLOR } else { GL_SINGLE_COLOR };
        match self.int(0..=3) {
            0 => gl!(self, glLightModelfv(GL_LIGHT_MODEL_AMBIENT, self.color())),
            1 => gl!(self, glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, on)),
            2 => gl!(self, glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, on)),
            _ => gl!(self, glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, control)),
        }
    }

    pub(super) fn color_material(&mut self) {
        self.draw_nothing();
        if self.chance(0.6) {
            let name = self.pick(&[
                GL_AMBIENT,
                GL_DIFFUSE,
                GL_SPECULAR,
                GL_EMISSION,
                GL_AMBIENT_AND_DIFFUSE,
            ]);
            // Mesa gets `GL_COLOR_MATERIAL` wrong for the back face alone: see `mesa_faults`.
            let face = self.pick(&[GL_FRONT, GL_FRONT_AND_BACK]);
            self.has_tracked_front |= face == GL_FRONT;
            gl!(self, glColorMaterial(face, name));
        }
        self.switch(GL_COLOR_MATERIAL);
    }

    pub(super) fn current_color(&mut self) {
        gl!(self, glColor4fv(self.color()));
    }

    fn normal_scaling(&mut self) {
        let capability = self.pick(&[GL_NORMALIZE, GL_RESCALE_NORMAL]);
        self.switch(capability);
    }

    pub(super) fn shade_model(&mut self) {
        gl!(self, glShadeModel(self.pick(&[GL_FLAT, GL_FLAT, GL_SMOOTH])));
    }

    pub(super) fn fog_or_color_sum(&mut self) {
        if self.is_foggy { self.fog() } else { self.color_sum() }
    }

    fn color_sum(&mut self) {
        gl!(self, glSecondaryColor3fv(self.floats::<3>(0.0..0.5)));
        self.switch(GL_COLOR_SUM);
    }

    fn fog(&mut self) {
        gl!(self, glFogi(GL_FOG_MODE, self.pick(&[GL_LINEAR, GL_EXP, GL_EXP2])));
        gl!(
            self,
            glFogf(GL_FOG_DENSITY, self.float(0.2..1.2) / DISTANCE),
            glFogfv(GL_FOG_COLOR, self.color())
        );
        gl!(self, glFogf(GL_FOG_START, DISTANCE - self.float(0.0..60.0)));
        gl!(self, glFogf(GL_FOG_END, DISTANCE + self.float(20.0..100.0)));
        self.switch(GL_FOG);
    }

    /// Queries the lights and materials, to check their transformation and `GL_COLOR_MATERIAL`.
    pub(super) fn ask_about_lighting(&mut self) {
        self.within(Part::Questions, |a| {
            for name in [GL_POSITION, GL_SPOT_DIRECTION] {
                gl!(a, glGetLightfv(a.light(), name, [0.0; 4]));
            }
            for name in [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION] {
                gl!(a, glGetMaterialfv(a.pick(&[GL_FRONT, GL_BACK]), name, [0.0; 4]));
            }
        });
    }
}
