//! The lighting equation (section 2.14.1).

use fixedgl::glam::{Vec3, Vec4, vec3, vec4};
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::Findings;

pub(super) const SCENES: &[Scene] = &[
    ("a directional light", |found| Stage::of(&[SUN]).check(found)),
    ("an attenuated light", |found| Stage::of(&[BULB]).check(found)),
    ("a spotlight", |found| Stage::of(&[SPOT]).check(found)),
    ("a local viewer", |found| Stage { has_local_viewer: true, ..Stage::of(&[BULB]) }.check(found)),
    ("eight lights", eight_lights),
    ("per-pixel lighting", |found| Stage { per_pixel: true, ..Stage::of(&[SPOT]) }.check(found)),
    ("colour material", color_material),
    ("normals under scaling", scaled_normals),
    ("two sides", two_sides),
    ("a separate specular colour", separate_specular),
];

#[derive(Clone, Copy)]
struct Light {
    position: Vec4,
    /// Its ambient and specular colours are made from this.
    diffuse: Vec3,
    attenuation: Vec3,
    /// The direction, the exponent and the cut-off.
    spot: Option<(Vec3, f32, f32)>,
}

const SUN: Light = Light {
    position: vec4(3.0, 2.0, 4.0, 0.0),
    diffuse: vec3(0.7, 0.6, 0.5),
    attenuation: Vec3::X,
    spot: None,
};
const BULB: Light =
    Light { position: vec4(6.0, 9.0, 4.0, 1.0), attenuation: vec3(0.3, 0.02, 0.0006), ..SUN };
/// The cone takes in the triangle's first corner and middle, and neither other corner.
const SPOT: Light =
    Light { position: BULB.position, spot: Some((vec3(0.0, -0.1, -1.0), 5.0, 35.0)), ..SUN };

const Z: f32 = -20.0;
const NORMAL: Vec3 = vec3(0.0, 0.28, 0.96);
const SCENE_AMBIENT: f32 = 0.2;
const AMBIENT: Vec3 = vec3(0.3, 0.5, 0.4);
const SPECULAR: Vec3 = vec3(0.3, 0.4, 0.6);
const EMISSION: Vec3 = vec3(0.04, 0.1, 0.07);
const SHININESS: f32 = 9.0;

impl Light {
    fn ambient(&self) -> Vec3 {
        self.diffuse * 0.25
    }

    fn specular(&self) -> Vec3 {
        self.diffuse * vec3(0.9, 1.1, 1.4)
    }

    fn turn_on(&self, name: u32) {
        glEnable(name);
        glLightfv(name, GL_POSITION, &self.position.to_array());
        for (pname, rgb) in [
            (GL_AMBIENT, self.ambient()),
            (GL_DIFFUSE, self.diffuse),
            (GL_SPECULAR, self.specular()),
        ] {
            glLightfv(name, pname, &rgb.extend(1.0).to_array());
        }
        for (pname, factor) in (GL_CONSTANT_ATTENUATION..).zip(self.attenuation.to_array()) {
            glLightf(name, pname, factor);
        }
        if let Some((direction, exponent, cut_off)) = self.spot {
            glLightfv(name, GL_SPOT_DIRECTION, &direction.to_array());
            glLightf(name, GL_SPOT_EXPONENT, exponent);
            glLightf(name, GL_SPOT_CUTOFF, cut_off);
        }
    }

    /// The unit vector towards it, and how much of it arrives.
    fn seen_from(&self, place: Vec3) -> (Vec3, f32) {
        let path = self.position.truncate() - place * self.position.w;
        let (towards, far) = (path.normalize(), path.length() * self.position.w);
        let focus = self.spot.map_or(1.0, |(direction, exponent, cut_off)| {
            let cosine = -towards.dot(direction.normalize());
            if cosine >= cut_off.to_radians().cos() { cosine.powf(exponent) } else { 0.0 }
        });
        (towards, focus / self.attenuation.dot(vec3(1.0, far, far * far)))
    }
}

/// A lit [`TRIANGLE`].
struct Stage<'a> {
    lights: &'a [Light],
    has_local_viewer: bool,
    per_pixel: bool,
    /// What the equation is to be given. The calls always give `NORMAL` and `RUST`.
    normal: Vec3,
    diffuse: Vec4,
}

impl<'a> Stage<'a> {
    fn of(lights: &'a [Light]) -> Self {
        Self { lights, has_local_viewer: false, per_pixel: false, normal: NORMAL, diffuse: RUST }
    }

