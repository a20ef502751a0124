//! Turns a format and its arguments into bytes.

use super::floats;
use super::specification::{Arguments, Specification};
use crate::arguments::bytes::WriteBytes;
use crate::library::errors::{errno, strerror};
use crate::memory::Ptr;
use crate::memory::strings::printed;

#[track_caller]
pub(super) fn render(mut format: &[u8], first: Ptr<u64>) -> Vec<u8> {
    let (mut output, mut arguments) = (Vec::new(), Arguments { first, taken: 0 });
    while let Some(start) = format.iter().position(|&byte| byte == b'%') {
        output.extend(&format[..start]);
        let whole = &format[start..];
        format = &whole[1..];
        let Some(specification) = Specification::parse(&mut format, &mut arguments) else {
            return output;
        };
        if !specification.convert(&mut arguments, &mut output) {
            output.extend(&whole[..whole.len() - format.len()]);
        }
    }
    output.extend(format);
    output
}

impl Specification {
    /// Says whether the letter is that of a conversion.
    #[track_caller]
    fn convert(&self, arguments: &mut Arguments, output: &mut Vec<u8>) -> bool {
        let limit = self.precision.unwrap_or(usize::MAX);
        match self.letter {
            b'%' => output.push(b'%'),
            b'm' => self.pad(&printed(strerror(errno().get()), limit), output),
            b'c' | b'C' => self.pad(&[arguments.take(self.position) as u8], output),
            b's' if self.size != 8 => {
                self.pad(&printed(Ptr::to(arguments.take(self.position)), limit), output);
            }
            b's' | b'S' => {
                self.pad(&narrowed(Ptr::to(arguments.take(self.position)), limit), output);
            }
            b'n' => {
                let count = (output.len() as u64).to_le_bytes();
                Ptr::<u8>::to(arguments.take(self.position)).copy_in(0, &count[..self.size]);
            }
            b'p' => match arguments.take(self.position) {
                0 => self.pad(b"(nil)", output),
                address => self.digits(&format!("{}0x", self.plus), format!("{address:x}"), output),
            },
            b'd' | b'i' | b'u' | b'o' | b'x' | b'X' | b'b' | b'B' => {
                self.integer(arguments.take(self.position), output);
            }
            b'f' | b'F' | b'e' | b'E' | b'g' | b'G' | b'a' | b'A' => {
                self.float(f64::from_bits(arguments.take(self.position)), output);
            }
            _ => return false,
        }
        true
    }

    fn pad(&self, bytes: &[u8], output: &mut Vec<u8>) {
        let spaces = std::iter::repeat_n(b' ', self.width.saturating_sub(bytes.len()));
        if self.is_left_aligned {
            output.extend(bytes.iter().copied().chain(spaces));
        } else {
            output.extend(spaces.chain(bytes.iter().copied()));
        }
    }

    /// How many characters the 0 flag asks for after `prefix`.
    fn zero_padded_length(&self, prefix: &str) -> usize {
        let is_padded = self.is_zero_padded && !self.is_left_aligned;
        if is_padded { self.width.saturating_sub(prefix.len()) } else { 0 }
    }

    /// Prints `digits` after enough zeros to make them `length` long.
    fn number(&self, prefix: &str, length: usize, digits: &str, output: &mut Vec<u8>) {
        let mut number =
            [prefix, &"0".repeat(length.saturating_sub(digits.len())), digits].concat();
        if self.letter.is_ascii_uppercase() {
            number.make_ascii_uppercase();
        }
        self.pad(number.as_bytes(), output);
    }

    fn digits(&self, prefix: &str, digits: String, output: &mut Vec<u8>) {
        let length = self.precision.unwrap_or(self.zero_padded_length(prefix));
        self.number(prefix, length, &digits, output);
    }

    fn integer(&self, slot: u64, output: &mut Vec<u8>) {
        let unused_bits = 64 - 8 * self.size;
        let signed = (slot << unused_bits) as i64 >> unused_bits;
        let unsigned = slot << unused_bits >> unused_bits;
        let marked = |prefix| if self.is_alternative && unsigned != 0 { prefix } else { "" };
        let (prefix, mut digits) = match self.letter {
            b'd' | b'i' if signed < 0 => ("-", signed.unsigned_abs().to_string()),
            b'd' | b'i' => (self.plus, signed.to_string()),
            b'o' => ("", format!("{}{unsigned:o}", marked("0"))),
            b'x' | b'X' => (marked("0x"), format!("{unsigned:x}")),
            b'b' | b'B' => (marked("0b"), format!("{unsigned:b}")),
            _ => ("", unsigned.to_string()),
        };
        let needs_a_zero = self.letter == b'o' && self.is_alternative;
        if unsigned == 0 && self.precision == Some(0) && !needs_a_zero {
            digits.clear();
        }
        self.digits(prefix, digits, output);
    }

    fn float(&self, value: f64, output: &mut Vec<u8>) {
        let sign = if value.is_sign_negative() { "-" } else { self.plus };
        if !value.is_finite() {
            return self.number(sign, 0, if value.is_nan() { "nan" } else { "inf" }, output);
        }
        let (size, precision) = (value.abs(), self.precision.unwrap_or(6));
        let (base, digits) = match self.letter.to_ascii_lowercase() {
            b'f' => ("", floats::fixed(size, precision)),
            b'e' => ("", floats::scientific(size, precision)),
            b'g' => ("", floats::general(size, precision, self.is_alternative)),
            _ => ("0x", floats::hexadecimal(size, self.precision)),
        };
        let (prefix, digits) = ([sign, base].concat(), digits.joined(self.is_alternative));
        self.number(&prefix, self.zero_padded_length(&prefix), &digits, output);
    }
}

/// At most `limit` characters of a wide string. The "C" locale has one byte for each.
#[track_caller]
fn narrowed(string: Ptr<u32>, limit: usize) -> Vec<u8> {
    if string.is_null() {
        return printed(Ptr::NULL, limit);
    }
    let mut bytes = Vec::new();
    while bytes.len() < limit && string.at(bytes.len()).get() != 0 {
        bytes.push(string.at(bytes.len()).get() as u8);
    }
    bytes
}
