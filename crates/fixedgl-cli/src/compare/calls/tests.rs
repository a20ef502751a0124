use super::divergence::SIDES;
use super::*;
use crate::trace::Trace;

const DRAW: &str = "glBegin(mode: GL_POINTS); glVertex2f(x: 0, y: 0); glEnd()";

fn divergence(original: &str, port: &str) -> Option<([String; 2], String)> {
    nth_divergence(original, port, 0)
}

/// Of two programs whose lines are joined by `; `: each one's call, and what differs.
fn nth_divergence(original: &str, port: &str, rank: usize) -> Option<([String; 2], String)> {
    let texts = [original, port].map(|lines| {
        format!("fixedgl-trace 1\n{}", lines.replace("DRAW", DRAW).replace("; ", "\n"))
    });
    let traces = texts.each_ref().map(|text| Trace::parse(text).unwrap());
    let found = divergences(traces.each_ref().map(|trace| &trace.entries[..]), false)
        .into_iter()
        .nth(rank)?;
    let line = |side: usize| match found.present[side] {
        true => traces[side].entries[found.entries[side]].line.to_owned(),
        false => "none".to_owned(),
    };
    let values = found.values.iter().map(|(name, [a, b])| format!("{name} {a} {b}"));
    Some((SIDES.map(line), values.collect::<Vec<_>>().join("; ")))
}

#[test]
fn spellings_of_one_value_are_no_difference() {
    for (original, port) in [
        ("glColor3ub(red: 255, green: 128, blue: 0)", "glColor4fv(v: [1, 0.5, 0, 1])"),
        ("glVertex2i(x: 1, y: 2)", "glVertex3d(x: 1, y: 2.0000001, z: 0)"),
        ("glNormal3b(nx: 0, ny: 127, nz: 0)", "glNormal3fv(v: [0, 1, 0])"),
        (
            "glFogi(pname: GL_FOG_MODE, param: GL_LINEAR)",
            "glFogfv(pname: GL_FOG_MODE, params: [GL_LINEAR])",
        ),
        ("glRotatef(angle: 90, x: 0, y: 0, z: 2)", "glRotated(angle: -270, x: 0, y: 0, z: 1)"),
        (
            "glFrustum(left: -1, right: 1, bottom: -1, top: 1, zNear: 1, zFar: 3)",
            "gluPerspective(fovy: 90);   glMultMatrixd(m: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0])",
        ),
        (
            "glDrawArrays(mode: GL_LINES, first: 0, count: 10) reads(A: <20 values, 0a, mean 1.5>)",
            "glDrawElements(mode: GL_LINES, count: 10) reads(A: <20 values, 0b, mean 1.5000001>)",
        ),
        (
            "glutBitmapCharacter(text: 'a');   glBitmap(w: 1); glutBitmapCharacter(text: 'b');   glBitmap(w: 2)",
            "glutBitmapString(text: \"ab\");   glBitmap(w: 1);   glBitmap(w: 2)",
        ),
    ] {
        assert_eq!(
            divergence(&format!("{original}; DRAW"), &format!("{port}; DRAW")),
            None,
            "{port}"
        );
    }
}

#[test]
fn harmless_changes_do_not_hide_the_slip() {
    let original = "glShadeModel(mode: GL_SMOOTH); glEnable(cap: GL_FOG); glEnable(cap: GL_LIGHTING); \
        glMaterialf(face: GL_FRONT, pname: GL_SHININESS, param: 5); glGetError() = 0; DRAW";
    let port = "glEnable(cap: GL_LIGHTING); glLineWidth(width: 3); glEnable(cap: GL_FOG); glLineWidth(width: 1); \
        glBegin(mode: GL_POINTS); glMaterialiv(face: GL_FRONT, pname: GL_SHININESS, params: [50]); \
        glVertex2f(x: 0, y: 0); glEnd()";
    let (lines, values) = divergence(original, port).unwrap();
    assert!(
        lines[0].starts_with("glMaterialf(") && lines[1].starts_with("glMaterialiv("),
        "{lines:?}"
    );
    assert_eq!(values, "GL_SHININESS[GL_FRONT] 5 50");
}

