//! The characters of one conversion. As in C, they stay consumed even if they are not a number.

use crate::library::stream::Stream;

pub(super) trait Input {
    fn peek(&mut self) -> Option<u8>;
    fn advance(&mut self);
}

impl Input for &[u8] {
    fn peek(&mut self) -> Option<u8> {
        self.first().copied()
    }

    fn advance(&mut self) {
        self.split_off_first();
    }
}

impl Input for Stream {
    fn peek(&mut self) -> Option<u8> {
        Stream::peek(self)
    }

    fn advance(&mut self) {
        self.take_byte();
    }
}

pub(super) struct Field<'a> {
    input: &'a mut dyn Input,
    width: usize,
    pub(super) taken: Vec<u8>,
}

impl<'a> Field<'a> {
    pub(super) fn new(input: &'a mut dyn Input, width: usize) -> Self {
        Self { input, width, taken: Vec::new() }
    }

    fn take_if(&mut self, is_wanted: impl Fn(&u8) -> bool) -> bool {
        let next = if self.taken.len() < self.width { self.input.peek() } else { None };
        let Some(byte) = next.filter(is_wanted) else { return false };
        self.taken.push(byte);
        self.input.advance();
        true
    }

    /// Says whether it took any.
    pub(super) fn take_while(&mut self, is_wanted: impl Fn(&u8) -> bool) -> bool {
        let before = self.taken.len();
        while self.take_if(&is_wanted) {}
        self.taken.len() > before
    }

    fn take_one_of(&mut self, set: &[u8]) -> bool {
        self.take_if(|byte| set.contains(&byte.to_ascii_lowercase()))
    }

    pub(super) fn take_word(&mut self, word: &[u8]) -> bool {
        word.iter().all(|&letter| self.take_one_of(&[letter]))
    }

    fn take_digits(&mut self, base: u32) -> bool {
        self.take_while(|&byte| char::from(byte).is_digit(base))
    }

    pub(super) fn take_integer(&mut self, base: u32) {
        self.take_one_of(b"+-");
        let has_zero = self.take_one_of(b"0");
        let base = match base {
            0 | 16 if has_zero && self.take_one_of(b"x") => 16,
            0 if has_zero => 8,
            0 => 10,
            _ => base,
        };
        self.take_digits(base);
    }

    /// Says whether what it took may be a float.
    pub(super) fn take_float(&mut self) -> bool {
        self.take_one_of(b"+-");
        if self.take_one_of(b"n") {
            return self.take_word(b"an");
        }
        if self.take_one_of(b"i") {
            return self.take_word(b"nf") && (!self.take_one_of(b"i") || self.take_word(b"nity"));
        }
        let has_zero = self.take_one_of(b"0");
        let has_room = self.taken.len() + 1 < self.width;
        let is_hexadecimal = has_zero && has_room && self.take_one_of(b"x");
        let (base, exponent) = if is_hexadecimal { (16, b"p") } else { (10, b"e") };
        let has_whole = self.take_digits(base) || (has_zero && !is_hexadecimal);
        let has_point = self.take_one_of(b".");
        let has_digits = self.take_digits(base) || has_whole;
        if has_digits && self.take_one_of(exponent) {
            self.take_one_of(b"+-");
            self.take_digits(10);
        }
        has_digits || has_point
    }
}
