//! What the guide shows and says. Its code is compiled as the doctests of this crate.

use fixedgl_tests::*;

use crate::ports::original;

const GUIDE: &str = include_str!("../../../docs/porting.md");

#[test]
fn the_worked_port_is_the_tested_one_and_compares_as_shown() {
    assert!(GUIDE.contains(include_str!("../../ports/die.c")));
    assert!(GUIDE.contains(include_str!("../../ports/die.rs")));
    let mut command = strict_core(fixedgl_command());
    command.arg("compare").args([original("die"), example("die")]).args(["--keys", "r"]);
    let report = finish(command.current_dir(scratch_dir("ports"))).success().stdout;
    assert!(report.starts_with("The pictures are the same"), "{report}");
}

#[test]
fn data_of_a_type_that_rust_picked_get_a_warning_with_their_line() {
    let stderr = finish(&mut strict_core(example("untyped_data"))).success().stderr;
    let warnings: Vec<_> = stderr.lines().filter(|line| line.starts_with("fixedgl:")).collect();
    let source = (1..).zip(include_str!("../../programs/untyped_data.rs").lines());
    let marked: Vec<_> = source
        .filter_map(|(number, line)| Some((number, line.split_once("// wrong: ")?.1)))
        .collect();
    assert_eq!(warnings.len(), marked.len(), "{stderr}");
    for (warning, (number, held)) in warnings.iter().zip(marked) {
        assert!(warning.contains(&format!("the data are {held},")), "{warning}");
        assert!(warning.ends_with(&format!("untyped_data.rs:{number})")), "{warning}");
    }
}
