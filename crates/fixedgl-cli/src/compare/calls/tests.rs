use super::*;
use crate::compare::trace::Trace;

const DRAW: &str = "glBegin(mode: GL_POINTS); glVertex2f(x: 0, y: 0); glEnd()";

/// Of two programs whose lines are joined by `; `: each one's call, and what differs.
fn divergence(original: &str, port: &str) -> Option<([String; 2], String)> {
    let texts = [original, port].map(|lines| {
        format!("fixedgl-trace 1\n{}", lines.replace("DRAW", DRAW).replace("; ", "\n"))
    });
    let traces = texts.each_ref().map(|text| Trace::parse(text).unwrap());
    let found = first_divergence(traces.each_ref().map(|trace| &trace.entries[..]), false)?;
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
