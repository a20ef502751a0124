//! Registering callbacks: closures or plain functions.
//!
//! Where C passes `NULL` for a window's callback, pass a closure that does nothing.

use std::time::Duration;

use fixedgl::args::{Integer, Null};

use self::sealed::Sealed;
use crate::constants::*;
use crate::toolkit::call;
use crate::toolkit::callback::{Callback, Slot};

/// Sets or removes one of the current window's callbacks.
#[track_caller]
pub(crate) fn register(name: &str, slot: Slot, callback: Option<Callback>) {
    // The old one is dropped out here, as what it captured may call GLUT when it goes.
    let _old = call(name, |toolkit| {
        let callbacks = &mut toolkit.current()?.callbacks;
        Ok(match callback {
            Some(callback) => callbacks.insert(slot, callback),
            None => callbacks.remove(&slot),
        })
    });
}

macro_rules! window_callbacks {
    ($($(#[$doc:meta])* $name:ident => $slot:ident($($argument:ident: $type:ty),*);)*) => {$(
        $(#[$doc])*
        #[track_caller]
        pub fn $name(mut callback: impl FnMut($($type),*) + 'static) {
            let callback = Callback::new(move |[$($argument,)* ..]| callback($($argument as $type),*));
            register(stringify!($name), Slot::$slot, Some(callback));
        }
    )*};
}

window_callbacks! {
    /// Sets what draws the current window. Every window needs one.
    glutDisplayFunc => Display();
    /// Sets what hears the window's `(width, height)`, before its first display and after each
    /// change. Neither is ever 0. Without one, the viewport follows the window.
    glutReshapeFunc => Reshape(width: i32, height: i32);
    /// Sets what hears the window's new `(x, y)`.
    glutPositionFunc => Position(x: i32, y: i32);
    /// Sets what hears `GLUT_HIDDEN`, `GLUT_FULLY_RETAINED` or `GLUT_FULLY_COVERED`. It replaces
    /// the visibility callback.
    glutWindowStatusFunc => WindowStatus(status: i32);
    /// Sets what is called just before the window is destroyed, while it still takes GL calls.
    glutCloseFunc => Close();
    /// The older name of [`glutCloseFunc`].
    glutWMCloseFunc => Close();
    /// Sets what hears `(character, x, y)` when a key goes down. Escape is 27, Return 13, Tab 9.
    glutKeyboardFunc => Keyboard(key: u8, x: i32, y: i32);
    /// Sets what hears `(character, x, y)` when a key comes up.
    glutKeyboardUpFunc => KeyboardUp(key: u8, x: i32, y: i32);
    /// Sets what hears `(GLUT_KEY_*, x, y)` when a key with no character goes down.
    glutSpecialFunc => Special(key: i32, x: i32, y: i32);
    /// Sets what hears `(GLUT_KEY_*, x, y)` when a key with no character comes up.
    glutSpecialUpFunc => SpecialUp(key: i32, x: i32, y: i32);
    /// Sets what hears `(button, GLUT_DOWN or GLUT_UP, x, y)`. Without a wheel callback, the wheel
    /// is buttons 3 and 4.
    glutMouseFunc => Mouse(button: i32, state: i32, x: i32, y: i32);
    /// Sets what hears `(wheel, 1 or -1, x, y)` for each notch.
    glutMouseWheelFunc => MouseWheel(wheel: i32, direction: i32, x: i32, y: i32);
    /// Sets what hears the pointer's `(x, y)` while a button is down.
    glutMotionFunc => Motion(x: i32, y: i32);
    /// Sets what hears the pointer's `(x, y)` while no button is down.
    glutPassiveMotionFunc => PassiveMotion(x: i32, y: i32);
    /// Sets what hears `GLUT_ENTERED` and `GLUT_LEFT`.
    glutEntryFunc => Entry(state: i32);
}

/// Sets what hears `GLUT_VISIBLE` and `GLUT_NOT_VISIBLE`. It replaces the window status callback.
#[track_caller]
pub fn glutVisibilityFunc(mut callback: impl FnMut(i32) + 'static) {
    let mut told = None;
    let visibility = Callback::new(move |[status, ..]| {
        let is_visible = !matches!(status, GLUT_HIDDEN | GLUT_FULLY_COVERED);
        if told.replace(is_visible) != Some(is_visible) {
            callback(if is_visible { GLUT_VISIBLE } else { GLUT_NOT_VISIBLE });
        }
    });
    register("glutVisibilityFunc", Slot::WindowStatus, Some(visibility));
}

mod sealed {
    pub trait Sealed {}
}

/// What [`glutIdleFunc`] takes: a function or closure, an `Option` of one, or `NULL`.
pub trait IdleCallback: Sealed {
    #[doc(hidden)]
    fn into_function(self) -> Option<Box<dyn FnMut()>>;
}

impl<F: FnMut() + 'static> Sealed for F {}
impl<F: FnMut() + 'static> IdleCallback for F {
    fn into_function(self) -> Option<Box<dyn FnMut()>> {
        Some(Box::new(self))
    }
}

impl<F: IdleCallback> Sealed for Option<F> {}
impl<F: IdleCallback> IdleCallback for Option<F> {
    fn into_function(self) -> Option<Box<dyn FnMut()>> {
        self?.into_function()
    }
}

impl Sealed for Null {}
impl IdleCallback for Null {
    fn into_function(self) -> Option<Box<dyn FnMut()>> {
        None
    }
}

/// Sets what is called in every turn of the main loop. With `NULL`, the loop sleeps between events.
#[track_caller]
pub fn glutIdleFunc(callback: impl IdleCallback) {
    let idle = callback.into_function().map(|mut idle| Callback::new(move |_| idle()));
    let name = if idle.is_some() { "glutIdleFunc" } else { "glutIdleFunc(NULL)" };
    let _old = call(name, |toolkit| Ok(std::mem::replace(&mut toolkit.idle, idle)));
}

/// Calls `callback(value)` once, after at least `milliseconds`.
#[track_caller]
pub fn glutTimerFunc(
    milliseconds: impl Integer,
    callback: impl FnOnce(i32) + 'static,
    value: impl Integer,
) {
    // A delay that a program works out can be in the past.
    let delay = Duration::from_millis(milliseconds.to::<i64>().clamp(0, u32::MAX.into()) as u64);
    call("glutTimerFunc", |toolkit| {
        toolkit.timers.add(delay, Box::new(move || callback(value.to())));
        Ok(())
    });
}

/// Sets whether the current window's callbacks miss the repeats of a held key.
#[track_caller]
pub fn glutIgnoreKeyRepeat(ignore: impl Integer) {
    call("glutIgnoreKeyRepeat", |toolkit| {
        toolkit.current().map(|window| window.ignores_key_repeat = ignore.to())
    });
}

/// Sets whether held keys repeat in all of this program's windows, by a `GLUT_KEY_REPEAT_*`.
#[track_caller]
pub fn glutSetKeyRepeat(mode: impl Integer) {
    call("glutSetKeyRepeat", |toolkit| {
        toolkit.settings.key_repeat = match mode.to() {
            GLUT_KEY_REPEAT_OFF => false,
            GLUT_KEY_REPEAT_ON | GLUT_KEY_REPEAT_DEFAULT => true,
            _ => return Err(format!("{mode} is no GLUT_KEY_REPEAT_*")),
        };
        Ok(())
    });
}
