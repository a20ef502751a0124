//! `>>`, and the other ways to read from a stream.

use super::state::{State, Stream};
use crate::arguments::Buffer;
use crate::cpp::shared_string::SharedString;
use crate::cpp::strings::{Edit, StringMut};
use crate::library::isspace;
use crate::library::numerals::Numeral;

mod sealed {
    /// The state of a stream whose spaces have been skipped.
    pub struct Input<'a>(pub(super) &'a mut super::State);

    pub trait Scan {
        fn scan(&mut self, input: Input);
    }
}

use sealed::{Input, Scan};

/// What [`Stream::scan`] takes: a number, a `bool`, a string, or a `u8`, which is a letter.
pub trait Extract: Scan {}

impl<T: Scan> Extract for T {}

impl State {
    fn take_while(&mut self, most: usize, test: impl Fn(u8) -> bool) -> Vec<u8> {
        std::iter::from_fn(|| self.take_if(&test)).take(most).collect()
    }

    /// Whether a read may start. If not, it has failed.
    fn starts(&mut self) -> bool {
        self.last_count = 0;
        self.has_failed |= self.is_at_end;
        !self.has_failed
    }

    fn starts_after_spaces(&mut self) -> bool {
        if self.starts() {
            self.take_while(usize::MAX, isspace);
        }
        self.starts()
    }

    /// A number that does not fit gives the nearest that does, and no number gives 0.
    fn number<T: Numeral>(&mut self) -> T {
        let base = match self.flags & Stream::BASEFIELD {
            Stream::HEX if T::IS_WHOLE => 16,
            Stream::OCT if T::IS_WHOLE => 8,
            _ => 10,
        };
        let is_digit = |it: u8| char::from(it).is_digit(base) || base == 16 && it | 32 == b'x';
        let signed_digits = |state: &mut Self| {
            [state.take_while(1, |it| b"+-".contains(&it)), state.take_while(usize::MAX, is_digit)]
                .concat()
        };
        let mut text = signed_digits(self);
        if !T::IS_WHOLE {
            if let Some(point) = self.take_if(|it| it == b'.') {
                text.push(point);
                text.extend(self.take_while(usize::MAX, is_digit));
            }
            if let Some(letter) =
                self.take_if(|it| it | 32 == b'e' && text.iter().any(u8::is_ascii_digit))
            {
                text.push(letter);
                text.extend(signed_digits(self));
            }
        }
        let number =
            T::read(&text, base).filter(|(_, length)| *length == text.len()).map(|it| it.0);
        self.has_failed |= !matches!(number, Some(Ok(_)));
        number.map_or(T::default(), |it| it.unwrap_or_else(|nearest| nearest))
    }

    /// At most `most` bytes up to `end`, which is taken too. It fails if it takes nothing.
    fn line(&mut self, end: u8, most: usize) -> Vec<u8> {
        let line = self.take_while(most, |it| it != end);
        let is_ended = self.take_if(|it| it == end).is_some();
        self.last_count = line.len() + usize::from(is_ended);
        self.has_failed |= self.last_count == 0 || !is_ended && !self.is_at_end;
        line
    }
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl Scan for $number {
            fn scan(&mut self, input: Input) {
                *self = input.0.number();
            }
        }
    )*};
}

numbers!(i16 u16 i32 u32 i64 u64 usize f32 f64);

impl Scan for bool {
    fn scan(&mut self, Input(state): Input) {
        if state.flags & Stream::BOOLALPHA != 0 {
            let word = state.take_while(usize::MAX, |it| it.is_ascii_lowercase());
            (*self, state.has_failed) = (word == b"true", word != b"true" && word != b"false");
        } else {
            let number: i64 = state.number();
            (*self, state.has_failed) = (number != 0, state.has_failed || number & !1 != 0);
        }
    }
}

impl Scan for u8 {
    fn scan(&mut self, input: Input) {
        *self = input.0.take().unwrap_or(*self);
    }
}

fn word(state: &mut State) -> Vec<u8> {
    let most = Some(std::mem::take(&mut state.width)).filter(|it| *it > 0).unwrap_or(usize::MAX);
    state.take_while(most, |it| !isspace(it))
}

