//! The C library's own random numbers, so that a port scatters its stars where its original does.

use fixedgl::args::Integer;
use parking_lot::Mutex;

/// The largest number that [`rand`] gives.
pub const RAND_MAX: i32 = libc::RAND_MAX;

/// Not every C library guards the generator's state.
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
