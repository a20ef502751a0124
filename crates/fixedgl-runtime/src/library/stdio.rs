//! Reading and writing files, without a format. `EOF` is -1.

use super::errors::{EINVAL, errno, message};
use super::files::{EOF, File, STDERR, STDIN, STDOUT, status};
use crate::arguments::{Buffer, Source, Text};
use crate::integer::{byte, int, long, size};
use fixedgl::args::Integer;
use std::io::SeekFrom;

/// Reads up to `count` elements, and returns how many it got whole.
#[track_caller]
pub fn fread(
    mut buffer: impl Buffer,
    element_size: impl Integer,
    count: impl Integer,
    file: File,
) -> usize {
    let bytes = file.stream().take(size(element_size).saturating_mul(size(count)));
    buffer.copy_in(0, &bytes);
    bytes.len() / size(element_size).max(1)
}

/// Writes `count` elements, and returns how many it wrote.
#[track_caller]
pub fn fwrite(
    source: impl Source,
    element_size: impl Integer,
    count: impl Integer,
    file: File,
) -> usize {
    let bytes = source.copy_out(0, size(element_size).saturating_mul(size(count)));
    if !bytes.is_empty() && file.stream().write(&bytes) { size(count) } else { 0 }
}

/// The next byte, or `EOF`.
#[track_caller]
pub fn fgetc(file: File) -> i32 {
    file.stream().take_byte().map_or(EOF, i32::from)
}

/// The same as [`fgetc`].
#[track_caller]
pub fn getc(file: File) -> i32 {
    fgetc(file)
}

/// The next byte of [`STDIN`], or `EOF`.
pub fn getchar() -> i32 {
    fgetc(STDIN)
}

/// Puts a byte back to be read next, and returns it. `EOF` is not put back.
#[track_caller]
pub fn ungetc(character: impl Integer, file: File) -> i32 {
    if int(character) == EOF {
        return EOF;
    }
    file.stream().put_back(byte(character));
    byte(character).into()
}

/// Writes a byte, and returns it or `EOF`.
#[track_caller]
pub fn fputc(character: impl Integer, file: File) -> i32 {
    if file.stream().write(&[byte(character)]) { byte(character).into() } else { EOF }
}

/// The same as [`fputc`].
#[track_caller]
pub fn putc(character: impl Integer, file: File) -> i32 {
    fputc(character, file)
}

/// Writes a byte to [`STDOUT`], and returns it or `EOF`.
pub fn putchar(character: impl Integer) -> i32 {
    fputc(character, STDOUT)
}

/// Writes a string, and returns 1 or `EOF`.
#[track_caller]
pub fn fputs(string: impl Text, file: File) -> i32 {
    let bytes = string.view().to_vec();
    if file.stream().write(&bytes) { 1 } else { EOF }
}

/// Writes a string and a newline to [`STDOUT`], and returns their length or `EOF`.
#[track_caller]
pub fn puts(string: impl Text) -> i32 {
    let line = [&*string.view(), b"\n"].concat();
    if STDOUT.stream().write(&line) { line.len() as i32 } else { EOF }
}

/// Reads a line with its newline, or as much as leaves room for a NUL in `capacity` bytes.
/// Returns `false`, and leaves the buffer alone, where C returns null.
#[track_caller]
pub fn fgets(mut buffer: impl Buffer, capacity: impl Integer, file: File) -> bool {
    let Ok(limit) = usize::try_from(i64::from(int(capacity)) - 1) else { return false };
    let line = file.stream().take_line(limit);
    let has_read = !line.is_empty() || limit == 0;
    if has_read {
        buffer.put_string(0, line);
    }
    has_read
}

/// Reads a line of [`STDIN`] without its newline. Returns `false` where C returns null.
#[track_caller]
pub fn gets(mut buffer: impl Buffer) -> bool {
    let mut line = STDIN.stream().take_line(usize::MAX);
    let has_read = !line.is_empty();
    if has_read {
        line.pop_if(|last| *last == b'\n');
        buffer.put_string(0, line);
    }
    has_read
}

/// Moves to `offset` from the start (0), the current position (1) or the end (2). Returns 0, or -1.
#[track_caller]
pub fn fseek(file: File, offset: impl Integer, whence: impl Integer) -> i32 {
    let place = match (int(whence), long(offset)) {
        (0, offset @ 0..) => SeekFrom::Start(offset as u64),
        (1, offset) => SeekFrom::Current(offset),
        (2, offset) => SeekFrom::End(offset),
        _ => {
            errno().set(EINVAL);
            return EOF;
        }
    };
    status(file.stream().seek(place))
}

/// The current position, or -1.
#[track_caller]
pub fn ftell(file: File) -> i64 {
    file.stream().position().map_or(-1, |position| position as i64)
}

/// Moves to the start, and forgets any error.
#[track_caller]
pub fn rewind(file: File) {
    fseek(file, 0, 0);
    clearerr(file);
}

/// 1 if a read has met the end of the file, and otherwise 0.
#[track_caller]
pub fn feof(file: File) -> i32 {
    file.stream().is_at_end.into()
}

/// 1 if a read or a write has failed, and otherwise 0.
#[track_caller]
pub fn ferror(file: File) -> i32 {
    file.stream().has_failed.into()
}

/// Clears what [`feof`] and [`ferror`] report.
#[track_caller]
pub fn clearerr(file: File) {
    let mut stream = file.stream();
    (stream.is_at_end, stream.has_failed) = (false, false);
}

/// Writes `prefix` and the message for `errno` to [`STDERR`].
#[track_caller]
pub fn perror(prefix: impl Text) {
    let prefix = if prefix.is_null_pointer() { Vec::new() } else { prefix.view().to_vec() };
    let separator = if prefix.is_empty() { "" } else { ": " };
    let words = format!("{separator}{}\n", message(errno().get()));
    STDERR.stream().write(&[prefix, words.into_bytes()].concat());
}
