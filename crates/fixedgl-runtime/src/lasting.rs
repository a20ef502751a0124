//! Thread-locals that are never dropped, since exit handlers run after the others are destroyed.

/// Defines a function that gives this thread's `RefCell`, made on first use.
macro_rules! lasting {
    ($(#[$attribute:meta])* fn $name:ident() -> $kind:ty = $initial:expr;) => {
        $(#[$attribute])*
        fn $name() -> &'static std::cell::RefCell<$kind> {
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

pub(crate) use lasting;
