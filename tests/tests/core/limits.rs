//! Input at and past the limits ends quickly, with the specified error.

use fixedgl::prelude::*;

use crate::support::*;

fn redefine(list: GLuint, commands: impl FnOnce()) {
    glNewList(list, GL_COMPILE);
    commands();
    glEndList();
}

#[test]
fn a_list_that_calls_itself_stops_at_the_nesting_limit() {
    let _canvas = Canvas::new();
    redefine(1, || {
        glTranslatef(1, 0, 0);
        glCallList(1);
    });
    glCallList(1);
    assert_eq!(floats::<16>(GL_MODELVIEW_MATRIX)[12], integer(GL_MAX_LIST_NESTING) as f32);
}

#[test]
fn a_list_that_calls_itself_twice_is_stopped() {
    let canvas = Canvas::new();
    redefine(1, || (0..2).for_each(|_| glCallList(1)));
    redefine(2, || glCallLists(200, GL_UNSIGNED_BYTE, &[2_u8; 200]));
    for list in [1, 2] {
        glCallList(list);
        assert_error(GL_OUT_OF_MEMORY, "multiply without bound");
    }
    glColor3ubv(&RED);
    glCallList(list_of(cover));
    assert!(canvas.is_all(RED));
}

#[test]
fn lists_that_double_without_recursion_are_stopped() {
    let _canvas = Canvas::new();
    (1..60).for_each(|list| redefine(list, || (0..2).for_each(|_| glCallList(list + 1))));
    glCallList(1);
    assert_error(GL_OUT_OF_MEMORY, "multiply without bound");
}

#[test]
fn a_list_may_make_any_number_of_calls_however_it_is_reached() {
    const CALLS: usize = 5_000_000;
    let _canvas = Canvas::new();
    redefine(1, || glListBase(0));
    redefine(2, || {
        glCallLists(CALLS, GL_UNSIGNED_BYTE, &vec![1_u8; CALLS]);
        glTranslatef(1, 0, 0);
    });
    redefine(3, || glCallList(2));
    glCallList(3);
    assert_eq!(floats::<16>(GL_MODELVIEW_MATRIX)[12], 1.0);
}

#[test]
fn a_list_may_often_call_one_that_runs_into_the_nesting_limit() {
    let _canvas = Canvas::new();
    redefine(1, || {
        glTranslatef(1, 0, 0);
        glCallList(1);
    });
    redefine(2, || (0..300).for_each(|_| glCallList(1)));
    glCallList(2);
    assert_eq!(floats::<16>(GL_MODELVIEW_MATRIX)[12], 300.0 * 63.0);
}

#[test]
fn points_lines_and_images_reach_both_ends_of_the_longest_window() {
    for size @ [width, height] in [[16384, 8], [8, 16384], [8200, 8]] {
        let headless = fixedgl_tests::headless(width, height);
        glOrtho(0, width, 0, height, -1, 1);
        glPointSize(3);
        glLineWidth(3);
        for [x, y] in [[2, 2], size.map(|side| side - 3)] {
            let point = || draw(GL_POINTS, &[[x, y]]);
            let line = || draw(GL_LINES, &[[x - 1, y], [x + 2, y]]);
            let image = || glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[255_u8; 4]);
            let bitmap = || glBitmap(1, 1, 0, 0, 0, 0, &[128_u8]);
            glWindowPos2i(x, y);
            for (paint, area) in [(&point as &dyn Fn(), 9), (&line, 9), (&image, 1), (&bitmap, 1)] {
                clear();
                paint();
                let picture = headless.picture();
                let lit = picture.rgba().iter().step_by(4).filter(|red| **red == 255).count();
                let red = picture.pixel(x as u32, (height - 1 - y) as u32)[0];
                assert_eq!((red, lit), (255, area), "at {x}, {y}");
            }
        }
    }
}

#[test]
fn a_huge_range_of_lists_costs_nothing() {
    let _canvas = Canvas::new();
    let first = glGenLists(i32::MAX);
    assert!(glIsList(first + 2_000_000_000));
    assert_ne!(glGenLists(i32::MAX), 0);
    assert_eq!(glGenLists(i32::MAX), 0);
    assert_error(GL_OUT_OF_MEMORY, "consecutive free names");
    glDeleteLists(first, i32::MAX);
    assert_eq!(glGenLists(i32::MAX), first);
}

#[test]
fn huge_counts_are_refused() {
    let canvas = Canvas::new();
    glVertexPointer(2, GL_INT, 0, &CORNERS);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_QUADS, 0, i32::MAX);
    assert_error(GL_OUT_OF_MEMORY, "one draw may have");
    glDrawElements(GL_QUADS, i32::MAX, GL_UNSIGNED_INT, &[0_u32; 4]);
    assert_error(GL_OUT_OF_MEMORY, "one draw may have");
    glMultiDrawArrays(GL_QUADS, &[0], &[4], i32::MAX);
    assert_error(GL_INVALID_VALUE, "the slice has 1");
    glCallLists(i32::MAX, GL_INT, &[1]);
    assert_error(GL_INVALID_VALUE, "the slice has 4");
    glEvalMesh2(GL_FILL, i32::MIN, i32::MAX, i32::MIN, i32::MAX);
    assert_error(GL_OUT_OF_MEMORY, "one mesh may have");
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, isize::MAX, NULL, GL_STATIC_DRAW);
    assert_error(GL_OUT_OF_MEMORY, "a buffer may have");
    assert!(canvas.is_all(BLACK));
}