impl Scan for String {
    fn scan(&mut self, input: Input) {
        self.edit(|bytes| *bytes = word(input.0));
    }
}

impl Scan for SharedString {
    fn scan(&mut self, input: Input) {
        self.edit(|bytes| *bytes = word(input.0));
    }
}

impl Stream {
    /// `>> target`
    #[track_caller]
    pub fn scan(self, target: &mut impl Extract) -> Self {
        self.changed(|state| {
            if state.starts_after_spaces() {
                target.scan(Input(state));
            }
        })
    }

    /// `>> buffer`, for an array of `char`.
    #[track_caller]
    pub fn scan_word(self, mut buffer: impl Buffer) -> Self {
        let mut found = String::new();
        if !self.scan(&mut found).fail() {
            buffer.put_string(0, found.into());
        }
        self
    }

    /// `>> std::ws`
    #[track_caller]
    pub fn skip_spaces(self) -> Self {
        self.changed(|state| _ = state.starts().then(|| state.take_while(usize::MAX, isspace)))
    }

    /// `get()`: the next byte, or -1.
    #[track_caller]
    pub fn take_byte(self) -> i32 {
        let mut byte = 0;
        if self.scan_byte(&mut byte).last_count() == 1 { byte.into() } else { -1 }
    }

    /// `get(letter)`
    #[track_caller]
    pub fn scan_byte(self, letter: &mut u8) -> Self {
        self.read_bytes(letter, 1)
    }

    /// The next byte, which stays to be read, or -1.
    #[track_caller]
    pub fn peek(self) -> i32 {
        let (state, mut next) = (&mut *self.state(), -1);
        if state.starts() {
            state.take_if(|byte| {
                next = byte.into();
                false
            });
        }
        next
    }

    /// `putback(letter)`
    #[track_caller]
    pub fn put_back(self, letter: u8) -> Self {
        self.changed(|state| {
            state.is_at_end = false;
            if state.starts() {
                state.put_back(letter);
            }
        })
    }

    /// Puts back the last byte that was read.
    #[track_caller]
    pub fn unget(self) -> Self {
        let last = self.state().last_byte.take();
        last.map_or_else(|| self.changed(|state| state.has_failed = true), |it| self.put_back(it))
    }

    /// Skips at most `count` bytes, up to and with `end`.
    #[track_caller]
    pub fn ignore(self, count: i64, end: i32) -> Self {
        self.changed(|state| {
            let count = if state.starts() { count } else { 0 };
            while (state.last_count as i64) < count
                && let Some(byte) = state.take()
            {
                state.last_count += 1;
                if i32::from(byte) == end {
                    break;
                }
            }
        })
    }

    /// `std::getline(stream, line)`
    #[track_caller]
    pub fn read_line(self, line: &mut impl StringMut) -> Self {
        self.read_until(line, b'\n')
    }

    /// `std::getline(stream, text, end)`
    #[track_caller]
    pub fn read_until(self, text: &mut impl StringMut, end: u8) -> Self {
        self.changed(|state| {
            if state.starts() {
                text.edit(|bytes| *bytes = state.line(end, usize::MAX));
            }
        })
    }

    /// `getline(buffer, size, end)`
    #[track_caller]
    pub fn read_line_into(self, mut buffer: impl Buffer, size: usize, end: u8) -> Self {
        let state = &mut *self.state();
        let line =
            if state.starts() { state.line(end, size.saturating_sub(1)) } else { Vec::new() };
        buffer.put_string(0, line);
        self
    }

    /// `read(buffer, count)`
    #[track_caller]
    pub fn read_bytes(self, mut buffer: impl Buffer, count: usize) -> Self {
        let state = &mut *self.state();
        if state.starts() {
            let bytes = state.take_while(count, |_| true);
            (state.last_count, state.has_failed) = (bytes.len(), bytes.len() < count);
            buffer.copy_in(0, &bytes);
        }
        self
    }

    /// `gcount()`: how many bytes the last read of a line or of bytes took.
    #[track_caller]
    pub fn last_count(self) -> i64 {
        self.state().last_count as i64
    }
}
