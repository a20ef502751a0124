//! Follows a format through the input.

use super::field::{Field, Input};
use crate::arguments::Target;
use crate::library::ctype::is_space;
use crate::library::directive::{integer_size, number, position, skip};
use crate::library::files::EOF;
use crate::library::numerals::{self, as_long, as_unsigned_long};

/// Why the format was not followed to its end.
enum Stop {
    EndOfInput,
    Mismatch,
}

struct Scanner<'a> {
    input: &'a mut dyn Input,
    consumed: usize,
}

#[track_caller]
pub(super) fn scan(
    input: &mut dyn Input,
    mut format: &[u8],
    targets: &mut [&mut dyn Target],
) -> i32 {
    let mut scanner = Scanner { input, consumed: 0 };
    let (mut assigned, mut used) = (0, 0);
    while !format.is_empty() {
        match scanner.follow(&mut format) {
            Ok(None) => {}
            Ok(Some(value)) => {
                used += 1;
                let number = value.position.unwrap_or(used);
                let Some(target) = targets.get_mut(number - 1) else {
                    panic!("the format needs target {number}, which was not given")
                };
                target.receive(&value.bytes);
                assigned += i32::from(value.is_counted);
            }
            Err(Stop::EndOfInput) if assigned == 0 => return EOF,
            Err(_) => break,
        }
    }
    assigned
}

/// What a conversion has for a target.
struct Value {
    bytes: Vec<u8>,
    position: Option<usize>,
    is_counted: bool,
}

impl Scanner<'_> {
    /// Takes one directive off `format`.
    fn follow(&mut self, format: &mut &[u8]) -> Result<Option<Value>, Stop> {
        match *format.split_off_first().ok_or(Stop::Mismatch)? {
            b'%' if skip(format, b"%") => {
                self.skip_space();
                self.expect(b'%')?;
            }
            b'%' => return self.convert(format),
            byte if is_space(&byte) => self.skip_space(),
            byte => self.expect(byte)?,
        }
        Ok(None)
    }

    fn advance(&mut self) {
        self.input.advance();
        self.consumed += 1;
    }

    fn skip_space(&mut self) {
        while self.input.peek().as_ref().is_some_and(is_space) {
            self.advance();
        }
    }

    fn expect(&mut self, byte: u8) -> Result<(), Stop> {
        let is_next = self.input.peek().ok_or(Stop::EndOfInput)? == byte;
        is_next.then(|| self.advance()).ok_or(Stop::Mismatch)
    }

    fn convert(&mut self, format: &mut &[u8]) -> Result<Option<Value>, Stop> {
        let position = position(format);
        let is_kept = !skip(format, b"*");
        let (width, size) = (number(format), integer_size(format));
        let letter = *format.split_off_first().ok_or(Stop::Mismatch)?;
        let bytes = if letter == b'n' {
            (self.consumed as u64).to_le_bytes()[..size].to_vec()
        } else {
            if !matches!(letter, b'c' | b'[') {
                self.skip_space();
            }
            self.input.peek().ok_or(Stop::EndOfInput)?;
            let usual_width = if letter == b'c' { 1 } else { usize::MAX };
            let mut field = Field::new(self.input, if width == 0 { usual_width } else { width });
            let bytes = read(&mut field, letter, size, format);
            self.consumed += field.taken.len();
            bytes.ok_or(Stop::Mismatch)?
        };
        Ok(is_kept.then_some(Value { bytes, position, is_counted: letter != b'n' }))
    }
}

/// The bytes of the C value that the conversion `letter` makes of a field.
fn read(field: &mut Field, letter: u8, size: usize, format: &mut &[u8]) -> Option<Vec<u8>> {
    let string = |field: &Field| [&field.taken[..], &[0]].concat();
    match letter {
        b'c' => field.take_while(|_| true).then(|| field.taken.clone()),
        b's' => field.take_while(|byte| !is_space(byte)).then(|| string(field)),
        b'[' => {
            let set = set(format)?;
            field.take_while(|&byte| set[usize::from(byte)]).then(|| string(field))
        }
        b'p' if field.take_word(b"(nil)") => Some(vec![0; 8]),
        b'p' => integer(field, 16, false, 8),
        b'd' => integer(field, 10, true, size),
        b'i' => integer(field, 0, true, size),
        b'u' => integer(field, 10, false, size),
        b'o' => integer(field, 8, false, size),
        b'x' | b'X' => integer(field, 16, false, size),
        b'f' | b'F' | b'e' | b'E' | b'g' | b'G' | b'a' | b'A' if field.take_float() => match size {
            8 => Some(numerals::float::<f64>(&field.taken)?.0.to_le_bytes().into()),
            _ => Some((numerals::float::<f32>(&field.taken)?.0 as f32).to_le_bytes().into()),
        },
        _ => None,
    }
}

fn integer(field: &mut Field, base: u32, is_signed: bool, size: usize) -> Option<Vec<u8>> {
    field.take_integer(base);
    let (value, _) = numerals::integer(&field.taken, base)?;
    let bytes = match is_signed {
        true => as_long(value).unwrap_or_else(|limit| limit).to_le_bytes(),
        false => as_unsigned_long(value).unwrap_or_else(|limit| limit).to_le_bytes(),
    };
    Some(bytes[..size].to_vec())
}

/// Takes what follows a `[` off `format`, and says of each byte whether it is in the set.
fn set(format: &mut &[u8]) -> Option<[bool; 256]> {
    let is_inverted = skip(format, b"^");
    // A bracket that comes first is a member.
    let end = 1 + format.get(1..)?.iter().position(|&byte| byte == b']')?;
    let members = &format[..end];
    *format = &format[end + 1..];
    let mut set = [is_inverted; 256];
    for (index, &member) in members.iter().enumerate() {
        let range = match (members[..index].last(), member, members.get(index + 1)) {
            (Some(&low), b'-', Some(&high)) if low <= high => low..=high,
            _ => member..=member,
        };
        range.for_each(|byte| set[usize::from(byte)] = !is_inverted);
    }
    Some(set)
}
