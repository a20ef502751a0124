//! Pointers to C's strings.

use super::heap::{self, Kind};
use super::{Plain, Ptr};
use crate::lasting::lasting;
use std::borrow::Cow;
use std::cell::Ref;
use std::collections::HashMap;
use std::fmt::{self, Write};

lasting! {
    fn literals() -> HashMap<Box<[u8]>, Ptr<u8>> = HashMap::new();
}

impl Ptr<u8> {
    /// A string literal: `text` and a NUL, for ever. The same text gives the same pointer.
    #[track_caller]
    pub fn text(text: impl AsRef<[u8]>) -> Self {
        literal(text.as_ref())
    }

    /// The bytes before the NUL, read lazily.
    #[track_caller]
    pub fn bytes(self) -> impl Iterator<Item = u8> + Clone {
        // The iterator cannot name the caller's line, so a pointer that is bad already fails here.
        self.get();
        (0_usize..).map(move |index| self.at(index).get()).take_while(|&byte| byte != 0)
    }
}

impl Ptr<Ptr<u8>> {
    /// C's `argv`, which ends with a null pointer.
    #[track_caller]
    pub fn arguments(arguments: Vec<String>) -> Self {
        let list = Self::to(heap::allocate((arguments.len() + 1) * Self::SIZE, Kind::Static));
        for (index, argument) in arguments.iter().enumerate() {
            list.at(index).set(new_string(argument.as_bytes(), Kind::Static));
        }
        list
    }

    /// C's `argc`: how many pointers come before the null one.
    #[track_caller]
    pub fn count_arguments(self) -> i32 {
        let mut count = 0;
        while !self.at(count).get().is_null() {
            count += 1;
        }
        count
    }
}

/// As `%s` prints it: the width and the precision count bytes.
impl fmt::Display for Ptr<u8> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = printed(*self, formatter.precision().unwrap_or(usize::MAX));
        let padding = formatter.width().unwrap_or(0).saturating_sub(bytes.len());
        let before = match formatter.align() {
            Some(fmt::Alignment::Right) => padding,
            Some(fmt::Alignment::Center) => padding / 2,
            Some(fmt::Alignment::Left) | None => 0,
        };
        let fill = formatter.fill();
        (0..before).try_for_each(|_| formatter.write_char(fill))?;
        formatter.write_str(&decoded(&bytes))?;
        (before..padding).try_for_each(|_| formatter.write_char(fill))
    }
}

/// What `%.*s` prints.
#[track_caller]
pub(crate) fn printed(string: Ptr<u8>, limit: usize) -> Vec<u8> {
    const NULL: &[u8] = b"(null)";
    match string.is_null() {
        true if limit >= NULL.len() => NULL.to_vec(),
        false if limit > 0 => bytes_before(string, limit, |_| false).to_vec(),
        _ => Vec::new(),
    }
}

#[track_caller]
fn literal(text: &[u8]) -> Ptr<u8> {
    if let Some(&known) = literals().borrow().get(text) {
        return known;
    }
    let string = new_string(text, Kind::Static);
    literals().borrow_mut().insert(text.into(), string);
    string
}

/// A new block with `text` and a NUL.
#[track_caller]
pub(crate) fn new_string(text: &[u8], kind: Kind) -> Ptr<u8> {
    let address = heap::allocate(text.len() + 1, kind);
    heap::write(address, text.len()).copy_from_slice(text);
    Ptr::to(address)
}

/// At most `limit` bytes of `string`, up to its NUL or the first byte that `is_end`.
#[track_caller]
pub(crate) fn bytes_before(
    string: Ptr<u8>,
    limit: usize,
    mut is_end: impl FnMut(u8) -> bool,
) -> Ref<'static, [u8]> {
    let rest = heap::rest(string.address);
    let length = match rest.iter().take(limit).position(|&byte| byte == 0 || is_end(byte)) {
        Some(length) => length,
        None if limit <= rest.len() => limit,
        None => heap::refuse(format_args!("find the NUL of the string at"), string.address),
    };
    Ref::map(rest, |rest| &rest[..length])
}

/// Reads UTF-8 if it can, and otherwise Latin-1.
pub(crate) fn decoded(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes)
        .map_or_else(|_| bytes.iter().copied().map(char::from).collect(), Cow::from)
}
