//! The console programs of `tests/translate/programs/`, one for each part of C.

use std::sync::LazyLock;

use crate::support::*;

pub(crate) static PROGRAMS: LazyLock<(Vec<Port>, Build)> =
    LazyLock::new(|| port_and_build(&Case::all_in("programs", &material("programs"))));

#[test]
fn each_port_prints_what_its_original_prints() {
    let (ports, build) = &*PROGRAMS;
    assert_each(ports, |port| behaves_as_its_original(port, build));
}
