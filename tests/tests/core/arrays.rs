//! Vertex arrays in safe Rust: nothing dangles, and nothing is read past an end.

use fastrand::Rng;
use fixedgl::prelude::*;

use crate::support::*;

const TYPES: [(GLenum, usize); 4] = [(GL_SHORT, 2), (GL_INT, 4), (GL_FLOAT, 4), (GL_DOUBLE, 8)];

/// Points `array` at random data, in a randomly chosen kind of storage. Returns the number of whole
/// elements, computed independently of the core.
fn point_at_random(array: GLenum, about: usize, random: &mut Rng) -> usize {
    let (kind, width) = random.choice(TYPES).unwrap();
    let size = if array == GL_NORMAL_ARRAY { 3 } else { random.usize(3..=4) };
    let stride = random.choice([0, 0, 1, 6, 32, 40]).unwrap();
    let step = if stride == 0 { size * width } else { stride };
    let bytes = vec![0_u8; random.usize(about * step / 2..=about * step * 3)];
    let skipped = match random.u8(..10) {
        0 => bytes.len() + random.usize(..2),
        _ => random.choice([0, 0, 3, 16]).unwrap(),
    };
    macro_rules! point_at {
        ($data:expr) => {
            match array {
                GL_VERTEX_ARRAY => glVertexPointer(size, kind, stride, $data),
                GL_NORMAL_ARRAY => glNormalPointer(kind, stride, $data),
                GL_COLOR_ARRAY => glColorPointer(size, kind, stride, $data),
                _ => glTexCoordPointer(size, kind, stride, $data),
            }
        };
    }
    match random.u8(..3) {
        0 => point_at!(bytes.get(skipped..).unwrap_or_default()),
        1 => point_at!(SharedArray::new(&bytes).at(skipped)),
        _ => {
            glBindBuffer(GL_ARRAY_BUFFER, array);
            glBufferData(GL_ARRAY_BUFFER, bytes.len(), &bytes, GL_STATIC_DRAW);
            point_at!(Offset(skipped));
            glBindBuffer(GL_ARRAY_BUFFER, 0);
        }
    }
    glEnableClientState(array);
    bytes.len().checked_sub(skipped + size * width).map_or(0, |rest| rest / step + 1)
}

/// Draws `count` points that end at element `last`, with a randomly chosen draw call.
fn draw_at_random(count: usize, last: usize, random: &mut Rng) {
    let first = last + 1 - count;
    let mut indices: Vec<u16> = (first as u16..=last as u16).collect();
    random.shuffle(&mut indices);
    match random.u8(..6) {
        0 => glDrawArrays(GL_POINTS, first, count),
        1 => glDrawElements(GL_POINTS, count, GL_UNSIGNED_SHORT, &indices),
        // The declared range is wrong, and the bounds check must not trust it.
        2 => glDrawRangeElements(GL_POINTS, 0, 0, count, GL_UNSIGNED_SHORT, &indices),
        3 => glMultiDrawArrays(GL_POINTS, &[first, last], &[count - 1, 1], 2),
        4 => {
            let lists = [&indices[1..], &indices[..1]];
            glMultiDrawElements(GL_POINTS, &[count - 1, 1], GL_UNSIGNED_SHORT, &lists, 2);
        }
        _ => {
            glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1);
            glBufferData(GL_ELEMENT_ARRAY_BUFFER, 2 * count, &indices, GL_STREAM_DRAW);
            glDrawElements(GL_POINTS, count, GL_UNSIGNED_SHORT, NULL);
            glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
        }
    }
}

