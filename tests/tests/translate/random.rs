//! Generated programs, run both ways. Their C stays in `target/tests/translate/random/`.

use std::ops::Range;
use std::sync::LazyLock;

use fixedgl_tests::{finish, native};

use crate::generator;
use crate::support::*;

const USUAL_SEEDS: Range<u64> = 0..8;

static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let dir = empty_dir("random");
    let write = |seed| {
        let path = dir.join(format!("seed_{seed}.c"));
        std::fs::write(&path, generator::program(seed)).expect("a file under target/");
        Case::at("random", &path)
    };
    seeds().into_iter().map(write).collect()
});

/// `TRANSLATE_SEEDS`: a seed, a range such as `0..200`, or several with commas between.
fn seeds() -> Vec<u64> {
    let Ok(chosen) = std::env::var("TRANSLATE_SEEDS") else { return USUAL_SEEDS.collect() };
    let number = |text: &str| text.parse::<u64>().expect("numbers in TRANSLATE_SEEDS");
    let range = |text: &str| match text.split_once("..") {
        Some((first, end)) => number(first)..number(end),
        None => number(text)..number(text) + 1,
    };
    chosen.split(',').flat_map(range).collect()
}

#[test]
fn each_port_prints_what_its_original_prints() {
    let (ports, build) = port_and_build(&CASES);
    assert_each(&ports, |port| behaves_as_its_original(port, &build));
}

/// Otherwise a difference above might be the generator's fault.
#[test]
fn the_programs_are_well_defined() {
    let sanitised = ["-fsanitize=undefined,float-cast-overflow,float-divide-by-zero"];
    assert_each(&CASES, |case| {
        let [checked, optimised] = [("sanitised", sanitised), ("optimised", ["-O2"])]
            .map(|(variant, flags)| finish(&mut native(case.compile(variant, &flags))).success());
        require(checked.stderr.is_empty(), || first_lines(&checked.stderr))?;
        same_text("the optimised output", &checked.stdout, &optimised.stdout)
    });
}
