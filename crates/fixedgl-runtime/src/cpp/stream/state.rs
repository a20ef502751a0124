//! What a stream is: where its bytes go, its flags and its errors.

use crate::lasting::lasting;
use crate::library::{File, STDERR, STDIN, STDOUT, fgetc, fwrite, ungetc};
use crate::memory::plain::stored_as;
use std::cell::RefMut;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};

/// Any of C++'s streams. It is a handle, so it is also a reference to one.
///
/// Most methods return the stream, so that calls chain as `<<` and `>>` do. Using one that is null,
/// freed or another thread's panics.
///
/// ```
/// use fixedgl_runtime::cpp::Stream;
///
/// let (line, mut kind, mut x) = (Stream::of_text("v 0.25"), String::new(), 0.0_f32);
/// assert!(!line.scan(&mut kind).scan(&mut x).fail());
/// line.clear_errors().set_text("").put_str(&kind).set_width(6).put(x * 2.0);
/// assert_eq!(line.text(), "v   0.5");
/// line.free();
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stream(u64);

/// `std::cin`.
pub const CIN: Stream = Stream(1);
/// `std::cout`, which keeps its order with `println!`.
pub const COUT: Stream = Stream(2);
/// `std::cerr`.
pub const CERR: Stream = Stream(3);

pub(super) enum Device {
    File(File),
    /// A text, and the places where it is next read and written.
    Text {
        bytes: Vec<u8>,
        read: usize,
        written: usize,
    },
    Closed,
}

pub(super) struct State {
    pub(super) device: Device,
    pub(super) flags: i32,
    pub(super) width: usize,
    pub(super) precision: i32,
    pub(super) fill: u8,
    pub(super) is_at_end: bool,
    pub(super) has_failed: bool,
    /// How many bytes the last unformatted read took, and the last byte that any read did.
    pub(super) last_count: usize,
    pub(super) last_byte: Option<u8>,
}

impl State {
    fn new(device: Device) -> Self {
        let (is_at_end, has_failed, last_byte) = (false, false, None);
        Self {
            device,
            flags: Stream::DEC,
            width: 0,
            precision: 6,
            fill: b' ',
            is_at_end,
            has_failed,
            last_count: 0,
            last_byte,
        }
    }

    pub(super) fn take(&mut self) -> Option<u8> {
        let byte = match &mut self.device {
            Device::File(file) => u8::try_from(fgetc(*file)).ok(),
            Device::Text { bytes, read, .. } => bytes.get(*read).copied().inspect(|_| *read += 1),
            Device::Closed => None,
        };
        self.is_at_end |= byte.is_none();
        self.last_byte = byte.or(self.last_byte);
        byte
    }

    pub(super) fn put_back(&mut self, byte: u8) {
        match &mut self.device {
            Device::File(file) => _ = ungetc(byte, *file),
            Device::Text { read, .. } => *read = read.saturating_sub(1),
            Device::Closed => {}
        }
    }

    /// Takes the next byte, if it passes `test`.
    pub(super) fn take_if(&mut self, test: impl FnOnce(u8) -> bool) -> Option<u8> {
        let (last, byte) = (self.last_byte, self.take()?);
        if test(byte) {
            return Some(byte);
        }
        self.put_back(byte);
        self.last_byte = last;
        None
    }

    pub(super) fn write(&mut self, new: &[u8]) {
        match &mut self.device {
            _ if self.has_failed => {}
            Device::File(file) => self.has_failed = fwrite(new, 1, new.len(), *file) < new.len(),
            Device::Text { bytes, written, .. } => {
                bytes.splice(*written..bytes.len().min(*written + new.len()), new.iter().copied());
                *written += new.len();
            }
            Device::Closed => self.has_failed = true,
        }
    }
}

lasting! {
    fn streams() -> BTreeMap<u64, State> =
        [(CIN, STDIN), (COUT, STDOUT), (CERR, STDERR)].map(|(it, file)| (it.0, State::new(Device::File(file)))).into();
}

impl Stream {
    /// No stream at all.
    pub const NULL: Self = Self(0);

    pub(super) fn on(device: Device) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(CERR.0 + 1);
        let number = NEXT.fetch_add(1, Ordering::Relaxed);
        streams().borrow_mut().insert(number, State::new(device));
        Self(number)
    }

    /// Its destructor, which closes its file.
    #[track_caller]
    pub fn free(self) {
        self.close();
        streams().borrow_mut().remove(&self.0);
    }

    #[track_caller]
    pub(super) fn state(self) -> RefMut<'static, State> {
        match RefMut::filter_map(streams().borrow_mut(), |streams| streams.get_mut(&self.0)) {
            Ok(state) => state,
            Err(_) => panic!("this stream was never made, was destroyed, or is another thread's"),
        }
    }

    /// Changes its state, and returns it.
    #[track_caller]
    pub(super) fn changed(self, change: impl FnOnce(&mut State)) -> Self {
        change(&mut self.state());
        self
    }
}

stored_as!(u64, [] Stream, Self::NULL, Self, |stream: Self| stream.0);
