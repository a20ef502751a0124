//! A planetary gear train. Each wheel is built once, into a display list.

use fixedgl_examples::*;
use fixedgl_glut::prelude::*;
use std::f32::consts::TAU;

/// Numbers of teeth.
const SUN: usize = 15;
const PLANET: usize = 12;
const RING: usize = SUN + 2 * PLANET;
/// The radius that each tooth adds to a wheel, so that any two wheels mesh.
const PITCH: f32 = 0.1;
/// A tooth's corners: the angle as a fraction of a tooth, and the height above the pitch circle.
const TOOTH: [(f32, f32); 4] = [(-0.3, -0.17), (-0.12, 0.17), (0.12, 0.17), (0.3, -0.17)];

static VIEW: Global<f32> = Global::new(-22.0);

/// Extrudes one edge of an outline along z. The normal points to the edge's right.
fn wall(from: [f32; 2], to: [f32; 2]) {
    glNormal3f(to[1] - from[1], from[0] - to[0], 0);
    for ([x, y], z) in [(from, -0.3), (to, -0.3), (to, 0.3), (from, 0.3)] {
        glVertex3f(x, y, z);
    }
}

/// The solid between a toothed outline and a circle, which may lie inside or outside it.
fn compile_wheel(list: GLuint, teeth: usize, circle: f32, material: Material) {
    let radius = PITCH * teeth as f32;
    let outlines = |corner: usize| {
        let (share, height) = TOOTH[corner % 4];
        let (sine, cosine) = (TAU * ((corner / 4 % teeth) as f32 + share) / teeth as f32).sin_cos();
        let radii =
            if circle < radius { [circle, radius + height] } else { [radius - height, circle] };
        radii.map(|radius| [radius * cosine, radius * sine])
    };
    glNewList(list, GL_COMPILE);
    material.apply(GL_FRONT);
    glBegin(GL_QUADS);
    for corner in 0..4 * teeth {
        let ([inner, outer], [next_inner, next_outer]) = (outlines(corner), outlines(corner + 1));
        wall(outer, next_outer);
        wall(next_inner, inner);
        for z in [-0.3, 0.3] {
            glNormal3f(0, 0, z);
            for [x, y] in [inner, outer, next_outer, next_inner] {
                glVertex3f(x, y, z);
            }
        }
    }
    glEnd();
    glEndList();
}

/// Draws a wheel turned by a number of its own teeth.
fn wheel(list: GLuint, teeth: usize, turned: f32) {
    glPushMatrix();
    glRotatef(360.0 * turned / teeth as f32, 0, 0, 1);
    glCallList(list);
    glPopMatrix();
}

fn display(lists: GLuint) {
    whole_window(35.0);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-3, 6, -6, 1]);
    glTranslatef(0, 0, -16);
    glRotatef(-24, 1, 0, 0);
    glRotatef(VIEW.get(), 0, 1, 0);

    let turned = 1.5 * seconds();
    wheel(lists, SUN, turned);
    wheel(lists + 1, RING, -turned);
    for _ in 0..3 {
        glRotatef(120, 0, 0, 1);
        glPushMatrix();
        glTranslatef(PITCH * (SUN + PLANET) as f32, 0, 0);
        wheel(lists + 2, PLANET, 0.5 - turned);
        glPopMatrix();
    }
    show_frame(&["A, D: turn", "Space: pause"]);
}

fn main() {
    open_window("Gears", 720, 540);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.6, 0.6, 0.6, 1.0]);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_POSITION, &[2, -1, 0, 0]);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, &[0.35, 0.38, 0.45, 1.0]);
    let lists = glGenLists(3);
    compile_wheel(lists, SUN, 0.5, Material::GOLD);
    compile_wheel(lists + 1, RING, 4.5, Material::SILVER);
    compile_wheel(lists + 2, PLANET, 0.4, Material::COPPER);

    glutDisplayFunc(move || display(lists));
    on_key(|key| match key {
        b'a' => VIEW.update(|degrees| degrees - 5.0),
        b'd' => VIEW.update(|degrees| degrees + 5.0),
        _ => {}
    });
    animate();
    glutMainLoop();
}
