//! Puts C's clocks on the window's, in a program with its own loop.

use fixedgl_glut::__private::playback::GLUT_WINDOWS;

use crate::c::{Program, Routine};
use crate::library::Library;

const CLOCKS: [&str; 8] = [
    "GetSystemTime",
    "time",
    "clock",
    "sleep",
    "usleep",
    "__fixedgl_time",
    "__fixedgl_clock",
    "__fixedgl_pause",
];

/// Its original has that clock from the start, and may seed `rand` before it opens a window.
pub(super) fn choose(program: &mut Program, library: &Library) {
    let calls = |is_it: &dyn Fn(&Routine) -> bool| {
        program.code().any(|code| code.any(&|node| node.routine().is_some_and(|it| is_it(it))))
    };
    let calls_any = |names: &[&str]| calls(&|routine| names.contains(&routine.name.as_str()));
    let is_needed = calls_any(&CLOCKS) && calls(&Routine::is_stand_in) && !calls_any(&GLUT_WINDOWS);
    if let Some(main) = program.main().filter(|_| is_needed) {
        program[main].body.parts.insert(0, library.call("__fixedgl_use_window_clock", vec![]));
    }
}
