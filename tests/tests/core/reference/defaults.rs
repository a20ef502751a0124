//! The lengths and defaults on the pages are the library's own.
//!
//! The build script cannot ask the library that it is building, so they wait for it in a file.

use std::collections::BTreeSet;
use std::{fs, path::Path};

use fixedgl::StateVariable;
use fixedgl::host::Format;
use fixedgl::prelude::*;
use fixedgl_glut::Headless;

use super::{CORE, assert_none, reference, run};
use crate::support::call::{Call, word};
use crate::support::context;
use crate::support::queries::query;

const HEADER: &str = "\
# Each state variable's scope, number of values and default, from `fixedgl::state_variables`.
# `tests/run --test core reference` rewrites this file when they change. Do not edit it.
";

const OF_THE_WINDOW: [GLenum; 17] = [
    GL_VIEWPORT,
    GL_SCISSOR_BOX,
    GL_DRAW_BUFFER,
    GL_READ_BUFFER,
    GL_DOUBLEBUFFER,
    GL_RED_BITS,
    GL_GREEN_BITS,
    GL_BLUE_BITS,
    GL_ALPHA_BITS,
    GL_DEPTH_BITS,
    GL_STENCIL_BITS,
    GL_ACCUM_RED_BITS,
    GL_ACCUM_GREEN_BITS,
    GL_ACCUM_BLUE_BITS,
    GL_ACCUM_ALPHA_BITS,
    GL_SAMPLE_BUFFERS,
    GL_SAMPLES,
];

fn initial(variable: &StateVariable) -> String {
    match variable.initial() {
        "(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)" => "the identity".into(),
        "()" => "empty".into(),
        text if text.starts_with("GL_") => format!("`{text}`"),
        text if text.starts_with("(GL_") => {
            text.replace("GL_", "`GL_").replace(',', "`,").replace(')', "`)")
        }
        text => text.into(),
    }
}

/// The default of a variable that there may be one of for each light, unit or the like.
fn default(instances: &[&StateVariable]) -> String {
    if OF_THE_WINDOW.contains(&instances[0].pname()) {
        return "from the window".into();
    }
    let (usual, mut parts) = (initial(instances[instances.len() - 1]), Vec::new());
    for alike in instances.chunk_by(|one, next| one.initial() == next.initial()) {
        let owner = |at: usize| alike[at].subject().last().map(|it| word((*it).into()));
        let owners = match (owner(0), owner(alike.len() - 1)) {
            (Some(first), Some(last)) if first != last => format!("`{first}` to `{last}`"),
            (only, _) => format!("`{}`", only.unwrap_or_default()),
        };
        let part = format!("{} for {owners}", initial(alike[0]));
        if initial(alike[0]) != usual && !parts.contains(&part) {
            parts.push(part);
        }
    }
    if parts.is_empty() { usual } else { format!("{}, otherwise {usual}", parts.join(", ")) }
}

#[test]
fn the_file_of_defaults_is_up_to_date() {
    let (reference, variables) = (reference(), fixedgl::state_variables());
    let (mut text, mut count) = (String::from(HEADER), 0);
    for row in &reference.enumerants.all {
        let Some(variable) = &row.variable else { continue };
        let is_instance =
            |it: &&StateVariable| it.pname() == row.value && it.meaning() == row.meaning;
        let instances: Vec<_> = variables.iter().filter(is_instance).collect();
        assert!(!instances.is_empty(), "the library has no variable {}", row.name);
        count += instances.len();
        let lengths: BTreeSet<_> = instances.iter().map(|it| it.initial_numbers().len()).collect();
        let length = lengths.iter().map(usize::to_string).collect::<Vec<_>>().join(" or ");
        text += &format!("{}\t{}\t{length}\t{}\n", row.name, variable.scope, default(&instances));
    }
    // The five other clip planes share the first one's row.
    assert_eq!(count + 5, variables.len(), "the build script has missed a row of the state table");
    let file = Path::new(CORE).join("reference/defaults.txt");
    if fs::read_to_string(&file).unwrap() != text {
        fs::write(&file, text).unwrap();
        panic!("reference/defaults.txt was out of date, and has been rewritten: commit it");
    }
}

#[test]
fn a_new_context_has_the_defaults_whatever_its_window() {
    let (_plain, mut format, mut faults) = (context(), Format::default(), Vec::new());
    (format.double_buffer, format.accumulation, format.samples) = (true, true, 4);
    let _rich = Headless::with_format(7, 5, format).unwrap();
    let reset = Call::script("glActiveTexture GL_TEXTURE0; glClientActiveTexture GL_TEXTURE0");
    for variable in
        fixedgl::state_variables().iter().filter(|it| !OF_THE_WINDOW.contains(&it.pname()))
    {
        let answer = query(variable, "Double").iter().fold(Vec::new(), |_, call| call.make());
        let mut pairs = answer.iter().zip(variable.initial_numbers());
        if run(&reset) != GL_NO_ERROR || pairs.any(|(read, stated)| *read as f32 != *stated as f32)
        {
            faults.push(format!("{} is {answer:?}", variable.name()));
        }
    }
    assert_none(&faults);
}
