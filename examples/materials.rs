//! The 24 classic materials, ruby at each shininess, and a light that changes colour.

use fixedgl_examples::*;
use fixedgl_glut::{prelude::*, solid_teapot};

const GRID: [i32; 2] = [8, 4];

static TINTED: Global<bool> = Global::new(false);

fn teapot(cell: usize, material: Material, text: &str, is_tinted: bool) {
    let tint = [0.9, 0.6, 1.3].map(|speed| 0.55 + 0.45 * (speed * (seconds() + 4.0)).sin());
    let [red, green, blue] = if is_tinted { tint } else { [1.0; 3] };
    for term in [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR] {
        let strength = if term == GL_AMBIENT { 0.5 } else { 1.0 };
        glLightfv(GL_LIGHT0, term, &[strength * red, strength * green, strength * blue, 1.0]);
    }
    panel(cell, GRID, 32.0);
    gluLookAt(0, 2.4, 5.8, 0, -0.2, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-0.4, 0.7, 1.0, 0.0]);
    glRotatef(20.0 * seconds() - 20.0, 0, 1, 0);
    material.apply(GL_FRONT);
    solid_teapot(1, 6);
    caption(text);
}

fn display() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (cell, &material) in Material::ALL[..24].iter().enumerate() {
        teapot(cell, material, material.name, TINTED.get());
    }
    for (column, shininess) in [2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0].into_iter().enumerate() {
        let mut ruby = Material::RUBY;
        ruby.shininess = shininess;
        teapot(24 + column, ruby, &format!("shininess {shininess}"), TINTED.get());
    }
    teapot(31, Material::WHITE_PLASTIC, "changing light", true);
    show_frame(&["C: changing light on all", "P: per pixel or per vertex", "Space: pause"]);
}

fn main() {
    open_window("Materials", 1040, 520);
    glClearColor(0.13, 0.14, 0.18, 1);
    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    glutDisplayFunc(display);
    on_key(|key| match key {
        b'c' => TINTED.update(|tinted| !tinted),
        b'p' => toggle(GL_PER_PIXEL_LIGHTING_FIXEDGL),
        _ => {}
    });
    animate();
    glutMainLoop();
}
