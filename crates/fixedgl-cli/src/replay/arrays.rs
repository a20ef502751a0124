//! Draws again what a call read from the vertex arrays.

use fixedgl::gl::*;

use super::command::{Values, integer};
use crate::trace::Call;

/// One array's values, in the order of drawing.
struct TracedArray {
    array: u32,
    /// The texture unit.
    unit: u32,
    values: Vec<f32>,
}

/// Those that the call read, but for the array whose switch is named `without`.
fn arrays_read(call: &Call, values: Values, without: &str) -> Vec<TracedArray> {
    let arrays = call.reads.iter().filter_map(|(name, text)| {
        let array = name.trim_end_matches(char::is_numeric);
        let unit = name[array.len()..].parse().unwrap_or(0);
        let is_left_out = without == array || without == format!("{array}[GL_TEXTURE{unit}]");
        let values = values.numbers(text).iter().map(|value| *value as f32).collect();
        let traced = TracedArray { array: integer(array) as u32, unit: GL_TEXTURE0 + unit, values };
        (!is_left_out).then_some(traced)
    });
    arrays.collect()
}

/// `glArrayElement`.
pub(super) fn draw_element(call: &Call, values: Values, without: &str) {
    // The position comes first in a trace, and must be given last.
    for TracedArray { array, unit, values } in arrays_read(call, values, without).into_iter().rev()
    {
        let whole: [f32; 4] =
            std::array::from_fn(|at| values.get(at).copied().unwrap_or(f32::from(at == 3)));
        match array {
            GL_VERTEX_ARRAY => glVertex4fv(&whole),
            GL_NORMAL_ARRAY => glNormal3fv(&whole),
            GL_COLOR_ARRAY => glColor4fv(&whole),
            GL_SECONDARY_COLOR_ARRAY => glSecondaryColor3fv(&whole),
            GL_TEXTURE_COORD_ARRAY => glMultiTexCoord4fv(unit, &whole),
            GL_FOG_COORD_ARRAY => glFogCoordf(whole[0]),
            GL_EDGE_FLAG_ARRAY => glEdgeFlag(whole[0] != 0.0),
            _ => {}
        }
    }
}

/// `glDrawArrays` and its kin. The program's own arrays are left as they were.
pub(super) fn draw(call: &Call, values: Values, without: &str) {
    let given = |wanted| call.arguments.iter().find(|(name, _)| *name == wanted).map(|it| it.1);
    let counts = values.numbers(given("count").unwrap_or_default());
    let total = counts.iter().sum::<f64>() as usize;
    let arrays = arrays_read(call, values, without);
    // Each vertex has at least one value, so this also bounds what is made below.
    if total == 0 || arrays.first().is_none_or(|traced| traced.values.len() < total) {
        return;
    }
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
    for unit in GL_TEXTURE0..=GL_TEXTURE7 {
        glClientActiveTexture(unit);
        glDisableClientState(GL_TEXTURE_COORD_ARRAY);
    }
    let others = [GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY];
    (GL_VERTEX_ARRAY..=GL_EDGE_FLAG_ARRAY).chain(others).for_each(glDisableClientState);
    arrays.iter().for_each(|traced| point_at(traced, traced.values.len() / total));

    let (mode, mut first) = (integer(call.argument(0)), 0);
    for count in counts.iter().map(|count| *count as u32) {
        // Quads are split differently when they come by index.
        if call.name.ends_with("Elements") {
            glDrawElements(mode, count, GL_UNSIGNED_INT, &Vec::from_iter(first..first + count));
        } else {
            glDrawArrays(mode, first, count);
        }
        first += count;
    }
    glPopClientAttrib();
}

fn point_at(TracedArray { array, unit, values }: &TracedArray, size: usize) {
    glClientActiveTexture(*unit);
    match *array {
        GL_VERTEX_ARRAY => glVertexPointer(size, GL_FLOAT, 0, values),
        GL_NORMAL_ARRAY => glNormalPointer(GL_FLOAT, 0, values),
        GL_COLOR_ARRAY => glColorPointer(size, GL_FLOAT, 0, values),
        GL_SECONDARY_COLOR_ARRAY => glSecondaryColorPointer(size, GL_FLOAT, 0, values),
        GL_TEXTURE_COORD_ARRAY => glTexCoordPointer(size, GL_FLOAT, 0, values),
        GL_FOG_COORD_ARRAY => glFogCoordPointer(GL_FLOAT, 0, values),
        GL_EDGE_FLAG_ARRAY => {
            glEdgeFlagPointer(0, &Vec::from_iter(values.iter().map(|flag| u8::from(*flag != 0.0))));
        }
        _ => return,
    }
    glEnableClientState(*array);
}
