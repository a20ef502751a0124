//! What C passes for `...`.

use super::text::ReadText;
use crate::memory::{Handle, Local, Plain, Ptr, for_each_arity, heap, reinterpret};
use std::ops::Deref;

/// The arguments for a `...`, as a temporary that derefs to C's `va_list`: a `Ptr<u64>`.
///
/// Each [`VariadicArgument`] takes 8 bytes, in which it has the type that C promotes it to.
///
/// ```
/// use fixedgl_runtime::*;
///
/// let mut line = [0_u8; 16];
/// sprintf(&mut line, "%s %.1f %d", *args!["pi", 3.14_f32, true]);
/// assert_eq!(text(&line), "pi 3.1 1");
/// assert_eq!(args![0.5, -2].at(1).cast::<i32>().get(), -2);
/// ```
#[macro_export]
macro_rules! args {
    ($($argument:expr),* $(,)?) => {
        $crate::VariadicArguments::new(<[&str]>::len(&[$(stringify!($argument)),*]))$(.and($argument))*
    };
}

/// What [`args!`] takes: a number, a `bool`, a pointer of any kind, or a string, which is copied.
#[diagnostic::on_unimplemented(message = "C cannot pass a `{Self}` for `...`")]
pub trait VariadicArgument {
    /// The 8 bytes that stand for this. What they point to goes in `copies`.
    #[doc(hidden)]
    #[track_caller]
    fn promoted(self, copies: &mut Vec<Local<u8>>) -> u64;
}

/// What [`args!`] makes.
#[derive(Debug)]
pub struct VariadicArguments {
    slots: Local<u64>,
    filled: usize,
    copies: Vec<Local<u8>>,
}

impl VariadicArguments {
    #[doc(hidden)]
    pub fn new(count: usize) -> Self {
        Self { slots: Local::of_size(count * u64::SIZE), filled: 0, copies: Vec::new() }
    }

    #[doc(hidden)]
    #[track_caller]
    pub fn and(mut self, argument: impl VariadicArgument) -> Self {
        self.slots.at(self.filled).set(argument.promoted(&mut self.copies));
        self.filled += 1;
        self
    }
}

impl Deref for VariadicArguments {
    type Target = Ptr<u64>;
    fn deref(&self) -> &Ptr<u64> {
        &self.slots
    }
}

macro_rules! values {
    ($([$($generics:tt)*] $kind:ty),* => $promote:expr) => {$(
        impl<$($generics)*> VariadicArgument for $kind {
            fn promoted(self, _copies: &mut Vec<Local<u8>>) -> u64 {
                $promote(self)
            }
        }
    )*};
}

values!([] i8, [] i16, [] i32, [] i64, [] isize => |signed| signed as u64);
values!([] u8, [] u16, [] u32, [] usize, [] bool, [] char => |unsigned| unsigned as u64);
values!([] f32 => |float| f64::from(float).to_bits());
values!([] u64, [] f64, [T: 'static] Ptr<T>, [T: 'static] Handle<T> => reinterpret);

macro_rules! function {
    ($($argument:ident)*) => {
        values!([$($argument: 'static,)* R: 'static] Option<fn($($argument),*) -> R> => reinterpret);
    };
}

for_each_arity!(function);

macro_rules! strings {
    ($($reference:ty),*) => {$(
        impl<T: ReadText + ?Sized> VariadicArgument for $reference {
            fn promoted(self, copies: &mut Vec<Local<u8>>) -> u64 {
                let bytes = self.view().to_vec();
                let copy = Local::of_size(bytes.len() + 1);
                let address = copy.address;
                heap::write(address, bytes.len()).copy_from_slice(&bytes);
                copies.push(copy);
                address
            }
        }
    )*};
}

strings!(&T, &mut T);
