//! `<errno.h>`, with Linux's numbers.

use crate::integer::int;
use crate::lasting::lasting;
use crate::memory::heap::{self, Kind};
use crate::memory::{Plain, Ptr};
use fixedgl::args::Integer;
use std::io::{self, ErrorKind};

const EIO: i32 = 5;
pub(super) const EBADF: i32 = 9;
pub(super) const EINVAL: i32 = 22;
pub(super) const ERANGE: i32 = 34;

/// For systems whose own error numbers and messages differ from Linux's.
const COMMON: [(i32, Option<ErrorKind>, &str); 15] = [
    (0, None, "Success"),
    (2, Some(ErrorKind::NotFound), "No such file or directory"),
    (EIO, None, "Input/output error"),
    (EBADF, None, "Bad file descriptor"),
    (12, Some(ErrorKind::OutOfMemory), "Cannot allocate memory"),
    (13, Some(ErrorKind::PermissionDenied), "Permission denied"),
    (17, Some(ErrorKind::AlreadyExists), "File exists"),
    (20, Some(ErrorKind::NotADirectory), "Not a directory"),
    (21, Some(ErrorKind::IsADirectory), "Is a directory"),
    (EINVAL, Some(ErrorKind::InvalidInput), "Invalid argument"),
    (28, Some(ErrorKind::StorageFull), "No space left on device"),
    (29, Some(ErrorKind::NotSeekable), "Illegal seek"),
    (33, None, "Numerical argument out of domain"),
    (ERANGE, None, "Numerical result out of range"),
    (39, Some(ErrorKind::DirectoryNotEmpty), "Directory not empty"),
];

lasting! {
    fn variable() -> Ptr<i32> = Ptr::to(heap::allocate(i32::SIZE, Kind::Static));
}

/// The address of `errno`.
pub fn errno() -> Ptr<i32> {
    *variable().borrow()
}

/// The message for a value of `errno`.
pub fn strerror(number: impl Integer) -> Ptr<u8> {
    Ptr::text(message(int(number)))
}

pub(super) fn message(number: i32) -> String {
    match COMMON.iter().find(|row| row.0 == number) {
        Some(row) => row.2.into(),
        None if cfg!(target_os = "linux") => {
            let words = io::Error::from_raw_os_error(number).to_string();
            words.split(" (os error").next().unwrap_or_default().into()
        }
        None => format!("Unknown error {number}"),
    }
}

/// The value, or `None` with `errno` set.
pub(super) fn noted<T>(result: io::Result<T>) -> Option<T> {
    let note = |error: io::Error| {
        let listed = COMMON.iter().find(|row| row.1 == Some(error.kind())).map_or(EIO, |row| row.0);
        errno().set(error.raw_os_error().filter(|_| cfg!(target_os = "linux")).unwrap_or(listed));
    };
    result.map_err(note).ok()
}
