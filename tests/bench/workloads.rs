//! `workloads.c` through the Rust API: `workloads NAME [FRAMES]` prints the time that a frame takes.

use fixedgl_glut::prelude::*;
use std::f32::consts::TAU;
use std::time::Instant;

const SIZE: i32 = 512;
const WARM_UP: usize = 5;
const FRAMES: usize = 25;
const GRID: usize = 64;
const MESH: usize = 200;

/// What the C program keeps in global variables.
struct Scene {
    frame: usize,
    cube_list: GLuint,
    mesh_list: GLuint,
    mesh_points: SharedArray<[f32; 3]>,
    mesh_normals: SharedArray<[f32; 3]>,
    mesh_quads: Vec<[GLuint; 4]>,
    hits: SharedArray<GLuint>,
}

type Workload = fn(&Scene);

const WORKLOADS: [(&str, Workload); 9] = [
    ("tori", |scene| cells(scene, 4, || torus(0.07, 0.15, 50))),
    ("objects", |scene| cells(scene, GRID, || cube(0.008))),
    ("small-lists", |scene| cells(scene, GRID, || glCallList(scene.cube_list))),
    ("state-churn", state_churn),
    ("sprites", sprites),
    ("big-list", big_list),
    ("arrays", arrays),
    ("text", text),
    ("picking", picking),
];

fn torus(tube: f32, ring: f32, steps: usize) {
    let circle = Vec::from_iter((0..=steps).map(|i| (TAU * i as f32 / steps as f32).sin_cos()));
    for band in circle.windows(2) {
        glBegin(GL_QUAD_STRIP);
        for (sine, cosine) in &circle {
            for (y, x) in band {
                let reach = ring + tube * cosine;
                glNormal3f(x * cosine, y * cosine, *sine);
                glVertex3f(x * reach, y * reach, tube * sine);
            }
        }
        glEnd();
    }
}

fn cube(half: f32) {
    glBegin(GL_QUADS);
    for face in 0..6 {
        let (axis, side) = (face / 2, if face % 2 == 1 { -1.0 } else { 1.0 });
        let (mut normal, mut point) = ([0.0_f32; 3], [0.0; 3]);
        normal[axis] = side;
        glNormal3fv(&normal);
        for [u, v] in [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]] {
            point[axis] = side * half;
            point[(axis + 1) % 3] = u * side * half;
            point[(axis + 2) % 3] = v * half;
            glVertex3fv(&point);
        }
    }
    glEnd();
}

/// Draws in cell `i` of a `grid` by `grid` layout, with a material of its own.
fn in_cell(scene: &Scene, i: usize, grid: usize, draw: impl FnOnce()) {
    let centre = |cell: usize| (cell as f32 + 0.5) * 2.0 / grid as f32 - 1.0;
    glPushMatrix();
    glTranslatef(centre(i % grid), centre(i / grid), 0);
    glRotatef(scene.frame * 3 + i, 1, 0.5, 0.2);
    let color = [(i % 7) as f32 / 6.0, (i % 5) as f32 / 4.0, 0.7, 1.0];
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &color);
    draw();
    glPopMatrix();
}

fn cells(scene: &Scene, grid: usize, draw: impl Fn()) {
    (0..grid * grid).for_each(|i| in_cell(scene, i, grid, &draw));
}

fn state_churn(scene: &Scene) {
    for i in 0..32 * 32 {
        for (bit, switch) in [(1, GL_LIGHTING), (2, GL_FOG), (4, GL_LIGHT1)] {
            if i & bit != 0 { glEnable(switch) } else { glDisable(switch) }
        }
        in_cell(scene, i, 32, || cube(0.016));
    }
}

fn sprites(scene: &Scene) {
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    for i in 0..20000 {
        let [x, y] =
            [(i * 37 + scene.frame as i32) % 500, i * 91 % 499].map(|at| at as f32 / 256.0 - 1.0);
        glColor4f((i % 3) as f32 / 2.0, (i % 5) as f32 / 4.0, 1, 0.5);
        glBegin(GL_QUADS);
        for [s, t] in [[0.0_f32, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
            glTexCoord2f(s, t);
            glVertex2f(x + s / 64.0, y + t / 64.0);
        }
        glEnd();
    }
}

fn big_list(scene: &Scene) {
    (GL_LIGHT1..=GL_LIGHT7).for_each(glEnable);
    cells(scene, 1, || glCallList(scene.mesh_list));
}

fn arrays(scene: &Scene) {
    for (i, point) in (scene.frame as i32..).zip(scene.mesh_points.write().iter_mut()) {
        point[2] = (i % MESH as i32) as f32 * 1e-4;
    }
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, &scene.mesh_points);
    glEnableClientState(GL_NORMAL_ARRAY);
    glNormalPointer(GL_FLOAT, 0, &scene.mesh_normals);
    glDrawElements(GL_QUADS, 4 * scene.mesh_quads.len(), GL_UNSIGNED_INT, &scene.mesh_quads);
}

