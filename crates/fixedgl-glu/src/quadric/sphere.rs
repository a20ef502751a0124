//! `gluSphere`. Stack 0 is the pole at +z.

use std::f64::consts::PI;

use fixedgl::gl::*;
use glam::{Vec2, vec2};

use super::pen::{Arc, Normals, Pen, Style, primitive, steps};
use super::shape::{MAX_SLICES, Shape, checked_length, checked_rings, checked_slices};
use crate::error::Result;

pub(super) struct Sphere {
    radius: f64,
    around: Arc,
    down: Arc,
}

impl Sphere {
    pub(super) fn new(radius: f64, slices: GLint, stacks: GLint) -> Result<Self> {
        let stacks = checked_rings("stacks", stacks.min(MAX_SLICES.cast_signed()))?;
        Ok(Self {
            radius: checked_length("radius", radius)?,
            around: Arc::circle(0.0, checked_slices(slices)?),
            down: Arc::new(0.0, PI, stacks),
        })
    }

    fn vertex(&self, pen: Pen, slice: u32, stack: u32) {
        let [from_axis, z] = (self.down.at(stack).as_dvec2() * self.radius).as_vec2().to_array();
        let from_axis = if stack == self.down.steps { 0.0 } else { from_axis };
        let texture = 1.0 - vec2(self.around.fraction(slice), self.down.fraction(stack));
        pen.vertex((self.around.at(slice) * from_axis).extend(z), texture);
    }

    fn smooth_vertex(&self, pen: Pen, slice: u32, stack: u32) {
        normal(pen, self.around.at(slice), self.down.at(stack));
        self.vertex(pen, slice, stack);
    }

    /// The fan between a pole and the ring next to it.
    #[track_caller]
    fn cap(&self, pen: Pen, pole: u32, ring: u32) {
        let backwards = (pole == 0) != pen.inside;
        if pen.normals == Normals::Smooth {
            normal(pen, self.around.at(0), self.down.at(pole));
        }
        glBegin(GL_TRIANGLE_FAN);
        self.vertex(pen, 0, pole);
        for slice in steps(self.around.steps, backwards) {
            if pen.normals == Normals::Smooth {
                normal(pen, self.around.at(slice), self.down.at(ring));
            } else if !(backwards && slice == self.around.steps) {
                let face = self.around.before(slice + u32::from(backwards));
                normal(pen, face, self.down.before(pole.max(ring)));
            }
            self.vertex(pen, slice, ring);
        }
        glEnd();
    }

    #[track_caller]
    fn fill(&self, pen: Pen) {
        let stacks = self.down.steps;
        // A fan has one texture coordinate for its pole, so a textured sphere is all strips.
        let bands = if pen.textured { 0..stacks } else { 1..stacks - 1 };
        if !pen.textured {
            self.cap(pen, 0, 1);
            self.cap(pen, stacks, stacks - 1);
        }
        for band in bands {
            let [first, second] = pen.sides([band + 1, band]);
            primitive(GL_QUAD_STRIP, 0..=self.around.steps, |slice| {
                if pen.normals == Normals::Flat {
                    self.vertex(pen, slice, first);
                    normal(pen, self.around.before(slice), self.down.before(band + 1));
                    self.vertex(pen, slice, second);
                } else {
                    self.smooth_vertex(pen, slice, first);
                    self.smooth_vertex(pen, slice, second);
                }
            });
        }
    }

    #[track_caller]
    fn lines(&self, pen: Pen) {
        for stack in 1..self.down.steps {
            primitive(GL_LINE_STRIP, 0..=self.around.steps, |slice| {
                normal(pen, self.around.normal(slice, pen.normals), self.down.at(stack));
                self.vertex(pen, slice, stack);
            });
        }
        for slice in 0..self.around.steps {
            primitive(GL_LINE_STRIP, 0..=self.down.steps, |stack| {
                normal(pen, self.around.at(slice), self.down.normal(stack, pen.normals));
                self.vertex(pen, slice, stack);
            });
        }
    }
}

impl Shape for Sphere {
    fn draw(&self, pen: Pen) {
        match pen.style {
            Style::Fill => self.fill(pen),
            Style::Line | Style::Silhouette => self.lines(pen),
            Style::Point => primitive(GL_POINTS, 0..=self.down.steps, |stack| {
                (0..self.around.steps).for_each(|slice| self.smooth_vertex(pen, slice, stack));
            }),
        }
    }
}

fn normal(pen: Pen, around: Vec2, down: Vec2) {
    pen.normal((around * down.x).extend(down.y) * pen.facing());
}
