//! A wrong call gets the specified error, changes nothing, and is logged so that it can be found.

use fixedgl::changed_state;
use fixedgl::prelude::*;
use fixedgl_glut::Headless;

use crate::support::call::{Example, examples};
use crate::support::*;

/// The call must stand on the line after the macro's name.
macro_rules! assert_refused {
    ($call:expr, $code:ident, $arguments:literal, $reason:literal) => {
        let before = changed_state();
        $call;
        assert_eq!(glGetError(), $code);
        assert_eq!(changed_state(), before);
        let place = format!("{}:{}", file!(), line!() + 1);
        let expected = format!("{}: {}: {} ({place})", $arguments, stringify!($code), $reason);
        assert_eq!(messages(), [expected]);
    };
}

#[test]
fn the_log_has_the_call_the_reason_and_the_callers_line() {
    let _context = context();
    assert_refused!(
        glEnable(GL_FLAT),
        GL_INVALID_ENUM,
        "glEnable(cap: GL_FLAT)",
        "GL_FLAT is not a capability of OpenGL 1.5"
    );
    assert_refused!(
        glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 129),
        GL_INVALID_VALUE,
        "glMaterialf(face: GL_FRONT_AND_BACK, pname: GL_SHININESS, param: 129)",
        "GL_SHININESS must be from 0 to 128"
    );
    assert_refused!(
        glLighti(GL_LIGHT0, GL_SPOT_CUTOFF, 91),
        GL_INVALID_VALUE,
        "glLighti(light: GL_LIGHT0, pname: GL_SPOT_CUTOFF, param: 91)",
        "GL_SPOT_CUTOFF must be from 0 to 90 degrees, or 180"
    );
    assert_refused!(
        glLightf(GL_LIGHT1, GL_LINEAR_ATTENUATION, -0.1),
        GL_INVALID_VALUE,
        "glLightf(light: GL_LIGHT1, pname: GL_LINEAR_ATTENUATION, param: -0.1)",
        "GL_LINEAR_ATTENUATION must be 0 or more"
    );
    assert_refused!(
        glLightf(GL_LIGHT1, GL_SPOT_EXPONENT, f32::NAN),
        GL_INVALID_VALUE,
        "glLightf(light: GL_LIGHT1, pname: GL_SPOT_EXPONENT, param: NaN)",
        "GL_SPOT_EXPONENT must be from 0 to 128"
    );
    assert_refused!(
        glLightfv(GL_LIGHT0, GL_POSITION, &[1, 2, 3]),
        GL_INVALID_VALUE,
        "glLightfv(light: GL_LIGHT0, pname: GL_POSITION, params: ..)",
        "needs 4 values, and the slice has 3"
    );
    assert_refused!(
        glColor3fv(&[1, 0]),
        GL_INVALID_VALUE,
        "glColor3fv(v: ..)",
        "needs 3 values, and the slice has 2"
    );
    assert_refused!(
        glGetFloatv(GL_MODELVIEW_MATRIX, &mut [0.0; 4]),
        GL_INVALID_VALUE,
        "glGetFloatv(pname: GL_MODELVIEW_MATRIX, data: ..)",
        "needs 16 values, and the slice has 4"
    );
    (1..32).for_each(|_| glPushMatrix());
    assert_refused!(
        glPushMatrix(),
        GL_STACK_OVERFLOW,
        "glPushMatrix()",
        "the modelview stack is full at 32 entries: a pop is missing"
    );
}

#[test]
fn a_state_call_within_a_primitive_is_refused_and_the_primitive_goes_on() {
    let canvas = Canvas::new();
    glColor3ubv(&RED);
    glBegin(GL_QUADS);
    for corner in CORNERS {
        glVertex2iv(&corner);
        glTranslatef(9, 0, 0);
    }
    glEnd();
    assert_error(GL_INVALID_OPERATION, "not allowed between glBegin and glEnd");
    assert!(canvas.is_all(RED));
}