#[test]
fn a_material_does_not_matter_while_lighting_is_off() {
    assert_eq!(
        divergence("glMaterialf(face: GL_FRONT, pname: GL_SHININESS, param: 5); DRAW", "DRAW"),
        None
    );
}

#[test]
fn a_missing_call_is_told_from_a_changed_one() {
    let [one, two] = ["glVertex2f(x: 1, y: 0)", "glVertex2f(x: 2, y: 0)"];
    let program = |calls: &[&str]| format!("{}; DRAW", calls.join("; "));
    assert_eq!(divergence(&program(&[one, two]), &program(&[two])).unwrap().0, [one, "none"]);
    assert_eq!(divergence(&program(&[two]), &program(&[one, two])).unwrap().0, ["none", one]);
    let (lines, values) = divergence(&program(&[one, two]), &program(&[two, two])).unwrap();
    assert_eq!((lines, &*values), ([one, two].map(String::from), "x 1 2"));
}

#[test]
fn vertices_that_a_loop_lacks_are_missing_calls() {
    let vertex = "glVertex2f(x: 1, y: 0)";
    let quads = |vertices: &str| format!("glBegin(mode: GL_QUADS); {vertices}glEnd(); ").repeat(20);
    let found = divergence(&quads(&format!("{vertex}; ").repeat(12)), &quads(""));
    assert_eq!(found.unwrap().0, [vertex, "none"]);
}

#[test]
fn a_call_that_failed_stands_in_for_the_one_that_was_meant() {
    let port = "glEnable(cap: GL_FOG_MODE) ! GL_INVALID_ENUM";
    let (lines, values) =
        divergence("glEnable(cap: GL_FOG); DRAW", &format!("{port}; DRAW")).unwrap();
    assert_eq!((&*lines[1], &*values), (port, "GL_FOG 1 0"));
}

#[test]
fn a_draw_that_failed_is_not_missing() {
    let good = "glDrawArrays(mode: GL_POINTS, count: 1) reads(GL_VERTEX_ARRAY: [1])";
    let failed = "glDrawArrays(mode: GL_POINTS, count: 9) ! GL_INVALID_OPERATION";
    for draws in [1, 9] {
        let program = |draw| format!("DRAW; {}DRAW", format!("{draw}; ").repeat(draws));
        let (lines, values) = divergence(&program(good), &program(failed)).unwrap();
        assert_eq!((lines, &*values), ([good, failed].map(String::from), "count 1 9"));
        assert_eq!(divergence(&program(failed), &program(good)).unwrap().0, [failed, good]);
    }
}

#[test]
fn a_default_is_not_assumed_after_a_list_may_have_changed_it() {
    let list = "glNewList(list: 1); glLineWidth(width: 3); glEndList(); glCallList(list: 1)";
    let found =
        divergence(&format!("{list}; glLineWidth(width: 1); DRAW"), &format!("{list}; DRAW"));
    assert_eq!(found.unwrap().0, ["glLineWidth(width: 1)", "none"]);
}

#[test]
fn a_pointer_is_blamed_only_if_the_draw_reads_something_else() {
    let program = |stride: u8, x: u8| {
        format!(
            "glVertexPointer(stride: {stride}); glDrawArrays(mode: GL_POINTS) reads(GL_VERTEX_ARRAY: [{x}])"
        )
    };
    assert_eq!(divergence(&program(0, 1), &program(8, 1)), None);
    assert_eq!(
        divergence(&program(0, 1), &program(8, 2)).unwrap().0[1],
        "glVertexPointer(stride: 8)"
    );
    assert_eq!(divergence(&program(0, 1), &program(0, 2)).unwrap().1, "GL_VERTEX_ARRAY [1] [2]");
}

