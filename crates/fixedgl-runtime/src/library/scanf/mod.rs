//! The `scanf` family.

mod field;
mod scanner;

use super::files::{File, STDIN};
use crate::arguments::{Target, Text};
use scanner::scan;

/// As [`fscanf`], from [`STDIN`].
#[track_caller]
pub fn scanf(format: impl Text, targets: &mut [&mut dyn Target]) -> i32 {
    fscanf(STDIN, format, targets)
}

/// Reads a file by a format. Returns how many targets got a value, or -1 if the file ended first.
#[track_caller]
pub fn fscanf(file: File, format: impl Text, targets: &mut [&mut dyn Target]) -> i32 {
    let format = format.view().to_vec();
    scan(&mut *file.stream(), &format, targets)
}

/// As [`fscanf`], from a string.
///
/// ```
/// use fixedgl_runtime::*;
///
/// let (mut count, mut word) = (0, [0_u8; 8]);
/// assert_eq!(sscanf("3 pears", "%d %7s", &mut [&mut count, &mut word]), 2);
/// assert_eq!((count, text(&word)), (3, "pears".into()));
/// ```
#[track_caller]
pub fn sscanf(string: impl Text, format: impl Text, targets: &mut [&mut dyn Target]) -> i32 {
    let (string, format) = (string.view().to_vec(), format.view().to_vec());
    scan(&mut string.as_slice(), &format, targets)
}
