//! Texture images, their parameters, environments and coordinates.

use fixedgl::gl::*;

use super::{Author, Move};

pub(super) const TEXTURING: &[Move] = &[
    |a| a.on_some_unit(Author::texture),
    |a| a.on_some_unit(Author::environment),
    |a| a.on_some_unit(Author::environment),
    |a| a.on_some_unit(Author::combiner),
    |a| a.on_some_unit(Author::combiner),
    |a| a.on_some_unit(Author::generation),
    |a| {
        a.on_some_unit(Author::texture_matrix);
        // Mesa forgets the matrices that have not changed: see `mesa_faults`.
        gl!(a, glMatrixMode(GL_TEXTURE));
        (0..a.units).for_each(|unit| a.on_unit(unit, |a| gl!(a, glTranslatef(0, 0, 0))));
        gl!(a, glMatrixMode(GL_MODELVIEW));
    },
    |a| a.on_some_unit(|a| gl!(a, glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, a.chance(0.8)))),
];

const TARGETS: [u32; 4] = [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];

impl Author {
    /// Gives each of a few units a texture.
    pub(super) fn texture_units(&mut self, count: u32) {
        self.units = count;
        for unit in 0..count {
            self.step(|a| a.on_unit(unit, Self::texture));
        }
        // `glPopAttrib` does not restore texture matrices, so reset them for a second run.
        self.step(|a| {
            (0..count).for_each(|unit| {
                a.on_unit(unit, |a| {
                    gl!(a, glMatrixMode(GL_TEXTURE), glLoadIdentity(), glMatrixMode(GL_MODELVIEW))
                })
            });
        });
    }

    /// A white texture that is sure to be complete.
    pub(super) fn white_texture(&mut self) {
        self.units = 1;
        let (target, white) = (GL_TEXTURE_2D, vec![255_u8; 4]);
        gl!(self, glTexImage2D(target, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, white));
        gl!(self, glEnable(target));
    }

    fn on_unit(&mut self, unit: u32, write: Move) {
        gl!(self, glActiveTexture(GL_TEXTURE0 + unit));
        write(self);
        gl!(self, glActiveTexture(GL_TEXTURE0));
    }

    fn on_some_unit(&mut self, write: Move) {
        let unit = self.among(0, self.units);
        self.on_unit(unit, write);
    }

    fn texture(&mut self) {
        let any = self.pick(&TARGETS);
        let target = self.pick(&[GL_TEXTURE_2D, any]);
        self.textures += 1;
        TARGETS
            .into_iter()
            .filter(|&other| other > target && other != GL_TEXTURE_1D)
            .for_each(|other| gl!(self, glDisable(other)));
        gl!(self, glBindTexture(target, self.textures), glEnable(target));
        let mipmaps = self.chance(0.4);
        self.sampling(target, mipmaps);
        let formats = [
            GL_RGBA,
            GL_RGBA8,
            GL_RGB,
            GL_ALPHA,
            GL_LUMINANCE,
            GL_LUMINANCE_ALPHA,
            GL_INTENSITY,
            1,
            2,
            3,
            4,
        ];
        let (format, side) = (self.pick(&formats), self.pick(&[2, 4, 8]));
        let generated = mipmaps && self.chance(0.3);
        gl!(self, glTexParameteri(target, GL_GENERATE_MIPMAP, generated));
        let levels = if mipmaps && !generated { i32::ilog2(side) as i32 } else { 0 };
        (0..=levels).for_each(|level| self.level(target, level, format, side >> level));
        if target == GL_TEXTURE_2D && self.chance(0.2) {
            gl!(
                self,
                glTexSubImage2D(target, 0, 1, 0, 1, 2, GL_BGRA, GL_UNSIGNED_BYTE, self.bytes(8))
            );
        }
    }

    fn level(&mut self, target: u32, level: i32, format: u32, side: i32) {
        let (given, kind) =
            (self.pick(&[GL_RGBA, GL_RGBA, GL_BGRA, GL_RGB, GL_LUMINANCE_ALPHA]), GL_UNSIGNED_BYTE);
        let bytes = |dimensions| 4 * side.pow(dimensions) as usize;
        match target {
            GL_TEXTURE_1D => gl!(
                self,
                glTexImage1D(target, level, format, side, 0, given, kind, self.bytes(bytes(1)))
            ),
            GL_TEXTURE_3D => gl!(
                self,
                glTexImage3D(
                    target,
                    level,
                    format,
                    side,
                    side,
                    side,
                    0,
                    given,
                    kind,
                    self.bytes(bytes(3))
                )
            ),
            _ => {
                let faces = GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
                for face in if target == GL_TEXTURE_2D { target..=target } else { faces } {
                    gl!(
                        self,
                        glTexImage2D(
                            face,
                            level,
                            format,
                            side,
                            side,
                            0,
                            given,
                            kind,
                            self.bytes(bytes(2))
                        )
                    );
                }
            }
        }
    }

