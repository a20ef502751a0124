//! The C library's own random numbers, so that a port scatters its stars where its original does.

#[cfg(any(target_arch = "wasm32", all(test, target_env = "gnu", target_os = "linux")))]
mod glibc;
#[cfg(not(target_arch = "wasm32"))]
mod system;

use fixedgl::args::Integer;
use parking_lot::Mutex;

#[cfg(target_arch = "wasm32")]
use self::glibc as c;
#[cfg(not(target_arch = "wasm32"))]
use self::system as c;

/// The largest number that [`rand`] gives.
pub const RAND_MAX: i32 = c::RAND_MAX;

/// Not every C library guards its generators' state.
static TURN: Mutex<()> = Mutex::new(());
/// The tests share the generators.
#[cfg(all(test, unix))]
static ONE_TEST: Mutex<()> = Mutex::new(());

/// The next of the numbers from 0 to [`RAND_MAX`] that a C program gets on this system. In a
/// browser they are those of Linux.
pub fn rand() -> i32 {
    let _turn = TURN.lock();
    c::rand()
}

/// Starts the numbers of [`rand`] again, from `seed`.
pub fn srand(seed: impl Integer) {
    let _turn = TURN.lock();
    c::srand(seed.to());
}

/// The generators that only Unix has, and the browser, which gives the numbers of Linux.
#[cfg(any(unix, target_arch = "wasm32"))]
pub(crate) mod unix {
    use super::{Integer, TURN, c};

    #[cfg(not(target_arch = "wasm32"))]
    type Long = std::ffi::c_long;
    #[cfg(target_arch = "wasm32")]
    type Long = i64;

    /// The next of the numbers from 0 up to 1 that a C program gets.
    pub fn drand48() -> f64 {
        let _turn = TURN.lock();
        c::drand48()
    }

    /// As [`drand48`], from the same generator, but a whole number below 2^31.
    pub fn lrand48() -> Long {
        let _turn = TURN.lock();
        c::lrand48()
    }

    /// Starts the numbers of [`drand48`] and [`lrand48`] again, from `seed`.
    pub fn srand48(seed: impl Integer) {
        let _turn = TURN.lock();
        c::srand48(seed.to());
    }

    /// The next of the numbers below 2^31 that a C program gets on this system.
    pub fn random() -> Long {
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
        use super::super::ONE_TEST;
        use super::*;

        #[test]
        fn the_48_bit_generator_is_the_one_that_posix_defines() {
            let next = |state: u64| state.wrapping_mul(0x5_DEEC_E66D).wrapping_add(11) % (1 << 48);
            let first = next(1997 << 16 | 0x330E);
            let _alone = ONE_TEST.lock();
            srand48(1997);
            assert_eq!(drand48(), first as f64 / 2_f64.powi(48));
            assert_eq!(lrand48() as u64, next(first) >> 17);
        }

        #[test]
        fn a_seed_decides_the_numbers() {
            let _alone = ONE_TEST.lock();
            let [first, again, other] = [7, 7, 8].map(|seed| {
                srandom(seed);
                [random(), random()]
            });
            assert!(first == again && first != other);
        }
    }
}

#[cfg(all(test, target_env = "gnu", target_os = "linux", target_pointer_width = "64"))]
mod tests {
    use super::{ONE_TEST, glibc, system};

    #[test]
    fn the_browsers_generators_are_glibcs() {
        let _alone = ONE_TEST.lock();
        assert_eq!(glibc::RAND_MAX, system::RAND_MAX);
        for seed in [0, 1, 1997, i32::MAX as u32, 1 << 31, u32::MAX] {
            macro_rules! numbers {
                ($c:ident) => {{
                    $c::srand(seed);
                    $c::srand48(-i64::from(seed) << 3);
                    let next = |_| ($c::rand(), $c::random(), $c::drand48(), $c::lrand48());
                    let first = Vec::from_iter((0..100).map(next));
                    $c::srandom(!seed);
                    (first, $c::rand())
                }};
            }
            assert_eq!(numbers!(glibc), numbers!(system), "{seed}");
        }
    }
}
