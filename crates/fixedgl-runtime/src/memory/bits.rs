//! Bit-fields.

use super::layout::{load_overlap, store_overlap};
use super::{Plain, Ptr, heap, reinterpret};
use crate::integer::long;
use fixedgl::args::{Integer, Number};
use std::marker::PhantomData;

/// A bit-field in C's memory: what its accessor gives in place of a pointer.
#[derive(Clone, Copy, Debug)]
pub struct Bits<T> {
    /// Of the first byte that has any of its bits.
    address: u64,
    shift: usize,
    width: usize,
    value: PhantomData<T>,
}

impl<T: Integer + Plain> Bits<T> {
    /// The value, with its sign extended if `T` has one.
    #[track_caller]
    pub fn get(self) -> T {
        load_bits(self.shift, self.width, &heap::read(self.address, self.length()))
    }

    /// Stores as many of the low bits of `value` as there is room for.
    #[track_caller]
    pub fn set(self, value: T) {
        store_bits(value, self.shift, self.width, 0, &mut heap::write(self.address, self.length()));
    }

    /// Replaces the value with what `change` makes of it.
    #[track_caller]
    pub fn update(self, change: impl FnOnce(T) -> T) {
        self.set(change(self.get()));
    }

    fn length(self) -> usize {
        (self.shift + self.width).div_ceil(8)
    }
}

/// The bit-field that starts `bit` bits into `owner`.
pub fn bits<Owner, T>(owner: Ptr<Owner>, bit: usize, width: usize) -> Bits<T> {
    Bits { address: owner.plus_bytes(bit / 8).address, shift: bit % 8, width, value: PhantomData }
}

/// Reads a bit-field from all the bytes of its struct.
pub fn load_bits<T: Integer + Plain>(bit: usize, width: usize, bytes: &[u8]) -> T {
    let mut value = T::ZERO;
    merge_bits(&mut value, bit, width, 0, bytes);
    value
}

/// Takes what `bytes`, which begin at byte `start` of the struct, hold of a bit-field.
pub fn merge_bits<T: Integer + Plain>(
    value: &mut T,
    bit: usize,
    width: usize,
    start: usize,
    bytes: &[u8],
) {
    let mut window = ((long(*value) as u128) << (bit % 8)).to_le_bytes();
    load_overlap(&mut window, bit / 8, start, bytes);
    let at_top = u128::from_le_bytes(window) << (128 - width - bit % 8);
    let is_signed = (-1_i8).to::<T>().to::<f64>() < 0.0;
    *value = match is_signed {
        true => reinterpret(at_top as i128 >> (128 - width)),
        false => reinterpret(at_top >> (128 - width)),
    };
}

/// Puts what fits of a bit-field in `bytes`, which begin at byte `start` of the struct.
pub fn store_bits<T: Integer>(value: T, bit: usize, width: usize, start: usize, bytes: &mut [u8]) {
    let mut window = [0_u8; 16];
    load_overlap(&mut window, bit / 8, start, bytes);
    let mask = ((1 << width) - 1) << (bit % 8);
    let merged = u128::from_le_bytes(window) & !mask | (long(value) as u128) << (bit % 8) & mask;
    store_overlap(&merged.to_le_bytes(), bit / 8, start, bytes);
}
