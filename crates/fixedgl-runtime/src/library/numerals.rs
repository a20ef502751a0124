//! Reads numbers from text, for `strtol`, `strtod` and `scanf`.

use super::ctype::is_space;
use super::math::ldexp;
use std::str::FromStr;

/// A place in some text.
struct Cursor<'a> {
    text: &'a [u8],
    position: usize,
}

impl<'a> Cursor<'a> {
    /// Passes white space and a sign, and says whether that was a minus.
    fn after_sign(text: &'a [u8]) -> (Self, bool) {
        let mut cursor = Self { text, position: text.iter().take_while(|it| is_space(it)).count() };
        let is_negative = cursor.sign();
        (cursor, is_negative)
    }

    fn sign(&mut self) -> bool {
        !self.word("+") && self.word("-")
    }

    /// Passes `word`, in either case, if it is next.
    fn word(&mut self, word: &str) -> bool {
        let next = self.text[self.position..].get(..word.len());
        let is_next = next.is_some_and(|next| next.eq_ignore_ascii_case(word.as_bytes()));
        self.position += if is_next { word.len() } else { 0 };
        is_next
    }

    fn digit(&mut self, base: u32) -> Option<u32> {
        let digit = char::from(*self.text.get(self.position)?).to_digit(base)?;
        self.position += 1;
        Some(digit)
    }

    /// Goes back to where it was if `read` finds nothing.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.position;
        let found = read(self);
        if found.is_none() {
            self.position = start;
        }
        found
    }

    /// One digit or more, as a number that stops growing far past any of C's.
    fn digits(&mut self, base: u32) -> Option<i128> {
        let mut value = i128::from(self.digit(base)?);
        while let Some(digit) = self.digit(base) {
            value = (value * i128::from(base) + i128::from(digit)).min(1 << 100);
        }
        Some(value)
    }

    fn exponent(&mut self, letter: &str) -> Option<i128> {
        self.attempt(|cursor| {
            let is_negative = cursor.word(letter).then(|| cursor.sign())?;
            cursor.digits(10).map(|value| if is_negative { -value } else { value })
        })
    }

    fn decimal(&mut self) -> Option<&'a str> {
        let start = self.position;
        let whole = self.digits(10);
        let fraction = if self.word(".") { self.digits(10) } else { None };
        whole.or(fraction)?;
        self.exponent("e");
        str::from_utf8(&self.text[start..self.position]).ok()
    }

    fn hexadecimal(&mut self) -> Option<f64> {
        self.word("0x").then_some(())?;
        let (mut bits, mut exponent, mut has_digits, mut has_point) = (0_u64, 0_i128, false, false);
        loop {
            if let Some(digit) = self.digit(16) {
                has_digits = true;
                exponent -= if has_point { 4 } else { 0 };
                if bits >> 60 == 0 {
                    bits = bits << 4 | u64::from(digit);
                } else {
                    // Digits past the precision matter only to the rounding.
                    (bits, exponent) = (bits | u64::from(digit != 0), exponent + 4);
                }
            } else if !has_point && self.word(".") {
                has_point = true;
            } else {
                break;
            }
        }
        has_digits.then(|| ldexp(bits as f64, exponent + self.exponent("p").unwrap_or(0)))
    }

    fn not_a_number(&mut self) -> bool {
        let is_next = self.word("nan");
        self.attempt(|cursor| {
            (is_next && cursor.word("(")).then_some(())?;
            while cursor.digit(36).is_some() || cursor.word("_") {}
            cursor.word(")").then_some(())
        });
        is_next
    }
}

/// The integer at the start of `text`, and where it ends. Base 0 is that of C's literals.
pub(super) fn integer(text: &[u8], base: u32) -> Option<(i128, usize)> {
    let (mut cursor, is_negative) = Cursor::after_sign(text);
    let prefixed = cursor.attempt(|cursor| {
        (matches!(base, 0 | 16) && cursor.word("0x")).then(|| cursor.digits(16))?
    });
    let base = match base {
        0 if text.get(cursor.position) == Some(&b'0') => 8,
        0 => 10,
        _ => base,
    };
    let value = prefixed.or_else(|| cursor.digits(base))?;
    Some((if is_negative { -value } else { value }, cursor.position))
}

/// What `strtol` makes of `value`. An error holds the limit that it is past.
pub(super) fn as_long(value: i128) -> Result<i64, i64> {
    i64::try_from(value).map_err(|_| if value < 0 { i64::MIN } else { i64::MAX })
}

/// What `strtoul` makes of `value`. An error holds the limit that it is past.
pub(super) fn as_unsigned_long(value: i128) -> Result<u64, u64> {
    u64::try_from(value.abs()).map(|_| value as u64).map_err(|_| u64::MAX)
}

/// The float at the start of `text`, rounded once to an `F`, and where it ends.
pub(super) fn float<F: FromStr + Into<f64>>(text: &[u8]) -> Option<(f64, usize)> {
    let (mut cursor, is_negative) = Cursor::after_sign(text);
    let value = if cursor.word("infinity") || cursor.word("inf") {
        f64::INFINITY
    } else if cursor.not_a_number() {
        f64::NAN
    } else if let Some(value) = cursor.attempt(Cursor::hexadecimal) {
        value
    } else {
        cursor.decimal()?.parse::<F>().ok()?.into()
    };
    Some((value.copysign(if is_negative { -1.0 } else { 1.0 }), cursor.position))
}

/// A number that C++ reads from a text.
pub trait Numeral: Default {
    const IS_WHOLE: bool;

    /// The number at the start of `text`, and where it ends. An error holds the limit that it is past.
    fn read(text: &[u8], base: u32) -> Option<(Result<Self, Self>, usize)>;
}

macro_rules! numerals {
    ($($whole:ty)*; $($real:ty)*) => {
        $(impl Numeral for $whole {
            const IS_WHOLE: bool = true;

            fn read(text: &[u8], base: u32) -> Option<(Result<Self, Self>, usize)> {
                let (value, length) = integer(text, base)?;
                // As in `strtoul`, a minus wraps an unsigned number round.
                let number = match Self::MIN == 0 && value < 0 {
                    true => Self::try_from(-value).map(Self::wrapping_neg).or(Err(Self::MAX)),
                    false => Self::try_from(value).or(Err(if value < 0 { Self::MIN } else { Self::MAX })),
                };
                Some((number, length))
            }
        })*
        $(impl Numeral for $real {
            const IS_WHOLE: bool = false;

            fn read(text: &[u8], _base: u32) -> Option<(Result<Self, Self>, usize)> {
                let (value, length) = float::<Self>(text)?;
                let overflows = value.is_infinite() && text[..length].iter().any(u8::is_ascii_digit);
                Some((if overflows { Err(Self::MAX.copysign(value as Self)) } else { Ok(value as Self) }, length))
            }
        })*
    };
}

numerals!(i16 u16 i32 u32 i64 u64 usize; f32 f64);