#[test]
fn a_draw_succeeds_exactly_if_every_element_is_within_every_array() {
    let _canvas = Canvas::new();
    // Every vertex is at the origin, so the query counts the points that were drawn.
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(&[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    let mut outcomes = [0; 2];
    for seed in 0..1500 {
        let random = &mut Rng::with_seed(seed);
        // Large draws go to the driver as they are, and small ones are copied.
        let about = if seed % 10 == 0 { 1200 } else { 8 };
        glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
        let other =
            random.choice([GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY]).unwrap();
        let held = point_at_random(GL_VERTEX_ARRAY, about, random)
            .min(point_at_random(other, about, random));
        let last = (held + random.usize(..4)).saturating_sub(2);
        let count = random.usize(last / 2..=last) + 1;

        let has_w = integer(GL_VERTEX_ARRAY_SIZE) == 4;
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        if seed % 4 == 3 {
            let list = list_of(|| draw_at_random(count, last, random));
            glCallList(list);
        } else {
            draw_at_random(count, last, random);
        }
        glEndQuery(GL_SAMPLES_PASSED);
        let mut drawn = 0;
        glGetQueryObjectuiv(1, GL_QUERY_RESULT, &mut drawn);
        if last < held {
            assert_eq!(glGetError(), GL_NO_ERROR, "seed {seed}: {:?}", messages());
            assert!(has_w || drawn as usize == count, "seed {seed}: {drawn} of {count}");
        } else {
            assert_error(GL_INVALID_OPERATION, "is past the end of");
            assert_eq!(drawn, 0, "seed {seed}");
        }

        glArrayElement(last);
        assert_eq!(glGetError() == GL_NO_ERROR, last < held, "seed {seed}");
        messages();
        glPopClientAttrib();
        outcomes[usize::from(last < held)] += 1;
    }
    assert!(outcomes.iter().all(|count| *count > 400), "{outcomes:?}");
}

#[test]
fn the_error_says_how_many_elements_there_are() {
    let _canvas = Canvas::new();
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_error(GL_INVALID_OPERATION, "element 0 is past the end of GL_VERTEX_ARRAY, which has 0");
    glVertexPointer(2, GL_INT, 0, &CORNERS);
    glDrawElements(GL_LINES, 2, GL_UNSIGNED_INT, &[0, u32::MAX]);
    assert_error(GL_INVALID_OPERATION, "past the end of GL_VERTEX_ARRAY, which has 4");
    glDrawElements(GL_LINES, 2, GL_UNSIGNED_INT, &[0_u32]);
    assert_error(GL_INVALID_VALUE, "needs 8 bytes, and the slice has 4");
}

#[test]
fn an_offset_with_no_buffer_is_never_followed() {
    let _canvas = Canvas::new();
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_INT, 0, Offset(CORNERS.as_ptr().addr()));
    glDrawArrays(GL_QUADS, 0, 4);
    assert_error(GL_INVALID_OPERATION, "past the end");
    glVertexPointer(2, GL_INT, 0, &CORNERS);
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, Offset(8));
    assert_error(GL_INVALID_VALUE, "an offset with no buffer bound");
}

#[test]
fn a_slice_is_copied_and_a_shared_array_is_read_at_each_draw() {
    let canvas = Canvas::new();
    let colors = SharedArray::new([RED; 4]);
    glVertexPointer(2, GL_INT, 0, &Vec::from(CORNERS));
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, &colors);
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
    glDrawArrays(GL_QUADS, 0, 4);
    // The draw may still be waiting in a batch.
    colors.write().fill(GREEN);
    assert!(canvas.is_all(RED));
    drop(colors);
    glDrawArrays(GL_QUADS, 0, 4);
    assert!(canvas.is_all(GREEN));
}

#[test]
fn a_draw_is_refused_while_its_array_is_being_written() {
    let canvas = Canvas::new();
    let corners = SharedArray::new(CORNERS);
    glVertexPointer(2, GL_INT, 0, &corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    let writing = corners.write();
    glDrawArrays(GL_QUADS, 0, 4);
    assert_error(GL_INVALID_OPERATION, "still has the SharedArray borrowed");
    drop(writing);
    assert!(canvas.is_all(BLACK));
    let _reading = corners.read();
    glDrawArrays(GL_QUADS, 0, 4);
    assert!(canvas.is_all([255; 3]));
}

#[cfg(target_os = "linux")]
#[test]
fn every_interleaved_format_gives_mesas_values() {
    use crate::support::call::{Argument, Call};
    use crate::support::mesa::Mesa;

    let mut mesa = Mesa::start();
    for format in GL_V2F..=GL_T4F_C4F_N3F_V4F {
        let mut arrays = Call::parse(&format!("glInterleavedArrays {format} 0"));
        let floats: Vec<f32> = (1..=32).map(|step| step as f32 / 40.0).collect();
        let bytes = bytemuck::cast_slice::<_, u8>(&floats).iter().map(|byte| f64::from(*byte));
        arrays.arguments[2] = Argument::new(bytes.collect());
        let mut script = vec![arrays];
        script.extend(Call::script(
            "glBegin GL_POINTS; glArrayElement 1; glEnd; glGetFloatv GL_CURRENT_COLOR
            glGetFloatv GL_CURRENT_NORMAL; glGetFloatv GL_CURRENT_TEXTURE_COORDS; glGetError
            glGetIntegerv GL_VERTEX_ARRAY_SIZE; glGetIntegerv GL_VERTEX_ARRAY_STRIDE",
        ));
        let differences = mesa.compare(&script).1;
        assert!(differences.is_empty(), "{format:#X}: {}", differences[0]);
    }
}
