//! A `std::string` in C's memory.

use crate::lasting::lasting;
use crate::memory::plain::stored_as;
use std::collections::HashMap;
use std::fmt;
use std::ops::Deref;

#[derive(Default)]
struct Texts {
    all: Vec<&'static str>,
    numbers: HashMap<&'static str, u64>,
}

lasting! {
    fn texts() -> Texts = Texts::default();
}

/// A string that is `Copy`, and so can be behind a [`Ptr`](crate::Ptr). It derefs to `str`.
///
/// Each different text that one has ever held is kept until the program ends. It belongs to the
/// thread that made it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct SharedString(u64);

impl SharedString {
    /// The empty string.
    pub const EMPTY: Self = Self(0);

    /// A string of `text`.
    pub fn new(text: &str) -> Self {
        let Texts { all, numbers } = &mut *texts().borrow_mut();
        match numbers.get(text) {
            _ if text.is_empty() => Self::EMPTY,
            Some(&number) => Self(number),
            None => {
                let kept: &str = String::leak(text.into());
                all.push(kept);
                numbers.insert(kept, all.len() as u64);
                Self(all.len() as u64)
            }
        }
    }

    /// Its text.
    #[track_caller]
    pub fn as_str(self) -> &'static str {
        let Some(index) = self.0.checked_sub(1) else { return "" };
        let found =
            usize::try_from(index).ok().and_then(|it| texts().borrow().all.get(it).copied());
        found.expect("these bytes do not hold a string of this thread's")
    }

    pub(super) fn change<R>(&mut self, change: impl FnOnce(&mut String) -> R) -> R {
        let mut text = self.as_str().to_owned();
        let result = change(&mut text);
        *self = Self::new(&text);
        result
    }

    /// As [`String::push_str`].
    pub fn push_str(&mut self, text: &str) {
        self.change(|it| it.push_str(text));
    }

    /// As [`String::push`].
    pub fn push(&mut self, letter: char) {
        self.change(|it| it.push(letter));
    }

    /// As [`String::pop`].
    pub fn pop(&mut self) -> Option<char> {
        self.change(String::pop)
    }

    /// As [`String::clear`].
    pub fn clear(&mut self) {
        *self = Self::EMPTY;
    }
}

stored_as!(u64, [] SharedString, Self::EMPTY, Self, |string: Self| string.0);

impl Deref for SharedString {
    type Target = str;
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Display for SharedString {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}

impl fmt::Debug for SharedString {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}

/// A `c_str()` that is kept: a copy that lasts as a [`SharedString`]'s does.
pub fn lasting_text(text: &str) -> &'static str {
    SharedString::new(text).as_str()
}
