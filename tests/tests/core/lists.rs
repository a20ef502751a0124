//! Display lists.

use fixedgl::prelude::*;

use crate::support::*;

#[test]
fn a_colour_after_the_last_vertex_is_for_what_follows_the_list() {
    let canvas = Canvas::new();
    let list = list_of(|| {
        glBegin(GL_QUADS);
        glColor3ubv(&RED);
        CORNERS.iter().for_each(|corner| glVertex2iv(corner));
        glColor3ubv(&GREEN);
        glEnd();
    });
    assert_eq!(floats(GL_CURRENT_COLOR), [1.0; 4]);
    glCallList(list);
    assert!(canvas.is_all(RED));
    cover();
    assert!(canvas.is_all(GREEN));
}

#[test]
fn a_list_takes_the_colour_and_normal_of_its_call() {
    let canvas = Canvas::new();
    // Enough vertices, and enough calls, for the display list to get its own VBO.
    let list =
        list_of(|| (0..SIDE * SIDE).for_each(|at| glRecti(at % SIDE, at / SIDE, SIDE, SIDE)));
    [GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL].into_iter().for_each(glEnable);
    for (color, z, expected) in [(RED, 1, RED), (GREEN, -1, [0, 51, 0]), (BLUE, 1, BLUE)] {
        glColor3ubv(&color);
        glNormal3f(0, 0, z);
        glCallList(list);
        assert!(canvas.is_all(expected), "{:?}", canvas.middle());
    }
}

#[test]
fn arrays_and_pixels_are_read_when_a_list_is_compiled() {
    let canvas = Canvas::new();
    let (corners, mut pixel) = (SharedArray::new(CORNERS), BLUE);
    glVertexPointer(2, GL_INT, 0, &corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    let list = list_of(|| {
        glDrawArrays(GL_QUADS, 0, 4);
        glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, &pixel);
    });
    corners.write().fill([0, 0]);
    pixel.fill(0);
    glColor3ubv(&RED);
    glCallList(list);
    assert_eq!([canvas.count(BLUE), canvas.count(RED)], [1, SIDE * SIDE - 1]);
}

#[test]
fn a_generated_name_is_a_list_until_it_is_deleted() {
    let _canvas = Canvas::new();
    let first = glGenLists(3);
    glDeleteLists(first + 1, 1);
    assert_eq!([0, 1, 2, 3].map(|offset| glIsList(first + offset)), [true, false, true, false]);
}

#[test]
fn a_list_is_replaced_at_its_end_and_called_by_name() {
    let canvas = Canvas::new();
    let inner = list_of(|| glColor3ubv(&RED));
    let outer = list_of(|| {
        glCallList(inner);
        cover();
    });
    glNewList(inner, GL_COMPILE_AND_EXECUTE);
    glColor3ubv(&GREEN);
    glCallList(outer + 1);
    glEndList();
    glColor3ubv(&BLUE);
    glCallList(outer);
    assert!(canvas.is_all(GREEN));

    glNewList(outer, GL_COMPILE_AND_EXECUTE);
    clear();
    glCallList(outer);
    glEndList();
    assert!(canvas.is_all(GREEN));
}

#[test]
fn lists_may_hold_half_a_primitive() {
    let canvas = Canvas::new();
    let start = list_of(|| {
        glBegin(GL_QUADS);
        glVertex2iv(&CORNERS[0]);
    });
    let middle = list_of(|| glVertex2iv(&CORNERS[2]));
    let end = list_of(glEnd);
    glColor3ubv(&RED);
    glCallList(start);
    glVertex2iv(&CORNERS[1]);
    glCallList(middle);
    glVertex2iv(&CORNERS[3]);
    glCallList(end);
    assert!(canvas.is_all(RED));
}

#[test]
fn an_error_arises_when_the_list_runs_and_names_where_it_was_compiled() {
    let canvas = Canvas::new();
    let line = line!() + 2;
    let list = list_of(|| {
        glShadeModel(GL_FOG);
        glColor3ubv(&RED);
        cover();
    });
    assert_eq!(glGetError(), GL_NO_ERROR);
    glCallList(list);
    assert_error(GL_INVALID_ENUM, &format!("in list {list}, glShadeModel ({}:{line})", file!()));
    assert!(canvas.is_all(RED));
}

