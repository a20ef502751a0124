//! Checks each lighting extension against the reference equations, with random other state.

use crate::scene::{HALF_VIEW, Scene, Texture};
use fastrand::Rng;
use fixedgl::glam::{DVec4, dvec3};
use fixedgl::prelude::*;
use fixedgl_glut::{Headless, Picture};

const SIDE: u32 = 48;
/// The number of lights in each scene. A shader for eight takes seconds to compile.
const LIGHTS: [u8; 12] = [8, 1, 2, 1, 1, 2, 1, 2, 3, 1, 1, 1];
const SCENES: usize = LIGHTS.len();
/// In 255ths.
const TOLERANCE: f64 = 2.0;
/// A rasteriser may move a vertex by this much of a pixel.
const SNAP: f64 = 1.0 / 128.0;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Route {
    Direct,
    List,
    Unbatched,
    /// Back faces are drawn as points, which makes the CPU transform and light front faces too.
    Processor,
}

fn picture(scene: &Scene, route: Route) -> Picture {
    let context = Headless::new(SIDE, SIDE).unwrap();
    glClear(GL_COLOR_BUFFER_BIT);
    match route {
        Route::Direct => {}
        Route::List => glNewList(1, GL_COMPILE),
        Route::Unbatched => fixedgl::host::set_batching(false),
        Route::Processor => glPolygonMode(GL_BACK, GL_POINT),
    }
    scene.draw();
    if route == Route::List {
        glEndList();
        assert_eq!(fixedgl::changed_state(), [], "compiling a list changes nothing");
        glCallList(1);
    }
    assert_eq!(glGetError(), GL_NO_ERROR);
    context.picture()
}

/// The greatest difference between a picture and the model, in 255ths. The few pixels that lie on a
/// jump in the colour, such as a hard spot's edge, could fall either way, and are left out.
fn error(scene: &Scene, route: Route, picture: &Picture) -> f64 {
    let triangles = &scene.triangles[..if route == Route::Processor { 1 } else { 2 }];
    let model = |x: f64, y: f64| {
        let [x, y] = [x, y].map(|it| HALF_VIEW * (2.0 * (it + 0.5) / f64::from(SIDE) - 1.0));
        Some(255.0 * triangles.iter().find_map(|it| scene.color(it, dvec3(x, -y, -1.0)))?)
    };
    let apart = |a: DVec4, b: DVec4| (a - b).abs().max_element();
    let (mut worst, mut compared, mut on_jumps) = (0.0_f64, 0, 0);
    for (column, row) in (0..SIDE * SIDE).map(|at| (at % SIDE, at / SIDE)) {
        let (x, y) = (f64::from(column), f64::from(row));
        let Some(expected) = model(x, y) else { continue };
        assert!(expected.is_finite());
        let around = [[SNAP, 0.0], [-SNAP, 0.0], [0.0, SNAP], [0.0, -SNAP]];
        if around
            .iter()
            .flat_map(|[dx, dy]| model(x + dx, y + dy))
            .any(|it| apart(it, expected) > 1.0)
        {
            on_jumps += 1;
        } else {
            compared += 1;
            worst = worst.max(apart(picture.pixel(column, row).map(f64::from).into(), expected));
        }
    }
    assert!(compared > 800 && on_jumps < compared / 50, "{on_jumps} of {compared} left out");
    worst
}

/// `turn_on` puts the switch into a random scene, and `turn_off` takes it out again. The model must
/// match with it, and most scenes must not match without it.
fn check(seed: u64, turn_on: impl Fn(&mut Scene, &mut Rng), turn_off: impl Fn(&mut Scene)) {
    let routes = [Route::Direct, Route::List, Route::Unbatched, Route::Processor];
    let (mut rng, mut worst, mut telling) = (Rng::with_seed(seed), 0.0_f64, 0);
    for (number, route) in (0..SCENES).zip(routes.into_iter().cycle()) {
        let mut scene = Scene::random(&mut rng, LIGHTS[number]);
        turn_on(&mut scene, &mut rng);
        let picture = picture(&scene, route);
        let off_by = error(&scene, route, &picture);
        assert!(off_by <= TOLERANCE, "scene {number}, {route:?}: off by {off_by:.1}/255");
        worst = worst.max(off_by);
        turn_off(&mut scene);
        telling += usize::from(error(&scene, route, &picture) > 2.0 * TOLERANCE);
    }
    println!("off by {worst:.2}/255 at most; the switch shows in {telling} of {SCENES} scenes");
    assert!(telling > SCENES / 2, "the switch shows in only {telling} scenes");
}

#[test]
fn per_pixel_lighting() {
    check(1, |scene, _| scene.per_pixel = true, |scene| scene.per_pixel = false);
}

#[test]
fn the_reflection_vector_at_vertices_and_at_pixels() {
    for per_pixel in [false, true] {
        let turn_on = |scene: &mut Scene, _: &mut Rng| {
            (scene.reflection_vector, scene.per_pixel) = (true, per_pixel);
        };
        check(2 + u64::from(per_pixel), turn_on, |scene| scene.reflection_vector = false);
    }
}

#[test]
fn soft_spots_at_vertices_and_at_pixels() {
    for per_pixel in [false, true] {
        let turn_on = |scene: &mut Scene, rng: &mut Rng| {
            scene.per_pixel = per_pixel;
            for light in &mut scene.lights {
                light.cutoff = rng.u8(30..=55).into();
                light.inner_cutoff = rng.u8(0..15).into();
            }
        };
        check(4 + u64::from(per_pixel), turn_on, |scene| {
            scene.lights.iter_mut().for_each(|light| light.inner_cutoff = 180.0);
        });
    }
}

fn check_map(seed: u64, mode: GLenum, other: GLenum) {
    let turn_on = |scene: &mut Scene, rng: &mut Rng| {
        scene.textures.push(Texture::random(rng, mode));
        if rng.bool() {
            scene.textures.push(Texture::random(rng, other));
        }
        rng.shuffle(&mut scene.textures);
    };
    check(seed, turn_on, |scene| {
        // White changes nothing, and keeps the later units in their places.
        for texture in scene.textures.iter_mut().filter(|texture| texture.mode == mode) {
            *texture = Texture { mode: GL_MODULATE, texels: [[255; 4]; 4] };
        }
        scene.per_pixel = true;
    });
}

#[test]
fn a_diffuse_map() {
    check_map(6, GL_DIFFUSE_MAP_FIXEDGL, GL_SPECULAR_MAP_FIXEDGL);
}

#[test]
fn a_specular_map() {
    check_map(7, GL_SPECULAR_MAP_FIXEDGL, GL_DIFFUSE_MAP_FIXEDGL);
}
