//! What the tests of the core share: contexts, the log, calls as data, and Mesa to compare with.

pub(crate) mod call;
mod dispatch;
#[cfg(target_os = "linux")]
pub(crate) mod known;
#[cfg(target_os = "linux")]
pub(crate) mod mesa;
pub(crate) mod queries;
pub(crate) mod registry;

use std::cell::RefCell;
use std::process::Command;
use std::sync::Once;

use fixedgl::host::Format;
use fixedgl_glut::Headless;
use fixedgl_glut::prelude::*;
use fixedgl_tests::{Finished, finish, strict_core, use_strict_core};

pub(crate) const SIDE: i32 = 32;
pub(crate) const BLACK: [u8; 3] = [0; 3];
pub(crate) const RED: [u8; 3] = [255, 0, 0];
pub(crate) const GREEN: [u8; 3] = [0, 255, 0];
pub(crate) const BLUE: [u8; 3] = [0, 0, 255];

thread_local!(static MESSAGES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });
thread_local!(pub(crate) static LAST_WARNING: RefCell<String> = RefCell::default());

/// Keeps each test's messages apart.
struct ThreadLog;

impl log::Log for ThreadLog {
    fn enabled(&self, metadata: &log::Metadata) -> bool {
        metadata.level() <= log::Level::Warn
    }

    fn log(&self, record: &log::Record) {
        let text = record.args().to_string();
        match record.level() {
            log::Level::Error => MESSAGES.with_borrow_mut(|messages| messages.push(text)),
            log::Level::Warn => LAST_WARNING.set(text),
            _ => {}
        }
    }

    fn flush(&self) {}
}

/// The errors that this thread has logged since it last asked.
pub(crate) fn messages() -> Vec<String> {
    MESSAGES.take()
}

/// A context in its initial state, under strict core, with the buffers that Mesa's has.
pub(crate) fn context() -> Headless {
    static PREPARED: Once = Once::new();
    PREPARED.call_once(|| {
        log::set_logger(&ThreadLog).expect("the first logger");
        log::set_max_level(log::LevelFilter::Warn);
        use_strict_core();
    });
    let mut format = Format::default();
    (format.alpha, format.depth, format.stencil) = (true, true, true);
    Headless::with_format(SIDE, SIDE, format).expect("a context")
}

/// A cleared context whose coordinates are pixels. Dropping it fails the test if an error is unread.
pub(crate) struct Canvas(Headless);

impl Canvas {
    pub(crate) fn new() -> Self {
        let canvas = Self(context());
        glMatrixMode(GL_PROJECTION);
        glOrtho(0, SIDE, 0, SIDE, -1, 1);
        glMatrixMode(GL_MODELVIEW);
        clear();
        canvas
    }

    /// Counting from the bottom left, as OpenGL does.
    pub(crate) fn pixel(&self, x: i32, y: i32) -> [u8; 3] {
        let [red, green, blue, _] = self.0.picture().pixel(x as u32, (SIDE - 1 - y) as u32);
        [red, green, blue]
    }

    pub(crate) fn middle(&self) -> [u8; 3] {
        self.pixel(SIDE / 2, SIDE / 2)
    }

    pub(crate) fn pixels(&self) -> Vec<[u8; 3]> {
        self.0.picture().rgba().chunks(4).map(|rgba| [rgba[0], rgba[1], rgba[2]]).collect()
    }

    pub(crate) fn count(&self, color: [u8; 3]) -> i32 {
        self.pixels().iter().filter(|pixel| **pixel == color).count() as i32
    }

    pub(crate) fn is_all(&self, color: [u8; 3]) -> bool {
        self.count(color) == SIDE * SIDE
    }
}

impl Drop for Canvas {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            assert_eq!(glGetError(), GL_NO_ERROR, "{:#?}", messages());
        }
    }
}

pub(crate) fn clear() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

/// Covers a [`Canvas`] with a front face.
pub(crate) fn cover() {
    glRecti(0, 0, SIDE, SIDE);
}

/// The corners of a [`Canvas`], anticlockwise from the bottom left.
pub(crate) const CORNERS: [[i32; 2]; 4] = [[0, 0], [SIDE, 0], [SIDE, SIDE], [0, SIDE]];

pub(crate) fn draw(mode: GLenum, vertices: &[[i32; 2]]) {
    glBegin(mode);
    vertices.iter().for_each(|vertex| glVertex2iv(vertex));
    glEnd();
}

/// Compiles a new list.
pub(crate) fn list_of(commands: impl FnOnce()) -> GLuint {
    let list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    commands();
    glEndList();
    list
}

pub(crate) fn integer(pname: GLenum) -> i32 {
    let mut value = -1;
    glGetIntegerv(pname, &mut value);
    value
}

pub(crate) fn floats<const N: usize>(pname: GLenum) -> [f32; N] {
    let mut values = [f32::NAN; N];
    glGetFloatv(pname, &mut values);
    values
}

/// Asserts that the last call raised `code`, and logged a message that holds `reason`.
#[track_caller]
pub(crate) fn assert_error(code: GLenum, reason: &str) {
    let (error, messages) = (glGetError(), messages());
    assert_eq!(error, code, "{messages:#?}");
    assert!(messages.iter().any(|text| text.contains(reason)), "no {reason:?} in {messages:#?}");
}

const IS_CHILD: &str = "CORE_TEST_IS_CHILD";

fn is_child() -> bool {
    std::env::var_os(IS_CHILD).is_some()
}

/// A command, from `environment`, that runs only the current test of this test binary.
fn this_test(environment: fn(std::path::PathBuf) -> Command) -> Command {
    let mut command = environment(std::env::current_exe().expect("the test's own path"));
    command.args(["--exact", "--nocapture", std::thread::current().name().expect("a test's name")]);
    // Mesa prints a notice on standard error if `vblank_mode` is set.
    command.env(IS_CHILD, "1").env_remove("vblank_mode");
    command
}

/// Runs `body` in a process of its own, under strict core and then `variables`.
/// A test may call it several times, but only ever with one body.
#[track_caller]
pub(crate) fn in_own_process(variables: &[(&str, &str)], body: impl FnOnce()) -> Finished {
    if is_child() {
        body();
        std::process::exit(0);
    }
    finish(this_test(strict_core).envs(variables.iter().copied())).success()
}
