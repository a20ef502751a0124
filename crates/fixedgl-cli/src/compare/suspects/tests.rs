//! Each test gives the original's call and the port's trace, and expects lines of the port.

use super::super::calls::divergences;
use super::super::departure;
use super::super::glut_calls::lapses;
use super::*;

const PORT: &str = "\
static ANGLE: Global<f32> = Global::new(10.0);
static RED: [f32; 3] = [
    1.0,
    0.7,
    0.0,
];
fn part(size: f32) {
    let twice = 2.0 * size;
    glScalef(twice, 1, 1);
    glColor3fv(&RED);
    glRotatef(ANGLE.get(), 0, 1, 0);
}
fn display() {
    part(3.0);
}
fn keyboard(key: u8) {
    match key {
        b'a' => ANGLE.update(|angle| angle + 6.0),
        b'b' => ANGLE.set(0.0),
    }
}";

/// The suspects' line numbers, given the original's call and the port's trace.
fn suspects(original: &str, port: &str, keys: &str) -> Vec<String> {
    suspects_in(PORT, original, port, keys)
}

fn suspects_in(source: &str, original: &str, port: &str, keys: &str) -> Vec<String> {
    let texts =
        [original, port].map(|calls| format!("fixedgl-trace 1\n-- full\n{calls}\nglRectf()\n"));
    let traces = texts.each_ref().map(|text| Trace::parse(text).unwrap());
    let found = divergences(traces.each_ref().map(|trace| &trace.entries[..]), false);
    let departure = found.first().and_then(|lead| departure::find(traces.each_ref(), lead));
    let evidence = Evidence {
        traces: traces.each_ref(),
        lead: found.first(),
        departure: departure.as_ref(),
        lapses: &lapses(traces.each_ref()),
        keys,
        culprits: &[],
    };
    let suspects = find(&Source::of_text("m.rs", source), &evidence);
    suspects.into_iter().map(|suspect| suspect.place.replace("m.rs:", "")).collect()
}

#[test]
fn a_wrong_number_is_found_in_its_array() {
    assert_eq!(
        suspects("glColor3fv(v: [1, 0.5, 0])", "glColor3fv(v: [1, 0.7, 0])\tm.rs:10", ""),
        ["4"]
    );
}

#[test]
fn a_value_is_followed_through_a_local_to_the_caller() {
    let found = suspects("glScalef(x: 4, y: 1, z: 1)", "glScalef(x: 6, y: 1, z: 1)\tm.rs:9", "");
    assert_eq!(found, ["8", "14"]);
}

#[test]
fn the_line_that_a_key_ran_comes_first_and_other_keys_are_left_out() {
    let port = "-- input\n-- changed m.rs:18\n-- input ends\nglRotatef(angle: 16, x: 0, y: 1, z: 0)\tm.rs:11";
    assert_eq!(suspects("glRotatef(angle: 15, x: 0, y: 1, z: 0)", port, "a"), ["18", "1"]);
}

#[test]
fn a_number_in_the_call_needs_no_suspect_unless_it_has_its_own_line() {
    let [original, port] = ["glRotatef(angle: 9, x: 0)", "glRotatef(angle: 6, x: 0)\tm.rs:2"];
    assert_eq!(suspects_in("fn f() {\nglRotatef(6, X);\n}", original, port, ""), [""; 0]);
    assert_eq!(suspects_in("fn f() {\nglRotatef(\n6,\nX,\n);\n}", original, port, ""), ["3"]);
}

#[test]
fn the_statement_that_sets_the_wrong_element_comes_first() {
    let source = "fn fill() {
        let mut image = IMAGE.lock();
        let shade = 1;
        image[i][0] = shade;
        image[j][1] = shade;
        image[i][2] = shade;
        let shade = 2;
        glDrawPixels(&IMAGE.lock());
    }";
    let calls = ["[9, 9, 9, 9, 9, 9]", "[9, 0, 9, 9, 0, 9]"]
        .map(|it| format!("glDrawPixels(pixels: {it})\tm.rs:8"));
    assert_eq!(suspects_in(source, &calls[0], &calls[1], "")[..2], ["5", "3"]);
}

