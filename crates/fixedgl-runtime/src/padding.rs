//! Arrays that C lets be shorter than their use.

use fixedgl::args::{Number, Numbers};

/// An array that starts with `first`, as C fills one whose initialiser is short.
///
/// ```
/// static PRIMES: [i32; 5] = fixedgl_runtime::padded([2, 3], 0);
/// assert_eq!(PRIMES, [2, 3, 0, 0, 0]);
/// ```
pub const fn padded<T: Copy, const GIVEN: usize, const N: usize>(
    first: [T; GIVEN],
    rest: T,
) -> [T; N] {
    const { assert!(GIVEN <= N, "the array is shorter than its first elements") };
    let mut all = [rest; N];
    all.split_at_mut(GIVEN).0.copy_from_slice(&first);
    all
}

/// The four numbers that OpenGL reads of a colour or a position, of which C may give only three.
///
/// ```
/// assert_eq!(fixedgl_runtime::four(&[0.5, 0.0, 0.25], 1.0), [0.5, 0.0, 0.25, 1.0]);
/// assert_eq!(fixedgl_runtime::four(&[1, 2, 3, 4, 5], 0), [1, 2, 3, 4]);
/// ```
pub fn four<N: Numbers + ?Sized>(numbers: &N, missing: impl Number) -> [N::Scalar; 4] {
    std::array::from_fn(|at| numbers.scalars().get(at).copied().unwrap_or(missing.to()))
}