#[test]
fn a_whole_primitive_in_a_list_is_refused_within_another() {
    let canvas = Canvas::new();
    glVertexPointer(2, GL_INT, 0, &CORNERS);
    glEnableClientState(GL_VERTEX_ARRAY);
    for list in [list_of(cover), list_of(|| glDrawArrays(GL_QUADS, 0, 4))] {
        glBegin(GL_QUADS);
        glCallList(list);
        glEnd();
        assert_eq!(messages().len(), 1);
        assert_eq!(glGetError(), GL_INVALID_OPERATION);
        assert!(canvas.is_all(BLACK));
    }
}

#[test]
fn offsets_of_every_type_are_added_to_the_base() {
    let _canvas = Canvas::new();
    glListBase(1000);
    let check = |kind: GLenum, bytes: &[u8], offset: i32| {
        glNewList(1000 + offset, GL_COMPILE);
        glTranslatef(1, 0, 0);
        glEndList();
        glLoadIdentity();
        glCallLists(2, kind, &bytes.repeat(2));
        assert_eq!(floats::<16>(GL_MODELVIEW_MATRIX)[12], 2.0, "{kind:#X}");
        glDeleteLists(1000 + offset, 1);
    };
    check(GL_BYTE, &[0xFE], -2);
    check(GL_UNSIGNED_BYTE, &[0xFE], 254);
    check(GL_SHORT, &(-300_i16).to_ne_bytes(), -300);
    check(GL_UNSIGNED_SHORT, &40000_u16.to_ne_bytes(), 40000);
    check(GL_INT, &(-7_i32).to_ne_bytes(), -7);
    check(GL_UNSIGNED_INT, &70000_u32.to_ne_bytes(), 70000);
    check(GL_FLOAT, &5_f32.to_ne_bytes(), 5);
    check(GL_2_BYTES, &[1, 2], 0x0102);
    check(GL_3_BYTES, &[1, 2, 3], 0x01_0203);
    check(GL_4_BYTES, &[1, 2, 3, 4], 0x0102_0304);
}

#[test]
fn a_primitive_compiled_within_another_fails_each_time_and_leaves_none_open() {
    let canvas = Canvas::new();
    let nested: [fn(); 3] = [|| glBegin(GL_LINES), cover, || glDrawArrays(GL_POINTS, 0, 1)];
    for (mode, inner) in [GL_COMPILE, GL_COMPILE_AND_EXECUTE]
        .into_iter()
        .flat_map(|mode| nested.map(|inner| (mode, inner)))
    {
        glNewList(1, mode);
        glBegin(GL_POINTS);
        inner();
        glEnd();
        glEndList();
        assert_eq!(
            glGetError(),
            if mode == GL_COMPILE { GL_NO_ERROR } else { GL_INVALID_OPERATION }
        );
        glCallList(1);
        assert_eq!([glGetError(), glGetError()], [GL_INVALID_OPERATION, GL_NO_ERROR]);
    }
    assert!(canvas.is_all([0; 3]));
}

#[test]
fn arrays_in_a_list_leave_the_current_values_alone() {
    let canvas = Canvas::new();
    glVertexPointer(2, GL_INT, 0, &CORNERS);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, &[RED; 4]);
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
    for batching in [true, false] {
        fixedgl::host::set_batching(batching);
        let inheriting = list_of(|| glDrawArrays(GL_QUADS, 0, 4));
        let setting = list_of(|| {
            glColor3ubv(&GREEN);
            glDrawArrays(GL_QUADS, 0, 4);
            cover();
        });
        glColor3f(0, 0, 1);
        glCallList(inheriting);
        assert!(canvas.is_all(RED));
        assert_eq!(floats(GL_CURRENT_COLOR), [0.0, 0.0, 1.0, 1.0]);
        glCallList(setting);
        assert!(canvas.is_all(GREEN));
    }
}
