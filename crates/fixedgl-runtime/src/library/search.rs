//! The part of `<string.h>` that searches and splits.
//!
//! What returns a pointer reads no further than it must, so a walk through a long text is linear.

use crate::arguments::Text;
use crate::integer::{byte, size};
use crate::lasting::lasting;
use crate::memory::strings::bytes_before;
use crate::memory::{Ptr, heap};
use fixedgl::args::Integer;

/// The first byte that `is_wanted`, or the NUL.
#[track_caller]
fn first(string: Ptr<u8>, is_wanted: impl FnMut(u8) -> bool) -> Ptr<u8> {
    string.plus_bytes(bytes_before(string, usize::MAX, is_wanted).len())
}

/// How many bytes at the start of `string` are in `set`.
#[track_caller]
pub fn strspn(string: impl Text, set: impl Text) -> usize {
    let set = set.view();
    string.view().iter().take_while(|byte| set.contains(byte)).count()
}

/// How many bytes at the start of `string` are not in `set`.
#[track_caller]
pub fn strcspn(string: impl Text, set: impl Text) -> usize {
    let set = set.view();
    string.view().iter().take_while(|byte| !set.contains(byte)).count()
}

/// The first `character` in `string`, which may be its NUL, or null.
#[track_caller]
pub fn strchr(string: Ptr<u8>, character: impl Integer) -> Ptr<u8> {
    let found = first(string, |it| it == byte(character));
    if found.get() == byte(character) { found } else { Ptr::NULL }
}

/// The last `character` in `string`, which may be its NUL, or null.
#[track_caller]
pub fn strrchr(string: Ptr<u8>, character: impl Integer) -> Ptr<u8> {
    let with_nul =
        heap::read(string.address, first(string, |_| false).distance(string) as usize + 1);
    with_nul.iter().rposition(|&it| it == byte(character)).map_or(Ptr::NULL, |at| string + at)
}

/// The first place where `string` has `part`, or null.
#[track_caller]
pub fn strstr(mut string: Ptr<u8>, part: impl Text) -> Ptr<u8> {
    let part = part.view();
    let Some(&initial) = part.first() else { return string };
    loop {
        string = strchr(string, initial);
        if string.is_null() || heap::rest(string.address).starts_with(&part) {
            return string;
        }
        string += 1;
    }
}

/// The first byte of `string` that is in `set`, or null.
#[track_caller]
pub fn strpbrk(string: Ptr<u8>, set: impl Text) -> Ptr<u8> {
    let set = set.view();
    let found = first(string, |byte| set.contains(&byte));
    if found.get() == 0 { Ptr::NULL } else { found }
}

/// The first `character` in `length` bytes, or null.
#[track_caller]
pub fn memchr(bytes: Ptr<u8>, character: impl Integer, length: impl Integer) -> Ptr<u8> {
    for index in 0..size(length) {
        if bytes.at(index).get() == byte(character) {
            return bytes.at(index);
        }
    }
    Ptr::NULL
}

/// Whether [`strstr`] would find `part`.
#[track_caller]
pub fn contains(string: impl Text, part: impl Text) -> bool {
    let (string, part) = (string.view(), part.view());
    part.is_empty() || string.windows(part.len()).any(|window| window == &*part)
}

/// Whether [`strchr`] would find `character`.
#[track_caller]
pub fn contains_byte(string: impl Text, character: impl Integer) -> bool {
    string.view().contains(&byte(character)) || byte(character) == 0
}

lasting! {
    fn rest_of_tokens() -> Ptr<u8> = Ptr::NULL;
}

/// The next token of `string`, or of the last string if this one is null. It gets a NUL in place.
#[track_caller]
pub fn strtok(string: Ptr<u8>, delimiters: impl Text) -> Ptr<u8> {
    let start = if string.is_null() { *rest_of_tokens().borrow() } else { string };
    let (token, rest) = next_token(start, delimiters);
    rest_of_tokens().replace(rest);
    token
}

/// As [`strtok`], keeping its place in `saved`.
#[track_caller]
pub fn strtok_r(string: Ptr<u8>, delimiters: impl Text, saved: Ptr<Ptr<u8>>) -> Ptr<u8> {
    let (token, rest) = next_token(if string.is_null() { saved.get() } else { string }, delimiters);
    saved.set(rest);
    token
}

/// A token or null, and what follows it.
#[track_caller]
fn next_token(string: Ptr<u8>, delimiters: impl Text) -> (Ptr<u8>, Ptr<u8>) {
    let delimiters = delimiters.view().to_vec();
    let start = first(string, |byte| !delimiters.contains(&byte));
    let end = first(start, |byte| delimiters.contains(&byte));
    (if start == end { Ptr::NULL } else { start }, cut(end).unwrap_or(end))
}

/// Ends the string here, and returns the rest, if there is any.
#[track_caller]
fn cut(at: Ptr<u8>) -> Option<Ptr<u8>> {
    if at.get() == 0 {
        return None;
    }
    at.set(0);
    Some(at + 1)
}

/// The next field of `*string`, which may be empty. `*string` moves on, to null after the last.
#[track_caller]
pub fn strsep(string: Ptr<Ptr<u8>>, delimiters: impl Text) -> Ptr<u8> {
    let (field, delimiters) = (string.get(), delimiters.view().to_vec());
    if !field.is_null() {
        string.set(cut(first(field, |byte| delimiters.contains(&byte))).unwrap_or(Ptr::NULL));
    }
    field
}
