//! C and C++ that cannot be translated is always reported.

use std::sync::LazyLock;

use fixedgl_tests::{finish, native, scratch_dir};

use crate::support::*;

/// In the order in which more arguments reach them.
const UNTRANSLATABLE: [&str; 3] = ["setjmp(start)", "__asm__", "defined_elsewhere(level)"];

const UNTRANSLATABLE_CPP: [&str; 3] = ["throw std::runtime_error", "virtual Root", "*word.begin()"];

static PARTIAL: LazyLock<(Vec<Port>, Build)> = LazyLock::new(|| {
    let files = ["faulty/untranslatable.c", "faulty/untranslatable_classes.cpp"];
    port_and_build(&files.map(|it| Case::at("faulty", &material(it))))
});

/// The errors give the file, the number and the text of the line that holds `part`.
#[track_caller]
fn assert_reports(port: &Port, part: &str) {
    let file = &port.case.sources[0];
    let source = std::fs::read_to_string(port.case.folder.join(file)).expect("the C");
    let (number, line) =
        (1..).zip(source.lines()).find(|(_, line)| line.contains(part)).expect("the faulty line");
    let errors = &port.translator.stderr;
    for expected in ["error", &format!("{}:{number}:", file.display()), line.trim()] {
        assert!(errors.contains(expected), "no {expected:?} in:\n{errors}");
    }
}

#[test]
fn each_untranslatable_part_is_reported_and_marked() {
    for (port, parts) in PARTIAL.0.iter().zip([UNTRANSLATABLE, UNTRANSLATABLE_CPP]) {
        assert_eq!(port.has_status(1), Ok(()));
        let rust = std::fs::read_to_string(port.dir.join("src/main.rs")).expect("a partial port");
        assert!(rust.matches("todo!").count() >= parts.len(), "{rust}");
        for part in parts {
            assert_reports(port, part);
            assert!(rust.contains(part), "the source {part:?} is not beside its todo!:\n{rust}");
        }
    }
}

#[test]
fn a_partial_port_runs_until_it_meets_a_missing_part() {
    let (ports, build) = &*PARTIAL;
    for (port, parts) in ports.iter().zip([UNTRANSLATABLE, UNTRANSLATABLE_CPP]) {
        let program = build.program(port).unwrap_or_else(|fault| panic!("{fault}"));
        assert_eq!(finish(&mut native(program)).success().stdout, "the rest still works\n");
        for (count, part) in (1..).zip(parts) {
            let stopped = finish(native(program).args(vec!["argument"; count]));
            assert!(stopped.stderr.contains("not yet implemented"), "{part}: {stopped:?}");
        }
    }
}

#[test]
fn c_that_does_not_parse_gives_no_port() {
    let port = Port::of(&Case::at("faulty", &material("faulty/unparsable.c")));
    assert_eq!(port.has_status(2), Ok(()));
    assert_reports(&port, "(3 + 4;");
    assert!(rust_files(&port.dir).is_empty());
}

/// Ports `text`, which must be refused with a message that has `reason`.
#[track_caller]
fn assert_refused(name: &str, text: &str, reason: &str) {
    let source = scratch_dir("translate/limits").join(name).with_extension("c");
    std::fs::write(&source, text).expect("a file under target/");
    let port = Port::of(&Case::at("limits", &source));
    assert_eq!(port.has_status(2), Ok(()));
    assert!(port.translator.stderr.contains(reason), "{name}: {}", port.translator.stderr);
    assert!(rust_files(&port.dir).is_empty());
}

#[test]
fn input_past_a_limit_is_refused() {
    let returning = |value: String| format!("int main(int n) {{ return {value}; }}\n");
    let brackets = returning(format!("{}1{}", "(".repeat(5000), ")".repeat(5000)));
    assert_refused("brackets", &brackets, "limit of 128");
    assert_refused("sum", &returning("n + ".repeat(50_000) + "n"), "limit of 1000");
    assert_refused("large", &"\n".repeat(9 << 20), "limit is 8 MiB");
    let doubling = |count: usize| -> String {
        let definitions = (0..count).map(|n| format!("#define M{} M{n} + M{n}\n", n + 1));
        format!(
            "#define M0 n\n{}{}",
            String::from_iter(definitions),
            returning(format!("M{count}"))
        )
    };
    assert_refused("doubling", &doubling(60), "expand past the limit");
    assert_refused("deep", &doubling(12), "past the limit");
    assert_refused("long", &doubling(20), "past the limit");
}

#[test]
fn input_just_inside_the_limits_is_ported() {
    let source = scratch_dir("translate/limits").join("inside.c");
    let branches = "if (n == 1) n = 2; else ".repeat(400);
    let (open, close, sum) = ("(".repeat(100), ")".repeat(100), "n + ".repeat(900));
    let text = format!("int main(int n) {{ {branches} n = 3; return {open}n{close} + {sum}1; }}");
    std::fs::write(&source, text).expect("a file under target/");
    assert_eq!(Port::of(&Case::at("limits", &source)).has_status(0), Ok(()));
}
