//! What the formats of `printf` and `scanf` share. Each function takes what it reads off `format`.

/// Says whether `expected` was next.
pub(super) fn skip(format: &mut &[u8], expected: &[u8]) -> bool {
    format.strip_prefix(expected).map(|rest| *format = rest).is_some()
}

/// Decimal digits, as far as an `int` goes. With none it is 0.
pub(super) fn number(format: &mut &[u8]) -> usize {
    let mut value = 0_i32;
    while let [digit @ b'0'..=b'9', rest @ ..] = *format {
        value = value.saturating_mul(10).saturating_add((digit - b'0').into());
        *format = rest;
    }
    value as usize
}

/// The `2$` that names an argument.
pub(super) fn position(format: &mut &[u8]) -> Option<usize> {
    let mut rest = *format;
    let position = number(&mut rest);
    (position > 0 && skip(&mut rest, b"$")).then(|| {
        *format = rest;
        position
    })
}

/// A length modifier, as the size of the integer that it names.
pub(super) fn integer_size(format: &mut &[u8]) -> usize {
    let (length, size) = match format {
        [b'h', b'h', ..] => (2, 1),
        [b'h', ..] => (1, 2),
        [b'l', b'l', ..] => (2, 8),
        [b'l' | b'L' | b'q' | b'j' | b'z' | b'Z' | b't', ..] => (1, 8),
        _ => (0, 4),
    };
    *format = &format[length..];
    size
}
