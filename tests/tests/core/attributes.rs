//! The attribute stacks: each bit restores the variables that the state table gives it, and no other.

use std::collections::BTreeSet;

use fixedgl::prelude::*;
use fixedgl::{changed_state, state_variables};

use crate::support::call::Call;
use crate::support::known::Tally;
use crate::support::mesa::Mesa;
use crate::support::queries::{Survey, change_everything, standard_variables};
use crate::support::registry::REGISTRY;
use crate::support::*;

/// Each bit's name, and a script that pushes it, changes everything, and pops.
fn round_trips() -> impl Iterator<Item = (&'static str, Vec<Call>)> {
    let bits = REGISTRY.constants.keys().filter(|name| name.ends_with("_BIT"));
    let bits: Vec<_> = bits.filter(|name| !name.ends_with("_NV")).collect();
    assert_eq!(bits.len(), 23);
    bits.into_iter().map(|bit| {
        let stack = if bit.contains("CLIENT") { "ClientAttrib" } else { "Attrib" };
        let mut script = Call::script(&format!("glPush{stack} {bit}"));
        script.extend(change_everything());
        script.extend(Call::script(&format!("glPop{stack}")));
        (bit.as_str(), script)
    })
}

fn changed_by(script: &[Call]) -> BTreeSet<String> {
    let _context = context();
    script.iter().for_each(|call| drop(call.make()));
    assert_eq!(messages(), [""; 0]);
    changed_state().iter().map(|change| change.variable().name().to_owned()).collect()
}

#[test]
fn each_bit_restores_exactly_its_variables() {
    let (everything, variables) = (changed_by(&change_everything()), state_variables());
    let untouched = standard_variables()
        .into_iter()
        .filter(|variable| variable.group() != "none" && !everything.contains(variable.name()));
    // Nothing can change these, and the report leaves out the second name of a variable.
    let fixed = ["RASTER_INDEX", "SECONDARY_COLOR_ARRAY_SIZE", "_COUNT_EXT", "SRC_RGB", "DST_RGB"];
    let untouched = untouched.filter(|it| !fixed.iter().any(|end| it.name().ends_with(end)));
    assert_eq!(
        untouched.collect::<Vec<_>>(),
        [],
        "add a call that changes each to support/changes.txt"
    );

    for (bit, script) in round_trips() {
        let outside =
            variables.iter().filter(|it| !it.group().split(" | ").any(|name| name == bit));
        let mut expected: BTreeSet<_> = outside.map(|it| it.name().to_owned()).collect();
        expected.retain(|name| everything.contains(name));
        // `GL_COLOR_MATERIAL` makes a saved material follow the current colour while it is enabled.
        let changed = changed_by(&script);
        let wrong: Vec<_> = changed.symmetric_difference(&expected).collect();
        assert!(wrong.is_empty(), "{bit}: {wrong:?}");
    }
}

#[test]
fn each_bit_restores_what_it_does_on_mesa() {
    let (mut mesa, mut tally) = (Mesa::start(), Tally::new("Attributes"));
    let variables = standard_variables();
    for (_, script) in round_trips() {
        let mut survey = Survey::default();
        survey.add(script);
        survey.read(&variables, "Float");
        tally.compare(&mut mesa, &survey);
    }
    tally.assert_all_known();
}

#[test]
fn the_stipple_pattern_has_a_bit_of_its_own() {
    let _canvas = Canvas::new();
    for (bit, expected) in [(GL_POLYGON_STIPPLE_BIT, 0xFF), (GL_POLYGON_BIT, 0x0F)] {
        glPushAttrib(bit);
        glPolygonStipple(&[0x0F_u8; 128]);
        glPopAttrib();
        let mut pattern = [0_u8; 128];
        glGetPolygonStipple(&mut pattern);
        assert_eq!(pattern, [expected; 128]);
    }
}

#[test]
fn popping_a_light_does_not_transform_it_again() {
    let _canvas = Canvas::new();
    glTranslatef(1, 2, 3);
    glLightfv(GL_LIGHT0, GL_POSITION, &[0, 0, 0, 1]);
    glPushAttrib(GL_LIGHTING_BIT);
    glLightfv(GL_LIGHT0, GL_POSITION, &[5, 5, 5, 1]);
    glPopAttrib();
    let mut position = [0.0; 4];
    glGetLightfv(GL_LIGHT0, GL_POSITION, &mut position);
    assert_eq!(position, [1.0, 2.0, 3.0, 1.0]);
}

#[test]
fn the_colour_buffer_bit_does_not_hold_the_current_colour() {
    let canvas = Canvas::new();
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glColor3ubv(&RED);
    glColorMask(false, false, false, false);
    cover();
    glPopAttrib();
    assert!(canvas.is_all(BLACK));
    cover();
    assert!(canvas.is_all(RED));
}
