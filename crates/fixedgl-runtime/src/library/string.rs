//! The part of `<string.h>` that measures, compares and copies.
//!
//! A source is read in full before anything is written, so it may overlap the destination.

use crate::arguments::{Buffer, Source, Text};
use crate::integer::{byte, size};
use crate::memory::Ptr;
use crate::memory::heap::Kind;
use crate::memory::strings::new_string;
use fixedgl::args::Integer;

/// How many bytes come before the NUL.
#[track_caller]
pub fn strlen(string: impl Text) -> usize {
    string.view().len()
}

/// The difference of the first bytes that differ, with a NUL after each string.
fn difference(a: &[u8], b: &[u8], fold: impl Fn(&u8) -> u8) -> i32 {
    let pairs = a.iter().chain(&[0]).zip(b.iter().chain(&[0]));
    pairs.map(|(a, b)| i32::from(fold(a)) - i32::from(fold(b))).find(|&it| it != 0).unwrap_or(0)
}

/// The difference of the first bytes that differ, or 0.
#[track_caller]
pub fn strcmp(a: impl Text, b: impl Text) -> i32 {
    strncmp(a, b, usize::MAX)
}

/// As [`strcmp`], for at most `limit` bytes.
#[track_caller]
pub fn strncmp(a: impl Text, b: impl Text, limit: impl Integer) -> i32 {
    difference(&a.view_up_to(size(limit)), &b.view_up_to(size(limit)), u8::clone)
}

/// As [`strcmp`], but ignores case.
#[track_caller]
pub fn strcasecmp(a: impl Text, b: impl Text) -> i32 {
    strncasecmp(a, b, usize::MAX)
}

/// As [`strcasecmp`], for at most `limit` bytes.
#[track_caller]
pub fn strncasecmp(a: impl Text, b: impl Text, limit: impl Integer) -> i32 {
    difference(&a.view_up_to(size(limit)), &b.view_up_to(size(limit)), u8::to_ascii_lowercase)
}

/// The difference of the first of `length` bytes that differ, or 0.
#[track_caller]
pub fn memcmp(a: impl Source, b: impl Source, length: impl Integer) -> i32 {
    difference(&a.copy_out(0, size(length)), &b.copy_out(0, size(length)), u8::clone)
}

/// Copies a string and its NUL.
#[track_caller]
pub fn strcpy(mut destination: impl Buffer, source: impl Text) {
    let string = source.view().to_vec();
    destination.put_string(0, string);
}

/// Writes exactly `length` bytes: those of a string, and then NULs.
#[track_caller]
pub fn strncpy(mut destination: impl Buffer, source: impl Text, length: impl Integer) {
    destination.check_room(size(length));
    let mut bytes = source.view_up_to(size(length)).to_vec();
    bytes.resize(size(length), 0);
    destination.copy_in(0, &bytes);
}

/// Appends a string.
#[track_caller]
pub fn strcat(destination: impl Buffer, source: impl Text) {
    strncat(destination, source, usize::MAX);
}

/// Appends at most `limit` bytes of a string, and a NUL.
#[track_caller]
pub fn strncat(mut destination: impl Buffer, source: impl Text, limit: impl Integer) {
    let string = source.view_up_to(size(limit)).to_vec();
    destination.put_string(destination.held_string().len(), string);
}

/// Copies `length` bytes.
#[track_caller]
pub fn memcpy(mut destination: impl Buffer, source: impl Source, length: impl Integer) {
    destination.copy_in(0, &source.copy_out(0, size(length)));
}

/// Copies `length` bytes, which may overlap.
#[track_caller]
pub fn memmove(destination: impl Buffer, source: impl Source, length: impl Integer) {
    memcpy(destination, source, length);
}

/// Sets `length` bytes to `value`.
#[track_caller]
pub fn memset(mut destination: impl Buffer, value: impl Integer, length: impl Integer) {
    destination.check_room(size(length));
    destination.copy_in(0, &vec![byte(value); size(length)]);
}

/// Converts a string to upper case.
#[track_caller]
pub fn strupr(mut string: impl Buffer) {
    string.copy_in(0, &string.held_string().to_ascii_uppercase());
}

/// Converts a string to lower case.
#[track_caller]
pub fn strlwr(mut string: impl Buffer) {
    string.copy_in(0, &string.held_string().to_ascii_lowercase());
}

/// A copy of a string, for the caller to [`free`](crate::free).
#[track_caller]
pub fn strdup(string: impl Text) -> Ptr<u8> {
    strndup(string, usize::MAX)
}

/// As [`strdup`], for at most `limit` bytes and a NUL.
#[track_caller]
pub fn strndup(string: impl Text, limit: impl Integer) -> Ptr<u8> {
    let bytes = string.view_up_to(size(limit)).to_vec();
    new_string(&bytes, Kind::Allocated)
}
