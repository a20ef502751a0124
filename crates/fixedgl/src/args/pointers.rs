//! Pointers that are used only during their call. From Rust they know their length; from C they do
//! not.
//!
//! An operation asks for as many values as it needs, and gets a slice or a GL error.

use crate::args::{Data, Number, Numbers};
use crate::error::{Error, Result, not_negative};
use crate::memory;
use std::cell::Cell;
use std::marker::PhantomData;
use std::{ptr, slice};

/// The length of what a C pointer leads to: as long as the call needs.
const TRUSTED: usize = usize::MAX;
/// The length of `NULL` or an `Offset`, whose address may never be read.
const NO_DATA: usize = usize::MAX - 1;
/// The length that goes with a null pointer where there was no memory to copy the caller's values.
const NO_MEMORY: usize = usize::MAX - 2;

/// Reads one of `N` values. A caller has often only just stored a short vector, a number at a time,
/// and a wider load would wait for those stores to finish. Volatile loads are not merged.
#[inline(always)]
fn read_alone<T: Copy, const N: usize>(value: &T) -> T {
    // SAFETY: a reference is valid and aligned.
    if N <= 4 { unsafe { ptr::read_volatile(value) } } else { *value }
}

/// Values to read. Small enough to travel in registers.
#[derive(Clone, Copy)]
pub(crate) struct Span<'a, T> {
    start: *const T,
    length: usize,
    borrow: PhantomData<&'a [T]>,
}

impl<'a, T: Copy> Span<'a, T> {
    #[inline(always)]
    pub(crate) fn new(values: &'a [T]) -> Self {
        Self { start: values.as_ptr(), length: values.len(), borrow: PhantomData }
    }

    /// # Safety
    /// `start` is null, or an offset into a bound buffer, or leads to all that the call reads.
    #[inline(always)]
    pub(crate) unsafe fn from_c(start: *const T) -> Self {
        Self { start, length: TRUSTED, borrow: PhantomData }
    }

    #[inline(always)]
    fn holds(&self, count: usize) -> bool {
        let addressable = count <= isize::MAX as usize / size_of::<T>();
        !self.start.is_null() && self.length != NO_DATA && count <= self.length && addressable
    }

    /// The first `N` values, if they are there.
    #[inline(always)]
    pub(crate) fn peek<const N: usize>(self) -> Option<[T; N]> {
        if !self.holds(N) {
            return None;
        }
        // SAFETY: the slice holds `N` values, or `from_c`'s caller promised so.
        Some(unsafe {
            if self.length == TRUSTED && self.start.is_aligned() {
                std::array::from_fn(|at| read_alone::<T, N>(&*self.start.add(at)))
            } else {
                self.start.cast::<[T; N]>().read_unaligned()
            }
        })
    }

    #[cold]
    fn shortfall(&self, count: usize) -> Error {
        if self.length == NO_MEMORY {
            return Error::memory("there is no memory for a copy of the values");
        }
        let unit = if size_of::<T>() == 1 { "bytes" } else { "values" };
        Error::value(match self.length {
            _ if self.start.is_null() => format!("needs {count} {unit}, and got a null pointer"),
            NO_DATA => format!("needs {count} {unit}, and got an offset with no buffer bound"),
            TRUSTED => format!("needs {count} {unit}, more than memory can hold"),
            length => format!("needs {count} {unit}, and the slice has {length}"),
        })
    }

    #[inline]
    fn check(&self, count: usize) -> Result {
        if !self.holds(count) {
            return Err(self.shortfall(count));
        }
        if self.start.is_aligned() {
            Ok(())
        } else {
            Err(Error::value("the pointer is misaligned"))
        }
    }
}

impl<'a> Span<'a, u8> {
    pub(crate) fn of_data(data: &'a impl Data) -> Self {
        let start = ptr::without_provenance(data.offset());
        data.bytes().map_or(Self { start, length: NO_DATA, borrow: PhantomData }, Self::new)
    }
}

/// The first few of a caller's numbers, in the call's own type.
pub(crate) struct Few<T, const N: usize>([T; N], usize);

impl<T: Number, const N: usize> Few<T, N> {
    #[inline(always)]
    pub(crate) fn new(numbers: &(impl Numbers + ?Sized)) -> Self {
        let numbers = numbers.scalars();
        let number = |index: usize| {
            numbers.get(index).map_or(T::default(), |number| read_alone::<_, N>(number).to())
        };
        Self(std::array::from_fn(number), numbers.len().min(N))
    }

    #[inline(always)]
    pub(crate) fn span(&self) -> Span<'_, T> {
        Span::new(&self.0[..self.1])
    }
}

/// All of a caller's values in the call's own type, unless there was no memory for them.
pub(crate) struct Converted<T>(Option<Vec<T>>);

impl<T: Number> Converted<T> {
    pub(crate) fn new(numbers: &(impl Numbers + ?Sized)) -> Self {
        Self(memory::collect(numbers.scalars().iter().map(|number| number.to())).ok())
    }
}

impl<T: Copy> Converted<T> {
    pub(crate) fn span(&self) -> Span<'_, T> {
        let missing = Span { start: ptr::null(), length: NO_MEMORY, borrow: PhantomData };
        self.0.as_deref().map_or(missing, Span::new)
    }
}

/// A [`Span`] that remembers how much was read, for messages and the trace.
pub(crate) struct Input<'a, T> {
    span: Span<'a, T>,
    used: Cell<usize>,
}