#[test]
fn every_stack_holds_as_much_as_it_says() {
    let _canvas = Canvas::new();
    let check = |room: i32, push: &dyn Fn(), pop: &dyn Fn()| {
        for (step, error, reason) in
            [(push, GL_STACK_OVERFLOW, "is full"), (pop, GL_STACK_UNDERFLOW, "nothing has been")]
        {
            (0..room).for_each(|_| step());
            assert_eq!(glGetError(), GL_NO_ERROR);
            step();
            assert_error(error, reason);
        }
    };
    for (mode, most) in [
        (GL_MODELVIEW, GL_MAX_MODELVIEW_STACK_DEPTH),
        (GL_PROJECTION, GL_MAX_PROJECTION_STACK_DEPTH),
        (GL_TEXTURE, GL_MAX_TEXTURE_STACK_DEPTH),
    ] {
        glMatrixMode(mode);
        check(integer(most) - 1, &glPushMatrix, &glPopMatrix);
    }
    check(integer(GL_MAX_ATTRIB_STACK_DEPTH), &|| glPushAttrib(!0), &glPopAttrib);
    check(
        integer(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH),
        &|| glPushClientAttrib(!0),
        &glPopClientAttrib,
    );
    glSelectBuffer(4, &SharedArray::new([0; 4]));
    glRenderMode(GL_SELECT);
    check(integer(GL_MAX_NAME_STACK_DEPTH), &|| glPushName(1), &glPopName);
}

/// A strip whose colour changes half way. Any vertex that is lost or misplaced leaves a gap, or
/// draws a pixel twice, which the blending shows.
#[test]
fn a_primitive_of_a_million_vertices_is_drawn_whole() {
    const COUNT: usize = 1 << 20;
    let canvas = Canvas::new();
    let position = |at: usize| [(at / 2 * 64) as f32 / (COUNT - 2) as f32, (at % 2 * 32) as f32];
    let color = |at: usize| if at < COUNT / 2 { [100_u8, 0, 0, 0] } else { [0, 100, 0, 0] };
    let check = |draw: &dyn Fn()| {
        clear();
        draw();
        assert_eq!([canvas.count([100, 0, 0]), canvas.count([0, 100, 0])], [SIDE * SIDE / 2; 2]);
    };
    let immediate = || {
        glBegin(GL_TRIANGLE_STRIP);
        for at in 0..COUNT {
            if at % (COUNT / 2) == 0 {
                glColor4ubv(&color(at));
            }
            glVertex2f(position(at)[0], position(at)[1]);
        }
        glEnd();
    };
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    check(&immediate);
    check(&|| glCallList(list_of(immediate)));
    glVertexPointer(2, GL_FLOAT, 0, &(0..COUNT).map(position).collect::<Vec<_>>());
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, &(0..COUNT).map(color).collect::<Vec<_>>());
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
    check(&|| glDrawArrays(GL_TRIANGLE_STRIP, 0, COUNT));
}

/// The driver's memory counts too, so this measures the whole of a process that does nothing else.
#[cfg(target_os = "linux")]
#[test]
fn memory_stays_flat_over_10_000_frames_that_make_and_delete_lists_and_buffers() {
    let allocated_kilobytes = || {
        // SAFETY: it only reads the allocator's counters.
        let counters = unsafe { libc::mallinfo2() };
        (counters.uordblks + counters.hblkhd) as i64 / 1024
    };
    in_own_process(&[], || {
        let _canvas = Canvas::new();
        let mut settled = 0;
        for frame in 0..10_000 {
            let mut buffer = 0;
            glGenBuffers(1, &mut buffer);
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glBufferData(GL_ARRAY_BUFFER, 4096, NULL, GL_STREAM_DRAW);
            glInterleavedArrays(GL_V2F, 0, NULL);
            // Some are large enough to get a VBO.
            let count = if frame % 10 == 0 { 510 } else { 3 };
            let list = frame + 1;
            redefine(list, || glDrawArrays(GL_TRIANGLES, 0, count));
            glCallLists(2, GL_UNSIGNED_INT, &[list; 2]);
            glDrawArrays(GL_TRIANGLES, 0, count);
            glDeleteLists(list, 1);
            glDeleteBuffers(1, &buffer);
            fixedgl::host::swap_buffers();
            // Otherwise queued frames would use memory whenever the driver falls behind.
            glFinish();
            if frame == 4000 {
                settled = allocated_kilobytes();
            }
        }
        let growth = allocated_kilobytes() - settled;
        assert!(growth < 512, "grew by {growth} kB");
    });
}
