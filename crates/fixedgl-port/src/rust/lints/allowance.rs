//! A lint that a port allows, and the reasons for that.

/// The name of one of clippy's lints, or [`NOT_IN_CAPITALS`], and why the port does not follow it.
pub(crate) type Allowance = (&'static str, &'static str);

/// The one lint of rustc's own.
pub(crate) const NOT_IN_CAPITALS: &str = "non_upper_case_globals";

pub(super) const LOOPS: &str = "loops count as they do in the C";
pub(super) const NUMBERS: &str = "numbers are spelled as in the C";
pub(super) const SIGNATURES: &str = "the types and signatures are the C's";
pub(super) const LOGIC: &str = "the logic is the C's";

/// The lints whose condition holds, for one reason.
pub(super) fn met<const N: usize>(
    reason: &'static str,
    lints: [(&'static str, bool); N],
) -> Vec<Allowance> {
    lints.into_iter().filter(|(_, holds)| *holds).map(|(lint, _)| (lint, reason)).collect()
}
