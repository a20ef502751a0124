//! The calls that will put the host's state back.

use crate::device::gl::binding::Binding;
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

    /// Keeps the object that `pname` names.
    pub(super) fn keep_bound(&mut self, gl: &Driver, binding: Binding, pname: u32) {
        let object = gl.library.bound(pname);
        self.later(move |gl| gl.library.bind(binding, &object));
    }

    /// Keeps a switch that the device sets. On OpenGL ES it may leave one alone that is an extension's.
    pub(super) fn keep_switch(&mut self, gl: &Driver, switch: u32) {
        // SAFETY: the context is current.
        let was_on = unsafe { gl.is_enabled(switch) };
        if was_on && gl.library.is_es() && switch != glow::SCISSOR_TEST {
            gl.turn(switch, false);
        }
        self.later(move |gl| gl.turn(switch, was_on));
    }

    /// Keeps a mode of `glPixelStore`, and sets it for tightly packed images.
    pub(super) fn keep_pixel_mode(&mut self, gl: &Driver, mode: u32) {
        let is_alignment = matches!(mode, glow::PACK_ALIGNMENT | glow::UNPACK_ALIGNMENT);
        // SAFETY: the context is current.
        let set = move |gl: &Driver, value| unsafe { gl.pixel_store_i32(mode, value) };
        self.set_aside(gl, [gl.integer(mode), is_alignment.into()], set);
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
