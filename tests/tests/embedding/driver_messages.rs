//! `FIXEDGL_DRIVER_MESSAGES`, given messages that the test itself makes the driver send.

use fixedgl_glut::Headless;
use glow::HasContext;

use crate::host::load;
use crate::own_process::{outcome_with, run_with};

const VARIABLE: &str = "FIXEDGL_DRIVER_MESSAGES";

fn in_context(act: impl FnOnce(&glow::Context)) {
    let _context = Headless::new(4, 4).unwrap();
    act(&unsafe { glow::Context::from_loader_function_cstr(load) });
}

fn send(gl: &glow::Context, kind: u32, text: &str) {
    let (source, severity) = (glow::DEBUG_SOURCE_APPLICATION, glow::DEBUG_SEVERITY_LOW);
    unsafe { gl.debug_message_insert(source, kind, 1, severity, text) }
}

#[test]
fn an_error_aborts() {
    let legacy_call = || in_context(|gl| unsafe { gl.enable(fixedgl::gl::GL_LIGHTING) });
    let ended = outcome_with(&[(VARIABLE, "abort")], legacy_call);
    assert!(!ended.status.success(), "{ended:?}");
    assert!(ended.stderr.contains("the driver reports an error: GL_INVALID_ENUM"), "{ended:?}");
}

#[test]
fn undefined_behaviour_aborts_and_a_remark_does_not() {
    let program = || {
        in_context(|gl| {
            send(gl, glow::DEBUG_TYPE_PERFORMANCE, "slow");
            send(gl, glow::DEBUG_TYPE_UNDEFINED_BEHAVIOR, "unknowable");
            send(gl, glow::DEBUG_TYPE_ERROR, "too late");
        });
    };
    let ended = outcome_with(&[(VARIABLE, "abort")], program);
    assert!(!ended.status.success(), "{ended:?}");
    let heard = Vec::from_iter(ended.stderr.lines().filter(|line| line.starts_with("fixedgl")));
    assert_eq!(heard, ["fixedgl: the driver reports undefined behaviour: unknowable"]);

    let printed = run_with(&[(VARIABLE, "print")], program).stderr;
    assert!(
        ["a remark: slow", "unknowable", "an error: too late"]
            .iter()
            .all(|it| printed.contains(it))
    );
    assert!(!run_with(&[], program).stderr.contains("fixedgl"));
}