#[test]
fn the_first_error_is_kept_until_it_is_read() {
    let _context = context();
    glLineWidth(0);
    glShadeModel(0);
    assert_eq!([glGetError(), glGetError()], [GL_INVALID_VALUE, GL_NO_ERROR]);
    assert_eq!(messages().len(), 2);
}

#[test]
fn every_call_says_so_when_there_is_no_context() {
    drop(context());
    for Example { call, .. } in examples() {
        call.make();
        let [message] = &messages()[..] else { panic!("{call} did not log once") };
        assert!(message.starts_with(call.name()), "{message}");
        assert!(message.contains("no OpenGL context is current on this thread"), "{message}");
    }
}

#[test]
fn with_no_logger_each_distinct_message_is_shown_once() {
    let program = || {
        (0..3).for_each(|_| glVertex2f(0, 0));
        let _context = Headless::new(8, 8).unwrap();
        [0, 0, -1].into_iter().for_each(glLineWidth);
    };
    let stderr = in_own_process(&[], program).stderr;
    let calls: Vec<_> = stderr.lines().map(|line| line.split_once("):").unwrap().0).collect();
    assert_eq!(
        calls,
        ["glVertex2f(x: 0, y: 0", "glLineWidth(width: 0", "glLineWidth(width: -1"]
            .map(|call| format!("fixedgl: {call}"))
    );
}

#[cfg(target_os = "linux")]
#[test]
fn an_old_or_missing_driver_is_named_with_what_to_do() {
    for (variables, cause) in [
        (&fixedgl_tests::TOO_OLD[..], "no OpenGL 3.3 core context, nor one of OpenGL ES 3.0"),
        (&[("__EGL_VENDOR_LIBRARY_FILENAMES", "/nonexistent.json")], "driver"),
    ] {
        let program = || eprint!("{}", Headless::new(8, 8).unwrap_err());
        let message = in_own_process(variables, program).stderr;
        assert!(message.contains(cause) && message.contains("Mesa"), "{message}");
    }
}

#[test]
fn a_host_learns_that_its_context_is_too_old_or_not_current() {
    use fixedgl::host::{Context, ContextError};
    use std::ffi::{CStr, c_char, c_void};

    fn refusal(get_string: extern "system" fn(u32) -> *const c_char) -> ContextError {
        let loader = |name: &CStr| match name.to_bytes() {
            b"glGetString" => get_string as *const c_void,
            _ => std::ptr::null(),
        };
        // SAFETY: the loader gives a `glGetString`, and null for everything else.
        unsafe { Context::new(loader, None) }.expect_err("no context")
    }
    extern "system" fn old(_: u32) -> *const c_char {
        c"3.2.0 Vendor".as_ptr()
    }
    extern "system" fn none(_: u32) -> *const c_char {
        std::ptr::null()
    }
    let message = refusal(old).to_string();
    assert!(message.contains(
        "needs OpenGL 3.3 core or OpenGL ES 3.0, and the driver gives \"3.2.0 Vendor\": update"
    ));
    assert_eq!(refusal(none), ContextError::NotCurrent);
}

#[test]
fn one_value_for_a_colour_is_padded_as_on_mesa_with_a_warning() {
    let _context = context();
    glLightModelf(GL_LIGHT_MODEL_AMBIENT, 0.5);
    let place = format!("{}:{}", file!(), line!() - 1);
    let warning = "glLightModelf: GL_LIGHT_MODEL_AMBIENT has 4 values, and those after the first \
                   are taken as 0: use glLightModelfv";
    assert_eq!(LAST_WARNING.take(), format!("{warning} ({place})"));
    assert_eq!(floats(GL_LIGHT_MODEL_AMBIENT), [0.5, 0.0, 0.0, 0.0]);
    assert_eq!(glGetError(), GL_NO_ERROR);
}
