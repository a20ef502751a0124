//! The few calls whose arguments have another shape in fixedgl than in C.

use crate::arguments::{Buffer, Text, text};
use crate::integer::count;
use crate::memory::Ptr;
use fixedgl::args::{Integer, Number, Numbers};
use fixedgl::gl::*;

/// `glGetBooleanv`, into bytes. It writes only as many as the query has.
#[track_caller]
pub fn get_booleans(pname: impl Integer, mut values: impl Buffer) {
    // A query does not say how many values it wrote. So run it over `false` and over `true`, and
    // keep the values that agree.
    const MOST: usize = 256;
    let (mut over_false, mut over_true) = ([false; MOST], [true; MOST]);
    glGetBooleanv(pname, &mut over_false);
    glGetBooleanv(pname, &mut over_true);
    let written = over_false.into_iter().zip(over_true).take_while(|(a, b)| a == b);
    values.copy_in(0, &written.map(|(value, _)| value.into()).collect::<Vec<u8>>());
}

/// `glAreTexturesResident`, into bytes. They stay as they are if every texture is resident.
#[track_caller]
pub fn textures_resident(
    n: impl Integer,
    textures: &(impl Numbers + ?Sized),
    mut residences: impl Buffer,
) -> bool {
    let mut answers = vec![true; count(n).min(textures.scalars().len())];
    let are_all_resident = glAreTexturesResident(n, textures, &mut answers);
    if answers.contains(&false) {
        residences.copy_in(0, &answers.into_iter().map(u8::from).collect::<Vec<_>>());
    }
    are_all_resident
}

/// `glMultiDrawElements`, with C's array of pointers to the indices.
#[track_caller]
pub fn multi_draw_elements<T: 'static>(
    mode: impl Integer,
    counts: &(impl Numbers + ?Sized),
    kind: impl Integer,
    indices: Ptr<Ptr<T>>,
    draw_count: impl Integer,
) {
    let mut lists = Vec::new();
    for (list, length) in indices.up_to(draw_count).into_iter().zip(counts.scalars()) {
        lists.push(list.data_up_to(length.to::<i64>().saturating_mul(size_of::<GLuint>() as i64)));
    }
    glMultiDrawElements(mode, counts, kind, &lists, draw_count);
}

/// Whether the context has all of `names`: extensions and versions such as `GL_VERSION_1_5`, with
/// spaces between them.
#[allow(non_snake_case, reason = "it keeps its C name")]
#[track_caller]
pub fn glewIsSupported(names: impl Text) -> bool {
    let (version, extensions) = (glGetString(GL_VERSION), glGetString(GL_EXTENSIONS));
    text(names).split_whitespace().all(|name| match name.strip_prefix("GL_VERSION_") {
        Some(wanted) => numbers(wanted).is_some_and(|wanted| Some(wanted) <= numbers(version)),
        None => extensions.split(' ').any(|extension| extension == name),
    })
}

/// The major and minor numbers at the start of a version.
fn numbers(version: &str) -> Option<(u32, u32)> {
    let mut parts = version.split(['_', '.', ' ']).map(str::parse);
    Some((parts.next()?.ok()?, parts.next()?.ok()?))
}
