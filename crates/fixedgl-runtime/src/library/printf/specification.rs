//! One conversion of a format, from its `%` to its letter.

use crate::library::directive::{integer_size, number, position, skip};
use crate::memory::{Plain, Ptr, heap};

/// A `va_list`.
pub(super) struct Arguments {
    pub(super) first: Ptr<u64>,
    pub(super) taken: usize,
}

impl Arguments {
    /// The one at `position`, which counts from 1, or else the next.
    #[track_caller]
    pub(super) fn take(&mut self, position: Option<usize>) -> u64 {
        self.taken += usize::from(position.is_none());
        let number = position.unwrap_or(self.taken);
        match heap::try_read(self.first.at(number - 1).address, u64::SIZE) {
            Some(bytes) => u64::load(&bytes),
            None => panic!("the format needs argument {number}, which was not given"),
        }
    }
}

#[derive(Default)]
pub(super) struct Specification {
    /// The argument that `%2$d` names.
    pub(super) position: Option<usize>,
    pub(super) is_left_aligned: bool,
    pub(super) is_zero_padded: bool,
    pub(super) is_alternative: bool,
    /// What a number has where a negative one has its minus.
    pub(super) plus: &'static str,
    pub(super) width: usize,
    pub(super) precision: Option<usize>,
    /// The size of an integer, in bytes.
    pub(super) size: usize,
    pub(super) letter: u8,
}

impl Specification {
    /// Takes what follows a `%` off `format`. `None` if that ends too soon.
    #[track_caller]
    pub(super) fn parse(format: &mut &[u8], arguments: &mut Arguments) -> Option<Self> {
        let mut parsed = Self { position: position(format), ..Self::default() };
        loop {
            match format.first()? {
                b'-' => parsed.is_left_aligned = true,
                b'0' => parsed.is_zero_padded = true,
                b'#' => parsed.is_alternative = true,
                b'+' => parsed.plus = "+",
                b' ' if parsed.plus.is_empty() => parsed.plus = " ",
                b' ' | b'\'' | b'I' => {}
                _ => break,
            }
            format.split_off_first();
        }
        let width = amount(format, arguments);
        parsed.is_left_aligned |= width < 0;
        parsed.width = width.unsigned_abs() as usize;
        if skip(format, b".") {
            parsed.precision = usize::try_from(amount(format, arguments)).ok();
        }
        parsed.size = integer_size(format);
        parsed.letter = *format.split_off_first()?;
        Some(parsed)
    }
}

/// A width or a precision.
#[track_caller]
fn amount(format: &mut &[u8], arguments: &mut Arguments) -> i32 {
    if skip(format, b"*") { arguments.take(position(format)) as i32 } else { number(format) as i32 }
}
