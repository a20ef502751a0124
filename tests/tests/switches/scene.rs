//! Seeded scenes of two lit triangles, as plain data, and the calls that draw them.

use crate::{one_of, switch};
use fastrand::Rng;
use fixedgl::glam::{DMat4, DQuat, DVec2, DVec3, DVec4, dvec3};
use fixedgl::prelude::*;
use std::array::from_fn;

/// The view reaches this far to each side, at a distance of 1.
pub(crate) const HALF_VIEW: f64 = 0.5;
const MATERIAL_COLORS: [GLenum; 4] = [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION];

#[derive(Clone)]
pub(crate) struct Scene {
    pub(crate) per_pixel: bool,
    pub(crate) reflection_vector: bool,
    pub(crate) local_viewer: bool,
    pub(crate) two_sided: bool,
    pub(crate) separate_specular: bool,
    pub(crate) normalize: bool,
    pub(crate) color_material: Option<GLenum>,
    pub(crate) ambient: DVec4,
    pub(crate) lights: Vec<Light>,
    pub(crate) textures: Vec<Texture>,
    pub(crate) fog: Option<Fog>,
    /// The first faces the eye, and the second faces away. Both are clipped. They do not overlap.
    pub(crate) triangles: [Triangle; 2],
}

/// In eye space.
#[derive(Clone, Copy)]
pub(crate) struct Light {
    /// Ambient, diffuse and specular.
    pub(crate) colors: [DVec4; 3],
    pub(crate) position: DVec4,
    pub(crate) attenuation: [f64; 3],
    pub(crate) direction: DVec3,
    pub(crate) exponent: f64,
    pub(crate) cutoff: f64,
    pub(crate) inner_cutoff: f64,
}

/// Two by two, repeated, and unfiltered.
#[derive(Clone, Copy)]
pub(crate) struct Texture {
    pub(crate) mode: GLenum,
    pub(crate) texels: [[u8; 4]; 4],
}

#[derive(Clone, Copy)]
pub(crate) struct Fog {
    pub(crate) mode: GLenum,
    pub(crate) color: DVec4,
    pub(crate) density: f64,
    pub(crate) end: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Triangle {
    pub(crate) modelview: DMat4,
    /// Which of the scene's lights are on.
    pub(crate) lights: [bool; 8],
    pub(crate) surfaces: [Surface; 2],
    pub(crate) corners: [Corner; 3],
}

#[derive(Clone, Copy)]
pub(crate) struct Surface {
    /// Ambient, diffuse, specular and emitted.
    pub(crate) colors: [DVec4; 4],
    pub(crate) shininess: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Corner {
    pub(crate) position: DVec3,
    pub(crate) normal: DVec3,
    pub(crate) color: DVec4,
    /// Each unit's texture coordinates.
    pub(crate) places: [DVec2; 4],
}

fn between(rng: &mut Rng, least: f64, most: f64) -> f64 {
    least + (most - least) * rng.f64()
}

fn near(rng: &mut Rng, centre: DVec3, spread: f64) -> DVec3 {
    centre + DVec3::from_array(from_fn(|_| between(rng, -spread, spread)))
}

fn color(rng: &mut Rng, brightest: f64) -> DVec4 {
    DVec4::from_array(from_fn(|_| between(rng, 0.2, 1.0) * brightest)).with_w(rng.f64())
}

impl Light {
    fn random(rng: &mut Rng, brightest: f64) -> Self {
        let (w, place) = (one_of(rng, &[0.0, 1.0, 1.0, 2.0]), near(rng, -DVec3::Z, 1.5));
        let position = if w == 0.0 { near(rng, DVec3::Z, 0.8) } else { place * w };
        let aim =
            if w == 0.0 { -position.normalize() } else { (-4.0 * DVec3::Z - place).normalize() };
        let (cutoff, inner_cutoff) = (between(rng, 20.0, 50.0), between(rng, 0.0, 30.0));
        Self {
            colors: [0.2, 1.0, 1.0].map(|share| color(rng, share * brightest)),
            position: position.extend(w),
            attenuation: one_of(rng, &[[1.0, 0.0, 0.0], [0.4, 0.1, 0.05]]),
            direction: 3.0 * near(rng, aim, 0.2),
            exponent: one_of(rng, &[0.0, 0.5, 6.0]),
            cutoff: one_of(rng, &[180.0, cutoff]),
            inner_cutoff: one_of(rng, &[180.0, inner_cutoff]),
        }
    }
}

impl Texture {
    pub(crate) fn random(rng: &mut Rng, mode: GLenum) -> Self {
        Self { mode, texels: from_fn(|_| from_fn(|_| rng.u8(60..))) }
    }
}

impl Triangle {
    fn random(rng: &mut Rng, on_screen: [[f64; 2]; 3], normal: DVec3) -> Self {
        let modelview = DMat4::from_scale_rotation_translation(
            near(rng, DVec3::ONE, 0.1),
            DQuat::from_scaled_axis(near(rng, DVec3::ZERO, 2.0)),
            near(rng, -4.0 * DVec3::Z, 1.0),
        );
        let corners = on_screen.map(|[x, y]| {
            let in_eye_space = dvec3(x * HALF_VIEW, y * HALF_VIEW, -1.0) * between(rng, 3.5, 5.0);
            Corner {
                position: modelview.inverse().transform_point3(in_eye_space),
                normal: modelview.transpose().transform_vector3(near(rng, normal, 0.7).normalize())
                    * between(rng, 0.8, 1.02),
                color: color(rng, 0.8),
                places: from_fn(|_| near(rng, DVec3::ZERO, 1.0).truncate()),
            }
        });
        let surfaces = from_fn(|_| Surface {
            colors: [1.0, 1.0, 1.0, 0.1].map(|brightest| color(rng, brightest)),
            shininess: one_of(rng, &[0.0, 1.0, 3.0, 8.0, 12.8, 40.0, 128.0]),
        });
        Self { modelview, lights: from_fn(|at| at == 0 || rng.u8(..8) > 0), surfaces, corners }
    }
}

impl Scene {
    pub(crate) fn random(rng: &mut Rng, lights: u8) -> Self {
        let (brightest, two_sided) = (1.0 / f64::from(lights).sqrt(), rng.bool());
        let fog = Fog {
            mode: one_of(rng, &[GL_LINEAR, GL_EXP, GL_EXP2]),
            color: color(rng, 1.0),
            density: between(rng, 0.05, 0.15),
            end: between(rng, 8.0, 20.0),
        };
        let tracked = one_of(rng, &[GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION]);
        let back_normal = if two_sided { -DVec3::Z } else { DVec3::Z };
        Self {
            per_pixel: rng.bool(),
            reflection_vector: rng.bool(),
            local_viewer: rng.bool(),
            two_sided,
            separate_specular: rng.bool(),
            normalize: rng.bool(),
            color_material: rng.bool().then_some(tracked),
            ambient: color(rng, 0.2),
            lights: (0..lights).map(|_| Light::random(rng, brightest)).collect(),
            textures: (0..rng.u8(..2)).map(|_| Texture::random(rng, GL_MODULATE)).collect(),
            fog: rng.bool().then_some(fog),
            triangles: [
                Triangle::random(rng, [[-1.2, -1.2], [1.1, -1.2], [-1.2, 1.1]], DVec3::Z),
                Triangle::random(rng, [[1.2, 1.2], [1.2, -1.1], [-1.1, 1.2]], back_normal),
            ],
        }
    }

