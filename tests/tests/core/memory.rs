//! With little address space left, calls give `GL_OUT_OF_MEMORY`, and the context goes on.

use fixedgl::host::ContextError;
use fixedgl_glut::prelude::*;
use fixedgl_glut::{Error, Headless};
use rustix::process::{Resource, Rlimit, setrlimit};

use crate::support::*;

const MEGABYTE: usize = 1 << 20;

/// Runs `body` on a canvas in its own process. `body` gets a function that limits the free address
/// space to a number of megabytes, and calls it after allocating its own data.
fn with_little_memory(body: impl FnOnce(&dyn Fn(usize))) {
    // A per-thread malloc arena has 64 MB reserved already, which would escape the limit.
    in_own_process(&[("MALLOC_ARENA_MAX", "1")], || {
        let canvas = Canvas::new();
        cover();
        assert!(canvas.is_all([255; 3]));
        body(&|megabytes| {
            let sizes = std::fs::read_to_string("/proc/self/statm").unwrap();
            let pages: usize = sizes.split(' ').next().unwrap().parse().unwrap();
            let limit = pages * 4096 + megabytes * MEGABYTE;
            setrlimit(Resource::As, Rlimit { current: Some(limit as u64), maximum: None }).unwrap();
        });
        glColor3ubv(&RED);
        cover();
        assert!(canvas.is_all(RED));
    });
}

/// Calls `make` with 1, 2 and so on, until that runs out of memory.
#[track_caller]
fn exhaust(make: impl Fn(u32)) {
    let error = (1..10_000_000).map(make).map(|()| glGetError()).find(|it| *it != GL_NO_ERROR);
    assert_eq!(error, Some(GL_OUT_OF_MEMORY), "{:?}", messages());
}

#[test]
fn too_many_lists_are_refused_until_some_are_deleted() {
    with_little_memory(|leave| {
        leave(100);
        let define = |name| {
            glNewList(name, GL_COMPILE);
            glTranslatef(0, 0, 0);
            cover();
            glEndList();
        };
        exhaust(define);
        glDeleteLists(1, i32::MAX);
        define(1);
        assert!(glIsList(1));
    });
}

#[test]
fn too_many_textures_buffers_and_queries_are_refused() {
    with_little_memory(|leave| {
        leave(100);
        exhaust(|name| {
            glBindTexture(GL_TEXTURE_2D, name);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, &[0_u8; 48]);
        });
        leave(70);
        exhaust(|name| {
            glBindBuffer(GL_ARRAY_BUFFER, name);
            glBufferData(GL_ARRAY_BUFFER, 100, NULL, GL_STATIC_DRAW);
        });
        leave(60);
        exhaust(|name| {
            glBeginQuery(GL_SAMPLES_PASSED, name);
            glEndQuery(GL_SAMPLES_PASSED);
        });
    });
}

#[test]
fn one_list_that_grows_too_long_is_refused() {
    with_little_memory(|leave| {
        leave(100);
        glNewList(1, GL_COMPILE);
        exhaust(|number| glMaterialf(GL_FRONT, GL_SHININESS, number % 100));
        glEndList();
        glDeleteLists(1, 1);
        glGetError();
    });
}

