//! Spheres, cylinders and disks. The vertices, their order and their normals are libGLU's, as
//! seen in the calls it makes, so pictures agree even under flat shading or without a depth test.

mod cylinder;
mod disk;
mod pen;
mod shape;
mod sphere;

use std::sync::Mutex;

use fixedgl::__private::toolkit::Enumerant;
use fixedgl::__private::{toolkit_call, toolkit_remark};
use fixedgl::args::{Integer, Number};
use fixedgl::gl::{GLenum, GLint};

use crate::constants::*;
use crate::error::{Result, error, require};
use crate::hook::{Form, Hook, lock};
use crate::which::Which;
use cylinder::Cylinder;
use disk::Disk;
use pen::{Normals, Pen, Style};
use shape::Shape;
use sphere::Sphere;

/// The options with which spheres, cylinders and disks are drawn. Made by [`gluNewQuadric`].
pub struct GLUquadric {
    pen: Mutex<Pen>,
    on_error: Hook<dyn FnMut(GLenum) + Send>,
}

/// The older name of [`GLUquadric`].
pub type GLUquadricObj = GLUquadric;

impl GLUquadric {
    /// Takes a callback away, as passing `NULL` to `gluQuadricCallback` does in C.
    #[track_caller]
    pub fn remove_callback(&self, which: impl Into<GLenum>) {
        let which = which.into();
        self.run("gluQuadricCallback", |_| {
            require!(which == GLU_ERROR.into(), GLU_INVALID_ENUM, "{which} is not GLU_ERROR");
            self.on_error.set(Form::Plain, None);
            Ok(())
        });
    }

    #[track_caller]
    fn run(&self, call: &str, operation: impl FnOnce(&Mutex<Pen>) -> Result) {
        if let Err(error) = operation(&self.pen) {
            let code = error.report(call);
            self.on_error.with(|callback| callback(code));
        }
    }

    #[track_caller]
    fn draw<S: Shape>(&self, call: &str, shape: Result<S>) {
        let pen = *lock(&self.pen);
        match shape {
            Ok(shape) => shape.draw(pen),
            Err(error) => self.run(call, |_| Err(error)),
        }
    }
}

impl Default for GLUquadric {
    fn default() -> Self {
        gluNewQuadric()
    }
}

impl std::fmt::Debug for GLUquadric {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("GLUquadric").field(&*lock(&self.pen)).finish()
    }
}

/// Makes a quadric that draws filled, with smooth outward normals and no texture coordinates.
pub const fn gluNewQuadric() -> GLUquadric {
    let pen = Pen { style: Style::Fill, normals: Normals::Smooth, inside: false, textured: false };
    GLUquadric { pen: Mutex::new(pen), on_error: Hook::new() }
}

/// Drops the quadric, as leaving its scope does.
pub fn gluDeleteQuadric(quad: GLUquadric) {
    drop(quad);
}

/// Sets the callback for [`GLU_ERROR`], which gets the error's code.
pub fn gluQuadricCallback(
    quad: &GLUquadric,
    _which: Which<100103>,
    callback: impl FnMut(GLenum) + Send + 'static,
) {
    quad.on_error.set(Form::Plain, Some(Box::new(callback)));
}

/// Chooses [`GLU_FILL`], [`GLU_LINE`], [`GLU_SILHOUETTE`] or [`GLU_POINT`].
#[track_caller]
pub fn gluQuadricDrawStyle(quad: &GLUquadric, draw: impl Integer) {
    toolkit_remark!("gluQuadricDrawStyle", draw = Enumerant(draw.to()));
    quad.run("gluQuadricDrawStyle", |pen| {
        lock(pen).style = match draw.to() {
            GLU_FILL => Style::Fill,
            GLU_LINE => Style::Line,
            GLU_SILHOUETTE => Style::Silhouette,
            GLU_POINT => Style::Point,
            other => return Err(error!(GLU_INVALID_ENUM, "{other} is no GLU draw style")),
        };
        Ok(())
    });
}

/// Chooses a normal for each vertex ([`GLU_SMOOTH`]), each face ([`GLU_FLAT`]), or [`GLU_NONE`].
#[track_caller]
pub fn gluQuadricNormals(quad: &GLUquadric, normal: impl Integer) {
    toolkit_remark!("gluQuadricNormals", normal = Enumerant(normal.to()));
    quad.run("gluQuadricNormals", |pen| {
        lock(pen).normals = match normal.to() {
            GLU_SMOOTH => Normals::Smooth,
            GLU_FLAT => Normals::Flat,
            GLU_NONE => Normals::None,
            other => {
                let choices = "GLU_SMOOTH, GLU_FLAT or GLU_NONE";
                return Err(error!(GLU_INVALID_ENUM, "{other} is not {choices}"));
            }
        };
        Ok(())
    });
}