#[test]
fn a_value_is_followed_through_fields_results_and_borrows() {
    let source = "fn twice(x: f32) -> f32 {
        x + x
    }
    fn walk(it: &mut Walker) {
        it.height = twice(STEP);
        it.age = 3.0 * AGE;
    }
    fn display() {
        glRotatef(WALKER.lock().height);
    }";
    let found = suspects_in(source, "glRotatef(angle: 9)", "glRotatef(angle: 6)\tm.rs:9", "");
    assert_eq!(found, ["2", "5"]);
}

#[test]
fn a_variable_that_is_set_twice_is_suspected_of_standing_for_another() {
    let source = "fn mouse(x: i32, y: i32) {
        IS_DOWN.set(true);
        BUTTON.set(0);
        LAST_X.set(x);
        LAST_X.set(y);
    }";
    let port = "-- input\n-- changed m.rs:2\n-- changed m.rs:3\n-- changed m.rs:4\n-- changed m.rs:5\n-- input ends";
    assert_eq!(suspects_in(source, "glRotatef(angle: 9)", port, "")[..2], ["4", "5"]);
}

#[test]
fn a_condition_that_passes_a_call_by_is_named() {
    let source = "fn display() {
        glClear(0);
        if HAS_FLOOR.get() {
            glCallList(1);
        }
        glCallList(2);
    }";
    let original = "glClear(mask: 0)\nglCallList(list: 1)\nglCallList(list: 2)";
    let port = "glClear(mask: 0)\tm.rs:2\nglCallList(list: 2)\tm.rs:6";
    assert_eq!(suspects_in(source, original, port, ""), ["3"]);
}

#[test]
fn another_window_leads_to_the_call_that_sets_it_or_to_where_that_belongs() {
    let surface = |height, depth| {
        format!("-- surface(width: 9, height: {height}, buffers: 1, alpha: 0, depth: {depth})")
    };
    let source = "fn main() {
        glutInitWindowSize(9, 8);
        glutInitDisplayMode(GLUT_RGB);
        glutCreateWindow(TITLE);
    }";
    assert_eq!(suspects_in(source, &surface(9, 0), &surface(8, 0), ""), ["2"]);
    assert_eq!(suspects_in(source, &surface(8, 24), &surface(8, 0), ""), ["3"]);
    let sizeless = source.replace("glutInitWindowSize(9, 8);", "");
    assert_eq!(suspects_in(&sizeless, &surface(9, 0), &surface(300, 0), ""), ["4"]);
}

#[test]
fn a_wrong_control_point_is_found_in_its_array() {
    let source = "static POINTS: [[f32; 2]; 2] = [
        [1.0, 2.0],
        [3.0, 7.5],
    ];
    fn display() {
        gluNurbsCurve(&nurb, 2 * ORDER, &POINTS);
        gluEndCurve(&nurb);
    }";
    let [original, port] = [4.0, 7.5]
        .map(|last| format!("gluEndCurve()\tm.rs:7\n  glMap1f(points: [1, 2, 3, {last}])"));
    assert_eq!(suspects_in(source, &original, &port, "")[0], "3");
}

#[test]
fn a_number_that_one_line_holds_is_found_however_it_reaches_the_call() {
    let source = "static CORNER: [f64; 3] = [1.0, 0.25, 0.0];
    fn vertex(data: Pointer) {
        glColor3dv(data);
    }";
    let [original, port] = [0.5, 0.25].map(|it| format!("glColor3dv(v: [1, {it}, 0])\tm.rs:3"));
    assert_eq!(suspects_in(source, &original, &port, ""), ["1"]);
}

#[test]
fn what_the_last_input_changed_is_among_the_suspects() {
    let source = "fn display() {
        let a = 2.0 * SPEED.get();
        let b = a + 1.0;
        glRotatef(b);
    }
    fn faster() {
        SPEED.set(SPEED.get() + 1.0);
    }
    fn step() {
        OTHER.set(true);
    }";
    let input = |line| format!("-- input\n-- callback\n-- changed m.rs:{line}\n-- input ends\n");
    let port = input(7) + &input(10) + "glRotatef(angle: 6)\tm.rs:4";
    assert_eq!(suspects_in(source, "glRotatef(angle: 9)", &port, ""), ["7", "3", "10"]);
}

