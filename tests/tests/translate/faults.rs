//! C that cannot be translated is never passed over in silence.

use std::sync::LazyLock;

use fixedgl_tests::{finish, native};

use crate::support::*;

/// In the order in which more arguments reach them.
const UNTRANSLATABLE: [&str; 3] = ["setjmp(start)", "__asm__", "defined_elsewhere(level)"];

static PARTIAL: LazyLock<(Vec<Port>, Build)> =
    LazyLock::new(|| port_and_build(&[Case::at("faulty", &material("faulty/untranslatable.c"))]));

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
    let port = &PARTIAL.0[0];
    assert_eq!(port.has_status(1), Ok(()));
    let rust = std::fs::read_to_string(port.dir.join("src/main.rs")).expect("a partial port");
    assert!(rust.matches("todo!").count() >= UNTRANSLATABLE.len(), "{rust}");
    for part in UNTRANSLATABLE {
        assert_reports(port, part);
        assert!(rust.contains(part), "the C {part:?} is not beside its todo!:\n{rust}");
    }
}

#[test]
fn a_partial_port_runs_until_it_meets_a_missing_part() {
    let (ports, build) = &*PARTIAL;
    let program = build.program(&ports[0]).unwrap_or_else(|fault| panic!("{fault}"));
    assert_eq!(finish(&mut native(program)).success().stdout, "the rest still works\n");
    for (count, part) in (1..).zip(UNTRANSLATABLE) {
        let stopped = finish(native(program).args(vec!["argument"; count]));
        assert!(stopped.stderr.contains("not yet implemented"), "{part}: {stopped:?}");
    }
}

#[test]
fn c_that_does_not_parse_gives_no_port() {
    let port = Port::of(&Case::at("faulty", &material("faulty/unparsable.c")));
    assert_eq!(port.has_status(2), Ok(()));
    assert_reports(&port, "(3 + 4;");
    assert!(rust_files(&port.dir).is_empty());
}