impl<'a, T: Copy> Input<'a, T> {
    #[inline(always)]
    pub(crate) fn new(span: Span<'a, T>) -> Self {
        Self { span, used: Cell::new(0) }
    }

    /// The first `count` values.
    #[inline]
    pub(crate) fn take(&self, count: usize) -> Result<&'a [T]> {
        if count == 0 {
            return Ok(&[]);
        }
        self.span.check(count)?;
        self.used.set(count);
        // SAFETY: the slice holds `count` aligned values, or `from_c`'s caller promised so.
        Ok(unsafe { slice::from_raw_parts(self.span.start, count) })
    }

    /// As many values as another parameter says.
    pub(crate) fn counted(&self, count: i32) -> Result<&'a [T]> {
        self.take(not_negative("the count", count)?)
    }

    #[inline]
    pub(crate) fn array<const N: usize>(&self) -> Result<[T; N]> {
        let values = self.span.peek().ok_or_else(|| self.span.shortfall(N))?;
        self.used.set(if self.span.start.is_aligned() { N } else { 0 });
        Ok(values)
    }

    pub(crate) fn is_null(&self) -> bool {
        self.span.start.is_null()
    }

    /// The pointer as an offset into a bound buffer. `None` for a slice.
    pub(crate) fn offset(&self) -> Option<usize> {
        (self.span.length >= NO_DATA).then_some(self.span.start.addr())
    }

    /// How many values there are, which a C pointer does not say.
    pub(crate) fn slice_length(&self) -> Option<usize> {
        (self.span.length < NO_MEMORY).then_some(self.span.length)
    }

    pub(crate) fn used(&self) -> &'a [T] {
        self.take(self.used.get()).unwrap_or_default()
    }
}

/// Space to write into.
pub(crate) struct Room<'a, T>(Span<'a, T>, PhantomData<&'a mut [T]>);

impl<'a, T: Copy> Room<'a, T> {
    pub(crate) fn new(values: &'a mut [T]) -> Self {
        let (length, start) = (values.len(), values.as_mut_ptr().cast_const());
        Self(Span { start, length, borrow: PhantomData }, PhantomData)
    }

    /// # Safety
    /// `start` is null, or leads to room for all that the call writes.
    pub(crate) unsafe fn from_c(start: *mut T) -> Self {
        Self(Span { start, length: TRUSTED, borrow: PhantomData }, PhantomData)
    }
}

/// A [`Room`] that remembers how much was written.
pub(crate) struct Output<'a, T> {
    room: Room<'a, T>,
    used: Cell<usize>,
    lent: Cell<bool>,
}

impl<'a, T: Copy> Output<'a, T> {
    pub(crate) fn new(room: Room<'a, T>) -> Self {
        Self { room, used: Cell::new(0), lent: Cell::new(false) }
    }

    /// Checks that `count` values will fit, for a call that must know before it acts.
    pub(crate) fn reserve(&self, count: usize) -> Result {
        assert!(!self.lent.get(), "an output is written from within its own filling");
        if count == 0 { Ok(()) } else { self.room.0.check(count) }
    }

    pub(crate) fn write(&self, values: &[T]) -> Result {
        self.reserve(values.len())?;
        if !values.is_empty() {
            // SAFETY: there is room, which is borrowed exclusively and not lent out.
            unsafe { ptr::copy(values.as_ptr(), self.room.0.start.cast_mut(), values.len()) };
        }
        self.used.set(values.len());
        Ok(())
    }

    pub(crate) fn used(&self) -> Vec<T> {
        // SAFETY: this many values were written, and `used` is 0 while they are lent.
        (0..self.used.get()).map(|index| unsafe { self.room.0.start.add(index).read() }).collect()
    }
}

impl Output<'_, u8> {
    /// Lends the first `count` bytes to `fill`.
    pub(crate) fn fill(&self, count: usize, fill: impl FnOnce(&mut [u8])) -> Result {
        self.reserve(count)?;
        if count > 0 {
            self.used.set(0);
            self.lent.set(true);
            // SAFETY: there is room, which is borrowed exclusively, and `lent` bars a second loan.
            fill(unsafe { slice::from_raw_parts_mut(self.room.0.start.cast_mut(), count) });
            self.lent.set(false);
        }
        self.used.set(count);
        Ok(())
    }
}

/// The pointers of `glMultiDrawElements`.
pub(crate) enum Spans<'a> {
    Rust(Converted<Span<'a, u8>>),
    C(Span<'a, *const u8>),
}

impl<'a> Spans<'a> {
    pub(crate) fn new(data: &'a [impl Data]) -> Self {
        Self::Rust(Converted(memory::collect(data.iter().map(Span::of_data)).ok()))
    }

    /// # Safety
    /// As for [`Span::from_c`], for `start` and for each pointer that it leads to.
    pub(crate) unsafe fn from_c(start: *const *const u8) -> Self {
        // SAFETY: the caller's promise.
        Self::C(unsafe { Span::from_c(start) })
    }

    pub(crate) fn take(&self, count: usize) -> Result<Vec<Input<'a, u8>>> {
        match self {
            Self::Rust(spans) => memory::collect(
                Input::new(spans.span()).take(count)?.iter().copied().map(Input::new),
            ),
            Self::C(pointers) => {
                // SAFETY: the promise of `from_c`'s caller.
                let input = |pointer: &*const u8| Input::new(unsafe { Span::from_c(*pointer) });
                memory::collect(Input::new(*pointers).take(count)?.iter().map(input))
            }
        }
    }
}
