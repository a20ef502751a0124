//! The calls that will put the host's state back.

use crate::device::gl::driver::Driver;
use glow::HasContext;

/// Puts one piece back. Its context must be current.
type Restorer = Box<dyn FnOnce(&Driver)>;

/// Restored last piece first.
#[derive(Default)]
pub(super) struct Pieces(Vec<Restorer>);

impl Pieces {
    pub(super) fn restore(self, gl: &Driver) {
        self.0.into_iter().rev().for_each(|restore| restore(gl));
    }

    pub(super) fn later(&mut self, restore: impl FnOnce(&Driver) + 'static) {
        self.0.push(Box::new(restore));
    }

    /// Gives a variable that the device never sets the value that it takes for granted.
    pub(super) fn set_aside<T: PartialEq + 'static>(
        &mut self,
        gl: &Driver,
        [hosts, ours]: [T; 2],
        set: impl Fn(&Driver, T) + 'static,
    ) {
        if hosts != ours {
            set(gl, ours);
            self.later(move |gl| set(gl, hosts));
        }
    }

    /// The same for a switch, which is turned off.
    pub(super) fn turn_off(&mut self, gl: &Driver, switch: u32) {
        // SAFETY: the context is current.
        let was_on = unsafe { gl.is_enabled(switch) };
        self.set_aside(gl, [was_on, false], move |gl, on| gl.turn(switch, on));
    }
}
