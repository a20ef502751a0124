//! The environment variables: values that are not file names, and misspelt variable names.

use fixedgl_glut::Headless;
use fixedgl_glut::prelude::*;

use crate::support::*;

#[test]
fn a_switch_or_a_dash_is_not_taken_for_the_traces_file() {
    let run = |value| {
        let finished = in_own_process(&[("FIXEDGL_TRACE", value)], || {
            let folder = tempfile::tempdir().unwrap();
            std::env::set_current_dir(&folder).unwrap();
            match Headless::new(4, 4) {
                Ok(_context) => glLineWidth(7),
                Err(error) => println!("{error}"),
            }
            println!("{} files", std::fs::read_dir(".").unwrap().count());
        });
        finished.stdout
    };
    for off in ["0", "off", "False", "no"] {
        let stdout = run(off);
        assert!(stdout.ends_with("\n0 files\n") && !stdout.contains("glLineWidth"), "{stdout}");
    }
    assert!(run("-").ends_with("glLineWidth(width: 7)\n0 files\n"));
    assert!(run("1").ends_with("must name a file, as in FIXEDGL_TRACE=calls.txt\n0 files\n"));
    assert!(run("./0").ends_with("1 files\n"));
}

#[test]
fn a_misspelt_variable_is_named_once_with_the_nearest() {
    let finished = in_own_process(&[("FIXEDGL_ADVISE", "1")], || {
        let _contexts = [4, 8].map(|side| Headless::new(side, side).unwrap());
    });
    let warning = "fixedgl: FIXEDGL_ADVISE is set, but is not one of fixedgl's variables: \
                   did you mean FIXEDGL_ADVICE?\n";
    assert_eq!(finished.stderr, warning);
}
