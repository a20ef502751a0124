//! The C callbacks of a tessellator or NURBS object. Each has six, numbered in a row, and then
//! their six `_DATA` forms.

use std::ffi::c_void;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::Relaxed;

pub(super) type Pointer = *mut c_void;

const KINDS: u32 = 6;

pub(super) struct Callbacks {
    first: u32,
    functions: [AtomicPtr<c_void>; 2 * KINDS as usize],
    data: AtomicPtr<c_void>,
}

/// Calls whichever form of a callback the program gave, with arguments of the types stated.
macro_rules! call {
    ($callbacks:expr, $which:expr $(, $arg:expr => $type:ty)*) => {
        // SAFETY: the types are those that GLU specifies for this callback.
        unsafe {
            use std::mem::transmute;
            match $callbacks.function($which.into()) {
                Some((function, Some(data))) => {
                    let function: extern "C" fn($($type,)* Pointer) = transmute(function);
                    function($($arg,)* data);
                }
                Some((function, None)) => {
                    let function: extern "C" fn($($type),*) = transmute(function);
                    function($($arg),*);
                }
                None => {}
            }
        }
    };
}

pub(super) use call;

impl Callbacks {
    pub(super) fn new(first: impl Into<u32>) -> Self {
        Self { first: first.into(), functions: Default::default(), data: AtomicPtr::default() }
    }

    /// Stores a function or null, and returns the name of its plain form. Any other `which` is
    /// returned as it is.
    pub(super) fn set(&self, which: u32, function: Pointer) -> u32 {
        let index = which.wrapping_sub(self.first);
        let Some(slot) = self.functions.get(index as usize) else { return which };
        slot.store(function, Relaxed);
        self.first + index % KINDS
    }

    pub(super) fn set_data(&self, data: Pointer) {
        self.data.store(data, Relaxed);
    }

    /// The function for a plain name, and the data if that is its `_DATA` form.
    pub(super) fn function(&self, plain: u32) -> Option<(Pointer, Option<Pointer>)> {
        let index = plain.checked_sub(self.first).filter(|&index| index < KINDS)?;
        let forms = [(index + KINDS, Some(self.data.load(Relaxed))), (index, None)];
        let forms = forms.map(|(index, data)| (self.functions[index as usize].load(Relaxed), data));
        forms.into_iter().find(|(function, _)| !function.is_null())
    }
}
