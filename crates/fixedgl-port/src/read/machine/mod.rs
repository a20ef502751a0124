//! The kind of machine that a program was written for, and what that changes.
//!
//! Pointers always have 64 bits. [`spelling`] edits the text before clang sees it, and [`calls`]
//! the tree afterwards.

mod calls;
mod checked;
mod evidence;
mod spelling;

pub(super) use self::calls::adjust;
pub(super) use self::spelling::{add_main, prepare};
