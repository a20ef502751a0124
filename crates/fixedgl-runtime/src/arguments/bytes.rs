//! What C passes as `void *`. Only the bytes that a call touches are converted.

use crate::memory::plain::{load_slice_part, store_slice_part};
use crate::memory::{Plain, Ptr, heap};
use fixedgl_glut::GlobalGuard;

/// Bytes to read: a [`Ptr`], or a reference to a [`Plain`] value, to a slice or `Vec` of them, or
/// to a string, which has its NUL.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `Ptr` or a reference to plain values")]
pub trait Source: ReadBytes {}

impl<T: ReadBytes> Source for T {}

/// Bytes to write: a [`Ptr`], or a mutable reference to a [`Plain`] value or to a slice or `Vec` of
/// them. A call that would overrun it panics.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `Ptr` or a `&mut` to plain values")]
pub trait Buffer: WriteBytes {}

impl<T: WriteBytes> Buffer for T {}

/// Where `scanf` puts a value: a number, an array, slice or `Vec`, or what a [`Ptr`] points to.
///
/// It gets the bytes of the type that the conversion names, whatever its own is.
pub trait Target: Receive {}

impl<T: Receive> Target for T {}

pub trait ReadBytes {
    /// How many bytes there are.
    #[track_caller]
    fn extent(&self) -> usize;

    /// A copy of `length` bytes from `start` on.
    #[track_caller]
    fn copy_out(&self, start: usize, length: usize) -> Vec<u8>;

    fn is_null_pointer(&self) -> bool {
        false
    }
}

pub trait WriteBytes: ReadBytes {
    /// Panics unless there are `length` bytes, before a caller makes that many.
    #[track_caller]
    fn check_room(&self, length: usize);

    #[track_caller]
    fn copy_in(&mut self, start: usize, bytes: &[u8]);

    /// Writes `text` and a NUL.
    #[track_caller]
    fn put_string(&mut self, start: usize, mut text: Vec<u8>) {
        text.push(0);
        self.copy_in(start, &text);
    }

    /// The string that is there, without its NUL.
    #[track_caller]
    fn held_string(&self) -> Vec<u8> {
        const STEP: usize = 256;
        let (mut string, extent) = (Vec::new(), self.extent());
        while string.len() < extent {
            let piece = self.copy_out(string.len(), STEP.min(extent - string.len()));
            let end = piece.iter().position(|&byte| byte == 0);
            string.extend(&piece[..end.unwrap_or(piece.len())]);
            if end.is_some() {
                return string;
            }
        }
        panic!("the string in this buffer of {extent} bytes has no NUL")
    }
}

pub trait Receive {
    #[track_caller]
    fn receive(&mut self, bytes: &[u8]);
}

impl<T> ReadBytes for Ptr<T> {
    fn extent(&self) -> usize {
        heap::rest(self.address).len()
    }

    fn is_null_pointer(&self) -> bool {
        self.is_null()
    }

    fn copy_out(&self, start: usize, length: usize) -> Vec<u8> {
        match length {
            0 => Vec::new(),
            _ => heap::read(self.plus_bytes(start).address, length).to_vec(),
        }
    }
}

impl<T> WriteBytes for Ptr<T> {
    fn check_room(&self, length: usize) {
        if length > 0 {
            heap::write(self.address, length);
        }
    }

    fn copy_in(&mut self, start: usize, bytes: &[u8]) {
        if !bytes.is_empty() {
            heap::write(self.plus_bytes(start).address, bytes.len()).copy_from_slice(bytes);
        }
    }
}

/// A Rust value that has bytes in C. The caller checks the bounds.
pub trait Place {
    fn size_in_c(&self) -> usize;
    fn read_part(&self, start: usize, bytes: &mut [u8]);
}

pub trait PlaceMut: Place {
    fn write_part(&mut self, start: usize, bytes: &[u8]);
}

#[track_caller]
fn check_bounds(verb: &str, start: usize, length: usize, extent: usize) {
    let end = start.saturating_add(length);
    assert!(end <= extent, "cannot {verb} {end} bytes: the buffer has {extent}");
}

