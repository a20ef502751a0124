//! Starting, running and leaving.

use std::ffi::OsString;

use fixedgl::args::Integer;

use super::windows::glutSetCursor;
use crate::backend::{open_display, open_for_script};
use crate::canvas::checked_size;
use crate::constants::*;
use crate::report::{Refusal, fatal, refuse};
use crate::screenshot::Screenshot;
use crate::toolkit::destroy::shut_down;
use crate::toolkit::remote::{self, Request};
use crate::toolkit::{Toolkit, call, configure, insist, main_loop, request, try_with};

/// Starts GLUT, and follows its own command-line arguments, such as `-geometry 640x480`.
///
/// Returns the other arguments, with the program's name first: what C's `argv` holds afterwards.
#[track_caller]
pub fn glutInit() -> Vec<String> {
    let arguments: Vec<OsString> = std::env::args_os().collect();
    let kept = initialise(&arguments).into_iter();
    kept.map(|index| arguments[index].to_string_lossy().into_owned()).collect()
}

/// Returns the places of the arguments that are not GLUT's.
#[track_caller]
pub(crate) fn initialise(arguments: &[OsString]) -> Vec<usize> {
    fixedgl::host::log_to_stderr();
    fixedgl::__private::warn_of_unknown_variables();
    if remote::is_open() {
        refuse("glutInit", "GLUT is running already");
        return (0..arguments.len()).collect();
    }
    match try_with(|toolkit| start(toolkit, arguments)) {
        Ok(kept) => kept,
        Err(reason) => fatal("glutInit", reason),
    }
}

/// Starts the toolkit: with no display for a screenshot, and otherwise on the desktop or the page.
fn start(toolkit: &mut Toolkit, arguments: &[OsString]) -> Result<Vec<usize>, Refusal> {
    let kept = toolkit.settings.take_arguments(arguments)?;
    toolkit.settings.read_environment()?;
    let screenshot = Screenshot::from_environment()?;
    let is_headless = screenshot.is_some();
    toolkit.start(screenshot, |settings| match is_headless {
        true => Ok(open_for_script()),
        false => open_display(settings.display.as_deref()).map_err(|error| error.to_string()),
    })?;
    Ok(kept)
}

/// Sets where the next window goes. A negative place leaves that to the window system.
#[track_caller]
pub fn glutInitWindowPosition(x: impl Integer, y: impl Integer) {
    configure("glutInitWindowPosition", |toolkit| {
        toolkit.settings.position = [x.to(), y.to()];
        toolkit.settings.far_margin = [None; 2];
        Ok(())
    });
}

/// Sets the size of the next window. It is 300 by 300 at first.
#[track_caller]
pub fn glutInitWindowSize(width: impl Integer, height: impl Integer) {
    configure("glutInitWindowSize", |toolkit| {
        let size = checked_size(width.to(), height.to());
        toolkit.settings.size = size.map_err(|error| error.to_string())?;
        Ok(())
    });
}

/// Sets the buffers of the next window, from bits such as `GLUT_DOUBLE | GLUT_DEPTH`.
#[track_caller]
pub fn glutInitDisplayMode(mode: impl Integer) {
    configure("glutInitDisplayMode", |toolkit| {
        toolkit.settings.mode = mode.to();
        Ok(())
    });
}

/// Sets the buffers of the next window, from words such as `"rgb double depth>=16 samples=4"`.
#[track_caller]
pub fn glutInitDisplayString(string: impl AsRef<str>) {
    let string = string.as_ref();
    configure("glutInitDisplayString", |toolkit| {
        match toolkit.settings.take_display_string(string)[..] {
            [] => Ok(()),
            ref unknown => Err(format!("ignoring the unknown words {unknown:?}")),
        }
    });
}

/// Sets one of freeglut's options, such as `GLUT_ACTION_ON_WINDOW_CLOSE`.
#[track_caller]
pub fn glutSetOption(option: impl Integer, value: impl Integer) {
    let (option, value): (u32, i32) = (option.to(), value.to());
    let ([x, y], [width, height]) = configure("glutSetOption", |toolkit| {
        Ok((toolkit.settings.position, toolkit.settings.size))
    });
    match option {
        GLUT_INIT_WINDOW_X => glutInitWindowPosition(value, y),
        GLUT_INIT_WINDOW_Y => glutInitWindowPosition(x, value),
        GLUT_INIT_WINDOW_WIDTH => glutInitWindowSize(value, height),
        GLUT_INIT_WINDOW_HEIGHT => glutInitWindowSize(width, value),
        GLUT_INIT_DISPLAY_MODE => glutInitDisplayMode(value),
        GLUT_WINDOW_CURSOR => glutSetCursor(value),
        GLUT_ACTION_ON_WINDOW_CLOSE if !(0..=GLUT_ACTION_CONTINUE_EXECUTION).contains(&value) => {
            refuse("glutSetOption", format!("{value} is no GLUT_ACTION_*"));
        }
        _ => configure("glutSetOption", |toolkit| {
            let kept = toolkit.settings.options.get_mut(&option);
            *kept.ok_or_else(|| format!("there is no option {option:#x}"))? = value;
            Ok(())
        }),
    }
}

/// Asks for a version of OpenGL. Every window has 1.5.
#[track_caller]
pub fn glutInitContextVersion(major: impl Integer, minor: impl Integer) {
    if (major.to::<i32>(), minor.to::<i32>()) > (1, 5) {
        refuse("glutInitContextVersion", format!("windows have OpenGL 1.5, not {major}.{minor}"));
    }
    glutSetOption(GLUT_INIT_MAJOR_VERSION, major);
    glutSetOption(GLUT_INIT_MINOR_VERSION, minor);
}

/// Sets what `glutGet(GLUT_INIT_FLAGS)` returns. OpenGL 1.5 has no context flags.
#[track_caller]
pub fn glutInitContextFlags(flags: impl Integer) {
    glutSetOption(GLUT_INIT_FLAGS, flags);
}

/// Asks for a profile. Every window has the fixed function.
#[track_caller]
pub fn glutInitContextProfile(profile: impl Integer) {
    if profile.to::<i32>() == GLUT_CORE_PROFILE {
        refuse("glutInitContextProfile", "windows have the fixed function, and run no shaders");
    }
    glutSetOption(GLUT_INIT_PROFILE, profile);
}

/// Calls the program's callbacks until it leaves or its last window closes, then exits with
/// status 0. It returns instead if `GLUT_ACTION_ON_WINDOW_CLOSE` is not `GLUT_ACTION_EXIT`, except in
/// a browser.
#[track_caller]
pub fn glutMainLoop() {
    insist("glutMainLoop", |toolkit| match toolkit.windows.is_empty() {
        true => Err("there is no window: call glutCreateWindow first".into()),
        false => Ok(()),
    });
    main_loop::run();
}

/// Delivers the events, timers and displays that are due, without waiting. It does not call the
/// idle callback.
#[track_caller]
pub fn glutMainLoopEvent() {
    insist("glutMainLoopEvent", |_| Ok(()));
    main_loop::turn();
}

/// Ends `glutMainLoop` after its current turn. Any thread may call this.
#[track_caller]
pub fn glutLeaveMainLoop() {
    request("glutLeaveMainLoop", Request::LeaveMainLoop);
}

/// Destroys every window and menu. After it, `glutInit` may be called again.
#[track_caller]
pub fn glutExit() {
    if call("glutExit", |_| Ok(true)) {
        shut_down();
    }
}
