//! Random images down every path, here and on Mesa's own fixed function.

use fixedgl_tests::{Driver, XServer, c_program, finish};
use std::process::Command;

const ROUNDS: usize = 40;
const PATHS: usize = 7;
/// Filters work in 8-bit arithmetic on some of llvmpipe's paths and in floats on others.
const ROUNDING: u8 = 3;

/// A description, and the pixels.
type Case = (String, Vec<u8>);

fn cases(command: &mut Command) -> Vec<Case> {
    let output = finish(command.arg(ROUNDS.to_string())).success().stdout;
    let case = |line: &str| {
        let (name, bytes) = line.split_once(':').unwrap();
        let bytes = bytes.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap());
        (name.to_owned(), bytes.collect())
    };
    output.lines().map(case).collect()
}

/// The cases in which fixedgl, with these choices of workarounds, differs from the reference.
fn faults(workarounds: &str) -> Vec<String> {
    let (x, program) = (XServer::start(), c_program("pixel_paths"));
    let native = cases(&mut x.native(&program));
    let emulated = cases(x.emulated(&program).envs(fixedgl_tests::workarounds(workarounds)));
    assert_eq!([native.len(), emulated.len()], [ROUNDS * PATHS; 2]);
    let fault = |(name, expected): &Case, (own_name, actual): &Case| {
        let off = expected.iter().zip(actual).filter(|(a, b)| a.abs_diff(**b) > ROUNDING).count();
        (off > 0 || name != own_name).then(|| format!("{own_name}: {off} components differ"))
    };
    // zink's own GL_CLAMP can go wrong if one filter is a nearest one and the other is not.
    let usual = (Driver::chosen() == Driver::Zink)
        .then(|| cases(Driver::make_usual(&mut x.native(&program))));
    let judge = |(at, ours): (usize, &Case)| {
        let first = fault(&native[at], ours)?;
        let second = usual.as_ref().filter(|_| mixes_filters(&ours.0));
        second.map_or(Some(first), |usual| fault(&usual[at], ours))
    };
    emulated.iter().enumerate().filter_map(judge).collect()
}

fn mixes_filters(name: &str) -> bool {
    // The lowest bit of a filter says whether it interpolates within a level.
    let interpolates = |filter: &str| filter.ends_with(['1', '3']);
    let filters = name.split_once("wrap 0x2900 filters ").map(|(_, rest)| rest.split(' '));
    filters.is_some_and(|mut it| it.next().map(interpolates) != it.next().map(interpolates))
}

#[test]
fn every_path_gives_mesas_pixels() {
    assert_eq!(faults(""), [""; 0]);
}

#[test]
fn only_newer_llvmpipe_needs_to_do_without_querying_levels() {
    if Driver::chosen() == Driver::Newer {
        assert_ne!(faults("-llvmpipe-levels"), [""; 0]);
    } else {
        assert_eq!(faults("llvmpipe-levels"), [""; 0]);
    }
}
