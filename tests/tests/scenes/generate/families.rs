//! The families of scenes. In each, state carries over from one draw to the next.

use fixedgl::gl::*;

use super::fragments::FRAGMENTS;
use super::lighting::LIGHTING;
use super::plots::GENERAL;
use super::rasterization::{LINES, POINTS, POLYGONS};
use super::shapes::{LINE_MODES, SURFACE_MODES};
use super::textures::TEXTURING;
use super::{Author, Move};
use crate::scene::Argument;

pub(crate) fn lighting(a: &mut Author) {
    (a.has_whole_quads, a.is_foggy) = (true, false);
    a.open();
    a.light_up();
    for _ in 0..3 {
        a.some(2..=6, LIGHTING);
        a.step(Author::place);
        a.step(|a| {
            let mode = a.pick(SURFACE_MODES);
            let shape = a.shape(mode, 4);
            a.immediate(&shape);
        });
    }
    a.ask_about_lighting();
}

pub(crate) fn points(a: &mut Author) {
    a.rasterized(POINTS, |a| a.drawn(&[GL_POINTS], 7));
}

pub(crate) fn round_points(a: &mut Author) {
    a.open();
    a.step(Author::round_points);
    for _ in 0..3 {
        a.some(1..=2, POINTS);
        a.step(Author::place);
        a.step(|a| a.drawn(&[GL_POINTS], 7));
    }
}

/// Quads in and out of view, sent in every way: each has its own effect on their diagonals.
pub(crate) fn quads(a: &mut Author) {
    a.has_whole_quads = true;
    a.open();
    for _ in 0..4 {
        a.some(0..=1, &[Author::shade_model, Author::clip_plane, Author::light_up]);
        a.step(Author::place);
        match a.int(0..=5) {
            0 => a.through_lists(|a| a.drawn(&[GL_QUADS], 2)),
            1 => a.step(|a| gl!(a, glRectf(-30, a.float(-30.0..0.0), a.float(0.0..30.0), 25))),
            2 => a.step(|a| a.drawn(&[GL_QUADS], 12)),
            _ => a.step(|a| a.drawn(&[GL_QUADS], 2)),
        }
    }
}

pub(crate) fn lines(a: &mut Author) {
    a.has_one_polygon_mode = true;
    a.rasterized(LINES, |a| a.drawn(LINE_MODES, 4));
}

pub(crate) fn polygons(a: &mut Author) {
    a.step(Author::polygon_mode);
    a.rasterized(&[POLYGONS, POLYGONS, LINES, &POINTS[..1]].concat(), |a| {
        a.drawn(SURFACE_MODES, 3)
    });
}

/// Drawing in 2D, where vertices lie exactly on the edges and centres of pixels.
pub(crate) fn aligned(a: &mut Author) {
    a.step(Author::pixel_camera);
    for _ in 0..3 {
        a.some(1..=2, &[LINES, &POINTS[..2], &[Author::polygon_mode]].concat());
        a.some(
            4..=4,
            &[|a| {
                let mode = a.among(GL_POINTS, 10);
                let shape = a.aligned_shape(mode);
                a.immediate(&shape);
                // Mesa would mix up colours of three and four components: see `mesa_faults`.
                gl!(a, glLoadIdentity());
            }],
        );
    }
}

/// Everything but textures, with lighting.
pub(crate) fn geometry(a: &mut Author) {
    a.open();
    a.light_up();
    a.mixed(&[LIGHTING, GENERAL, GENERAL, POINTS, LINES, POLYGONS].concat());
}

/// Many small objects that differ only in what a batch can hold.
pub(crate) fn crowds(a: &mut Author) {
    a.open();
    a.light_up();
    a.some(2..=5, &[LIGHTING, GENERAL].concat());
    // A highlight of long normals would overflow, with no defined result.
    gl!(a, glEnable(GL_NORMALIZE));
    let changes: &[Move] = &[Author::material, Author::shine, Author::current_color, |a| {
        let capability = a.pick(&[GL_LIGHTING, GL_LIGHT0, GL_LIGHT1]);
        a.switch(capability);
    }];
    for _ in 0..a.pick(&[10, 40, 120]) {
        a.some(0..=2, changes);
        a.step(|a| {
            a.place();
            gl!(a, glScalef(0.4, 0.4, 1));
            a.drawn(SURFACE_MODES, 1);
        });
    }
}

/// Shapes so large that arrays go straight to the driver, and display lists get their own VBOs.
pub(crate) fn meshes(a: &mut Author) {
    a.open();
    a.light_up();
    for _ in 0..2 {
        a.some(1..=2, &[LIGHTING, GENERAL].concat());
        a.step(Author::place);
        let sizes = [(GL_POINTS, 23), (GL_LINES, 23), (GL_TRIANGLES, 10), (GL_QUADS, 12)];
        let (mode, cells) = a.pick(&sizes);
        let shape = a.shape(mode, cells);
        a.step(|a| a.through_arrays(&shape, 0.8));
    }
}

pub(crate) fn textures(a: &mut Author) {
    a.open();
    a.some(0..=1, &[Author::light_up]);
    let units = a.pick(&[1, 1, 1, 2, 2, 4]);
    a.texture_units(units);
    a.mixed(&[TEXTURING, TEXTURING, TEXTURING, GENERAL, &POINTS[..1], &LINES[..1]].concat());
}

pub(crate) fn fragments(a: &mut Author) {
    a.open();
    a.step(|a| a.drawn(SURFACE_MODES, 2));
    for _ in 0..4 {
        a.some(1..=2, FRAGMENTS);
        a.step(Author::place);
        a.some(
            2..=2,
            &[|a| {
                a.place();
                a.drawn(SURFACE_MODES, 2)
            }],
        );
    }
}

pub(crate) fn pixels(a: &mut Author) {
    a.open();
    // A directional light, as Mesa lights the raster position in object space: see `mesa_faults`.
    let materials: &[Move] = &[Author::material, Author::shine, Author::color_material];
    a.step(|a| gl!(a, glEnable(GL_LIGHT0)));
    a.step(|a| a.drawn(SURFACE_MODES, 3));
    for _ in 0..3 {
        // It also gets fog and the colour sum wrong here.
        a.some(1..=2, &[&GENERAL[2..], FRAGMENTS, materials].concat());
        a.step(Author::place);
        a.some(2..=3, &[Author::bitmaps, Author::image]);
    }
    a.ask_about_raster();
}

pub(crate) fn selection(a: &mut Author) {
    a.picked(|a| {
        gl!(
            a,
            glSelectBuffer(a.pick(&[200, 200, 200, 9]), Argument::room(GL_UNSIGNED_INT, 200)),
            glRenderMode(GL_SELECT)
        )
    });
}

pub(crate) fn feedback(a: &mut Author) {
    a.picked(|a| {
        let (size, kind) = (a.pick(&[6000, 6000, 6000, 50]), a.among(GL_2D, 5));
        gl!(
            a,
            glFeedbackBuffer(size, kind, Argument::room(GL_FLOAT, 6000)),
            glRenderMode(GL_FEEDBACK)
        );
    });
}
