//! `<<`, and the other ways to write to a stream.

use super::state::{Device, Stream};
use crate::arguments::Source;
use crate::library::{fflush, formatted};

mod sealed {
    pub trait Spell {
        fn spelled(self, flags: i32, precision: i32) -> String;
    }
}

use sealed::Spell;

/// What [`Stream::put`] takes: a number or a `bool`.
pub trait Insert: Spell {}

impl<T: Spell> Insert for T {}

impl Spell for bool {
    fn spelled(self, flags: i32, precision: i32) -> String {
        if flags & Stream::BOOLALPHA != 0 {
            self.to_string()
        } else {
            i32::from(self).spelled(flags, precision)
        }
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Spell for $integer {
            fn spelled(self, flags: i32, _precision: i32) -> String {
                match flags & Stream::BASEFIELD {
                    Stream::HEX if flags & Stream::UPPERCASE != 0 => format!("{self:X}"),
                    Stream::HEX => format!("{self:x}"),
                    Stream::OCT => format!("{self:o}"),
                    _ if flags & Stream::SHOWPOS != 0 && Self::MIN != 0 => format!("{self:+}"),
                    _ => self.to_string(),
                }
            }
        }
    )*};
}

integers!(i16 u16 i32 u32 i64 u64 usize);

impl Spell for f64 {
    fn spelled(self, flags: i32, precision: i32) -> String {
        let when = |flag: i32, text| if flags & flag != 0 { text } else { "" };
        let letter = match (flags & Stream::FLOATFIELD, flags & Stream::UPPERCASE != 0) {
            (Stream::FIXED, _) => 'f',
            (Stream::SCIENTIFIC, is_upper) => {
                if is_upper {
                    'E'
                } else {
                    'e'
                }
            }
            (_, is_upper) => {
                if is_upper {
                    'G'
                } else {
                    'g'
                }
            }
        };
        let (sign, point) = (when(Stream::SHOWPOS, "+"), when(Stream::SHOWPOINT, "#"));
        formatted(
            &format!("%{sign}{point}.{}{letter}", if precision < 0 { 6 } else { precision }),
            self,
        )
    }
}

impl Spell for f32 {
    fn spelled(self, flags: i32, precision: i32) -> String {
        f64::from(self).spelled(flags, precision)
    }
}

impl Stream {
    #[track_caller]
    fn padded(self, bytes: &[u8]) -> Self {
        self.changed(|state| {
            let padding =
                vec![state.fill; std::mem::take(&mut state.width).saturating_sub(bytes.len())];
            let is_left = state.flags & Self::ADJUSTFIELD == Self::LEFT;
            state.write(&if is_left { [bytes, &padding] } else { [&padding, bytes] }.concat());
        })
    }

    /// `<< number`
    #[track_caller]
    pub fn put(self, number: impl Insert) -> Self {
        let (flags, precision) = {
            let state = self.state();
            (state.flags, state.precision)
        };
        self.put_str(&number.spelled(flags, precision))
    }

    /// `<< text`
    #[track_caller]
    pub fn put_str(self, text: &str) -> Self {
        self.padded(text.as_bytes())
    }

    /// `<< letter`
    #[track_caller]
    pub fn put_char(self, letter: u8) -> Self {
        self.padded(&[letter])
    }

    /// `<< other.rdbuf()`: all that is left to read of `other`.
    #[track_caller]
    pub fn put_rest(self, other: Self) -> Self {
        let mut rest = Vec::new();
        other.changed(|state| {
            let was_at_end = state.is_at_end;
            rest.extend(std::iter::from_fn(|| state.take()));
            state.is_at_end = was_at_end;
        });
        self.changed(|state| {
            state.write(&rest);
            state.has_failed |= rest.is_empty();
        })
    }

    /// `write(bytes, count)`
    #[track_caller]
    pub fn write_bytes(self, bytes: impl Source, count: usize) -> Self {
        self.changed(|state| state.write(&bytes.copy_out(0, count)))
    }

    /// `<< std::endl`
    #[track_caller]
    pub fn endl(self) -> Self {
        self.changed(|state| state.write(b"\n")).flush()
    }

    /// `<< std::flush`
    #[track_caller]
    pub fn flush(self) -> Self {
        self.changed(|state| {
            if let Device::File(file) = state.device {
                state.has_failed |= fflush(file) != 0;
            }
        })
    }
}
