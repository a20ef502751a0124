//! The generators of the system's C library.

use std::ffi::{c_int, c_uint};

pub(super) use libc::RAND_MAX;

// SAFETY: these are C's signatures, and none takes a pointer. The callers take turns.
unsafe extern "C" {
    pub(super) safe fn rand() -> c_int;
    pub(super) safe fn srand(seed: c_uint);
}

// SAFETY: as above, with POSIX's signatures.
#[cfg(unix)]
unsafe extern "C" {
    pub(super) safe fn drand48() -> f64;
    pub(super) safe fn lrand48() -> std::ffi::c_long;
    pub(super) safe fn srand48(seed: std::ffi::c_long);
    pub(super) safe fn random() -> std::ffi::c_long;
    pub(super) safe fn srandom(seed: c_uint);
}
