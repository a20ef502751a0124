//! C's arithmetic types on LP64, and the rules that convert between them.

use fastrand::Rng;

/// The least and the greatest value. A float's bounds are rounded outwards.
pub(super) type Bounds = (i128, i128);

/// Every store keeps a float variable within this, so that none becomes infinite.
pub(super) const FLOAT_LIMIT: i128 = 1_000_000;

/// In order of rank.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Type {
    Bool,
    Char,
    SignedChar,
    UnsignedChar,
    Short,
    UnsignedShort,
    Int,
    Unsigned,
    Long,
    UnsignedLong,
    LongLong,
    UnsignedLongLong,
    Float,
    Double,
}

use Type::*;

impl Type {
    pub(super) fn any(rng: &mut Rng) -> Self {
        let narrow = [Bool, Char, SignedChar, UnsignedChar, Short, UnsignedShort];
        let wide = [Long, UnsignedLong, LongLong, UnsignedLongLong];
        let usual = [Int, Int, Int, Unsigned, Unsigned, Float, Float, Double];
        rng.choice([&narrow[..], &wide, &usual].concat()).expect("a type")
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Bool => "_Bool",
            Char => "char",
            SignedChar => "signed char",
            UnsignedChar => "unsigned char",
            Short => "short",
            UnsignedShort => "unsigned short",
            Int => "int",
            Unsigned => "unsigned",
            Long => "long",
            UnsignedLong => "unsigned long",
            LongLong => "long long",
            UnsignedLongLong => "unsigned long long",
            Float => "float",
            Double => "double",
        }
    }

    /// For `printf`.
    pub(super) fn format(self) -> &'static str {
        match self {
            Unsigned => "%u",
            Long => "%ld",
            UnsignedLong => "%lu",
            LongLong => "%lld",
            UnsignedLongLong => "%llu",
            Float | Double => "%.17g",
            _ => "%d",
        }
    }

    /// What a variable of this type can hold.
    pub(super) fn bounds(self) -> Bounds {
        match self {
            Bool => (0, 1),
            Char | SignedChar => (-128, 127),
            UnsignedChar => (0, 255),
            Short => (-32768, 32767),
            UnsignedShort => (0, 65535),
            Int => (i32::MIN.into(), i32::MAX.into()),
            Unsigned => (0, u32::MAX.into()),
            Long | LongLong => (i64::MIN.into(), i64::MAX.into()),
            UnsignedLong | UnsignedLongLong => (0, u64::MAX.into()),
            Float | Double => (-FLOAT_LIMIT, FLOAT_LIMIT),
        }
    }

    pub(super) fn holds(self, (least, most): Bounds) -> bool {
        self.bounds().0 <= least && most <= self.bounds().1
    }

    pub(super) fn is_float(self) -> bool {
        self >= Float
    }

    /// Whether arithmetic in this type wraps around.
    pub(super) fn wraps(self) -> bool {
        matches!(self, Unsigned | UnsignedLong | UnsignedLongLong)
    }

    pub(super) fn promoted(self) -> Self {
        self.max(Int)
    }

    /// The usual arithmetic conversions.
    pub(super) fn common(self, other: Self) -> Self {
        match (self.min(other), self.max(other)) {
            (UnsignedLong, LongLong) => UnsignedLongLong,
            (_, higher) => higher.promoted(),
        }
    }
}
