//! A command raises the errors on its page and no others, may be called where the page says, and
//! sets the state that it says.

use std::collections::BTreeSet;

use fixedgl::prelude::*;

use super::generator::reference::family::is_compiled_into_lists;
use super::{Page, assert_none, pages, reference, run, with_argument};
use crate::support::call::{Call, word};
use crate::support::context;

const NUMBERS: [f64; 6] = [-1.0, 0.0, 3.0, 5.0, 200.0, 1e9];

/// States in which some calls fail, each with the way out of it.
const SITUATIONS: [(&str, &str); 6] = [
    ("glBindBuffer GL_ARRAY_BUFFER 5", "glBindBuffer GL_ARRAY_BUFFER 0"),
    ("glActiveTexture GL_TEXTURE1", "glActiveTexture GL_TEXTURE0"),
    ("glSelectBuffer 8; glRenderMode GL_SELECT", "glRenderMode GL_RENDER"),
    ("glFeedbackBuffer 8 GL_2D; glRenderMode GL_FEEDBACK", "glRenderMode GL_RENDER"),
    ("glEnableClientState GL_VERTEX_ARRAY; glVertexPointer 2 GL_FLOAT 0 NULL", ""),
    ("glBindTexture GL_TEXTURE_1D 1", "glDeleteTextures"),
];

/// These need a window without a depth buffer, or a texture level, which the sweep does not have.
const OUT_OF_REACH: [(&str, GLenum); 4] = [
    ("glCopyPixels", GL_INVALID_OPERATION),
    ("glCopyTexImage1D", GL_INVALID_OPERATION),
    ("glCopyTexImage2D", GL_INVALID_OPERATION),
    ("glGetCompressedTexImage", GL_INVALID_OPERATION),
];

/// `call` with each argument in turn set to each of the numbers, or to an empty slice.
fn with_each_fault(call: &Call) -> Vec<Call> {
    let mut calls = Vec::new();
    for (position, parameter) in call.entry_point().parameters.iter().enumerate() {
        calls.extend(NUMBERS.map(|number| with_argument(call, position, number)));
        if !parameter.pointer.is_empty() {
            calls.push_mut(call.clone()).arguments[position].length = 0;
        }
    }
    calls
}

/// The errors of a command with each argument varied, in each situation, and called many times over.
fn raised(page: &Page) -> BTreeSet<GLenum> {
    let call = &page.example.call;
    let mut codes = BTreeSet::from([run([call])]);
    run(&page.example.after);
    // A command that never succeeds has no example, and so 1 for each enumerant.
    let mut base = call.clone();
    for (position, list) in page.lists() {
        if let Some(first) = list.first().filter(|_| base.arguments[position].values[0] == 1.0) {
            base = with_argument(&base, position, first.value);
        }
    }
    let mut varied = with_each_fault(&base);
    for (position, list) in page.lists() {
        for call in list.iter().map(|it| page.choosing(&base, position, it)) {
            // Each `pname` has a range of its own.
            if page.entry.command.parameters[position].c_name == "pname" {
                varied.extend(with_each_fault(&call));
            }
            varied.push(call);
        }
    }
    codes.extend(varied.iter().map(|call| page.error_of(call)));
    for (enter, leave) in SITUATIONS {
        run(&Call::script(enter));
        codes.insert(run([call]));
        run(page.example.after.iter().chain(&Call::script(leave)));
    }
    codes.insert(run(page.example.before.iter().chain([call; 100])));
    codes.remove(&GL_NO_ERROR);
    codes
}

#[test]
fn each_command_raises_the_errors_that_are_listed() {
    let (reference, mut faults) = (reference(), Vec::new());
    // After `glBegin`, `glGetError` is itself an error. The other tests cover both of its own.
    let pages: Vec<_> = pages(&reference).filter(|page| page.entry.name != "glBegin").collect();
    for family in pages.chunk_by(|one, next| one.entry.family == next.entry.family) {
        // The first and last spellings stand for the many of `glColor` and its kin.
        let step = (family.len() - 1).max(1);
        for page in family.iter().step_by(step) {
            let (_context, name) = (context(), page.entry.name.as_str());
            let errors = page.family.errors(page.entry);
            let listed: BTreeSet<_> = errors.iter().map(|it| reference.constants[it.0]).collect();
            let raised = raised(page);
            for &code in raised.symmetric_difference(&listed) {
                if raised.contains(&code) {
                    faults.push(format!("{name} raises {}", word(code.into())));
                } else if code != GL_OUT_OF_MEMORY && !OUT_OF_REACH.contains(&(name, code)) {
                    faults.push(format!("{name} was not seen to raise {}", word(code.into())));
                }
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn each_command_is_allowed_in_primitives_and_compiled_into_lists_as_stated() {
    let (reference, _context, mut faults) = (reference(), context(), Vec::new());
    let reset = Call::script("glEndList; glPopClientAttrib; glPopAttrib; glRenderMode GL_RENDER");
    // These open or close the places that the others are tried in.
    let is_bracket = |name| ["glEnd", "glNewList", "glEndList", "glArrayElement"].contains(&name);
    for page in pages(&reference).filter(|page| !is_bracket(page.entry.name.as_str())) {
        let (example, name) = (page.example, &page.entry.name);
        let between = |open, close| {
            run(&example.before);
            run(Call::script(open).iter().chain([&example.call]).chain(&Call::script(close)))
        };
        let is_allowed = between("glBegin GL_POINTS", "glEnd") != GL_INVALID_OPERATION;
        if is_allowed != page.family.is_allowed_in_primitive(page.entry) {
            faults.push(format!("{name} in a primitive: allowed is {is_allowed}"));
        }
        run(example.after.iter().chain(&reset));
        // What is not allowed fails when its list runs in a primitive. What is shows no effect yet.
        let state = fixedgl::changed_state();
        between("glNewList 9 GL_COMPILE", "glEndList");
        let is_compiled = match is_allowed {
            true => fixedgl::changed_state() == state,
            false => run(&Call::script("glBegin GL_POINTS; glCallList 9; glEnd")) != GL_NO_ERROR,
        };
        if is_compiled != is_compiled_into_lists(page.entry) {
            faults.push(format!("{name} in a list: compiled is {is_compiled}"));
        }
        run(example.after.iter().chain(&reset));
    }
    assert_none(&faults);
}

#[test]
fn each_command_that_lists_its_state_changes_no_other() {
    let (reference, mut faults) = (reference(), Vec::new());
    let mut pages: Vec<_> = pages(&reference).filter(|page| !page.family.sets.is_empty()).collect();
    pages.dedup_by_key(|page| page.entry.family);
    for page in pages {
        let (_context, mut call) = (context(), page.example.call.clone());
        // Numbers that are not the defaults, where the example has left them to be 1.
        for (argument, number) in call.arguments.iter_mut().zip(2..) {
            if argument.values == [1.0] {
                argument.values = vec![number.into()];
            }
        }
        run(&page.example.before);
        let before = fixedgl::changed_state();
        run([&call]);
        for change in fixedgl::changed_state().iter().filter(|change| !before.contains(change)) {
            if page.family.sets.iter().all(|it| it.value != change.variable().pname()) {
                faults.push(format!("{call} sets {}", change.variable().name()));
            }
        }
    }
    assert_none(&faults);
}