    /// Draws it on a new context.
    pub(crate) fn draw(&self) {
        glMatrixMode(GL_PROJECTION);
        glFrustum(-HALF_VIEW, HALF_VIEW, -HALF_VIEW, HALF_VIEW, 1, 10);
        glMatrixMode(GL_MODELVIEW);
        self.set_lighting();
        for (unit, Texture { mode, texels }) in (GL_TEXTURE0..).zip(&self.textures) {
            glActiveTexture(unit);
            glBindTexture(GL_TEXTURE_2D, unit);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, *mode);
            glEnable(GL_TEXTURE_2D);
        }
        if let Some(fog) = self.fog {
            glFogi(GL_FOG_MODE, fog.mode);
            glFogfv(GL_FOG_COLOR, &fog.color.to_array());
            glFogf(GL_FOG_DENSITY, fog.density);
            glFogf(GL_FOG_END, fog.end);
            glEnable(GL_FOG);
        }
        self.triangles.iter().for_each(|triangle| self.draw_triangle(triangle));
    }

    fn set_lighting(&self) {
        glEnable(GL_LIGHTING);
        switch(GL_PER_PIXEL_LIGHTING_FIXEDGL, self.per_pixel);
        switch(GL_NORMALIZE, self.normalize);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &self.ambient.to_array());
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, self.local_viewer);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, self.two_sided);
        if self.reflection_vector {
            glLightModeli(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, GL_REFLECTION_VECTOR_FIXEDGL);
        }
        if self.separate_specular {
            glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
        }
        if let Some(tracked) = self.color_material {
            glColorMaterial(GL_FRONT_AND_BACK, tracked);
            glEnable(GL_COLOR_MATERIAL);
        }
        for (name, light) in (GL_LIGHT0..).zip(&self.lights) {
            for (pname, color) in MATERIAL_COLORS.into_iter().zip(light.colors) {
                glLightfv(name, pname, &color.to_array());
            }
            for (pname, factor) in (GL_CONSTANT_ATTENUATION..).zip(light.attenuation) {
                glLightf(name, pname, factor);
            }
            glLightfv(name, GL_POSITION, &light.position.to_array());
            glLightfv(name, GL_SPOT_DIRECTION, &light.direction.to_array());
            glLightf(name, GL_SPOT_EXPONENT, light.exponent);
            glLightf(name, GL_SPOT_CUTOFF, light.cutoff);
            glLightf(name, GL_SPOT_INNER_CUTOFF_FIXEDGL, light.inner_cutoff);
        }
    }

    fn draw_triangle(&self, triangle: &Triangle) {
        glLoadMatrixd(&triangle.modelview.to_cols_array());
        for (name, &is_on) in (GL_LIGHT0..).zip(&triangle.lights[..self.lights.len()]) {
            switch(name, is_on);
        }
        for (face, surface) in [GL_FRONT, GL_BACK].into_iter().zip(triangle.surfaces) {
            for (pname, color) in MATERIAL_COLORS.into_iter().zip(surface.colors) {
                glMaterialfv(face, pname, &color.to_array());
            }
            glMaterialf(face, GL_SHININESS, surface.shininess);
        }
        glBegin(GL_TRIANGLES);
        for corner in triangle.corners {
            for (unit, place) in (GL_TEXTURE0..).zip(corner.places) {
                glMultiTexCoord2d(unit, place.x, place.y);
            }
            glColor4dv(&corner.color.to_array());
            glNormal3dv(&corner.normal.to_array());
            glVertex3dv(&corner.position.to_array());
        }
        glEnd();
    }
}