#[test]
fn each_call_that_copies_its_input_is_refused() {
    const COUNT: usize = 16 * MEGABYTE;
    with_little_memory(|leave| {
        let (bytes, names) = (vec![0_u8; 8 * COUNT], vec![0_u32; COUNT]);
        let in_list = |command: &dyn Fn()| {
            glNewList(1, GL_COMPILE);
            command();
            glEndList();
        };
        let image = |format, width| glDrawPixels(width, 4096, format, GL_UNSIGNED_BYTE, &bytes);
        let texture = |format, width| {
            glTexImage2D(
                GL_TEXTURE_2D,
                0,
                format,
                width,
                4096,
                0,
                GL_RGB,
                GL_UNSIGNED_BYTE,
                &bytes,
            );
        };
        glVertexPointer(2, GL_SHORT, 0, &bytes[..4 * COUNT]);
        glEnableClientState(GL_VERTEX_ARRAY);
        let calls: [&dyn Fn(); 14] = [
            &|| glVertexPointer(2, GL_SHORT, 0, &bytes),
            &|| glDrawArrays(GL_POINTS, 0, COUNT),
            &|| glDrawArrays(GL_QUAD_STRIP, 0, COUNT),
            &|| glDrawElements(GL_TRIANGLE_FAN, COUNT, GL_UNSIGNED_INT, &names),
            &|| glMultiDrawArrays(GL_POINTS, &names[..COUNT / 4], &names[..COUNT / 4], COUNT / 4),
            &|| in_list(&|| glDrawArrays(GL_POINTS, 0, COUNT)),
            &|| glCallLists(COUNT, GL_UNSIGNED_BYTE, &bytes),
            &|| glDeleteTextures(COUNT, &names),
            &|| image(GL_RGB, 8191),
            &|| in_list(&|| image(GL_RGBA, 8192)),
            &|| texture(GL_RGB, 8192),
            &|| texture(GL_LUMINANCE16_ALPHA16, 8192),
            &|| glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 8192, 8192, 0),
            &|| {
                glBindBuffer(GL_ARRAY_BUFFER, 1);
                glBufferData(GL_ARRAY_BUFFER, bytes.len(), &bytes, GL_STATIC_DRAW);
            },
        ];
        leave(60);
        for (index, call) in calls.iter().enumerate() {
            call();
            assert_eq!(glGetError(), GL_OUT_OF_MEMORY, "call {index}: {:?}", messages());
        }
    });
}

#[test]
fn glu_and_glut_refuse_what_they_have_no_room_for() {
    with_little_memory(|leave| {
        let (format, kind, mut image) = (GL_RGBA, GL_UNSIGNED_BYTE, vec![0_u8; 64 * MEGABYTE]);
        let tessellator = gluNewTess();
        gluTessBeginPolygon(&tessellator, NULL);
        gluTessBeginContour(&tessellator);
        (0..500_000).for_each(|x| gluTessVertex(&tessellator, &[x, x % 2, 0], ()));
        gluTessEndContour(&tessellator);
        let (nurbs, knots) = (gluNewNurbsRenderer(), Vec::from_iter((0..4000).map(|it| it as f32)));
        leave(60);

        let scaled = gluScaleImage(format, 1, 1, kind, &[0_u8; 4], 4096, 4096, kind, &mut image);
        let built = gluBuild2DMipmaps(GL_TEXTURE_2D, format, 4096, 4096, format, kind, &image);
        assert_eq!([scaled, built], [GLU_OUT_OF_MEMORY; 2]);
        gluTessEndPolygon(&tessellator);
        gluBeginSurface(&nurbs);
        gluNurbsSurface(
            &nurbs,
            4000,
            &knots,
            4000,
            &knots,
            0,
            0,
            &[0.0; 3],
            2,
            2,
            GL_MAP2_VERTEX_3,
        );
        gluEndSurface(&nurbs);
        glutSolidSphere(1, 1024, 1024);
        let refusals = messages().iter().filter(|text| text.contains("there is no memory")).count();
        assert_eq!(refusals, 5);
    });
}

#[test]
fn a_primitive_needs_no_more_memory_for_being_long() {
    with_little_memory(|leave| {
        leave(250);
        glBegin(GL_TRIANGLE_STRIP);
        for vertex in 0..6_000_000 {
            if vertex < 1_000_000 {
                glMaterialf(GL_FRONT, GL_SHININESS, vertex % 100);
            }
            glVertex2i(-1, -1);
        }
        glEnd();
    });
}

#[test]
fn a_context_whose_buffers_do_not_fit_is_an_error() {
    in_own_process(&[], || {
        let canvas = Canvas::new();
        setrlimit(Resource::As, Rlimit { current: Some(2_500_000 << 10), maximum: None }).unwrap();
        let error = Headless::new(16384, 16384).unwrap_err();
        assert!(matches!(error, Error::Context(ContextError::Surface(_))), "{error}");
        assert!(error.to_string().contains("16384 by 16384"), "{error}");
        cover();
        assert!(canvas.is_all([255; 3]));
    });
}
