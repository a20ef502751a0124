//! `gluCylinder`. Stack 0 is the base.

use fixedgl::gl::*;
use glam::{Vec2, dvec2, vec2};

use super::pen::{Arc, Pen, Style, primitive};
use super::shape::{Shape, checked_length, checked_rings, checked_slices};
use crate::constants::GLU_INVALID_VALUE;
use crate::error::{Result, require};

pub(super) struct Cylinder {
    base: f64,
    taper: f32,
    height: f64,
    /// The normal's radial and axial components.
    slope: Vec2,
    around: Arc,
    stacks: u32,
}

impl Cylinder {
    pub(super) fn new(
        base: f64,
        top: f64,
        height: f64,
        slices: GLint,
        stacks: GLint,
    ) -> Result<Self> {
        let taper = checked_length("base", base)? - checked_length("top", top)?;
        let slope = dvec2(checked_length("height", height)?, taper);
        require!(slope.length() > 0.0, GLU_INVALID_VALUE, "height is 0 and the radii are equal");
        Ok(Self {
            base,
            taper: taper as f32,
            height,
            slope: slope.normalize().as_vec2(),
            around: Arc::circle(0.0, checked_slices(slices)?),
            stacks: checked_rings("stacks", stacks)?,
        })
    }

    /// As in libGLU, `GLU_INSIDE` does not flip the axial component.
    fn normal(&self, pen: Pen, direction: Vec2, along_axis: f32) {
        pen.normal((direction * self.slope.x * pen.facing()).extend(along_axis));
    }

    fn vertex(&self, pen: Pen, slice: u32, stack: u32) {
        let fraction = stack as f32 / self.stacks as f32;
        let radius = (self.base - f64::from(self.taper * fraction)) as f32;
        let z = (f64::from(stack) * self.height / f64::from(self.stacks)) as f32;
        let texture = vec2(1.0 - self.around.fraction(slice), fraction);
        pen.vertex((self.around.at(slice) * radius).extend(z), texture);
    }

    /// One primitive around the axis, with a vertex on each of `stacks` at every slice.
    #[track_caller]
    fn ring(&self, pen: Pen, mode: GLenum, stacks: &[u32]) {
        primitive(mode, 0..=self.around.steps, |slice| {
            self.normal(pen, self.around.normal(slice, pen.normals), self.slope.y);
            stacks.iter().for_each(|&stack| self.vertex(pen, slice, stack));
        });
    }
}

impl Shape for Cylinder {
    fn draw(&self, pen: Pen) {
        match pen.style {
            Style::Fill => {
                for stack in 0..self.stacks {
                    self.ring(pen, GL_QUAD_STRIP, &pen.sides([stack, stack + 1]));
                }
            }
            Style::Point => primitive(GL_POINTS, 0..self.around.steps, |slice| {
                self.normal(pen, self.around.at(slice), self.slope.y);
                (0..=self.stacks).for_each(|stack| self.vertex(pen, slice, stack));
            }),
            Style::Line | Style::Silhouette => {
                let inner_rings = (1..self.stacks).filter(|_| pen.style == Style::Line);
                for stack in inner_rings.chain([0, self.stacks]) {
                    self.ring(pen, GL_LINE_STRIP, &[stack]);
                }
                for slice in 0..self.around.steps {
                    self.normal(pen, self.around.at(slice), 0.0);
                    primitive(GL_LINE_STRIP, 0..=self.stacks, |at| self.vertex(pen, slice, at));
                }
            }
        }
    }
}
