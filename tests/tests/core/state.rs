//! The state table: its defaults, its queries, and the report of what has changed.

use std::collections::BTreeMap;

use fixedgl::prelude::*;
use fixedgl::{changed_state, state_variables};
use fixedgl_glut::Headless;

use crate::support::call::{Call, examples};
use crate::support::known::Tally;
use crate::support::mesa::{Difference, Mesa, agree};
use crate::support::queries::{Survey, TYPES, change_everything, standard_variables};
use crate::support::{context, cover, in_own_process};

#[test]
fn every_default_is_what_a_new_context_of_mesas_reports() {
    let (mut mesa, mut tally) = (Mesa::start(), Tally::new("Defaults"));
    let mut variables = standard_variables();
    variables.retain(|variable| ![GL_VIEWPORT, GL_SCISSOR_BOX].contains(&variable.pname()));
    let mut survey = Survey::default();
    survey.read(&variables, "Double");
    survey.add(Call::script("glGetError"));
    let answers = mesa.answers(&survey.script);
    assert_eq!(answers.last(), Some(&vec![0.0]));

    let answers: BTreeMap<_, _> = survey.subjects.into_iter().zip(answers).collect();
    assert!(variables.len() > 700);
    for variable in &variables {
        let (ours, mesas) = (variable.initial_numbers(), &answers[&Some(variable.name().into())]);
        if !agree(ours, &mesas[..ours.len()]) {
            let difference = Difference { position: 0, ours: ours.into(), mesas: mesas.clone() };
            tally.note_variable(variable.name(), "glGetDoublev", &difference);
        }
    }
    tally.assert_all_known();
}

/// Tables 1 and 2, and sections 3.3.6 and 3.3.7, of a university's notes on fixed-function lighting.
#[test]
fn the_lighting_defaults_are_those_that_are_taught() {
    const BLACK: &str = "(0, 0, 0, 1)";
    const DIM: &str = "(0.2, 0.2, 0.2, 1)";
    let variables = state_variables();
    let check = |name: String, initial: &str| {
        let variable = variables.iter().find(|variable| variable.name() == name).expect(&name);
        assert_eq!((variable.initial(), variable.group()), (initial, "GL_LIGHTING_BIT"), "{name}");
    };
    for light in 0..8 {
        let color = if light == 0 { "(1, 1, 1, 1)" } else { BLACK };
        for (pname, initial) in [
            ("AMBIENT", BLACK),
            ("DIFFUSE", color),
            ("SPECULAR", color),
            ("POSITION", "(0, 0, 1, 0)"),
            ("SPOT_DIRECTION", "(0, 0, -1)"),
            ("SPOT_EXPONENT", "0"),
            ("SPOT_CUTOFF", "180"),
            ("CONSTANT_ATTENUATION", "1"),
            ("LINEAR_ATTENUATION", "0"),
            ("QUADRATIC_ATTENUATION", "0"),
        ] {
            check(format!("GL_{pname}[GL_LIGHT{light}]"), initial);
        }
    }
    for face in ["GL_FRONT", "GL_BACK"] {
        for (pname, initial) in [
            ("AMBIENT", DIM),
            ("DIFFUSE", "(0.8, 0.8, 0.8, 1)"),
            ("SPECULAR", BLACK),
            ("SHININESS", "0"),
            ("EMISSION", BLACK),
        ] {
            check(format!("GL_{pname}[{face}]"), initial);
        }
    }
    for (pname, initial) in [
        ("AMBIENT", DIM),
        ("LOCAL_VIEWER", "GL_FALSE"),
        ("TWO_SIDE", "GL_FALSE"),
        ("COLOR_CONTROL", "GL_SINGLE_COLOR"),
    ] {
        check(format!("GL_LIGHT_MODEL_{pname}"), initial);
    }
}

#[test]
fn every_variable_reads_as_mesas_in_every_type_before_and_after_a_change() {
    let (mut mesa, mut tally) = (Mesa::start(), Tally::new("Queries"));
    let (mut survey, variables) = (Survey::default(), standard_variables());
    for changes in [Vec::new(), change_everything()] {
        survey.add(changes);
        TYPES.iter().for_each(|kind| survey.read(&variables, kind));
    }
    survey.add(Call::script("glGetError"));
    tally.compare(&mut mesa, &survey);
    tally.assert_all_known();
}

