//! Each fast path draws what the plain one does: the same seeded frames with batching on and off.
//!
//! Without batching, every primitive is a draw call of its own, lists replay their calls one by one,
//! and the CPU draws lines. Several frames are compared, since some paths open only for data that
//! comes back.

mod random;

use fastrand::Rng;
use fixedgl::prelude::*;
use fixedgl_glut::Headless;
use fixedgl_tests::{Frame, assert_same_picture, use_strict_core};

use random::*;

const SIDE: u32 = 96;
const FRAMES: usize = 4;

/// What a frame leaves behind.
struct Outcome {
    picture: Frame,
    values: Vec<[f32; 4]>,
}

fn outcome(context: &Headless) -> Outcome {
    assert_eq!(glGetError(), GL_NO_ERROR);
    let read = |query: &dyn Fn(&mut [f32; 4])| {
        let mut values = [0.0; 4];
        query(&mut values);
        values
    };
    let variables = [GL_CURRENT_COLOR, GL_CURRENT_NORMAL, GL_FRONT_FACE, GL_TEXTURE_BINDING_2D];
    let mut values = Vec::from(variables.map(|name| read(&|values| glGetFloatv(name, values))));
    for face in [GL_FRONT, GL_BACK] {
        let properties = [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS];
        values.extend(properties.map(|name| read(&|values| glGetMaterialfv(face, name, values))));
    }
    let picture = context.picture();
    let pixels = picture.rgba().chunks(4).map(|it| [it[0], it[1], it[2]]);
    Outcome { picture: Frame::new(SIDE, SIDE, pixels.collect()), values }
}

/// `prepare` makes lists and buffers, and gives what draws a frame.
fn assert_same<F: FnMut(&mut Rng)>(seeds: u64, prepare: impl Fn(&mut Rng) -> F) {
    use_strict_core();
    let name = std::thread::current().name().unwrap().replace("::", "-");
    let mut shown = 0;
    for seed in 0..seeds {
        let [plain, fast] = [false, true].map(|batching| {
            let (context, rng) = (Headless::new(SIDE, SIDE).unwrap(), &mut Rng::with_seed(seed));
            fixedgl::host::set_batching(batching);
            set_scene(rng);
            let mut draw = prepare(rng);
            [(); FRAMES].map(|()| {
                glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
                draw(rng);
                outcome(&context)
            })
        });
        for (frame, (plain, fast)) in plain.iter().zip(&fast).enumerate() {
            assert_eq!(plain.values, fast.values, "seed {seed}, frame {frame}");
            if !plain.picture.is_blank() || !fast.picture.is_blank() {
                assert_same_picture(
                    &format!("{name}-{seed}-{frame}"),
                    &plain.picture,
                    &fast.picture,
                );
                shown += 1;
            }
        }
    }
    assert!(shown > seeds as usize * FRAMES * 3 / 4, "only {shown} frames show anything");
}

/// Compiles list 1, and gives a frame that calls it a few times.
fn list_called(
    rng: &mut Rng,
    times: usize,
    body: &dyn Fn(&mut Rng),
) -> impl FnMut(&mut Rng) + use<> {
    glNewList(1, GL_COMPILE);
    body(rng);
    glEndList();
    move |rng| {
        let recolors = rng.bool();
        for _ in 0..times {
            if recolors {
                set_color(rng);
                set_material(rng);
            }
            placed(rng, |_| glCallList(1));
        }
    }
}

#[test]
fn small_draws_between_changes_of_state() {
    assert_same(12, |_| {
        |rng: &mut Rng| {
            for _ in 0..60 {
                change_state(rng);
                let (mode, count) = (any_mode(rng), rng.usize(3..12));
                placed(rng, |rng| primitive(rng, mode, count, |_| ()));
            }
        }
    });
}

#[test]
fn vertices_that_hold_materials() {
    assert_same(12, |rng| {
        glEnable(GL_LIGHTING);
        let varied = any_material(rng);
        move |rng: &mut Rng| (0..8).for_each(|_| placed(rng, |rng| strip_of_materials(rng, varied)))
    });
}

#[test]
fn meshes_that_hold_materials() {
    assert_same(12, |rng| {
        let varied = any_material(rng);
        let mut draw =
            list_called(rng, 4, &|rng| (0..3).for_each(|_| strip_of_materials(rng, varied)));
        move |rng: &mut Rng| {
            turn(GL_LIGHTING, rng.u8(0..4) > 0);
            turn(GL_COLOR_MATERIAL, rng.u8(0..4) == 0);
            draw(rng);
        }
    });
}

#[test]
fn instances_of_lists() {
    assert_same(12, |rng| {
        list_called(rng, 40, &|rng| {
            let (mode, count) = (any_mode(rng), rng.usize(12..90));
            for _ in 0..rng.usize(1..3) {
                glFrontFace(one_of(rng, &[GL_CW, GL_CCW]));
                primitive(rng, mode, count, |_| ());
            }
        })
    });
}

