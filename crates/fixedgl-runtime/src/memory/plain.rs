//! Values as the bytes that C has for them on x86-64.

use std::ops::Range;

/// A type that can live in C's memory, with the layout that it has on x86-64.
///
/// Derive it for a struct. Any bytes make a value, so a program may look at one type as another.
///
/// ```
/// use fixedgl_runtime::*;
///
/// #[derive(Clone, Copy, Plain)]
/// struct Node {
///     weight: f32,
///     next: Ptr<Node>,
/// }
///
/// let node = malloc::<Node>(Node::SIZE);
/// node.next().set(node);
/// node.next().get().weight().set(2.5);
/// assert_eq!((Node::SIZE, node.get().weight), (16, 2.5));
/// ```
///
/// A method of [`Ptr`](crate::Ptr) or of `Ord` clashes with the accessor of a field of the same
/// name, such as `at`, `data` or `min`. Give such a field another name.
pub trait Plain: Copy + 'static {
    /// C's `sizeof`.
    const SIZE: usize;
    /// C's `_Alignof`.
    const ALIGN: usize;
    /// The value whose bytes are all zero.
    const ZERO: Self;

    /// Makes a value from exactly [`SIZE`](Self::SIZE) bytes.
    fn load(bytes: &[u8]) -> Self;

    /// Writes the value over exactly [`SIZE`](Self::SIZE) bytes, but for its padding.
    fn store(&self, bytes: &mut [u8]);

    /// Replaces some of the value's bytes, from byte `start` on.
    #[doc(hidden)]
    fn load_part(&mut self, start: usize, bytes: &[u8]) {
        if bytes.len() == Self::SIZE {
            *self = Self::load(bytes);
        } else {
            let mut whole = bytes_of(self);
            whole[start..][..bytes.len()].copy_from_slice(bytes);
            *self = Self::load(&whole);
        }
    }

    /// Copies out some of the value's bytes, from byte `start` on.
    #[doc(hidden)]
    fn store_part(&self, start: usize, bytes: &mut [u8]) {
        if bytes.len() == Self::SIZE {
            self.store(bytes);
        } else {
            bytes.copy_from_slice(&bytes_of(self)[start..][..bytes.len()]);
        }
    }

    /// Loads each of `items`, in place.
    #[doc(hidden)]
    fn load_all(items: &mut [Self], bytes: &[u8]) {
        for (item, bytes) in items.iter_mut().zip(bytes.chunks_exact(Self::SIZE.max(1))) {
            item.load_part(0, bytes);
        }
    }

    /// Stores each of `items`.
    #[doc(hidden)]
    fn store_all(items: &[Self], bytes: &mut [u8]) {
        for (item, bytes) in items.iter().zip(bytes.chunks_exact_mut(Self::SIZE.max(1))) {
            item.store(bytes);
        }
    }
}

/// What a `void *` points to. As in GNU C, it is one byte long.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Void;

impl Plain for Void {
    const SIZE: usize = 1;
    const ALIGN: usize = 1;
    const ZERO: Self = Self;

    fn load(_bytes: &[u8]) -> Self {
        Self
    }

    fn store(&self, _bytes: &mut [u8]) {}
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl Plain for $number {
            const SIZE: usize = size_of::<Self>();
            const ALIGN: usize = size_of::<Self>();
            const ZERO: Self = 0 as Self;

            #[cfg_attr(not(debug_assertions), inline)]
            fn load(bytes: &[u8]) -> Self {
                bytemuck::pod_read_unaligned(bytes)
            }

            #[cfg_attr(not(debug_assertions), inline)]
            fn store(&self, bytes: &mut [u8]) {
                bytes.copy_from_slice(&self.to_ne_bytes());
            }

            #[cfg_attr(not(debug_assertions), inline)]
            fn load_all(items: &mut [Self], bytes: &[u8]) {
                bytemuck::cast_slice_mut(items).copy_from_slice(bytes);
            }

            #[cfg_attr(not(debug_assertions), inline)]
            fn store_all(items: &[Self], bytes: &mut [u8]) {
                bytes.copy_from_slice(bytemuck::cast_slice(items));
            }
        }
    )*};
}

numbers!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 f32 f64);

