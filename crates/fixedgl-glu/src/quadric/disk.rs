//! `gluDisk` and `gluPartialDisk`. Ring 0 is the rim.

use fixedgl::gl::*;
use glam::vec3;

use super::pen::{Arc, Pen, Style, primitive, steps};
use super::shape::{Shape, checked_length, checked_rings, checked_slices};
use crate::constants::GLU_INVALID_VALUE;
use crate::error::{Result, require};

pub(super) struct Disk {
    inner: f64,
    outer: f64,
    around: Arc,
    whole: bool,
    loops: u32,
}

impl Disk {
    pub(super) fn new(
        inner: f64,
        outer: f64,
        slices: GLint,
        loops: GLint,
        start: f64,
        sweep: f64,
    ) -> Result<Self> {
        let (slices, loops) = (checked_slices(slices)?, checked_rings("loops", loops)?);
        let inner = checked_length("inner", inner)?;
        require!(outer > 0.0, GLU_INVALID_VALUE, "outer is {outer}, but must be above 0");
        require!(inner <= outer, GLU_INVALID_VALUE, "inner ({inner}) is above outer ({outer})");
        let sweep = if sweep.abs() > 360.0 { 360.0 } else { sweep };
        let start = (start + sweep.min(0.0)).to_radians();
        let whole = sweep.abs() == 360.0;
        let around = if whole {
            Arc::circle(start, slices)
        } else {
            Arc::new(start, sweep.abs().to_radians(), slices)
        };
        Ok(Self { inner, outer, around, whole, loops })
    }

    fn vertex(&self, pen: Pen, slice: u32, ring: u32) {
        let inset = (self.outer - self.inner) as f32 * (ring as f32 / self.loops as f32);
        let radius = (self.outer - f64::from(inset)) as f32;
        let position = self.around.at(slice) * radius;
        pen.vertex(position.extend(0.0), position / (2.0 * self.outer as f32) + 0.5);
    }

    #[track_caller]
    fn fill(&self, pen: Pen) {
        let has_centre = self.inner == 0.0;
        let bands = self.loops - u32::from(has_centre);
        if has_centre {
            glBegin(GL_TRIANGLE_FAN);
            pen.vertex(glam::Vec3::ZERO, glam::Vec2::splat(0.5));
            steps(self.around.steps, !pen.inside).for_each(|slice| self.vertex(pen, slice, bands));
            glEnd();
        }
        for band in 0..bands {
            primitive(GL_QUAD_STRIP, 0..=self.around.steps, |slice| {
                for ring in pen.sides([band, band + 1]) {
                    self.vertex(pen, slice, ring);
                }
            });
        }
    }

    #[track_caller]
    fn rings(&self, pen: Pen, rings: impl IntoIterator<Item = u32>) {
        let distinct = if self.inner == self.outer { 1 } else { usize::MAX };
        for ring in rings.into_iter().take(distinct) {
            primitive(GL_LINE_STRIP, 0..=self.around.steps, |slice| self.vertex(pen, slice, ring));
        }
    }

    #[track_caller]
    fn spokes(&self, pen: Pen, slices: impl IntoIterator<Item = u32>) {
        for slice in slices {
            primitive(GL_LINE_STRIP, 0..=self.loops, |ring| self.vertex(pen, slice, ring));
        }
    }
}

impl Shape for Disk {
    fn draw(&self, pen: Pen) {
        let spokes = 0..self.around.steps + u32::from(!self.whole);
        pen.normal(vec3(0.0, 0.0, pen.facing()));
        match pen.style {
            Style::Fill => self.fill(pen),
            Style::Point => primitive(GL_POINTS, spokes, |slice| {
                (0..=self.loops).for_each(|ring| self.vertex(pen, slice, ring));
            }),
            Style::Line => {
                self.rings(pen, 0..=self.loops);
                if self.inner != self.outer {
                    self.spokes(pen, spokes);
                }
            }
            Style::Silhouette => {
                if !self.whole {
                    self.spokes(pen, [0, self.around.steps]);
                }
                self.rings(pen, [0, self.loops]);
            }
        }
    }
}
