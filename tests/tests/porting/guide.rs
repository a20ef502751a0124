//! What the guide shows and says. Its code is compiled as the doctests of this crate.

use fixedgl_tests::*;

const GUIDE: &str = include_str!("../../../docs/porting.md");

#[test]
fn the_worked_port_is_the_tested_one_and_compares_as_shown() {
    assert!(GUIDE.contains(include_str!("../../ports/die.c")));
    let by_hand = include_str!("../../ports/die.rs").split_once('\n').expect("a first line").1;
    assert!(GUIDE.contains(by_hand));
    let mut command = strict_core(fixedgl_command());
    let original = workspace_root().join("tests/ports/die.c");
    command.arg("compare").args([original, example("die")]).args(["--keys", "r"]);
    let report = finish(command.current_dir(scratch_dir("ports"))).success().stdout;
    assert!(report.starts_with("The pictures are the same"), "{report}");
}

#[test]
fn the_guide_and_the_readme_show_what_the_translator_writes() {
    let (source, out) =
        (workspace_root().join("tests/ports/die.c"), scratch_dir("ports").join("die"));
    finish(
        native(fixedgl_command()).arg("port").arg(&source).arg("--force").arg("--out").arg(&out),
    )
    .success();
    let rust = std::fs::read_to_string(out.join("src/main.rs")).expect("a port");
    assert!(GUIDE.contains(&rust), "{rust}");
    for (fence, whole) in [("```c\n", include_str!("../../ports/die.c")), ("```rust\n", &rust)] {
        let blocks = include_str!("../../../README.md").split(fence).skip(1);
        let shown: Vec<_> = blocks.filter_map(|rest| rest.split("```").next()).collect();
        assert!(!shown.is_empty() && shown.iter().all(|part| whole.contains(part)), "{shown:?}");
    }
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
