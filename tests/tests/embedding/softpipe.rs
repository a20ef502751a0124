//! The faults of softpipe, Mesa's other software rasteriser.

use fixedgl_glut::Headless;
use fixedgl_glut::prelude::*;

use crate::own_process::run_with;

const SOFTPIPE: (&str, &str) = ("GALLIUM_DRIVER", "softpipe");

fn on_softpipe() -> Headless {
    let context = Headless::new(16, 16).unwrap();
    assert_eq!(fixedgl::__private::driver::describe().unwrap().renderer, "softpipe");
    context
}

#[test]
fn each_side_gets_its_own_material() {
    run_with(&[SOFTPIPE], || {
        let context = on_softpipe();
        glEnable(GL_LIGHTING);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0, 0, 0, 0]);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
        glMaterialfv(GL_FRONT, GL_EMISSION, &[1.0, 0.0, 0.0, 1.0]);
        glMaterialfv(GL_BACK, GL_EMISSION, &[0.0, 0.0, 1.0, 1.0]);
        for _ in ["per vertex", "per pixel"] {
            glRectf(-1, -1, 0, 1);
            glRectf(1, -1, 0, 1);
            assert_eq!([4, 12].map(|x| context.picture().pixel(x, 8)), [crate::RED, crate::BLUE]);
            glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
        }
    });
}

/// Prints the red of a magnified cube map, which only its first level has.
fn look_far_into_a_cube_map() {
    let context = on_softpipe();
    for face in GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z {
        for (level, side, color) in [(0, 2, crate::RED), (1, 1, crate::BLUE)] {
            glTexImage2D(
                face,
                level,
                GL_RGB,
                side,
                side,
                0,
                GL_RGBA,
                GL_UNSIGNED_BYTE,
                &[color; 4],
            );
        }
    }
    glEnable(GL_TEXTURE_CUBE_MAP);
    glBegin(GL_QUADS);
    for [x, y] in [[-1, -1], [1, -1], [1, 1], [-1, 1]] {
        glTexCoord3i(50 * x, 50 * y, 100);
        glVertex2i(x, y);
    }
    glEnd();
    println!("red is {}", context.picture().pixel(8, 8)[0]);
}

#[test]
fn a_long_direction_blurs_a_cube_map_only_without_the_workaround() {
    for (choice, expected) in [("", "red is 255\n"), ("-softpipe-cube-levels", "red is 0\n")] {
        let variables = [SOFTPIPE, ("FIXEDGL_WORKAROUNDS", choice)];
        let printed = run_with(&variables, look_far_into_a_cube_map).stdout;
        assert!(printed.contains(expected), "{choice:?}: {printed}");
    }
}

/// Prints how many frames go missing while the streamed data passes a mebibyte.
fn draw_many_frames() {
    let context = on_softpipe();
    let missing = (0..400).filter(|_| {
        glClear(GL_COLOR_BUFFER_BIT);
        (0..30).for_each(|_| glRectf(2, 2, 3, 3));
        glRectf(-1, -1, 1, 1);
        context.picture().pixel(8, 8)[0] == 0
    });
    println!("{} are missing", missing.count());
}

#[test]
fn objects_far_into_a_buffer_are_lost_only_without_the_workaround() {
    for (choice, is_whole) in [("", true), ("-softpipe-short-tables", false)] {
        let printed =
            run_with(&[SOFTPIPE, ("FIXEDGL_WORKAROUNDS", choice)], draw_many_frames).stdout;
        let count = printed.split(" are missing").next().unwrap().rsplit([' ', '\n']).next();
        assert_eq!(count == Some("0"), is_whole, "{choice:?}: {printed}");
    }
}
