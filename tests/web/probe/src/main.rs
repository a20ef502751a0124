//! Does what its argument names, for `tests/web/glut.test.js`. It knows nothing of the browser.

mod input;
mod own_loop;
mod pictures;
mod system;
mod troubles;

use fixedgl_glut::prelude::*;

fn main() {
    let arguments = glutInit();
    glutInitWindowSize(200, 160);
    match arguments.get(1).map_or("", String::as_str) {
        "system" => system::run(),
        "input" => input::open(),
        "own-loop" => return own_loop::run(),
        "windows" => pictures::windows(),
        "flushes" => pictures::flushes(),
        "animation" => pictures::animation(),
        mode => troubles::start(mode),
    }
    glutMainLoop();
}
