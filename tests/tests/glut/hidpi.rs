//! A surface with two real pixels for each of the program's, along each axis.

use fixedgl_glut::prelude::*;
use fixedgl_glut::{Format, Headless, Picture};

const SIDE: i32 = 48;

fn start(side: i32, scale: u32, samples: u32) -> Headless {
    fixedgl_tests::use_strict_core();
    let mut format = Format::new().with_depth(true).with_stencil(true).with_accumulation(true);
    format = format.with_scale(scale).with_samples(samples);
    let headless = Headless::with_format(side, side, format).unwrap();
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
    headless
}

fn picture(side: i32, scale: u32, draw: impl FnOnce()) -> Picture {
    let headless = start(side, scale, 0);
    draw();
    assert_eq!(glGetError(), GL_NO_ERROR);
    let picture = headless.picture();
    assert!(picture.rgba().chunks(4).any(|pixel| pixel != picture.pixel(0, 0)), "it is blank");
    picture
}

fn zigzag(mode: GLenum) {
    glBegin(mode);
    for (x, y, z) in [(3.3, 4.1, 0.0), (40.2, 9.7, 0.5), (11.6, 41.4, 0.1), (44.9, 30.2, -0.4)] {
        glColor3f(x / 48.0, y / 48.0, 1);
        glVertex3f(x, y, z);
    }
    glEnd();
}

/// Each takes what its pixel measures are to be multiplied by.
type Scene = (&'static str, fn(i32));

const SCENES: [Scene; 10] = [
    ("a viewport and a scissor box", |k| {
        glViewport(3 * k, 5 * k, 40 * k, 30 * k);
        glScissor(9 * k, 7 * k, 21 * k, 20 * k);
        glEnable(GL_SCISSOR_TEST);
        glClearColor(0, 0.5, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        zigzag(GL_TRIANGLE_STRIP);
    }),
    ("thin and wide lines", |k| {
        for (width, mode) in [(5, GL_LINES), (1, GL_LINE_LOOP)] {
            glLineWidth(width * k);
            zigzag(mode);
        }
    }),
    ("stippled lines", |k| {
        glLineWidth(k);
        glLineStipple(2 * k, 0x1C47);
        glEnable(GL_LINE_STIPPLE);
        zigzag(GL_LINE_STRIP);
    }),
    ("smooth lines", |k| {
        glLineWidth(1.5 * k as f32);
        glEnable(GL_LINE_SMOOTH);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE);
        zigzag(GL_LINE_STRIP);
    }),
    ("points within their limits", |k| {
        glPointParameterf(GL_POINT_SIZE_MAX, 7 * k);
        for (size, across) in [(1, 0), (3, 2), (20, 5)] {
            glPointSize(size * k);
            glTranslatef(across, 0, 0);
            zigzag(GL_POINTS);
        }
    }),
    ("outlines over polygons with an offset", |k| {
        glClear(GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(k, 0);
        zigzag(GL_TRIANGLE_STRIP);
        glLineWidth(4 * k);
        glColorMask(true, false, false, true);
        glLogicOp(GL_INVERT);
        glEnable(GL_COLOR_LOGIC_OP);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        zigzag(GL_TRIANGLE_STRIP);
    }),
    ("what the CPU draws", |k| {
        glPolygonMode(GL_FRONT, GL_LINE);
        glPolygonMode(GL_BACK, GL_POINT);
        glLineWidth(k);
        glPointSize(3 * k);
        zigzag(GL_TRIANGLE_STRIP);
        zigzag(GL_TRIANGLE_FAN);
    }),
    ("a list", |k| {
        glNewList(1, GL_COMPILE);
        glLineWidth(2 * k);
        zigzag(GL_LINE_LOOP);
        glEndList();
        (0..3).for_each(|_| glCallList(1));
    }),
    ("copied pixels", |k| {
        zigzag(GL_TRIANGLES);
        glWindowPos2i(20 * k, 25 * k);
        glCopyPixels(2 * k, 3 * k, 25 * k, 12 * k, GL_COLOR);
    }),
    ("the accumulation buffer", |_| {
        for (operation, mode) in [(GL_LOAD, GL_TRIANGLES), (GL_ACCUM, GL_TRIANGLE_FAN)] {
            zigzag(mode);
            glAccum(operation, 0.5);
        }
        glAccum(GL_ADD, 0.125);
        glAccum(GL_RETURN, 1);
    }),
];

#[test]
fn geometry_is_drawn_as_by_a_program_that_doubles_every_measure() {
    for (name, draw) in SCENES {
        assert!(picture(SIDE, 2, || draw(1)) == picture(2 * SIDE, 1, || draw(2)), "{name}");
    }
}

#[test]
fn what_is_given_in_pixels_is_enlarged() {
    let draw = || {
        glPolygonStipple(&std::array::from_fn::<u8, 128, _>(|at| (at * 37) as u8));
        glEnable(GL_POLYGON_STIPPLE);
        glRecti(0, 30, 48, 48);
        glRasterPos2i(2, 3);
        glutBitmapString(GLUT_BITMAP_8_BY_13, "fine");
        glPixelZoom(3, 2);
        glDrawPixels(4, 4, GL_LUMINANCE, GL_UNSIGNED_BYTE, &Vec::from_iter(200..216_u8));
    };
    let (coarse, fine) = (picture(SIDE, 1, draw), picture(SIDE, 2, draw));
    for (x, y) in (0..96).flat_map(|y| (0..96).map(move |x| (x, y))) {
        assert_eq!(fine.pixel(x, y), coarse.pixel(x / 2, y / 2), "at {x}, {y}");
    }
}

#[test]
fn a_program_reads_back_what_it_would_with_no_scale() {
    let read = |scale, samples| {
        let _headless = start(SIDE, scale, samples);
        glClear(GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_STENCIL_TEST);
        glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        glColor3ub(1, 2, 3);
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        glRecti(5, 7, 16, 10);
        glEndQuery(GL_SAMPLES_PASSED);
        let (mut count, mut viewport, mut bytes) = (0, [0; 4], Vec::new());
        glGetQueryObjectuiv(1, GL_QUERY_RESULT, &mut count);
        glGetIntegerv(GL_VIEWPORT, &mut viewport);
        for format in [GL_BLUE, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX] {
            let mut pixels = [0_u8; 16 * 8];
            glReadPixels(3, 4, 16, 8, format, GL_UNSIGNED_BYTE, &mut pixels);
            assert_ne!(pixels[0], pixels[4 * 16 + 8]);
            bytes.extend(pixels);
        }
        let mut texels = [0_u8; 16 * 8];
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 3, 4, 16, 8, 0);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_BLUE, GL_UNSIGNED_BYTE, &mut texels);
        assert_eq!((&texels[..], glGetError()), (&bytes[..texels.len()], GL_NO_ERROR));
        (count, viewport, glutGet(GLUT_WINDOW_WIDTH), bytes)
    };
    for (scale, samples) in [(2, 0), (3, 0), (2, 4)] {
        assert_eq!(read(scale, samples), read(1, samples), "at {scale}, with {samples} samples");
    }
}

#[test]
fn a_scale_is_kept_within_its_limits() {
    let width = |width, scale| {
        let headless = Headless::with_format(width, 1, Format::new().with_scale(scale)).unwrap();
        headless.picture().width()
    };
    fixedgl_tests::use_strict_core();
    assert_eq!([width(5, 0), width(5, u32::MAX)], [5, 20]);
    assert!([8000, 16000].contains(&width(8000, 4)));
}