macro_rules! readable {
    ($($reference:ty),*) => {$(
        impl<P: Place + ?Sized> ReadBytes for $reference {
            fn extent(&self) -> usize {
                P::size_in_c(self)
            }

            fn copy_out(&self, start: usize, length: usize) -> Vec<u8> {
                check_bounds("read", start, length, P::size_in_c(self));
                let mut bytes = vec![0; length];
                P::read_part(self, start, &mut bytes);
                bytes
            }
        }
    )*};
}

readable!(&P, &mut P);

impl<P: PlaceMut + ?Sized> WriteBytes for &mut P {
    fn check_room(&self, length: usize) {
        check_bounds("write", 0, length, P::size_in_c(self));
    }

    fn copy_in(&mut self, start: usize, bytes: &[u8]) {
        self.check_room(start + bytes.len());
        P::write_part(self, start, bytes);
    }
}

impl<T: Plain> Place for T {
    fn size_in_c(&self) -> usize {
        T::SIZE
    }

    fn read_part(&self, start: usize, bytes: &mut [u8]) {
        self.store_part(start, bytes);
    }
}

impl<T: Plain> PlaceMut for T {
    fn write_part(&mut self, start: usize, bytes: &[u8]) {
        self.load_part(start, bytes);
    }
}

impl<T: Plain> Place for [T] {
    fn size_in_c(&self) -> usize {
        self.len() * T::SIZE
    }

    fn read_part(&self, start: usize, bytes: &mut [u8]) {
        store_slice_part(self, start, bytes);
    }
}

impl<T: Plain> PlaceMut for [T] {
    fn write_part(&mut self, start: usize, bytes: &[u8]) {
        load_slice_part(self, start, bytes);
    }
}

impl Place for str {
    fn size_in_c(&self) -> usize {
        self.len() + 1
    }

    fn read_part(&self, start: usize, bytes: &mut [u8]) {
        let with_nul = self.bytes().chain([0]).skip(start);
        bytes.iter_mut().zip(with_nul).for_each(|(to, from)| *to = from);
    }
}

macro_rules! forward {
    (Place: $([$($generics:tt)*] $kind:ty => $inner:ty;)*) => {$(
        impl<$($generics)*> Place for $kind {
            fn size_in_c(&self) -> usize {
                <$inner>::size_in_c(self)
            }

            fn read_part(&self, start: usize, bytes: &mut [u8]) {
                <$inner>::read_part(self, start, bytes);
            }
        }
    )*};
    (PlaceMut: $([$($generics:tt)*] $kind:ty => $inner:ty;)*) => {$(
        impl<$($generics)*> PlaceMut for $kind {
            fn write_part(&mut self, start: usize, bytes: &[u8]) {
                <$inner>::write_part(self, start, bytes);
            }
        }
    )*};
}

forward! { Place:
    [] String => str;
    [] &str => str;
    [T: Plain] Vec<T> => [T];
    [T: Plain] &[T] => [T];
    [T: Plain] &mut [T] => [T];
    [P: Place] GlobalGuard<'_, P> => P;
}

forward! { PlaceMut:
    [T: Plain] Vec<T> => [T];
    [T: Plain] &mut [T] => [T];
    [P: PlaceMut + Clone] GlobalGuard<'_, P> => P;
}

macro_rules! targets {
    ($([$($generics:tt)*] $kind:ty;)*) => {$(
        impl<$($generics)*> Receive for $kind {
            fn receive(mut self: &mut Self, bytes: &[u8]) {
                WriteBytes::copy_in(&mut self, 0, bytes);
            }
        }
    )*};
}

targets! {
    [] i8; [] i16; [] i32; [] i64; [] isize; [] f32; [] f64;
    [] u8; [] u16; [] u32; [] u64; [] usize;
    [T: Plain, const N: usize] [T; N];
    [T: Plain] [T];
    [T: Plain] Vec<T>;
}

impl<T> Receive for Ptr<T> {
    fn receive(&mut self, bytes: &[u8]) {
        self.copy_in(0, bytes);
    }
}

impl<T: Receive + ?Sized> Receive for &mut T {
    fn receive(&mut self, bytes: &[u8]) {
        T::receive(self, bytes);
    }
}

impl<T: Receive + Clone> Receive for GlobalGuard<'_, T> {
    fn receive(&mut self, bytes: &[u8]) {
        T::receive(self, bytes);
    }
}