#[test]
fn the_search_goes_on_after_each_kind_of_difference() {
    let original = "glLineWidth(width: 2); DRAW; glPushMatrix(); DRAW; glRotatef(angle: 90, x: 1, y: 0, z: 0); DRAW";
    let port = "glLineWidth(width: 3); DRAW; DRAW; glRotatef(angle: 60, x: 1, y: 0, z: 0); DRAW";
    let found = [0, 1, 2, 3]
        .map(|rank| nth_divergence(original, port, rank).map(|(lines, _)| lines[1].clone()));
    let expected = ["glLineWidth(width: 3)", "none", "glRotatef(angle: 60, x: 1, y: 0, z: 0)"];
    assert_eq!(found[..3], expected.map(|line| Some(line.to_owned())));
    assert_eq!(found[3], None);
}

#[test]
fn a_difference_in_a_loop_is_listed_once() {
    let program =
        |y| (0..50).map(|x| format!("glVertex2f(x: {x}, y: {y}); ")).collect::<String>() + "DRAW";
    assert!(divergence(&program(1), &program(2)).is_some());
    assert_eq!(nth_divergence(&program(1), &program(2), 1), None);
}

#[test]
fn a_failed_call_is_blamed_for_the_call_that_takes_its_result() {
    for (good, failed, user) in [
        (
            "glGenTextures(n: 1, textures: [7])",
            "glGenTextures(n: 3, textures: ..)",
            "glBindTexture(target: GL_TEXTURE_2D, texture: @)",
        ),
        ("glGenLists(range: 1) = 7", "glGenLists(range: -1)", "glCallList(list: @)"),
        (
            "glGetFloatv(pname: GL_LINE_WIDTH, data: [7])",
            "glGetFloatv(pname: GL_LINE, data: ..)",
            "glPointSize(size: @)",
        ),
    ] {
        let failed = format!("{failed} ! GL_INVALID_VALUE");
        let program = |first: &str, value| format!("{first}; {}; DRAW", user.replace('@', value));
        assert_eq!(
            divergence(&program(good, "7"), &program(&failed, "0")).unwrap().0,
            [good, &failed]
        );
        let unrelated = |first: &str, y| format!("{first}; glVertex2f(x: 1, y: {y}); DRAW");
        let (lines, _) = divergence(&unrelated(good, 2), &unrelated(&failed, 3)).unwrap();
        assert_eq!(lines[1], "glVertex2f(x: 1, y: 3)");
    }
}

#[test]
fn a_missing_call_leaves_the_default() {
    for (call, expected) in [
        (
            "glTexParameteri(target: GL_TEXTURE_2D, pname: GL_TEXTURE_MAG_FILTER, param: GL_NEAREST)",
            "GL_NEAREST GL_LINEAR",
        ),
        (
            "glTexGeni(coord: GL_S, pname: GL_TEXTURE_GEN_MODE, param: GL_SPHERE_MAP)",
            "GL_SPHERE_MAP GL_EYE_LINEAR",
        ),
        ("glPolygonMode(face: GL_FRONT, mode: GL_LINE)", "GL_LINE GL_FILL"),
    ] {
        let (_, values) = divergence(&format!("{call}; DRAW"), "DRAW").unwrap();
        assert!(values.ends_with(expected), "{values}");
    }
}

#[test]
fn a_missing_draw_is_placed_among_the_calls_that_only_set_state() {
    let rest = "glPushMatrix()\nglTranslatef(x: 1, y: 0, z: 0)\nglCallList(list: 2)";
    let texts = ["glCallList(list: 1)\n", ""]
        .map(|draw| format!("fixedgl-trace 1\nglLoadIdentity()\n{draw}{rest}"));
    let traces = texts.each_ref().map(|text| Trace::parse(text).unwrap());
    let found = divergences(traces.each_ref().map(|trace| &trace.entries[..]), false);
    assert_eq!((found[0].entries, found[0].present), ([1, 1], [true, false]));
}

#[test]
fn a_missing_end_is_blamed_instead_of_the_calls_that_then_fail() {
    let begin = "glBegin(mode: GL_POINTS)";
    let port = format!(
        "{begin}; glVertex2f(x: 0, y: 0); {begin} ! GL_INVALID_OPERATION; glVertex2f(x: 0, y: 0); glEnd()"
    );
    assert_eq!(divergence("DRAW; DRAW", &port).unwrap().0, ["glEnd()", "none"]);
}
