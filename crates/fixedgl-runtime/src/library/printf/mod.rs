//! The `printf` family. They take a `va_list`, as [`args!`](crate::args) makes, and so stand for
//! the `vprintf` family too.

mod floats;
mod render;
mod specification;

use super::files::{EOF, File, STDOUT};
use crate::arguments::{Buffer, Text, VariadicArgument};
use crate::integer::size;
use crate::memory::Ptr;
use crate::memory::strings::decoded;
use fixedgl::args::Integer;

#[track_caller]
fn rendered(format: impl Text, arguments: Ptr<u64>) -> Vec<u8> {
    let format = format.view().to_vec();
    render::render(&format, arguments)
}

/// Prints to [`STDOUT`], and returns how many bytes that was, or -1.
#[track_caller]
pub fn printf(format: impl Text, arguments: Ptr<u64>) -> i32 {
    fprintf(STDOUT, format, arguments)
}

/// Prints to a file, and returns how many bytes that was, or -1.
#[track_caller]
pub fn fprintf(file: File, format: impl Text, arguments: Ptr<u64>) -> i32 {
    let bytes = rendered(format, arguments);
    if file.stream().write(&bytes) { bytes.len() as i32 } else { EOF }
}

/// Prints into a buffer, and returns how many bytes come before the NUL.
#[track_caller]
pub fn sprintf(buffer: impl Buffer, format: impl Text, arguments: Ptr<u64>) -> i32 {
    snprintf(buffer, usize::MAX, format, arguments)
}

/// Prints as much as fits in `capacity` bytes with a NUL, and returns the length of the whole.
#[track_caller]
pub fn snprintf(
    mut buffer: impl Buffer,
    capacity: impl Integer,
    format: impl Text,
    arguments: Ptr<u64>,
) -> i32 {
    let mut bytes = rendered(format, arguments);
    let length = bytes.len();
    if let Some(room) = size(capacity).checked_sub(1) {
        bytes.truncate(room);
        buffer.put_string(0, bytes);
    }
    length as i32
}

/// One value as `printf` prints it, for the conversions that `format!` lacks.
///
/// ```
/// assert_eq!(fixedgl_runtime::formatted("%8.3g", 12345.0), "1.23e+04");
/// ```
#[track_caller]
pub fn formatted(specification: &str, value: impl VariadicArgument) -> String {
    decoded(&rendered(specification, *crate::args![value])).into_owned()
}
