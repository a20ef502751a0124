//! SDL's idea of the pointer, which never leaves the window.

use std::sync::{Mutex, MutexGuard};

use crate::binding;
use crate::contexts::lock;
use crate::scripted::input::{Action, Input};

pub(super) struct Pointer {
    pub(super) position: [i32; 2],
    /// How far it has moved since the program last asked.
    pub(super) travelled: [i32; 2],
    pub(super) is_relative: bool,
}

pub(super) fn pointer() -> MutexGuard<'static, Pointer> {
    static POINTER: Mutex<Pointer> =
        Mutex::new(Pointer { position: [0; 2], travelled: [0; 2], is_relative: false });
    lock(&POINTER)
}

/// Keeps up with some input. False if that is a move to where the pointer is, which SDL drops.
pub(super) fn follow(input: &Input) -> bool {
    let Action::Motion = input.action else { return true };
    let (way, size, mut pointer) = (input.motion(), binding::size(), pointer());
    for axis in [0, 1] {
        let place = match pointer.is_relative {
            true => pointer.position[axis].saturating_add(way[axis]),
            false => input.after.pointer[axis],
        };
        let last = size.map_or(i32::MAX, |size| size[axis] as i32 - 1);
        pointer.position[axis] = place.min(last).max(0);
        pointer.travelled[axis] = pointer.travelled[axis].wrapping_add(way[axis]);
    }
    way != [0; 2]
}
