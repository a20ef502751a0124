//! What `<math.h>` has and Rust's floats lack.

use crate::arguments::Buffer;
use crate::integer::long;
use fixedgl::args::Integer;

const FRACTION_BITS: u32 = 52;
const BIAS: i64 = 1023;

/// For an exponent from -1022 to 1023.
fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + BIAS) as u64) << FRACTION_BITS)
}

/// A fraction from 0.5 up to 1, and an exponent.
fn split(value: f64) -> (f64, i64) {
    if value.is_subnormal() {
        let (fraction, exponent) = split(value * power_of_two(64));
        (fraction, exponent - 64)
    } else if value.is_normal() {
        let exponent = (value.abs().to_bits() >> FRACTION_BITS) as i64 - (BIAS - 1);
        (f64::from_bits(value.to_bits().wrapping_sub((exponent as u64) << FRACTION_BITS)), exponent)
    } else {
        (value, 0)
    }
}

/// `value` times 2 to the power of `exponent`.
pub fn ldexp(value: f64, exponent: impl Integer) -> f64 {
    let (fraction, own) = split(value);
    // Only the second product can round.
    let total = own.saturating_add(long(exponent)).clamp(-2000, 2000);
    fraction * power_of_two(total / 2) * power_of_two(total - total / 2)
}

/// The fraction of `value`, from 0.5 up to 1. The power of two goes to `exponent`, as an `int`.
#[track_caller]
pub fn frexp(value: f64, mut exponent: impl Buffer) -> f64 {
    let (fraction, power) = split(value);
    exponent.copy_in(0, &(power as i32).to_ne_bytes());
    fraction
}

/// The fractional part of `value`. The integer part goes to `whole`, as a `double`.
#[track_caller]
pub fn modf(value: f64, mut whole: impl Buffer) -> f64 {
    whole.copy_in(0, &value.trunc().to_ne_bytes());
    if value.is_infinite() { 0.0 } else { value.fract() }.copysign(value)
}

/// `value` minus the nearest multiple of `divisor`. A tie goes to the even multiple.
pub fn remainder(value: f64, divisor: f64) -> f64 {
    let divisor = divisor.abs();
    let within_two = value.abs() % (2.0 * divisor);
    let is_odd = within_two >= divisor;
    let rest = if is_odd { within_two - divisor } else { within_two };
    let rounds_up = rest > divisor - rest || (rest == divisor - rest && is_odd);
    (if rounds_up { rest - divisor } else { rest }) * value.signum()
}
