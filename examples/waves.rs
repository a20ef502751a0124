//! The surface z = cos(2r + 2t), as 100 by 100 vertices in indexed arrays, with exact normals.

use fixedgl_examples::*;
use fixedgl_glut::prelude::*;

const SIDE: u16 = 100;

static WIREFRAME: Global<bool> = Global::new(false);

/// The position and the normal of vertex `index`.
fn vertex(index: u16, time: f32) -> ([f32; 3], [f32; 3]) {
    let [x, y] =
        [index % SIDE, index / SIDE].map(|n| 10.0 * f32::from(n) / f32::from(SIDE - 1) - 5.0);
    let radius = x.hypot(y);
    let (sine, cosine) = (2.0 * radius + 2.0 * time).sin_cos();
    // The negated slope, divided by the radius. At the centre the normal points straight up.
    let tilt = if radius > 0.0 { 2.0 * sine / radius } else { 0.0 };
    ([x, y, cosine], [tilt * x, tilt * y, 1.0])
}

fn display(triangles: &[[u16; 3]]) {
    whole_window(35.0);
    gluLookAt(9.5, -12, 12, 0, 0, -1.2, 0, 0, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-2.0, -5.0, 9.0, 1.0]);

    let time = seconds();
    let (positions, normals): (Vec<_>, Vec<_>) =
        (0..SIDE * SIDE).map(|at| vertex(at, time)).unzip();
    glVertexPointer(3, GL_FLOAT, 0, &positions);
    glNormalPointer(GL_FLOAT, 0, &normals);
    glPolygonMode(GL_FRONT_AND_BACK, if WIREFRAME.get() { GL_LINE } else { GL_FILL });
    glDrawElements(GL_TRIANGLES, 3 * triangles.len(), GL_UNSIGNED_SHORT, triangles);
    show_frame(&["W: wireframe", "P: per pixel or per vertex", "Space: pause"]);
}

fn main() {
    open_window("Waves", 720, 540);
    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.3, 0.3, 0.4, 1.0]);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0.1, 0.55, 0.75, 1.0]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.8, 0.8, 0.8, 1.0]);
    glMaterialf(GL_FRONT, GL_SHININESS, 70);
    Material::BRASS.apply(GL_BACK);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);

    let corners = (0..SIDE * (SIDE - 1)).filter(|at| at % SIDE != SIDE - 1);
    let triangles: Vec<_> = corners
        .flat_map(|at| [[at, at + 1, at + SIDE + 1], [at, at + SIDE + 1, at + SIDE]])
        .collect();
    glutDisplayFunc(move || display(&triangles));
    on_key(|key| match key {
        b'w' => WIREFRAME.update(|wireframe| !wireframe),
        b'p' => toggle(GL_PER_PIXEL_LIGHTING_FIXEDGL),
        _ => {}
    });
    animate();
    glutMainLoop();
}