    fn set_up(&self) {
        glEnable(GL_LIGHTING);
        (GL_LIGHT0..).zip(self.lights).for_each(|(name, light)| light.turn_on(name));
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, i32::from(self.has_local_viewer));
        if self.per_pixel {
            glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
        }
        for (pname, rgb) in
            [(GL_AMBIENT, AMBIENT), (GL_SPECULAR, SPECULAR), (GL_EMISSION, EMISSION)]
        {
            glMaterialfv(GL_FRONT_AND_BACK, pname, &rgb.extend(1.0).to_array());
        }
        glMaterialfv(GL_FRONT, GL_DIFFUSE, &RUST.to_array());
        glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, SHININESS);
        glNormal3fv(&NORMAL.to_array());
    }

    /// The colour without highlights, and the highlights.
    fn terms(&self, place: Vec3) -> [Vec3; 2] {
        let viewer = if self.has_local_viewer { -place.normalize() } else { Vec3::Z };
        let (mut base, mut highlights) = (EMISSION + AMBIENT * SCENE_AMBIENT, Vec3::ZERO);
        for light in self.lights {
            let (towards, share) = light.seen_from(place);
            let facing = self.normal.dot(towards).max(0.0);
            base += share
                * (AMBIENT * light.ambient() + facing * self.diffuse.truncate() * light.diffuse);
            if facing > 0.0 {
                let alignment = self.normal.dot((towards + viewer).normalize()).max(0.0);
                highlights += share * alignment.powf(SHININESS) * SPECULAR * light.specular();
            }
        }
        [base, highlights]
    }

    fn color(&self, place: Vec3) -> Vec4 {
        with_alpha(self.terms(place).iter().sum::<Vec3>().min(Vec3::ONE), self.diffuse)
    }

    fn compare(&self, found: &mut Findings, what: &str) {
        let corners = TRIANGLE.map(|corner| self.color(corner.extend(Z)));
        for pixel in IN_TRIANGLE {
            let exact = self.color(centre(pixel).extend(Z));
            found.color(what, pixel, if self.per_pixel { exact } else { between(corners, pixel) });
        }
    }

    fn check(&self, found: &mut Findings) {
        self.set_up();
        draw_triangle();
        self.compare(found, "the lit colour");
    }
}

fn draw_triangle() {
    glBegin(GL_TRIANGLES);
    TRIANGLE.iter().for_each(|corner| glVertex3f(corner.x, corner.y, Z));
    glEnd();
}

fn eight_lights(found: &mut Findings) {
    let lights: [Light; 8] = std::array::from_fn(|at| {
        let light = [SUN, BULB, SPOT][at % 3];
        let mut diffuse = Vec3::splat(0.03);
        diffuse[at / 3] = 0.25;
        Light { position: light.position + vec4(0.1, -0.1, 0.0, 0.0) * at as f32, diffuse, ..light }
    });
    Stage::of(&lights).check(found);
}

fn color_material(found: &mut Findings) {
    glColorMaterial(GL_FRONT, GL_DIFFUSE);
    glEnable(GL_COLOR_MATERIAL);
    color(TEAL);
    Stage { diffuse: TEAL, ..Stage::of(&[SUN]) }.check(found);
}

fn scaled_normals(found: &mut Findings) {
    let scale = vec3(1.0, 0.5, 2.0);
    glEnable(GL_NORMALIZE);
    let stage = Stage { normal: (NORMAL / scale).normalize(), ..Stage::of(&[SUN]) };
    stage.set_up();
    glScalef(scale.x, scale.y, scale.z);
    glRectf(0, 0, 32, 64);
    stage.compare(found, "the lit colour");
}

fn two_sides(found: &mut Findings) {
    let lights = [SUN, Light { position: vec4(1.0, -3.0, -2.0, 0.0), ..SUN }];
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_DIFFUSE, &PLUM.to_array());
    for (per_pixel, how) in [(false, "at its corners"), (true, "at each pixel")] {
        let front = Stage { per_pixel, ..Stage::of(&lights) };
        let back = Stage { normal: -NORMAL, diffuse: PLUM, ..front };
        for (stage, winding, side) in [(front, GL_CCW, "front"), (back, GL_CW, "back")] {
            stage.set_up();
            glFrontFace(winding);
            draw_triangle();
            stage.compare(found, &format!("the {side}, lit {how}"));
        }
    }
}

fn separate_specular(found: &mut Findings) {
    let stage = Stage::of(&[SUN]);
    stage.set_up();
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    plain_texture(TEAL);
    cover(Z);
    let [base, highlights] = stage.terms(Vec3::Z * Z);
    let expected = with_alpha(base, RUST) * TEAL + highlights.extend(0.0);
    found.color("highlights added after texturing", MIDDLE, expected);
}
