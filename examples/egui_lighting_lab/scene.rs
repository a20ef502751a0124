//! The legacy half: plain OpenGL 1.5, which knows nothing of egui.

use fixedgl_glut::prelude::*;

pub(crate) type Color = [f32; 3];

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Light {
    pub(crate) on: bool,
    pub(crate) color: Color,
    /// In degrees.
    pub(crate) azimuth: f32,
    pub(crate) elevation: f32,
    pub(crate) spot: bool,
    pub(crate) cutoff: f32,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Scene {
    pub(crate) lights: [Light; 2],
    pub(crate) diffuse: Color,
    pub(crate) specular: Color,
    pub(crate) emission: Color,
    pub(crate) shininess: f32,
    pub(crate) local_viewer: bool,
    pub(crate) per_pixel: bool,
    /// Round the vertical axis and the horizontal one, in degrees.
    pub(crate) turn: [f32; 2],
}

impl Default for Scene {
    fn default() -> Self {
        let key = Light {
            on: true,
            color: [1.0; 3],
            azimuth: 35.0,
            elevation: 40.0,
            spot: false,
            cutoff: 12.0,
        };
        Self {
            lights: [
                key,
                Light { color: [0.2, 0.4, 0.9], azimuth: -100.0, elevation: 10.0, ..key },
            ],
            diffuse: [0.8, 0.35, 0.15],
            specular: [0.8; 3],
            emission: [0.0; 3],
            shininess: 50.0,
            local_viewer: false,
            per_pixel: false,
            turn: [-20.0, 20.0],
        }
    }
}

fn opaque([red, green, blue]: Color) -> [f32; 4] {
    [red, green, blue, 1.0]
}

fn switch(capability: GLenum, on: bool) {
    if on { glEnable(capability) } else { glDisable(capability) }
}

impl Light {
    fn apply(&self, name: GLenum) {
        let (across, ahead) = self.azimuth.to_radians().sin_cos();
        let (y, level) = self.elevation.to_radians().sin_cos();
        let (x, z) = (across * level, ahead * level);
        switch(name, self.on);
        glLightfv(name, GL_DIFFUSE, &opaque(self.color));
        glLightfv(name, GL_SPECULAR, &opaque(self.color));
        glLightfv(name, GL_POSITION, &[4.0 * x, 4.0 * y, 4.0 * z, f32::from(self.spot)]);
        glLightfv(
            name,
            GL_SPOT_DIRECTION,
            &if self.spot { [-x, -y, -z] } else { [0.0, 0.0, -1.0] },
        );
        glLightf(name, GL_SPOT_CUTOFF, if self.spot { self.cutoff } else { 180.0 });
    }
}

impl Scene {
    pub(crate) fn draw(&self, aspect: f32) {
        glClearColor(0.07, 0.08, 0.11, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_LIGHTING);
        switch(GL_PER_PIXEL_LIGHTING_FIXEDGL, self.per_pixel);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, i32::from(self.local_viewer));
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &opaque(self.diffuse));
        glMaterialfv(GL_FRONT, GL_SPECULAR, &opaque(self.specular));
        glMaterialfv(GL_FRONT, GL_EMISSION, &opaque(self.emission));
        glMaterialf(GL_FRONT, GL_SHININESS, self.shininess);

        // Both matrices are popped again, which keeps them out of the report.
        glMatrixMode(GL_PROJECTION);
        glPushMatrix();
        gluPerspective(40.0 / aspect.min(1.0).sqrt(), aspect, 1, 20);
        glMatrixMode(GL_MODELVIEW);
        glPushMatrix();
        glTranslatef(0, 0, -6);
        self.lights.iter().zip(GL_LIGHT0..).for_each(|(light, name)| light.apply(name));
        glRotatef(self.turn[1], 1, 0, 0);
        glRotatef(self.turn[0], 0, 1, 0);
        glutSolidTeapot(1);
        glPopMatrix();
        glMatrixMode(GL_PROJECTION);
        glPopMatrix();
        glMatrixMode(GL_MODELVIEW);
    }
}
