//! The program's callbacks, and calling them while nothing of ours is borrowed.

use std::cell::RefCell;
use std::rc::Rc;

/// A callback that a window has one of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs, reason = "each is named after the function that registers it")]
pub enum Slot {
    Display,
    Reshape,
    Position,
    WindowStatus,
    Close,
    Keyboard,
    KeyboardUp,
    Special,
    SpecialUp,
    Mouse,
    MouseWheel,
    Motion,
    PassiveMotion,
    Entry,
}

/// No GLUT callback takes more than four integers.
type Arguments = [i32; 4];

/// Shared, so that it lives on if it replaces itself or destroys its window.
#[derive(Clone)]
pub(crate) struct Callback(Rc<RefCell<dyn FnMut(Arguments)>>);

impl Callback {
    pub(crate) fn new(callback: impl FnMut(Arguments) + 'static) -> Self {
        Self(Rc::new(RefCell::new(callback)))
    }

    /// Whether this is further up the stack, having called `glutMainLoopEvent`.
    pub(crate) fn is_running(&self) -> bool {
        self.0.try_borrow_mut().is_err()
    }

    /// Calls it, unless it is running already.
    pub(crate) fn call(&self, given: &[i32]) {
        let arguments = std::array::from_fn(|index| given.get(index).copied().unwrap_or(0));
        if let Ok(mut callback) = self.0.try_borrow_mut() {
            crate::footprints::callback_starts();
            callback(arguments);
        }
    }
}