#[test]
fn a_missing_call_is_placed_before_the_call_of_glut_that_follows_it() {
    let source = "fn mouse() {
        glutSetCursor(0);
        glutPostRedisplay();
    }";
    let input = |between: &str| {
        format!(
            "-- input\n-- called glutSetCursor\tm.rs:2\n{between}\
             -- called glutPostRedisplay\tm.rs:3\n-- input ends"
        )
    };
    assert_eq!(suspects_in(source, &input("glRotatef(angle: 9)\n"), &input(""), "")[0], "3");
}

#[test]
fn a_variable_that_was_never_set_leads_to_the_change_before_the_call() {
    let source = "static FIRST: Global<u32> = Global::new(0);
    fn init() {
        SECOND.set(1);
        glCallList(FIRST.get());
    }";
    let port = "-- changed m.rs:3\nglCallList(list: 0)\tm.rs:4";
    assert_eq!(suspects_in(source, "glCallList(list: 1)", port, ""), ["1", "3"]);
}

#[test]
fn a_choice_between_two_like_calls_is_named() {
    let source = "fn display() {
        if IS_WIDE.get() {
            glRotatef(2.0 * A);
        } else {
            glRotatef(3.0 * A);
        }
    }";
    assert_eq!(
        suspects_in(source, "glRotatef(angle: 3)", "glRotatef(angle: 2)\tm.rs:3", ""),
        ["2"]
    );
}

#[test]
fn the_branches_of_other_keys_are_left_out_and_an_empty_one_is_named() {
    let source = "fn special(key: i32) {
        if key == GLUT_KEY_UP {
            *ANGLE.lock() += 1.0;
        }
        if key == GLUT_KEY_DOWN {
        }
        glutPostRedisplay();
    }
    fn display() {
        glRotatef(ANGLE.get());
    }";
    let port = "-- input\n-- called glutPostRedisplay\tm.rs:7\n-- input ends\nglRotatef(angle: 6)\tm.rs:10";
    let found = suspects_in(source, &port.replace("angle: 6", "angle: 5"), port, "<Down>");
    assert!(found[0] == "5" && !found.contains(&"3".into()), "{found:?}");
}

#[test]
fn a_function_that_never_asks_for_a_frame_is_named_at_its_end() {
    let source = "fn keyboard(key: u8) {
        match key {
            b'a' => ANGLE.set(1),
            _ => return,
        }
    }";
    let original = "-- input\n-- called glutPostRedisplay\n-- input ends";
    let port = "-- input\n-- changed m.rs:3\n-- input ends";
    assert_eq!(suspects_in(source, original, port, "a"), ["6", "3"]);
}

#[test]
fn a_missing_callback_is_placed_before_the_next() {
    let source = "fn main() {
        glutIdleFunc(idle);
    }";
    let original = "-- called glutReshapeFunc\n-- called glutIdleFunc";
    assert_eq!(suspects_in(source, original, "-- called glutIdleFunc\tm.rs:2", ""), ["2"]);
}

#[test]
fn a_source_that_is_no_rust_leaves_the_lines_that_the_input_ran() {
    let port = "-- input\n-- changed m.rs:1\n-- input ends\nglRotatef(angle: 6)\tm.rs:2";
    assert_eq!(suspects_in("fn {\n\"(", "glRotatef(angle: 9)", port, ""), ["1"]);
}

#[test]
fn a_call_that_is_missing_last_in_its_callback_is_placed_at_the_end() {
    let source = "fn reshape() {
        glOrtho(
            0,
        );
    }
    fn display() {
        glClear(0);
    }";
    let calls = |last: &str| {
        format!(
            "-- callback\nglOrtho(left: 0)\tm.rs:2\n{last}-- callback\nglClear(mask: 0)\tm.rs:7"
        )
    };
    assert_eq!(suspects_in(source, &calls("glRotatef(angle: 9)\n"), &calls(""), "")[0], "5");
}

