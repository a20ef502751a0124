//! C's integer types, as on x86-64 Linux.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Int {
    Bool,
    /// Plain `char`, which is signed, but which Rust holds as a `u8` for the sake of text.
    Char,
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    Usize,
}

impl Int {
    pub(crate) fn bits(self) -> u32 {
        match self {
            Self::Bool | Self::Char | Self::I8 | Self::U8 => 8,
            Self::I16 | Self::U16 => 16,
            Self::I32 | Self::U32 => 32,
            Self::I64 | Self::U64 | Self::Usize => 64,
        }
    }

    pub(crate) fn is_signed(self) -> bool {
        matches!(self, Self::Char | Self::I8 | Self::I16 | Self::I32 | Self::I64)
    }

    pub(crate) fn bounds(self) -> (i128, i128) {
        match self {
            Self::Bool => (0, 1),
            _ if self.is_signed() => (-1 << (self.bits() - 1), (1 << (self.bits() - 1)) - 1),
            _ => (0, (1 << self.bits()) - 1),
        }
    }

    pub(crate) fn holds(self, (low, high): (i128, i128)) -> bool {
        self.bounds().0 <= low && high <= self.bounds().1
    }

    /// What C makes of `value` in this type.
    pub(crate) fn wrap(self, value: i128) -> i128 {
        let low = self.bounds().0;
        match self {
            Self::Bool => (value != 0).into(),
            _ => value.wrapping_sub(low).rem_euclid(1 << self.bits()) + low,
        }
    }

    /// The type that Rust holds it as.
    pub(crate) fn stored(self) -> Self {
        if self == Self::Char { Self::U8 } else { self }
    }
}
