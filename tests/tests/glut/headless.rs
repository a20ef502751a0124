//! `Headless`, and what shapes and text leave behind.

use fixedgl_glut::prelude::*;
use fixedgl_glut::{Error, Format, Headless, solid_teapot};
use fixedgl_tests::{Frame, Running, example, strict_core};

fn clear(red: u8) {
    glClearColor(f32::from(red) / 255.0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
}

fn integer(name: GLenum) -> i32 {
    let mut value = 0;
    glGetIntegerv(name, &mut value);
    value
}

#[test]
fn many_threads_each_keep_several_contexts_apart() {
    std::thread::scope(|scope| {
        for red in [10, 20, 30] {
            scope.spawn(move || {
                let [first, second] = [8, 16].map(|side| Headless::new(side, side).unwrap());
                first.make_current();
                clear(red);
                second.make_current();
                assert_eq!(first.picture().pixel(7, 7), [red, 0, 0, 0]);
                drop(first);
                clear(red + 1);
                assert_eq!(second.picture().pixel(15, 15), [red + 1, 0, 0, 0]);
            });
        }
    });
}

/// The delays reach from loading the driver to well past its first shader.
#[test]
fn a_hundred_exits_while_another_thread_draws_all_end_well() {
    let program = example("abrupt_exit");
    for delay in (0..50).map(|step| (6 * step).to_string()) {
        let both = ["return", "exit"].map(|how| {
            let mut command = strict_core(&program);
            Running::start(command.args([how, &delay]).env("MESA_SHADER_CACHE_DISABLE", "true"))
        });
        both.into_iter().for_each(super::assert_ends_quietly);
    }
}

#[test]
fn a_context_that_was_released_can_be_made_current_again() {
    let headless = Headless::new(4, 4).unwrap();
    fixedgl::host::release_current();
    assert_eq!(headless.picture().pixel(0, 0), [0; 4]);
    fixedgl::host::release_current();
    headless.make_current();
    clear(9);
    assert_eq!(headless.picture().pixel(0, 0), [9, 0, 0, 0]);
}

#[test]
fn a_display_function_runs_unchanged() {
    let mut format = Format::default();
    format.double_buffer = true;
    let headless = Headless::with_format(12, 7, format).unwrap();
    let about = [GLUT_WINDOW_WIDTH, GLUT_WINDOW_HEIGHT, GLUT_WINDOW_DEPTH_SIZE].map(glutGet);
    assert_eq!(about, [12, 7, 0]);
    clear(1);
    glutSwapBuffers();
    glutPostRedisplay();
    clear(2);
    assert_eq!(headless.picture().pixel(0, 0)[0], 1);
}

#[test]
fn the_usual_context_has_every_buffer() {
    let _headless = Headless::new(4, 4).unwrap();
    for buffer in [GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS, GL_ACCUM_RED_BITS] {
        assert!(integer(buffer) >= 8, "{buffer:#x}");
    }
}

#[test]
fn a_png_has_its_top_row_first() {
    let headless = Headless::new(4, 4).unwrap();
    clear(9);
    glRectf(-1, 0, 0, 1);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.png");
    headless.save_png(&path).unwrap();
    assert_eq!(Frame::read(&path), super::quartered(4, 4, [9, 0, 0]));
    assert!(matches!(headless.save_png(path.join("below")), Err(Error::Write { .. })));
}

#[test]
fn an_impossible_size_is_refused() {
    for (width, height) in [(0, 5), (5, -1), (16385, 1), (i64::MAX, 1)] {
        assert!(matches!(Headless::new(width, height), Err(Error::Size(..))));
    }
}

#[test]
fn the_teapot_is_wound_clockwise() {
    let headless = Headless::new(64, 64).unwrap();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_CULL_FACE);
    glScalef(1, 1, -1);
    // The mirror makes z run as a camera's does, and leaves x and y, and so the winding, alone.
    glLightfv(GL_LIGHT0, GL_POSITION, &[0, 0, 1, 0]);
    let [outside, inside] = [GL_CW, GL_CCW].map(|winding| {
        glFrontFace(winding);
        glutSolidTeapot(0.5);
        headless.picture().pixel(32, 32)[0]
    });
    assert!(outside > 180 && inside < 20, "{outside} and {inside}");
}

#[test]
fn the_teapot_takes_any_number_of_segments() {
    let headless = Headless::new(96, 96).unwrap();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    let picture = |draw: &dyn Fn()| {
        clear(0);
        draw();
        headless.picture().rgba().to_vec()
    };
    let [none, coarse, usual] = [0, 2, 7].map(|segments| picture(&|| solid_teapot(0.5, segments)));
    assert!(usual == picture(&|| glutSolidTeapot(0.5)));
    assert!(coarse != usual && coarse != none && none.iter().all(|&byte| byte == 0));
}

#[test]
fn shapes_and_text_leave_the_programs_state_as_freeglut_does() {
    let headless = Headless::new(32, 32).unwrap();
    for (target, name) in [(GL_ARRAY_BUFFER, 5), (GL_ELEMENT_ARRAY_BUFFER, 6)] {
        glBindBuffer(target, name);
    }
    glVertexPointer(2, GL_SHORT, 12, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 77);
    glNormal3f(0, 1, 0);

    glutSolidTeapot(0.5);
    glutWireCube(1);
    glutBitmapString(GLUT_BITMAP_8_BY_13, "a\nb");

    assert_eq!(headless.picture().pixel(16, 16), [255; 4]);
    let kept = [
        GL_ARRAY_BUFFER_BINDING,
        GL_ELEMENT_ARRAY_BUFFER_BINDING,
        GL_VERTEX_ARRAY_STRIDE,
        GL_UNPACK_ROW_LENGTH,
        GL_UNPACK_ALIGNMENT,
        GL_CLIENT_ATTRIB_STACK_DEPTH,
    ];
    assert_eq!(kept.map(integer), [5, 6, 12, 77, 4, 0]);
    assert_eq!(
        [GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY].map(glIsEnabled),
        [false, false, true]
    );
    let mut normal = [0.0; 3];
    glGetFloatv(GL_CURRENT_NORMAL, &mut normal);
    assert_eq!((normal, glGetError()), ([0.0, 1.0, 0.0], GL_NO_ERROR));
}