/// Chooses whether normals and front faces point [`GLU_OUTSIDE`] or [`GLU_INSIDE`].
#[track_caller]
pub fn gluQuadricOrientation(quad: &GLUquadric, orientation: impl Integer) {
    toolkit_remark!("gluQuadricOrientation", orientation = Enumerant(orientation.to()));
    quad.run("gluQuadricOrientation", |pen| {
        let side: GLenum = orientation.to();
        let known = matches!(side, GLU_OUTSIDE | GLU_INSIDE);
        require!(known, GLU_INVALID_ENUM, "{side} is not GLU_OUTSIDE or GLU_INSIDE");
        lock(pen).inside = side == GLU_INSIDE;
        Ok(())
    });
}

/// Chooses whether vertices get texture coordinates.
#[track_caller]
pub fn gluQuadricTexture(quad: &GLUquadric, texture: impl Integer) {
    toolkit_remark!("gluQuadricTexture", texture);
    lock(&quad.pen).textured = texture.to::<GLint>() != 0;
}

/// Draws a sphere about the origin, in `slices` around the z axis and `stacks` along it.
#[track_caller]
pub fn gluSphere(
    quad: &GLUquadric,
    radius: impl Number,
    slices: impl Integer,
    stacks: impl Integer,
) {
    let _call = toolkit_call!("gluSphere", radius, slices, stacks);
    quad.draw("gluSphere", Sphere::new(radius.to(), slices.to(), stacks.to()));
}

/// Draws an open tube or cone, with radius `base` at z = 0 and `top` at z = `height`.
#[track_caller]
pub fn gluCylinder(
    quad: &GLUquadric,
    base: impl Number,
    top: impl Number,
    height: impl Number,
    slices: impl Integer,
    stacks: impl Integer,
) {
    let _call = toolkit_call!("gluCylinder", base, top, height, slices, stacks);
    let shape = Cylinder::new(base.to(), top.to(), height.to(), slices.to(), stacks.to());
    quad.draw("gluCylinder", shape);
}

/// Draws a disk in the plane z = 0, with a hole if `inner` is above 0.
#[track_caller]
pub fn gluDisk(
    quad: &GLUquadric,
    inner: impl Number,
    outer: impl Number,
    slices: impl Integer,
    loops: impl Integer,
) {
    let _call = toolkit_call!("gluDisk", inner, outer, slices, loops);
    quad.draw("gluDisk", Disk::new(inner.to(), outer.to(), slices.to(), loops.to(), 0.0, 360.0));
}

/// Draws `sweep` degrees of a disk, from `start`. Angles run clockwise from the y axis.
#[track_caller]
pub fn gluPartialDisk(
    quad: &GLUquadric,
    inner: impl Number,
    outer: impl Number,
    slices: impl Integer,
    loops: impl Integer,
    start: impl Number,
    sweep: impl Number,
) {
    let _call = toolkit_call!("gluPartialDisk", inner, outer, slices, loops, start, sweep);
    let shape = Disk::new(inner.to(), outer.to(), slices.to(), loops.to(), start.to(), sweep.to());
    quad.draw("gluPartialDisk", shape);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bad_arguments_reach_the_error_callback() {
        static QUAD: GLUquadric = gluNewQuadric();
        let (sender, errors) = std::sync::mpsc::channel();
        gluQuadricCallback(&QUAD, GLU_ERROR, move |error| {
            sender.send(error).unwrap();
            // Using the object from its own callback, even wrongly, must not deadlock or recurse.
            gluSphere(&QUAD, -1, 8, 8);
        });
        gluSphere(&QUAD, 1, 0, 8);
        gluSphere(&QUAD, f64::NAN, 8, 8);
        gluCylinder(&QUAD, 1, 1, 0, 8, 1);
        gluCylinder(&QUAD, 1, 1, 1, 8, i32::MAX);
        gluDisk(&QUAD, 2, 1, 8, 1);
        gluPartialDisk(&QUAD, 0, 1, 8, -1, 0, 90);
        assert_eq!(errors.try_iter().collect::<Vec<_>>(), [GLU_INVALID_VALUE; 6]);

        gluQuadricDrawStyle(&QUAD, GLU_SMOOTH);
        gluQuadricNormals(&QUAD, GLU_FILL);
        gluQuadricOrientation(&QUAD, 0);
        assert_eq!(errors.try_iter().collect::<Vec<_>>(), [GLU_INVALID_ENUM; 3]);

        QUAD.remove_callback(GLU_ERROR);
        gluSphere(&QUAD, 1, 0, 0);
        assert_eq!(errors.try_iter().count(), 0);
    }
}
