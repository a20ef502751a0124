//! The lines of a program that change a `Global` or call GLUT.
//!
//! `fixedgl compare` asks for them. They tell it which inputs a program reacts to, and where a wrong
//! value was made, which may be far from the GL call that takes it.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::panic::Location;
use std::sync::atomic::{AtomicBool, Ordering};

use fixedgl::__private::toolkit::remark;
use parking_lot::Mutex;

type Place = &'static Location<'static>;

static IS_WANTED: AtomicBool = AtomicBool::new(false);
/// Those since the last [`stretch`], each with the name of GLUT's function or with none.
static SEEN: Mutex<BTreeSet<(Place, String)>> = Mutex::new(BTreeSet::new());

pub(crate) fn start() {
    IS_WANTED.store(true, Ordering::Relaxed);
}

/// The program has changed a `Global`.
#[inline(always)]
pub(crate) fn changed(place: Place) {
    if IS_WANTED.load(Ordering::Relaxed) {
        add("", place);
    }
}

/// The program has called GLUT.
pub(crate) fn called(name: &str, place: Place) {
    if IS_WANTED.load(Ordering::Relaxed) {
        add(name, place);
    }
}

#[cold]
fn add(name: &str, place: Place) {
    let (is_new, file, line) =
        (SEEN.lock().insert((place, name.into())), place.file(), place.line());
    match (name, fixedgl::__private::callers_are_c()) {
        // A program may spin on these.
        _ if !is_new && (name.is_empty() || name.starts_with("glutGet")) => {}
        ("", true) => {}
        ("", false) => remark(format_args!("changed {file}:{line}")),
        (_, true) => remark(format_args!("called {name}")),
        (_, false) => remark(format_args!("called {name}\t{file}:{line}")),
    }
}

/// One of the program's callbacks is about to run.
pub(crate) fn callback_starts() {
    if IS_WANTED.load(Ordering::Relaxed) {
        remark(format_args!("callback"));
    }
}

/// Runs the callbacks of some input, and returns a hash of the lines that they passed, or 0 for none.
pub(crate) fn of_input(deliver: impl FnOnce()) -> u64 {
    stretch("input");
    deliver();
    stretch("input ends")
}

/// Starts a new stretch of the program's run, and returns a hash of the one that has ended.
pub(crate) fn stretch(mark: &str) -> u64 {
    if !IS_WANTED.load(Ordering::Relaxed) {
        return 0;
    }
    remark(format_args!("{mark}"));
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    std::mem::take(&mut *SEEN.lock()).iter().fold(0, |sum, place| sum ^ hasher.hash_one(place))
}
