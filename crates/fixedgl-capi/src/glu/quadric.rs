//! Spheres, cylinders and disks.

use fixedgl_glu::{GLU_ERROR, GLUquadric};

use super::on;

#[unsafe(no_mangle)]
extern "C" fn gluNewQuadric() -> Box<GLUquadric> {
    Box::default()
}

#[unsafe(no_mangle)]
extern "C" fn gluDeleteQuadric(_quad: Option<Box<GLUquadric>>) {}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricCallback(
    quad: Option<&GLUquadric>,
    which: u32,
    callback: Option<extern "C" fn(u32)>,
) {
    on("gluQuadricCallback", quad, |quad| match callback.filter(|_| which == GLU_ERROR.into()) {
        Some(callback) => {
            fixedgl_glu::gluQuadricCallback(quad, GLU_ERROR, move |code| callback(code))
        }
        None => quad.remove_callback(which),
    });
}

forward! { GLUquadric =>
    gluQuadricDrawStyle(draw: u32);
    gluQuadricNormals(normal: u32);
    gluQuadricOrientation(orientation: u32);
    gluQuadricTexture(texture: u8);
    gluSphere(radius: f64, slices: i32, stacks: i32);
    gluCylinder(base: f64, top: f64, height: f64, slices: i32, stacks: i32);
    gluDisk(inner: f64, outer: f64, slices: i32, loops: i32);
    gluPartialDisk(inner: f64, outer: f64, slices: i32, loops: i32, start: f64, sweep: f64);
}