/// Implements `Plain` for a type that C's memory holds as a number.
macro_rules! stored_as {
    ($number:ty, [$($generics:tt)*] $kind:ty, $zero:expr, $from:expr, $to:expr) => {
        impl<$($generics)*> $crate::memory::plain::Plain for $kind {
            const SIZE: usize = size_of::<$number>();
            const ALIGN: usize = size_of::<$number>();
            const ZERO: Self = $zero;

            #[inline]
            fn load(bytes: &[u8]) -> Self {
                $from(<$number>::load(bytes))
            }

            #[inline]
            fn store(&self, bytes: &mut [u8]) {
                <$number>::store(&$to(*self), bytes);
            }
        }
    };
}

pub(crate) use stored_as;

stored_as!(u64, [] usize, 0, |number| number as usize, |size| size as u64);
stored_as!(i64, [] isize, 0, |number| number as isize, |size| size as i64);
stored_as!(u8, [] bool, false, |number| number != 0, u8::from);

impl<T: Plain, const N: usize> Plain for [T; N] {
    const SIZE: usize = T::SIZE * N;
    const ALIGN: usize = T::ALIGN;
    const ZERO: Self = [T::ZERO; N];

    #[inline]
    fn load(bytes: &[u8]) -> Self {
        let mut items = Self::ZERO;
        T::load_all(&mut items, bytes);
        items
    }

    #[inline]
    fn store(&self, bytes: &mut [u8]) {
        T::store_all(self, bytes);
    }

    fn load_part(&mut self, start: usize, bytes: &[u8]) {
        load_slice_part(self, start, bytes);
    }

    fn store_part(&self, start: usize, bytes: &mut [u8]) {
        store_slice_part(self, start, bytes);
    }

    #[inline]
    fn load_all(items: &mut [Self], bytes: &[u8]) {
        T::load_all(items.as_flattened_mut(), bytes);
    }

    #[inline]
    fn store_all(items: &[Self], bytes: &mut [u8]) {
        T::store_all(items.as_flattened(), bytes);
    }
}

/// A run of bytes in an array: the end of one item, whole items, and the start of another.
struct Run {
    head: usize,
    whole: Range<usize>,
    tail_start: usize,
}

impl Run {
    fn new(item_size: usize, start: usize, length: usize) -> Self {
        let first = start.div_ceil(item_size);
        let head = (first * item_size - start).min(length);
        let count = (length - head) / item_size;
        Self { head, whole: first..first + count, tail_start: head + count * item_size }
    }
}

pub(crate) fn load_slice_part<T: Plain>(items: &mut [T], start: usize, bytes: &[u8]) {
    if bytes.is_empty() {
        return;
    }
    let Run { head, whole, tail_start } = Run::new(T::SIZE, start, bytes.len());
    if head > 0 {
        items[whole.start - 1].load_part(start % T::SIZE, &bytes[..head]);
    }
    if tail_start < bytes.len() {
        items[whole.end].load_part(0, &bytes[tail_start..]);
    }
    T::load_all(&mut items[whole], &bytes[head..tail_start]);
}

pub(crate) fn store_slice_part<T: Plain>(items: &[T], start: usize, bytes: &mut [u8]) {
    if bytes.is_empty() {
        return;
    }
    let Run { head, whole, tail_start } = Run::new(T::SIZE, start, bytes.len());
    if head > 0 {
        items[whole.start - 1].store_part(start % T::SIZE, &mut bytes[..head]);
    }
    if tail_start < bytes.len() {
        items[whole.end].store_part(0, &mut bytes[tail_start..]);
    }
    T::store_all(&items[whole], &mut bytes[head..tail_start]);
}

fn bytes_of<T: Plain>(value: &T) -> Vec<u8> {
    let mut bytes = vec![0; T::SIZE];
    value.store(&mut bytes);
    bytes
}

/// The value of type `B` that has the bytes of `value`, cut short or padded with zeros.
pub fn reinterpret<A: Plain, B: Plain>(value: A) -> B {
    let (mut small, mut large) = ([0; 64], Vec::new());
    let length = A::SIZE.max(B::SIZE);
    let bytes = small.get_mut(..length).unwrap_or_else(|| {
        large.resize(length, 0);
        &mut large
    });
    value.store(&mut bytes[..A::SIZE]);
    B::load(&bytes[..B::SIZE])
}
