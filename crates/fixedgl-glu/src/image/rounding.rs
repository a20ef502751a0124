//! Rounding down that compiles to vector instructions. On plain x86-64 `f64::floor` is a call, and
//! a cast to an integer takes one number at a time.

/// Its sum with a number below 2^51 is rounded to a whole number, which its low bits then hold.
const SHIFTER: f64 = (3_u64 << 51) as f64;

/// For numbers below 2^51.
#[inline]
pub(super) fn floor(value: f64) -> f64 {
    let nearest = value + SHIFTER - SHIFTER;
    nearest - if nearest > value { 1.0 } else { 0.0 }
}

/// The low bits of the floor, kept within two whole numbers. What is not a number gives the least.
#[inline]
pub(super) fn floor_within(value: f64, least: f64, most: f64) -> u32 {
    let value = if value > least { value } else { least };
    (floor(if value < most { value } else { most }) + SHIFTER).to_bits() as u32
}
