//! The digits of a float that is finite and not negative. Rust rounds them exactly, as glibc does.

/// No `f64` has a digit other than 0 past this many, and Rust limits a precision.
const EXACT_DIGITS: usize = 1100;

pub(super) struct Digits {
    whole: String,
    fraction: String,
    exponent: String,
}

impl Digits {
    /// Splits `mantissa` at its point, and fills it with zeros up to `precision`.
    fn new(mantissa: &str, precision: usize, exponent: String) -> Self {
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let fraction = fraction.to_owned() + &"0".repeat(precision.saturating_sub(fraction.len()));
        Self { whole: whole.into(), fraction, exponent }
    }

    fn trimmed(mut self) -> Self {
        self.fraction.truncate(self.fraction.trim_end_matches('0').len());
        self
    }

    pub(super) fn joined(&self, always_has_point: bool) -> String {
        let point = if always_has_point || !self.fraction.is_empty() { "." } else { "" };
        [&self.whole, point, &self.fraction, &self.exponent].concat()
    }
}

/// `%f`
pub(super) fn fixed(value: f64, precision: usize) -> Digits {
    Digits::new(&format!("{value:.*}", precision.min(EXACT_DIGITS)), precision, String::new())
}

/// `%e`
pub(super) fn scientific(value: f64, precision: usize) -> Digits {
    with_exponent(value, precision).0
}

fn with_exponent(value: f64, precision: usize) -> (Digits, i64) {
    let text = format!("{value:.*e}", precision.min(EXACT_DIGITS));
    let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
    let exponent = exponent.parse().unwrap_or_default();
    (Digits::new(mantissa, precision, format!("e{exponent:+03}")), exponent)
}

/// `%g`
pub(super) fn general(value: f64, precision: usize, keeps_zeros: bool) -> Digits {
    let after_first = precision.saturating_sub(1);
    let (mut digits, exponent) = with_exponent(value, after_first);
    if (-4..=after_first as i64).contains(&exponent) {
        digits = fixed(value, (after_first as i64 - exponent) as usize);
    }
    if keeps_zeros { digits } else { digits.trimmed() }
}

/// `%a`, without its `0x`.
pub(super) fn hexadecimal(value: f64, precision: Option<usize>) -> Digits {
    const DIGITS: usize = 13;
    let (biased, fraction) = (value.to_bits() >> 52, value.to_bits() & ((1 << 52) - 1));
    let exponent = if value == 0.0 { 0 } else { biased.max(1) as i64 - 1023 };
    let exact = u64::from(biased > 0) << 52 | fraction;

    let kept = precision.unwrap_or(DIGITS).min(DIGITS);
    let unit = 1 << (4 * (DIGITS - kept));
    let (truncated, twice_rest) = (exact / unit, exact % unit * 2);
    let rounds_up = twice_rest > unit || (twice_rest == unit && truncated % 2 == 1);
    let mut mantissa = format!("{:01$x}", truncated + u64::from(rounds_up), kept + 1);
    mantissa.insert(1, '.');

    let digits = Digits::new(&mantissa, precision.unwrap_or(0), format!("p{exponent:+}"));
    if precision.is_some() { digits } else { digits.trimmed() }
}
