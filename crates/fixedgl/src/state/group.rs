//! Declares an attribute group beside its initial values.

/// Declares a struct, and its `Default` from the value beside each field.
macro_rules! group {
    ($($(#[$doc:meta])* struct $name:ident {
        $($(#[$field_doc:meta])* $field:ident: $type:ty = $initial:expr,)*
    })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) struct $name {
            $($(#[$field_doc])* pub(crate) $field: $type,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $initial,)* }
            }
        }
    )*};
}
pub(crate) use group;
