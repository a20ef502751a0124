//! The C library's own random numbers, so that a port scatters its stars where its original does.

use fixedgl::args::Integer;
use parking_lot::Mutex;

/// The largest number that [`rand`] gives.
pub const RAND_MAX: i32 = libc::RAND_MAX;

/// Not every C library guards its generators' state.
static TURN: Mutex<()> = Mutex::new(());

/// The next of the numbers from 0 to [`RAND_MAX`] that a C program gets on this system.
pub fn rand() -> i32 {
    let _turn = TURN.lock();
    // SAFETY: it takes no pointer, and the lock keeps other callers out.
    unsafe { libc::rand() }
}

/// Starts the numbers of [`rand`] again, from `seed`.
pub fn srand(seed: impl Integer) {
    let _turn = TURN.lock();
    // SAFETY: as in `rand`.
    unsafe { libc::srand(seed.to()) }
}

/// The generators that only Unix has.
#[cfg(unix)]
pub(crate) mod unix {
    use super::{Integer, TURN};
    use std::ffi::c_long;

    mod c {
        use std::ffi::{c_long, c_uint};

        // SAFETY: these are POSIX's signatures, and none takes a pointer.
        unsafe extern "C" {
            pub(super) safe fn drand48() -> f64;
            pub(super) safe fn lrand48() -> c_long;
            pub(super) safe fn srand48(seed: c_long);
            pub(super) safe fn random() -> c_long;
            pub(super) safe fn srandom(seed: c_uint);
        }
    }

    /// The next of the numbers from 0 up to 1 that a C program gets.
    pub fn drand48() -> f64 {
        let _turn = TURN.lock();
        c::drand48()
    }

    /// As [`drand48`], from the same generator, but a whole number below 2^31.
    pub fn lrand48() -> c_long {
        let _turn = TURN.lock();
        c::lrand48()
    }

    /// Starts the numbers of [`drand48`] and [`lrand48`] again, from `seed`.
    pub fn srand48(seed: impl Integer) {
        let _turn = TURN.lock();
        c::srand48(seed.to());
    }

    /// The next of the numbers below 2^31 that a C program gets on this system.
    pub fn random() -> c_long {
        let _turn = TURN.lock();
        c::random()
    }

    /// Starts the numbers of [`random`] again, from `seed`.
    pub fn srandom(seed: impl Integer) {
        let _turn = TURN.lock();
        c::srandom(seed.to());
    }

    #[cfg(test)]
    mod tests {
        use super::*;

        #[test]
        fn the_48_bit_generator_is_the_one_that_posix_defines() {
            let next = |state: u64| state.wrapping_mul(0x5_DEEC_E66D).wrapping_add(11) % (1 << 48);
            let first = next(1997 << 16 | 0x330E);
            srand48(1997);
            assert_eq!(drand48(), first as f64 / 2_f64.powi(48));
            assert_eq!(lrand48() as u64, next(first) >> 17);
        }

        #[test]
        fn a_seed_decides_the_numbers() {
            let [first, again, other] = [7, 7, 8].map(|seed| {
                srandom(seed);
                [random(), random()]
            });
            assert!(first == again && first != other);
        }
    }
}
