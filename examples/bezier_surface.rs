//! A bicubic Bézier patch from an evaluator, with automatic normals, under its moving control net.

use fixedgl_examples::*;
use fixedgl_glut::prelude::*;
use std::array::from_fn;

static STEPS: Global<i32> = Global::new(32);
static STYLE: Global<GLenum> = Global::new(GL_FILL);

fn control_point(row: usize, column: usize) -> [f32; 3] {
    let [x, y] = [column, row].map(|index| index as f32 - 1.5);
    [1.4 * x, 1.4 * y, 1.5 * (seconds() - 2.0 * x).sin() * (0.9 * y + 0.7 * seconds() - 0.3).cos()]
}

fn control_net(points: &[[[f32; 3]; 4]; 4]) {
    points.as_flattened().iter().for_each(|&point| lamp(point, 0.055));
    glDisable(GL_LIGHTING);
    glColor3f(0.6, 0.66, 0.78);
    glBegin(GL_LINES);
    for (line, step) in (0..4).flat_map(|line| (0..3).map(move |step| (line, step))) {
        for point in
            [points[line][step], points[line][step + 1], points[step][line], points[step + 1][line]]
        {
            glVertex3fv(&point);
        }
    }
    glEnd();
    glEnable(GL_LIGHTING);
}

fn display() {
    whole_window(32.0);
    gluLookAt(3.6, -6.4, 5.2, 0, 0, -0.15, 0, 0, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-2.0, -1.0, 3.0, 1.0]);

    let (points, steps) =
        (from_fn(|row| from_fn(|column| control_point(row, column))), STEPS.get());
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, &points);
    glMapGrid2f(steps, 0, 1, steps, 0, 1);
    // The net goes first, to show through the surface.
    control_net(&points);
    glEvalMesh2(STYLE.get(), 0, steps, 0, steps);
    show_frame(&["W: wireframe", "+, -: finer, coarser", "Space: pause"]);
}

fn main() {
    open_window("Bezier surface", 720, 540);
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.3, 0.3, 0.3, 1.0]);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0.8, 0.16, 0.3, 0.8]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.55, 0.5, 0.5, 1.0]);
    glMaterialf(GL_FRONT, GL_SHININESS, 30);

    glutDisplayFunc(display);
    on_key(|key| match key {
        b'w' => STYLE.update(|style| if style == GL_FILL { GL_LINE } else { GL_FILL }),
        b'+' | b'=' => STEPS.update(|steps| (steps * 2).min(128)),
        b'-' => STEPS.update(|steps| (steps / 2).max(2)),
        _ => {}
    });
    animate();
    glutMainLoop();
}
