//! glibc's generators, for the browser, which has no C library.

use parking_lot::Mutex;

pub(super) const RAND_MAX: i32 = i32::MAX;

/// Each number of `random` is the sum of those that came 31 and 3 before it.
const LONG_LAG: usize = 31;
const SHORT_LAG: usize = 3;
/// How many numbers are dropped after seeding.
const WARM_UP: usize = 10 * LONG_LAG;

struct Additive {
    ring: [u32; LONG_LAG],
    /// Where the number is that came `SHORT_LAG` before the next.
    place: usize,
}

impl Additive {
    fn new(seed: u32) -> Self {
        let mut ring = [seed.max(1); LONG_LAG];
        for at in 1..LONG_LAG {
            ring[at] = (i64::from(ring[at - 1] as i32) * 16_807).rem_euclid(RAND_MAX.into()) as u32;
        }
        let mut generator = Self { ring, place: 0 };
        (0..WARM_UP).for_each(|_| _ = generator.next());
        generator
    }

    fn next(&mut self) -> i32 {
        let oldest = (self.place + SHORT_LAG) % LONG_LAG;
        self.ring[oldest] = self.ring[oldest].wrapping_add(self.ring[self.place]);
        self.place = (self.place + 1) % LONG_LAG;
        (self.ring[oldest] >> 1) as i32
    }
}

/// `rand` and `random` share it.
static ADDITIVE: Mutex<Option<Additive>> = Mutex::new(None);
static STATE_OF_48_BITS: Mutex<u64> = Mutex::new(0);

pub(super) fn rand() -> i32 {
    ADDITIVE.lock().get_or_insert_with(|| Additive::new(1)).next()
}

pub(super) fn srand(seed: u32) {
    *ADDITIVE.lock() = Some(Additive::new(seed));
}

pub(super) fn random() -> i64 {
    rand().into()
}

pub(super) use srand as srandom;

fn next_48_bits() -> u64 {
    let mut state = STATE_OF_48_BITS.lock();
    *state = state.wrapping_mul(0x5_DEEC_E66D).wrapping_add(11) % (1 << 48);
    *state
}

pub(super) fn drand48() -> f64 {
    next_48_bits() as f64 / (1_u64 << 48) as f64
}

pub(super) fn lrand48() -> i64 {
    (next_48_bits() >> 17) as i64
}

pub(super) fn srand48(seed: i64) {
    *STATE_OF_48_BITS.lock() = u64::from(seed as u32) << 16 | 0x330E;
}
