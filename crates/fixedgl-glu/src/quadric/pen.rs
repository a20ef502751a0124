//! What the shapes share: the options, the steps around a circle, and the GL calls.

use std::f64::consts::TAU;

use fixedgl::gl::*;
use glam::{Vec2, Vec3};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Style {
    Fill,
    Line,
    Silhouette,
    Point,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Normals {
    Smooth,
    Flat,
    None,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Pen {
    pub(super) style: Style,
    pub(super) normals: Normals,
    pub(super) inside: bool,
    pub(super) textured: bool,
}

impl Pen {
    /// -1 if normals point inwards, otherwise 1.
    pub(super) fn facing(self) -> f32 {
        if self.inside { -1.0 } else { 1.0 }
    }

    /// The two sides of a strip, in the order that puts its front towards the normals.
    pub(super) fn sides(self, outside_order: [u32; 2]) -> [u32; 2] {
        let [first, second] = outside_order;
        if self.inside { [second, first] } else { outside_order }
    }

    pub(super) fn normal(self, normal: Vec3) {
        if self.normals != Normals::None {
            glNormal3f(normal.x, normal.y, normal.z);
        }
    }

    pub(super) fn vertex(self, position: Vec3, texture: Vec2) {
        if self.textured {
            glTexCoord2f(texture.x, texture.y);
        }
        glVertex3f(position.x, position.y, position.z);
    }
}

/// Draws one primitive. If the program is inside `glBegin`, the error names the program's line.
#[track_caller]
pub(super) fn primitive<T>(mode: GLenum, items: impl IntoIterator<Item = T>, draw: impl FnMut(T)) {
    glBegin(mode);
    items.into_iter().for_each(draw);
    glEnd();
}

/// The numbers from 0 to `last`, in either direction.
pub(super) fn steps(last: u32, backwards: bool) -> impl Iterator<Item = u32> {
    (0..=last).map(move |step| if backwards { last - step } else { step })
}

/// The sines (x) and cosines (y) of equal steps along an arc.
pub(super) struct Arc {
    pub(super) steps: u32,
    /// Every half step, from the one before the start to the one after the end.
    directions: Vec<Vec2>,
}

impl Arc {
    pub(super) fn new(start: f64, sweep: f64, steps: u32) -> Self {
        let direction = |half_step: u32| {
            let step = (f64::from(half_step) - 1.0) / 2.0;
            Vec2::from(((start + sweep * step / f64::from(steps)) as f32).sin_cos())
        };
        Self { steps, directions: (0..2 * steps + 3).map(direction).collect() }
    }

    /// A whole turn, which ends exactly where it starts so that the seam has no crack.
    pub(super) fn circle(start: f64, steps: u32) -> Self {
        let mut circle = Self::new(start, TAU, steps);
        circle.directions[2 * steps as usize + 1] = circle.at(0);
        circle
    }

    pub(super) fn at(&self, step: u32) -> Vec2 {
        self.directions[2 * step as usize + 1]
    }

    /// Half a step before `step`: the middle of the face that ends there.
    pub(super) fn before(&self, step: u32) -> Vec2 {
        self.directions[2 * step as usize]
    }

    /// The direction of the normal that goes with the vertex at `step`.
    pub(super) fn normal(&self, step: u32, normals: Normals) -> Vec2 {
        if normals == Normals::Flat { self.before(step) } else { self.at(step) }
    }

    pub(super) fn fraction(&self, step: u32) -> f32 {
        step as f32 / self.steps as f32
    }
}