fn text(scene: &Scene) {
    glDisable(GL_LIGHTING);
    for row in 0..38 {
        glColor3f(1, (row % 4) as f32 / 3.0, 0.5);
        glRasterPos2f(-0.99, row as f32 / 19.5 - 0.975);
        for i in 0..62 {
            glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 33 + (i + row + scene.frame) % 90);
        }
    }
}

fn picking(scene: &Scene) {
    glSelectBuffer(4 * GRID * GRID, &scene.hits);
    glRenderMode(GL_SELECT);
    glPushName(0);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glScalef(8, 8, 1);
    glMatrixMode(GL_MODELVIEW);
    for i in 0..GRID * GRID {
        glLoadName(i);
        in_cell(scene, i, GRID, || cube(0.008));
    }
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    let count = glRenderMode(GL_RENDER) as usize;
    for hit in scene.hits.read().chunks(4).take(count) {
        in_cell(scene, hit[3] as usize, GRID, || cube(0.008));
    }
}

fn set_up_state() {
    [GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0].into_iter().for_each(glEnable);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[1; 4]);
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glLightfv(GL_LIGHT0, GL_POSITION, &[1, 1, 2, 0]);
    for i in 1..8 {
        let (light, (y, x)) = (GL_LIGHT0 + i, (i as f32).sin_cos());
        let [red, green] = [1, 2].map(|bit| if i & bit != 0 { 0.2 } else { 0.0 });
        glLightfv(light, GL_POSITION, &[x, y, 2.0, 1.0]);
        glLightfv(light, GL_DIFFUSE, &[red, green, 0.1, 1.0]);
        glLightf(light, GL_SPOT_CUTOFF, 40);
        glLightf(light, GL_SPOT_EXPONENT, 2);
    }
    glColor3f(0.9, 0.6, 0.2);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    let texels = b"\xff\x80\xc0\x40";
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 4, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
}

fn list_of(draw: fn()) -> GLuint {
    let list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw();
    glEndList();
    list
}

fn new_scene() -> Scene {
    let place = |at: usize| at as f32 * 1.8 / MESH as f32 - 0.9;
    let points = Vec::from_iter((0..MESH * MESH).map(|i| [place(i % MESH), place(i / MESH), 0.0]));
    let normal = |[x, ..]: &[f32; 3]| [0.6 * (9.0 * x).sin(), 0.6 * (9.0 * x).cos(), 0.8];
    let corners = (0..MESH * (MESH - 1)).filter(|i| i % MESH < MESH - 1);
    Scene {
        frame: 0,
        cube_list: list_of(|| cube(0.008)),
        mesh_list: list_of(|| torus(0.3, 0.6, MESH)),
        mesh_normals: SharedArray::new(Vec::from_iter(points.iter().map(normal))),
        mesh_points: SharedArray::new(points),
        mesh_quads: corners
            .map(|i| [i, i + 1, i + MESH + 1, i + MESH].map(|at| at as u32))
            .collect(),
        hits: SharedArray::new(vec![0; 4 * GRID * GRID]),
    }
}

fn main() {
    let chosen = std::env::args().nth(1).unwrap_or_default();
    let Some((name, draw)) = WORKLOADS.into_iter().find(|(name, _)| *name == chosen) else {
        eprintln!("Name a workload: {}", WORKLOADS.map(|(name, _)| name).join(", "));
        exit(2);
    };
    let frames = std::env::args().nth(2).map_or(FRAMES, |text| text.parse().expect("a count"));
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow(name);
    set_up_state();
    let (mut scene, mut times) = (new_scene(), Vec::new());
    glutDisplayFunc(move || {
        let start = Instant::now();
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw(&scene);
        glutSwapBuffers();
        glFinish();
        times.push(start.elapsed());
        scene.frame += 1;
        glutPostRedisplay();
        if scene.frame == WARM_UP + frames {
            times[WARM_UP..].sort();
            let [median, least] = [frames / 2, 0].map(|at| 1e3 * times[WARM_UP + at].as_secs_f64());
            println!("median_ms {median:.3} least_ms {least:.3}");
            exit(0);
        }
    });
    glutMainLoop();
}
