//! Makes each argument of every entry point invalid in turn, and compares the errors with Mesa's.

use std::collections::BTreeMap;

use fixedgl::prelude::*;

use crate::support::call::{Call, Example, examples, word};
use crate::support::known::Tally;
use crate::support::mesa::Mesa;
use crate::support::registry::REGISTRY;

/// Both sides of every bound that a parameter has.
const NUMBERS: [f64; 17] = [
    -1.0, 0.0, 0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 8.0, 30.0, 31.0, 90.0, 91.0, 128.0, 129.0, 180.0,
    257.0,
];

/// Calls `example` once for each of `variations`: an argument's position, and its new value.
/// Returns the variations that fixedgl accepts.
fn sweep(
    mesa: &mut Mesa,
    tally: &mut Tally,
    example: &Example,
    variations: &[(usize, f64)],
) -> Vec<(usize, f64)> {
    let error = Call::parse("glGetError");
    let mut script = Vec::new();
    for &(position, value) in variations {
        let mut call = example.call.clone();
        call.arguments[position].values[0] = value;
        script.extend_from_slice(&example.before);
        script.push(call);
        script.extend_from_slice(&example.after);
        script.push(error.clone());
    }
    let length = script.len() / variations.len();
    let (answers, differences) = mesa.compare(&script);
    let errors: Vec<_> = answers.chunks(length).map(|case| case[length - 1][0] as u32).collect();
    // If both the result and the error differ, report the error. If both sides raise the same
    // error, the result does not matter.
    let by_case: BTreeMap<_, _> = differences.iter().map(|it| (it.position / length, it)).collect();
    for (case, difference) in by_case {
        if errors[case] != GL_NO_ERROR && difference.position % length != length - 1 {
            continue;
        }
        let (position, value) = variations[case];
        let parameter = example.call.entry_point().parameters[position].name;
        tally.note(&example.call, parameter, word(value), difference.to_string());
    }
    variations.iter().zip(errors).filter(|case| case.1 == GL_NO_ERROR).map(|case| *case.0).collect()
}

fn variations(call: &Call, position: usize) -> impl Iterator<Item = (usize, f64)> + use<> {
    let is_output = call.entry_point().parameters[position].pointer.contains("mut");
    let enumerants = REGISTRY.names.keys().chain(&[0x7777]).map(|value| f64::from(*value));
    let values = match call.takes_enumerant(position) {
        _ if is_output => Vec::new(),
        true => enumerants.filter(|value| *value < 65536.0).collect(),
        false => NUMBERS.to_vec(),
    };
    values.into_iter().map(move |value| (position, value))
}

fn compare_errors(section: &'static str, is_wanted: impl Fn(&str) -> bool) {
    let (mut mesa, mut tally) = (Mesa::start(), Tally::new(section));
    for example in examples().iter().filter(|example| is_wanted(example.call.name())) {
        let parameters = example.call.entry_point().parameters;
        let all: Vec<_> =
            (0..parameters.len()).flat_map(|at| variations(&example.call, at)).collect();
        if all.is_empty() {
            continue;
        }
        let accepted = sweep(&mut mesa, &mut tally, example, &all);
        let last = parameters.len() - 1;
        if example.call.takes_enumerant(last) || !parameters[last].name.starts_with("param") {
            continue;
        }
        // Each `pname` has a range of its own.
        let values: Vec<_> = variations(&example.call, last).collect();
        for (at, pname) in accepted {
            if parameters[at].name == "pname" && !values.is_empty() {
                let mut example = example.clone();
                example.call.arguments[at].values[0] = pname;
                sweep(&mut mesa, &mut tally, &example, &values);
            }
        }
    }
    tally.assert_all_known();
}

fn takes_images(name: &str) -> bool {
    ["Image", "Pixel", "TexParameter", "TexLevel", "TexEnv", "Textures", "BindTexture", "glAccum"]
        .iter()
        .any(|part| name.contains(part))
}

#[test]
fn geometry_and_state_raise_mesas_errors() {
    compare_errors("Geometry", |name| !takes_images(name));
}

#[test]
fn textures_and_pixels_raise_mesas_errors() {
    compare_errors("Textures", takes_images);
}

/// Runs every example between each pair of scripts, and compares the first error.
#[test]
fn the_same_calls_are_allowed_in_primitives_and_kept_in_lists() {
    let (mut mesa, mut tally) = (Mesa::start(), Tally::new("Places"));
    let places = [
        ("primitive", "glBegin GL_POINTS", "glEnd; glGetError"),
        // A call that is compiled fails when the list runs inside a primitive, and not before.
        (
            "list",
            "glNewList 9 GL_COMPILE",
            "glEndList; glGetError; glBegin GL_POINTS; glCallList 9; glEnd; glGetError",
        ),
    ];
    let reset = "glEndList; glPopClientAttrib; glPopAttrib; glRenderMode GL_RENDER; glGetError";
    for (place, open, close) in places {
        let (mut script, mut subjects) = (Vec::new(), Vec::new());
        for Example { before, call, after } in examples() {
            script.extend([before, Call::script(open), vec![call.clone()]].concat());
            subjects.resize(script.len(), None);
            script.extend(Call::script(close));
            subjects.resize(script.len(), Some(call));
            script.extend([after, Call::script(reset)].concat());
        }
        subjects.resize(script.len(), None);
        for difference in mesa.compare(&script).1 {
            if let Some(call) = &subjects[difference.position] {
                tally.note(call, place, String::new(), difference.to_string());
            }
        }
    }
    tally.assert_all_known();
}