    fn sampling(&mut self, target: u32, mipmaps: bool) {
        // Now and then the levels that the filter needs are missing.
        let smaller = if mipmaps || self.chance(0.05) {
            self.among(GL_NEAREST_MIPMAP_NEAREST, 4)
        } else {
            self.among(GL_NEAREST, 2)
        };
        gl!(self, glTexParameteri(target, GL_TEXTURE_MIN_FILTER, smaller));
        gl!(self, glTexParameteri(target, GL_TEXTURE_MAG_FILTER, self.among(GL_NEAREST, 2)));
        for axis in [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R] {
            let modes =
                [GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT];
            gl!(self, glTexParameteri(target, axis, self.pick(&modes)));
        }
        gl!(self, glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, self.color()));
        if mipmaps {
            gl!(self, glTexParameterf(target, GL_TEXTURE_LOD_BIAS, self.float(0.0..4.0)));
        }
    }

    fn environment(&mut self) {
        let mode = self.pick(&[GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD, GL_DECAL]);
        gl!(self, glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode));
        gl!(self, glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, self.color()));
    }

    fn combiner(&mut self) {
        let functions = [
            GL_REPLACE,
            GL_MODULATE,
            GL_ADD,
            GL_ADD_SIGNED,
            GL_INTERPOLATE,
            GL_SUBTRACT,
            GL_DOT3_RGB,
            GL_DOT3_RGBA,
        ];
        let mut settings = vec![
            (GL_TEXTURE_ENV_MODE, GL_COMBINE),
            (GL_COMBINE_RGB, self.pick(&functions)),
            (GL_COMBINE_ALPHA, self.pick(&functions[..6])),
            (GL_RGB_SCALE, self.pick(&[1, 1, 1, 2, 4])),
            (GL_ALPHA_SCALE, self.pick(&[1, 1, 1, 2])),
        ];
        for argument in 0..3 {
            for source in [GL_SRC0_RGB, GL_SRC0_ALPHA] {
                let unit = self.among(GL_TEXTURE0, self.units);
                settings.push((
                    source + argument,
                    self.pick(&[
                        GL_TEXTURE,
                        GL_TEXTURE,
                        GL_CONSTANT,
                        GL_PRIMARY_COLOR,
                        GL_PREVIOUS,
                        unit,
                    ]),
                ));
            }
            settings.push((GL_OPERAND0_RGB + argument, self.among(GL_SRC_COLOR, 4)));
            settings.push((GL_OPERAND0_ALPHA + argument, self.among(GL_SRC_ALPHA, 2)));
        }
        settings
            .into_iter()
            .for_each(|(name, value)| gl!(self, glTexEnvi(GL_TEXTURE_ENV, name, value)));
        gl!(self, glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, self.color()));
    }

    pub(super) fn generation(&mut self) {
        let mode = self.pick(&[
            GL_OBJECT_LINEAR,
            GL_EYE_LINEAR,
            GL_SPHERE_MAP,
            GL_NORMAL_MAP,
            GL_REFLECTION_MAP,
        ]);
        for axis in 0..if mode == GL_SPHERE_MAP { 2 } else { 3 } {
            gl!(self, glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, mode));
            for plane in [GL_OBJECT_PLANE, GL_EYE_PLANE] {
                let [a, b, c] = self.floats(-0.03..0.03);
                gl!(self, glTexGenfv(GL_S + axis, plane, [a, b, c, 0.5]));
            }
            self.switch(GL_TEXTURE_GEN_S + axis);
        }
    }

    fn texture_matrix(&mut self) {
        let [x, y, z] = self.floats(0.5..2.0);
        gl!(self, glMatrixMode(GL_TEXTURE), glLoadIdentity(), glTranslatef(x, y, z));
        gl!(
            self,
            glRotatef(self.float(0.0..360.0), 0.2, 0.3, 1),
            glScalef(x, y, z),
            glMatrixMode(GL_MODELVIEW)
        );
    }
}
