//! The methods of `std::string` that `String` lacks. Places and counts are in bytes.

use super::shared_string::SharedString;
use crate::library::numerals::Numeral;
use crate::memory::strings::decoded;

/// `std::string::npos`: no place, or all the rest.
pub const NPOS: usize = usize::MAX;

mod sealed {
    pub trait Edit {
        /// Bytes that are no longer UTF-8 are read as Latin-1.
        fn edit(&mut self, change: impl FnOnce(&mut Vec<u8>));
    }
}

pub(super) use sealed::Edit;

/// A string to change: a `String` or a [`SharedString`].
pub trait StringMut: Edit {}

impl<T: Edit> StringMut for T {}

impl Edit for String {
    fn edit(&mut self, change: impl FnOnce(&mut Vec<u8>)) {
        let mut bytes = std::mem::take(self).into_bytes();
        change(&mut bytes);
        *self = String::from_utf8(bytes).unwrap_or_else(|it| decoded(it.as_bytes()).into());
    }
}

impl Edit for SharedString {
    fn edit(&mut self, change: impl FnOnce(&mut Vec<u8>)) {
        self.change(|it| it.edit(change));
    }
}

#[track_caller]
fn range(length: usize, start: usize, count: usize) -> std::ops::Range<usize> {
    assert!(start <= length, "{start} is past the end of a string of {length} bytes");
    start..length.min(start.saturating_add(count))
}

/// `text[index]`, which is 0 just past the end.
#[track_caller]
pub fn byte(text: &str, index: usize) -> u8 {
    text.as_bytes()[range(text.len(), index, 1)].first().copied().unwrap_or(0)
}

/// `text[index] = byte`. Returns `byte`.
#[track_caller]
pub fn set_byte(text: &mut impl StringMut, index: usize, byte: u8) -> u8 {
    text.edit(|bytes| bytes[index] = byte);
    byte
}

/// At most `count` bytes from `start` on.
#[track_caller]
pub fn substr(text: &str, start: usize, count: usize) -> String {
    decoded(&text.as_bytes()[range(text.len(), start, count)]).into()
}

/// Puts `new` in the place of at most `count` bytes from `start` on.
#[track_caller]
pub fn replace(text: &mut impl StringMut, start: usize, count: usize, new: &str) {
    text.edit(|bytes| _ = bytes.splice(range(bytes.len(), start, count), new.bytes()));
}

/// Removes at most `count` bytes from `start` on.
#[track_caller]
pub fn erase(text: &mut impl StringMut, start: usize, count: usize) {
    replace(text, start, count, "");
}

/// Cuts the string short, or adds `filler`s.
pub fn resize(text: &mut impl StringMut, length: usize, filler: u8) {
    text.edit(|bytes| bytes.resize(length, filler));
}

/// Less than, equal to or greater than 0, as `one` is to `other`.
pub fn compare(one: &str, other: &str) -> i32 {
    let differing = one.bytes().zip(other.bytes()).find(|(a, b)| a != b);
    differing.map_or((one.len() as i32).wrapping_sub(other.len() as i32), |(a, b)| {
        i32::from(a) - i32::from(b)
    })
}

/// The first place from `from` on where `wanted` is, or [`NPOS`].
pub fn find(text: &str, wanted: &str, from: usize) -> usize {
    (from..=text.len())
        .find(|&at| text.as_bytes()[at..].starts_with(wanted.as_bytes()))
        .unwrap_or(NPOS)
}

/// The last place up to `from` where `wanted` is, or [`NPOS`].
pub fn rfind(text: &str, wanted: &str, from: usize) -> usize {
    (0..=from.min(text.len()))
        .rfind(|&at| text.as_bytes()[at..].starts_with(wanted.as_bytes()))
        .unwrap_or(NPOS)
}

fn first(text: &str, set: &str, from: usize, is_in: bool) -> usize {
    (from..text.len())
        .find(|&at| set.as_bytes().contains(&text.as_bytes()[at]) == is_in)
        .unwrap_or(NPOS)
}

fn last(text: &str, set: &str, from: usize, is_in: bool) -> usize {
    let end = from.saturating_add(1).min(text.len());
    (0..end).rfind(|&at| set.as_bytes().contains(&text.as_bytes()[at]) == is_in).unwrap_or(NPOS)
}

/// The first place from `from` on that has one of the bytes of `set`, or [`NPOS`].
pub fn find_first_of(text: &str, set: &str, from: usize) -> usize {
    first(text, set, from, true)
}

/// The first place from `from` on that has none of the bytes of `set`, or [`NPOS`].
pub fn find_first_not_of(text: &str, set: &str, from: usize) -> usize {
    first(text, set, from, false)
}

/// The last place up to `from` that has one of the bytes of `set`, or [`NPOS`].
pub fn find_last_of(text: &str, set: &str, from: usize) -> usize {
    last(text, set, from, true)
}

/// The last place up to `from` that has none of the bytes of `set`, or [`NPOS`].
pub fn find_last_not_of(text: &str, set: &str, from: usize) -> usize {
    last(text, set, from, false)
}

/// `std::stoi`, `std::stof` and the like: the number at the start of `text`.
///
/// # Panics
/// If there is none, or it is too large for a `T`.
#[track_caller]
pub fn parse<T: Numeral>(text: &str) -> T {
    match T::read(text.as_bytes(), 10) {
        Some((Ok(number), _)) => number,
        _ => panic!(
            "{text:?} does not start with a number that fits in a `{}`",
            std::any::type_name::<T>()
        ),
    }
}

/// The string as C sees it: up to its first NUL, such as the one that `std::ends` writes.
pub fn c_str(string: &str) -> &str {
    string.split('\0').next().unwrap_or(string)
}
