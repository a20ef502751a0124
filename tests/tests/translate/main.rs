//! `fixedgl port`: the C of `tests/translate/`, and random C, beside its translation.
#![cfg(target_os = "linux")]

mod check;
mod cleanliness;
mod dialects;
mod faults;
mod generator;
mod programs;
mod random;
mod samples;
mod snapshots;
mod support;
