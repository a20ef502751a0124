//! Calling a window's callbacks, with that window current.

use super::callback::{Callback, Slot};
use super::state::{Toolkit, with};

/// Calls a window's callback, with that window current from then on. False if it has none.
pub(super) fn invoke(id: i32, slot: Slot, arguments: &[i32]) -> bool {
    with(|toolkit| toolkit.enter(id, slot)).map(|callback| callback.call(arguments)).is_some()
}

/// Runs `work`, then goes back to the window that was current, if that is still there.
pub(super) fn keeping_current(work: impl FnOnce()) {
    let before = with(|toolkit| toolkit.current_window);
    work();
    _ = with(|toolkit| toolkit.set_current(before));
}

impl Toolkit {
    /// Makes the window current and returns its callback, if it has one that can be called now.
    pub(super) fn enter(&mut self, id: i32, slot: Slot) -> Option<Callback> {
        let callback = self.windows.get(&id)?.callbacks.get(&slot)?.clone();
        self.set_current(id).ok().map(|()| callback)
    }
}
