//! `fixedgl compare --explore`.

use fixedgl_tests::*;
use serde_json::{Value, json};

use super::compare::compare;
use super::{c_original, place_of};

/// With some of Windows' C runtimes it is an exit with status 3.
const ABORT_IS_A_CRASH: bool = cfg!(unix);

/// Compares the arcade program with a copy that has the bug `slip`. Both get `habits`.
#[track_caller]
fn explore(slip: &str, habits: &[&str], status: i32) -> Value {
    let arcade = c_original("aids/arcade");
    let options =
        [&["--explore", "--json", "--budget=600", "--port-args", slip, "--"], habits].concat();
    let (Finished { status: actual, stdout, stderr }, _) = compare(&arcade, &arcade, &options);
    assert_eq!(actual.code(), Some(status), "{slip}:\n{stdout}{stderr}");
    assert!(stderr.contains("Running both programs"), "no progress: {stderr}");
    serde_json::from_str(&stdout).unwrap()
}

/// Exploring finds these keys, and a plain comparison shows the difference with them.
#[track_caller]
fn assert_finds(slip: &str, habits: &[&str], keys: &str) -> Value {
    let report = explore(slip, habits, 1);
    assert_eq!(report["exploration"]["keys"], keys, "{report:#}");
    let arcade = c_original("aids/arcade");
    let (again, _) = compare(&arcade, &arcade, &["--port-args", slip, "--keys", keys]);
    assert_eq!(again.status.code(), Some(1), "{}{}", again.stdout, again.stderr);
    report
}

#[test]
fn a_true_port_is_the_same_and_the_users_files_are_left_alone() {
    let (arcade, folder) = (c_original("aids/arcade"), tempfile::tempdir().unwrap());
    std::fs::write(folder.path().join("scene.txt"), "mine").unwrap();
    let mut command = strict_core(fixedgl_command());
    command.current_dir(&folder).arg("compare").args([&arcade, &arcade]);
    command.args(["--explore", "--json", "--budget=600", "--", "crash", "addresses"]);
    let report: Value = serde_json::from_str(&finish(&mut command).success().stdout).unwrap();
    let effective = report["exploration"]["effective"].as_array().unwrap();
    for input in ["r", "p", "'", "<F9>", "<Escape>", "<Menu Red/Dark>"] {
        assert!(effective.contains(&json!(input)), "{input}: {effective:?}");
    }
    assert!(
        !effective.contains(&json!("z")) && !effective.contains(&json!("<F8>")),
        "{effective:?}"
    );
    let notes = report["notes"].to_string();
    assert!(notes.contains("At k the original crashed") || !ABORT_IS_A_CRASH, "{notes}");
    assert_eq!(std::fs::read_to_string(folder.path().join("scene.txt")).unwrap(), "mine");
}

#[test]
fn one_key_is_found_and_quoted_for_the_shell() {
    assert_finds("special", &[], "<F9>");
    let arcade = c_original("aids/arcade");
    let (said, _) = compare(&arcade, &arcade, &["--explore", "--port-args", "quote"]);
    let quoted = if cfg!(windows) { r#""'""# } else { r"''\'''" };
    assert!(said.stdout.contains(&format!("To see it again: --keys {quoted}")), "{}", said.stdout);
}

#[test]
fn a_menu_entry_is_found() {
    assert_finds("menu", &[], "<Menu #2/#2>");
}

#[test]
fn a_drag_is_found() {
    assert_finds("drag", &[], "<Press 43 35><Move 57 32>");
}

#[test]
fn a_limit_is_found_by_repeating_a_key() {
    assert_finds("wrap", &["keys-only"], &"r".repeat(12));
}

#[test]
fn a_key_that_acts_only_in_a_mode_is_found() {
    assert_finds("mode", &["keys-only"], "m+");
}

#[test]
fn a_later_frame_is_found() {
    assert_finds("timer", &["keys-only"], "g<Wait 6>");
}

#[test]
fn a_missing_redisplay_needs_a_frame_before_its_key() {
    let report = assert_finds("no-redisplay", &["keys-only"], "<Wait 1>r<Wait 1>");
    assert!(report["notes"].to_string().contains("glutPostRedisplay"), "{report:#}");
}

#[test]
fn printed_text_is_compared_and_stays_text() {
    let arcade = c_original("aids/arcade");
    let (said, page) = compare(&arcade, &arcade, &["--explore", "--port-args", "print"]);
    let expected = r#"after p, the original prints "angle 0\n" and the port "<b>angle</b> 0\n""#;
    assert!(said.status.code() == Some(1) && said.stdout.contains(expected), "{}", said.stdout);
    assert!(page.contains("&lt;b&gt;angle") && !page.contains("<b>angle"));
    let (plain, _) = compare(&arcade, &arcade, &["--keys", "p", "--port-args", "print"]);
    assert!(plain.success().stdout.contains("print different text"));
}

#[test]
fn exit_statuses_and_crashes_are_compared() {
    let exploration = &explore("status", &["keys-only"], 1)["exploration"];
    let expected =
        json!({ "kind": "exit", "original": "exits with status 0", "port": "exits with status 3" });
    assert_eq!(exploration["difference"], expected);
    assert!(exploration["keys"].as_str().unwrap().contains("<Escape>"), "{exploration:#}");
    let difference = &explore("crash", &["keys-only"], 1)["exploration"]["difference"];
    assert!(
        difference["port"].as_str().unwrap().starts_with("crashed") || !ABORT_IS_A_CRASH,
        "{difference:#}"
    );
}

#[test]
fn an_original_that_differs_from_itself_proves_nothing() {
    let reason = &explore("", &["clock"], 2)["failures"][0]["reason"];
    assert!(reason.as_str().unwrap().contains("each time that it runs"), "{reason}");
}

#[test]
fn the_line_in_the_callback_is_named() {
    let dial = example("dial");
    let (said, _) = compare(&dial, &dial, &["--explore", "--json", "--port-args", "slip"]);
    let report: Value = serde_json::from_str(&said.stdout).expect(&said.stderr);
    let place = |text| {
        format!(
            "tests/programs/dial.rs:{}",
            super::line_of(include_str!("../../programs/dial.rs"), text)
        )
    };
    assert_eq!(place_of(&report["first_difference"]["port"]), place("glRotatef"));
    assert_eq!(place_of(&report["suspects"][0]), place("{ 51 }"), "{report:#}");
    assert_eq!(report["suspects"][1]["text"], "b'r' => ANGLE.update(|angle| angle + step),");
}

#[test]
fn bad_options_are_refused_before_anything_runs() {
    for (options, words) in [
        (&["--explore", "--keys", "<Wait 0>"][..], "number of frames"),
        (&["--explore", "--native"], "cannot be used with"),
        (&["--seed", "3"], "--explore"),
    ] {
        let (said, _) = compare("./absent".as_ref(), "./absent".as_ref(), options);
        assert!(said.status.code() == Some(2) && said.stderr.contains(words), "{}", said.stderr);
    }
}
