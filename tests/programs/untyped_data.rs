//! A port that forgot its arrays' C types. Each line marked `wrong` must get a warning.
use fixedgl_glut::Headless;
use fixedgl_glut::prelude::*;

fn main() {
    let _context = Headless::new(4, 4).unwrap();
    let (floats, integers, mut depth) = ([0.0; 9], [0; 128], 0.0);
    glVertexPointer(3, GL_FLOAT, 0, &floats); // wrong: f64
    glVertexPointer(3, GL_DOUBLE, 0, &floats);
    glDrawElements(GL_POINTS, 3, GL_UNSIGNED_BYTE, &integers); // wrong: i32
    glDrawElements(GL_POINTS, 3, GL_UNSIGNED_INT, &integers);
    glPolygonStipple(&integers); // wrong: i32
    glInterleavedArrays(GL_V3F, 0, &Global::new(floats).lock()); // wrong: f64
    glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &mut depth); // wrong: f64
    gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, &integers); // wrong: i32
}