#[test]
fn lists_that_repeat_their_shapes() {
    assert_same(12, |rng| {
        list_called(rng, 2, &|rng| {
            let (mode, shapes) = (any_mode(rng), [(); 2].map(|()| rng.u64(..)));
            for _ in 0..12 {
                // Some differ only in an attribute.
                let (shape, tint) = (one_of(rng, &shapes), one_of(rng, &[0.5, 0.5, 1.0]));
                let tinted = |_: &mut Rng| glColor3f(tint, 0.5, 0.5);
                placed(rng, |_| primitive(&mut Rng::with_seed(shape), mode, 60, tinted));
            }
        })
    });
}

#[test]
fn lists_that_repeat_their_settings() {
    assert_same(24, |rng| {
        let mut draw = list_called(rng, 2, &|rng| {
            // So few seeds make the same changes again and again.
            let changes = [(); 5].map(|()| rng.u64(..));
            for _ in 0..40 {
                (0..3).for_each(|_| change_state(&mut Rng::with_seed(one_of(rng, &changes))));
                primitive(rng, GL_TRIANGLES, 6, |_| ());
            }
        });
        move |rng: &mut Rng| {
            change_state(rng);
            draw(rng);
        }
    });
}

#[test]
fn lines_and_outlines() {
    assert_same(24, |rng| {
        set_line_style(rng);
        // OpenGL leaves the order of a clipped polygon's edges open, and a sum does not show it.
        glBlendFunc(GL_SRC_ALPHA, GL_ONE);
        glEnable(GL_BLEND);
        glDisable(GL_DEPTH_TEST);
        let draw_some = |rng: &mut Rng| {
            for _ in 0..4 {
                glLineWidth(one_of(rng, &[1.0, 2.0, 3.0, 4.5]));
                let (mode, hides_edges) = (any_mode(rng), rng.u8(0..4) == 0);
                primitive(rng, mode, 30, |rng| {
                    if hides_edges {
                        glEdgeFlag(rng.u8(0..4) > 0);
                    }
                });
            }
        };
        let mut call = list_called(rng, 2, &draw_some);
        move |rng: &mut Rng| {
            placed(rng, draw_some);
            call(rng);
        }
    });
}

#[test]
fn lines_straight_from_an_array() {
    assert_same(24, |rng| {
        set_line_style(rng);
        glEnableClientState(GL_VERTEX_ARRAY);
        |rng: &mut Rng| {
            let (size, spare) = (rng.usize(2..=4), rng.usize(0..3));
            let (mode, mut count) = (one_of(rng, &[GL_LINES, GL_LINE_STRIP]), 50);
            for _ in 0..6 {
                if rng.u8(0..3) == 0 {
                    set_color(rng);
                    count = one_of(rng, &[50, 51, 1500]);
                }
                let vertices = walk(rng, count + 1).into_iter().flat_map(|[x, y, z]| {
                    [x, y, z, 0.8].into_iter().take(size).chain(std::iter::repeat_n(9.0, spare))
                });
                glVertexPointer(size, GL_FLOAT, 4 * (size + spare), &Vec::from_iter(vertices));
                glDrawArrays(mode, 1, count);
            }
        }
    });
}

#[test]
fn buffers_that_are_copied_to_the_device_and_then_change() {
    const COUNT: usize = 90;
    let some_indices = |rng: &mut Rng| [(); COUNT].map(|()| rng.u16(0..COUNT as u16));
    assert_same(12, |rng| {
        let usage = one_of(rng, &[GL_STATIC_DRAW, GL_DYNAMIC_DRAW]);
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferData(GL_ARRAY_BUFFER, 12 * COUNT, &walk(rng, COUNT), usage);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, 2 * COUNT, &some_indices(rng), usage);
        glVertexPointer(3, GL_FLOAT, 0, Offset(0));
        glEnableClientState(GL_VERTEX_ARRAY);
        move |rng: &mut Rng| {
            for _ in 0..12 {
                match rng.u8(0..12) {
                    0 => glBufferSubData(GL_ARRAY_BUFFER, 120, 12 * 50, &walk(rng, 50)),
                    1 => glBufferData(GL_ARRAY_BUFFER, 12 * COUNT, &walk(rng, COUNT), usage),
                    2 => glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 0, 2 * COUNT, &some_indices(rng)),
                    _ => set_color(rng),
                }
                placed(rng, |rng| match rng.bool() {
                    true => glDrawArrays(GL_TRIANGLE_STRIP, rng.usize(0..3), COUNT - 3),
                    false => glDrawElements(GL_TRIANGLES, COUNT, GL_UNSIGNED_SHORT, Offset(0)),
                });
            }
        }
    });
}
