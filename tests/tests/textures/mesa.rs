//! Random images down every path, here and on Mesa's own fixed function.

use fixedgl_tests::{XServer, c_program, finish};
use std::process::Command;

const ROUNDS: usize = 40;
const PATHS: usize = 7;
/// Filters work in 8-bit arithmetic on some of llvmpipe's paths and in floats on others.
const ROUNDING: u8 = 3;

fn cases(mut command: Command) -> Vec<(String, Vec<u8>)> {
    let output = finish(command.arg(ROUNDS.to_string())).success().stdout;
    let case = |line: &str| {
        let (name, bytes) = line.split_once(':').unwrap();
        let bytes = bytes.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap());
        (name.to_owned(), bytes.collect())
    };
    output.lines().map(case).collect()
}

#[test]
fn every_path_gives_mesas_pixels() {
    let (x, program) = (XServer::start(), c_program("pixel_paths"));
    let (native, emulated) = (cases(x.native(&program)), cases(x.emulated(&program)));
    assert_eq!([native.len(), emulated.len()], [ROUNDS * PATHS; 2]);
    let mut faults = Vec::new();
    for ((name, expected), (own_name, actual)) in native.iter().zip(&emulated) {
        let off = expected.iter().zip(actual).filter(|(a, b)| a.abs_diff(**b) > ROUNDING).count();
        if off > 0 || name != own_name {
            faults.push(format!("{own_name}: {off} components differ"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