#[test]
fn what_glu_was_given_is_followed_to_an_element_that_is_computed() {
    let source = "static POINTS: [[f32; 3]; 2] = [
        [ROOT * 2.0, 1.0, ROOT],
        [ROOT * -2.0, 1.0, ROOT],
    ];
    fn display() {
        gluPwlCurve(&nurb, &POINTS);
        glRotatef(A.get());
    }";
    let [original, port] = [3, -3].map(|it| {
        let curve = format!("gluPwlCurve(data: [3, 1, 1.5, {it}, 1, 1.5])");
        format!("-- called {curve}\tm.rs:6\nglRotatef(angle: {it})\tm.rs:7")
    });
    assert_eq!(suspects_in(source, &original, &port, "")[..2], ["3", "6"]);
}

#[test]
fn a_line_that_leads_to_just_the_wrong_arguments_comes_first() {
    let source = "fn display() {
        let shared = 2.0 * C;
        let far = 3.0 * D;
        let near = far;
        let (x, y) = (near, near);
        let only_x = 4.0 * E;
        glRotatef(x * shared * only_x, y * shared, shared);
    }";
    let [original, port] = [5, 6].map(|it| format!("glRotatef(a: {it}, b: {it}, c: 9)\tm.rs:7"));
    let found = suspects_in(source, &original, &port, "");
    assert!(found.contains(&"3".into()) && found[0] == "5", "{found:?}");
}

#[test]
fn what_the_input_has_started_is_suspected_with_it() {
    let source = "fn idle() {
        DAY.set(DAY.get() + SPEED);
    }
    fn keyboard() {
        RUNS.set(true);
        glutIdleFunc(idle);
    }
    fn display() {
        glRotatef(DAY.get());
    }";
    let port = "-- input\n-- changed m.rs:5\n-- called glutIdleFunc\tm.rs:6\n-- input ends\n\
        -- changed m.rs:2\nglRotatef(angle: 6)\tm.rs:9";
    let original = port.replace("angle: 6", "angle: 9");
    assert_eq!(suspects_in(source, &original, port, "")[0], "2");
}

#[test]
fn a_line_that_only_takes_a_lock_is_not_named() {
    let source = "fn keyboard() {
        let mut player = PLAYER.lock();
        player.heading += 15;
    }
    fn display() {
        glRotatef(PLAYER.lock().heading);
    }";
    let port = "-- input\n-- changed m.rs:2\n-- input ends\nglRotatef(angle: 6)\tm.rs:6";
    assert_eq!(suspects_in(source, "glRotatef(angle: 9)", port, ""), ["3"]);
}

#[test]
fn a_callbacks_own_line_is_named_beside_those_of_its_helper() {
    let source = "fn splash(depth: f32) {
        let a = depth * 2.0;
        let b = a * 3.0;
        let c = b * 4.0;
        LEVEL.set(c + 1.0);
    }
    fn keyboard(key: u8) {
        if key == b'a' {
            splash(-0.08);
        }
    }
    fn main() {
        glutKeyboardFunc(keyboard);
        glRotatef(LEVEL.get());
    }";
    let port = "-- input\n-- changed m.rs:5\n-- input ends\nglRotatef(angle: 6)\tm.rs:14";
    let found = suspects_in(source, "glRotatef(angle: 9)", port, "a");
    assert!(found.contains(&"9".into()), "{found:?}");
}

#[test]
fn a_callback_with_no_statement_is_named_if_the_difference_needs_input() {
    let source = "fn keyboard(_key: u8) {
    }
    fn main() {
        glutKeyboardFunc(keyboard);
        glRotatef(ANGLE.get());
    }";
    let found =
        |keys| suspects_in(source, "glRotatef(angle: 9)", "glRotatef(angle: 6)\tm.rs:5", keys);
    assert_eq!([found("a"), found("")], [vec!["2"], vec![]]);
}

#[test]
fn a_call_that_is_missing_before_a_helper_is_placed_at_the_helpers_caller() {
    let source = "fn drum() {
        glCallList(1);
    }
    fn display() {
        glClear(0);
        let radius = 2;
        drum();
    }";
    let calls =
        |color: &str| format!("glClear(mask: 0)\tm.rs:5\n{color}glCallList(list: 1)\tm.rs:2");
    assert_eq!(
        suspects_in(source, &calls("glRotatef(angle: 9)\n"), &calls(""), "")[..2],
        ["2", "7"]
    );
}
