//! What every mode can do, and the macro that declares one.

use crate::error::{Error, Result};

/// An enum whose variants stand for enumerants.
pub(crate) trait Mode: Copy + PartialEq + 'static {
    /// In the order in which an error lists them.
    const ALL: &'static [Self];
    /// In the same order, for constant tables.
    const ENUMERANTS: &'static [u32];

    fn enumerant(self) -> u32;

    fn find(enumerant: u32) -> Option<Self>;

    /// Validates an argument. The error lists what is allowed.
    #[inline]
    fn new(enumerant: u32) -> Result<Self> {
        Self::find(enumerant).ok_or_else(|| Error::not_among(enumerant, Self::ENUMERANTS))
    }

    /// As [`new`](Self::new), for a command that takes only some of the variants.
    #[inline]
    fn among(enumerant: u32, allowed: &[Self]) -> Result<Self> {
        let mode = Self::find(enumerant).filter(|mode| allowed.contains(mode));
        mode.ok_or_else(|| refusal(enumerant, allowed))
    }
}

#[cold]
fn refusal(enumerant: u32, allowed: &[impl Mode]) -> Error {
    Error::not_among(enumerant, &Vec::from_iter(allowed.iter().map(|mode| mode.enumerant())))
}

/// Declares enums and their [`Mode`], from the enumerant beside each variant.
macro_rules! modes {
    ($($(#[$doc:meta])* enum $name:ident { $($variant:ident = $enumerant:ident,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum $name {
            $($variant,)*
        }

        impl Mode for $name {
            const ALL: &'static [Self] = &[$(Self::$variant,)*];
            const ENUMERANTS: &'static [u32] = &[$($enumerant,)*];

            #[inline]
            fn enumerant(self) -> u32 {
                match self {
                    $(Self::$variant => $enumerant,)*
                }
            }

            #[inline]
            fn find(enumerant: u32) -> Option<Self> {
                match enumerant {
                    $($enumerant => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }
    )*};
}
pub(crate) use modes;