/// Checks that each variant of a command converts its arguments correctly, in a display list too.
#[test]
fn random_calls_leave_the_state_that_they_leave_on_mesa() {
    const SETTERS: [&str; 22] = [
        "Color",
        "Normal3",
        "TexCoord",
        "FogCoord",
        "Index",
        "EdgeFlag",
        "Matrix",
        "Translate",
        "Rotate",
        "Scale",
        "Ortho",
        "Frustum",
        "ClipPlane",
        "Pos",
        "Light",
        "Material",
        "Fog",
        "Point",
        "TexGen",
        "Clear",
        "Depth",
        "MapGrid",
    ];
    let (mut mesa, mut tally) = (Mesa::start(), Tally::new("Random calls"));
    let mut variables = standard_variables();
    let others = GL_TEXTURE2..=GL_TEXTURE7;
    variables.retain(|variable| !variable.subject().iter().any(|unit| others.contains(unit)));
    let mut calls = Call::script(include_str!("support/settings.txt"));
    let favoured = calls.len();
    calls.extend(examples().into_iter().map(|example| example.call).filter(|call| {
        let name = call.name();
        SETTERS.iter().any(|part| name.contains(part))
            && !["Get", "Pointer", "Eval", "Push", "Pop"].iter().any(|part| name.contains(part))
    }));

    for seed in 0..60 {
        let (mut random, mut survey) = (fastrand::Rng::with_seed(seed), Survey::default());
        let (mut steps, is_listed) = (Vec::new(), seed % 2 == 1);
        for step in 0..40 {
            let pool = if random.bool() { &calls[..favoured] } else { &calls[..] };
            let mut call = random.choice(pool).unwrap().clone();
            for position in 0..call.arguments.len() {
                if call.arguments[position].values == [1.0] {
                    let number = |_| f64::from(random.i32(-4..=10)) / 8.0 + 0.0625;
                    call.arguments[position].values = (0..16).map(number).collect();
                }
            }
            steps.push(vec![call]);
            // Mesa delays `GL_COLOR_MATERIAL` updates until the current colour is queried.
            let reading = match step {
                20..30 if is_listed => "glPushAttrib GL_CURRENT_BIT; glPopAttrib",
                _ => "glGetFloatv GL_CURRENT_COLOR",
            };
            steps.push(Call::script(reading));
        }
        if is_listed {
            steps.insert(60, Call::script("glEndList"));
            steps.insert(40, Call::script("glNewList 1 GL_COMPILE"));
            steps.push(Call::script("glCallList 1"));
        }
        survey.add(steps.concat());
        survey.read(&variables, "Float");
        tally.compare(&mut mesa, &survey);
    }
    tally.assert_all_known();
}

#[test]
fn changes_are_listed_beside_their_defaults_until_they_are_undone() {
    let _context = context();
    assert_eq!(changed_state(), []);
    glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, 30);
    glShadeModel(GL_FLAT);
    let changes = changed_state();
    let rows =
        changes.iter().map(|it| [it.variable().name(), it.current(), it.variable().initial()]);
    assert_eq!(
        rows.collect::<Vec<_>>(),
        [["GL_SHADE_MODEL", "GL_FLAT", "GL_SMOOTH"], ["GL_SPOT_CUTOFF[GL_LIGHT3]", "30", "180"]]
    );
    glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, 180);
    glShadeModel(GL_SMOOTH);
    assert_eq!(changed_state(), []);
}

#[test]
fn the_report_is_printed_once_after_the_first_frame_if_it_is_asked_for() {
    let stderr_with = |value| {
        let program = || {
            let _context = Headless::new(8, 8).unwrap_or_else(|error| {
                eprintln!("{error}");
                std::process::exit(0)
            });
            glEnable(GL_DEPTH_TEST);
            for capability in [GL_CULL_FACE, GL_FOG] {
                glEnable(capability);
                cover();
                glFlush();
            }
        };
        in_own_process(&[("FIXEDGL_REPORT", value), ("FIXEDGL_ADVICE", "0")], program).stderr
    };
    let report = stderr_with("1").split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(
        report,
        "fixedgl: 2 state variables differ from their defaults \
         GL_CULL_FACE GL_TRUE default GL_FALSE GL_DEPTH_TEST GL_TRUE default GL_FALSE"
    );
    assert_eq!(stderr_with("0"), "");
    assert!(stderr_with("perhaps").contains("FIXEDGL_REPORT is \"perhaps\", and must be one of"));
}
