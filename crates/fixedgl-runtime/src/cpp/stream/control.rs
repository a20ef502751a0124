//! Opening a stream, its settings, and its errors.

use super::state::{Device, Stream};
use crate::library::{fclose, fopen, fseek, ftell};
use crate::memory::strings::decoded;

macro_rules! constants {
    ($($name:ident = $value:expr),*) => {$(
        #[doc = "`std::ios`'s constant of this name, in lower case."]
        pub const $name: i32 = $value;
    )*};
}

fn text_device(text: &str) -> Device {
    Device::Text { bytes: text.into(), read: 0, written: 0 }
}

impl Stream {
    constants! {
        APP = 1, ATE = 2, BINARY = 4, IN = 8, OUT = 16, TRUNC = 32,
        BEG = 0, CUR = 1, END = 2,
        BOOLALPHA = 1, DEC = 2, FIXED = 4, HEX = 8, LEFT = 32, OCT = 64, RIGHT = 128, SCIENTIFIC = 256,
        SHOWPOINT = 1024, SHOWPOS = 2048, UPPERCASE = 16384,
        BASEFIELD = Self::DEC | Self::HEX | Self::OCT,
        ADJUSTFIELD = Self::LEFT | Self::RIGHT,
        FLOATFIELD = Self::FIXED | Self::SCIENTIFIC
    }

    /// An empty string stream, or a file stream that is not open yet.
    pub fn new() -> Self {
        Self::of_text("")
    }

    /// A string stream that starts with `text`.
    pub fn of_text(text: &str) -> Self {
        Self::on(text_device(text))
    }

    /// A file stream. If the file does not open, the stream has [failed](Self::fail).
    pub fn file(path: &str, mode: i32) -> Self {
        Self::on(Device::Closed).open(path, mode)
    }

    /// Opens a file as [`fopen`] finds it. `mode` is made of [`IN`](Self::IN) and the like.
    #[track_caller]
    pub fn open(self, path: &str, mode: i32) -> Self {
        let has = |flag| mode & flag != 0;
        let letters = match (has(Self::IN), has(Self::OUT), has(Self::TRUNC), has(Self::APP)) {
            (true, _, _, true) => "a+",
            (false, _, _, true) => "a",
            (true, true, true, _) => "w+",
            (true, true, ..) => "r+",
            (true, ..) => "r",
            (false, ..) => "w",
        };
        if self.is_open() {
            return self.changed(|state| state.has_failed = true);
        }
        let file = fopen(path, &format!("{letters}{}", if has(Self::BINARY) { "b" } else { "" }));
        if has(Self::ATE) && !file.is_null() {
            fseek(file, 0, Self::END);
        }
        self.clear_errors().changed(|state| {
            state.device = if file.is_null() { Device::Closed } else { Device::File(file) };
            state.has_failed = file.is_null();
        })
    }

    /// Whether it has a file.
    #[track_caller]
    pub fn is_open(self) -> bool {
        matches!(self.state().device, Device::File(_))
    }

    /// Closes its file.
    #[track_caller]
    pub fn close(self) -> Self {
        self.changed(|state| match std::mem::replace(&mut state.device, Device::Closed) {
            Device::File(file) => state.has_failed |= fclose(file) != 0,
            _ => state.has_failed = true,
        })
    }

    /// `str()`: all the text of a string stream.
    #[track_caller]
    pub fn text(self) -> String {
        match &self.state().device {
            Device::Text { bytes, .. } => decoded(bytes).into(),
            _ => String::new(),
        }
    }

    /// `str(text)`.
    #[track_caller]
    pub fn set_text(self, text: &str) -> Self {
        self.changed(|state| state.device = text_device(text))
    }

    /// Whether it has neither failed nor met its end.
    #[track_caller]
    pub fn good(self) -> bool {
        !self.eof() && !self.fail()
    }

    /// Whether a read has met its end.
    #[track_caller]
    pub fn eof(self) -> bool {
        self.state().is_at_end
    }

    /// Whether an operation has failed. Until the errors are cleared, later ones do nothing.
    #[track_caller]
    pub fn fail(self) -> bool {
        self.state().has_failed
    }

    /// `clear()`.
    #[track_caller]
    pub fn clear_errors(self) -> Self {
        self.changed(|state| (state.is_at_end, state.has_failed) = (false, false))
    }

    /// Turns the flags in `off` off, and then those in `on` on.
    #[track_caller]
    pub fn set_flags(self, on: i32, off: i32) -> Self {
        self.changed(|state| state.flags = state.flags & !off | on)
    }

    /// Sets the least width of the next value that is written.
    #[track_caller]
    pub fn set_width(self, width: i32) -> Self {
        self.changed(|state| state.width = width.try_into().unwrap_or(0))
    }

    /// Sets how many digits a float is written with.
    #[track_caller]
    pub fn set_precision(self, digits: i32) -> Self {
        self.changed(|state| state.precision = digits)
    }

    /// Sets what pads a value to its width.
    #[track_caller]
    pub fn set_fill(self, byte: u8) -> Self {
        self.changed(|state| state.fill = byte)
    }

    /// `tellg()`: where it is next read, or -1.
    #[track_caller]
    pub fn position(self) -> i64 {
        let state = &mut *self.state();
        state.has_failed |= state.is_at_end;
        match state.device {
            Device::File(file) if !state.has_failed => ftell(file),
            Device::Text { read, .. } if !state.has_failed => read as i64,
            _ => -1,
        }
    }

    /// `seekg()`. `origin` is [`BEG`](Self::BEG), [`CUR`](Self::CUR) or [`END`](Self::END).
    #[track_caller]
    pub fn seek(self, offset: i64, origin: i32) -> Self {
        self.changed(|state| {
            state.is_at_end = false;
            state.has_failed = match &mut state.device {
                Device::File(file) if !state.has_failed => fseek(*file, offset, origin) != 0,
                Device::Text { bytes, read, .. } if !state.has_failed => {
                    let start = [0, *read, bytes.len()].get(origin as usize).copied().unwrap_or(0);
                    let place = usize::try_from(offset.saturating_add(start as i64)).ok();
                    place.filter(|it| *it <= bytes.len()).map(|place| *read = place).is_none()
                }
                _ => true,
            };
        })
    }
}
