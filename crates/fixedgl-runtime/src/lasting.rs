//! Thread-locals that are never dropped, since exit handlers run after the others are destroyed.

/// Defines a function that gives this thread's `RefCell`, made on first use.
#[doc(hidden)]
#[macro_export]
macro_rules! __lasting {
    ($(#[$attribute:meta])* $visibility:vis fn $name:ident() -> $kind:ty = $initial:expr;) => {
        $(#[$attribute])*
        $visibility fn $name() -> &'static std::cell::RefCell<$kind> {
            use std::cell::{Cell, RefCell};
            thread_local!(static VALUE: Cell<Option<&'static RefCell<$kind>>> = const { Cell::new(None) });
            #[cold]
            fn make() -> &'static RefCell<$kind> {
                let value = &*Box::leak(Box::new(RefCell::new($initial)));
                VALUE.set(Some(value));
                value
            }
            VALUE.get().unwrap_or_else(make)
        }
    };
}

pub(crate) use __lasting as lasting;
