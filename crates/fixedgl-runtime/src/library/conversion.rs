//! Text to numbers: `atoi`, `strtod` and the like.

use super::errors::{EINVAL, ERANGE, errno};
use super::numerals::{self, as_long, as_unsigned_long};
use crate::arguments::Text;
use crate::integer::long;
use crate::memory::{Ptr, heap};
use fixedgl::args::Integer;

/// The decimal integer at the start of `string`, or 0.
#[track_caller]
pub fn atoi(string: impl Text) -> i32 {
    atol(string) as i32
}

/// The decimal integer at the start of `string`, or 0.
#[track_caller]
pub fn atol(string: impl Text) -> i64 {
    let value = numerals::integer(&string.view(), 10).unwrap_or_default().0;
    in_range(as_long(value))
}

/// The number at the start of `string`, or 0.
#[track_caller]
pub fn atof(string: impl Text) -> f64 {
    numerals::float::<f64>(&string.view()).unwrap_or_default().0
}

/// The integer at the start of `string`, or 0. `end`, unless it is null, gets what follows.
#[track_caller]
pub fn strtol(string: Ptr<u8>, end: Ptr<Ptr<u8>>, base: impl Integer) -> i64 {
    in_range(as_long(integer(string, end, long(base))))
}

/// As [`strtol`], for an `unsigned long`.
#[track_caller]
pub fn strtoul(string: Ptr<u8>, end: Ptr<Ptr<u8>>, base: impl Integer) -> u64 {
    in_range(as_unsigned_long(integer(string, end, long(base))))
}

/// The number at the start of `string`, or 0. `end`, unless it is null, gets what follows.
#[track_caller]
pub fn strtod(string: Ptr<u8>, end: Ptr<Ptr<u8>>) -> f64 {
    let (value, length) = numerals::float::<f64>(&heap::rest(string.address)).unwrap_or_default();
    if !value.is_normal() && is_finite_and_not_zero(&heap::read(string.address, length)) {
        errno().set(ERANGE);
    }
    set_end(end, string + length);
    value
}

/// Whether a numeral has a digit other than 0 before its exponent.
fn is_finite_and_not_zero(numeral: &[u8]) -> bool {
    let numeral = numeral.to_ascii_lowercase();
    let exponent = if numeral.contains(&b'x') { b'p' } else { b'e' };
    let mut digits = numeral.iter().take_while(|&&byte| byte != exponent);
    !numeral.contains(&b'n') && digits.any(|byte| matches!(byte, b'1'..=b'9' | b'a'..=b'f'))
}

#[track_caller]
fn integer(string: Ptr<u8>, end: Ptr<Ptr<u8>>, base: i64) -> i128 {
    if !matches!(base, 0 | 2..=36) {
        errno().set(EINVAL);
        return 0;
    }
    let found = numerals::integer(&heap::rest(string.address), base as u32);
    let (value, length) = found.unwrap_or_default();
    set_end(end, string + length);
    value
}

#[track_caller]
fn set_end(end: Ptr<Ptr<u8>>, rest: Ptr<u8>) {
    if !end.is_null() {
        end.set(rest);
    }
}

fn in_range<T>(value: Result<T, T>) -> T {
    value.unwrap_or_else(|limit| {
        errno().set(ERANGE);
        limit
    })
}
