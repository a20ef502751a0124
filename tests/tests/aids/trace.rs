//! `FIXEDGL_TRACE`.

use std::process::Command;

use fixedgl_tests::*;

/// Runs a program with no display for three frames.
fn traced(command: &mut Command) -> (Finished, String) {
    let folder = tempfile::tempdir().unwrap();
    command.current_dir(&folder).env("FIXEDGL_TRACE", "trace").env("FIXEDGL_FRAME", "3");
    let finished = finish(command.env("FIXEDGL_SCREENSHOT", "frame.png"));
    (finished, std::fs::read_to_string(folder.path().join("trace")).unwrap())
}

/// People keep traces. A change to any of these lines needs a new version number.
#[test]
#[cfg(target_os = "linux")]
fn version_1_is_fixed_and_outlives_a_crash() {
    let (finished, trace) = traced(&mut on_toolkit(c_program("aids/traced")));
    assert_eq!(finished.status.code(), None, "{}", finished.stderr);
    assert_eq!(trace, include_str!("version-1.trace"));
    assert!(finished.stderr.contains("(call 6)"), "glEnable's number: {}", finished.stderr);
}

#[test]
#[cfg(target_os = "linux")]
fn an_original_and_its_port_give_the_same_lines() {
    for (original, port, call) in [
        ("aids/fairground", "fairground", "\nglutSolid"),
        ("torus", "torus", "\nglutSolid"),
        ("../ports/orrery", "orrery", "\ngluBuild2DMipmaps"),
    ] {
        let (_, original) = traced(&mut on_toolkit(c_program(original)));
        let (_, port) = traced(&mut strict_core(example(port)));
        assert!(original.contains("\n-- frame 1\n") && original.contains(call));
        original.lines().zip(port.lines()).for_each(|(left, right)| assert_eq!(left, right));
        assert_eq!(original.len(), port.len());
    }
}

#[test]
fn detail_adds_the_place_and_the_state() {
    let (_, trace) = traced(strict_core(example("fairground")).env("FIXEDGL_TRACE_DETAIL", "1"));
    let line = super::line_of(include_str!("../../programs/fairground.rs"), "glEndList");
    assert!(
        super::slashed(&trace)
            .contains(&format!("\nglEndList()\ttests/programs/fairground.rs:{line}\n"))
    );
    assert!(trace.contains("\n-- state GL_FOG_MODE\tGL_EXP2\tGL_EXP\n"));
}

#[test]
fn a_full_trace_keeps_the_marks_that_follow_the_last_call() {
    let mut dial = strict_core(example("dial"));
    let (_, trace) = traced(dial.env("FIXEDGL_TRACE_FULL", "1").env("FIXEDGL_KEYS", "<Wait 1>x"));
    let (_, end) = trace.split_once("\n-- frame 1\n").unwrap();
    assert!(
        end.contains("-- input\n-- callback\n-- input ends\n") && !end.contains("glClear"),
        "{end}"
    );
}

#[test]
fn a_full_trace_has_the_calls_of_glu_that_draw_nothing() {
    let (_, trace) = traced(strict_core(example("tessellation")).env("FIXEDGL_TRACE_FULL", "1"));
    assert!(trace.contains("\n-- called gluTessVertex(location: ["), "{trace}");
    let (_, plain) = traced(&mut strict_core(example("tessellation")));
    assert!(!plain.contains("-- call"), "{plain}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_gives_one_message_and_the_program_goes_on() {
    let picture = scratch_dir("pictures").join("full-disk.png");
    _ = std::fs::remove_file(&picture);
    let mut command = strict_core(example("fairground"));
    command.env("FIXEDGL_TRACE", "/dev/full").env("FIXEDGL_FRAME", "3");
    let said = finish(command.env("FIXEDGL_SCREENSHOT", &picture)).success().stderr;
    assert!(
        said.matches("fixedgl").count() == 1 && said.contains("the trace stops here"),
        "{said}"
    );
    assert!(picture.exists());
}

#[test]
fn a_file_that_cannot_be_made_is_refused_at_the_start() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = strict_core(example("fairground"));
    command.current_dir(&folder).env("FIXEDGL_TRACE", "absent/trace");
    let Finished { status, stderr, .. } = finish(command.env("FIXEDGL_SCREENSHOT", "frame.png"));
    assert!(!status.success() && stderr.contains("cannot write absent/trace"), "{stderr}");
}
