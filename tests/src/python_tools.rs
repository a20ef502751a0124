//! The Python tools in `tests/tools/` cannot call this harness, so they have their own rule for
//! equal pictures and their own X server. These tests hold both to the ones in Rust.

use std::ffi::OsStr;
use std::process::Command;

use fixedgl_glut::__private::rgb::STRAY_PIXELS;

use crate::build::workspace_root;
use crate::picture::Frame;
use crate::process::finish;
use crate::x_server::xvfb;

fn python(code: &str, arguments: &[impl AsRef<OsStr>]) -> String {
    let mut command = Command::new("/usr/bin/python3");
    command.current_dir(workspace_root().join("tests/tools")).args(["-B", "-c", code]);
    finish(command.args(arguments)).success().stdout
}

/// A black frame whose first `drawn` pixels are grey, the first `off` of them greener by `by`.
fn grey(drawn: usize, off: usize, by: u8) -> Frame {
    let mut pixels = vec![[0; 3]; 200 * 200];
    pixels[..drawn].fill([100; 3]);
    pixels[..off].fill([100, 100 + by, 100]);
    Frame::new(200, 200, pixels)
}

#[test]
fn the_rule_holds_at_each_of_its_limits_in_both_languages() {
    const JUDGE: &str = "import pictures as p, sys\n\
        for a, b in zip(map(p.read, sys.argv[1::2]), map(p.read, sys.argv[2::2])): print(\
        p.off(a, b).sum(), p.drawn_in_either(a, b), \
        p.same_on_one_renderer(a, b), p.same_on_two_renderers(a, b))";
    let folder = tempfile::tempdir().unwrap();
    let (mut files, mut in_rust) = (Vec::new(), String::new());
    for (drawn, off, by, same) in [
        (100, 100, 4, true),
        (100, 20, 5, true),
        (100, 21, 5, false),
        (10_000, 50, 5, true),
        (10_000, 51, 5, false),
        (9_999, 50, 5, false),
        // Two colours are the commonest.
        (20_000, 1, 5, true),
    ] {
        let pair = [grey(drawn, 0, 0), grey(drawn, off, by)];
        assert_eq!(pair[0].same_picture(&pair[1]), same, "{off} of {drawn} off by {by}");
        for frame in &pair {
            let file = folder.path().join(format!("{}.png", files.len()));
            frame.write_png(&file);
            files.push(file);
        }
        let found = pair[0].difference(&pair[1]).unwrap();
        in_rust += &format!("{} {} {} {same}\n", found.off, found.drawn, found.off <= STRAY_PIXELS);
    }
    assert_eq!(python(JUDGE, &files).to_lowercase(), in_rust);
}

#[test]
fn both_languages_start_the_same_x_server() {
    let command = xvfb::command();
    let in_rust = [command.get_program()].into_iter().chain(command.get_args());
    let in_python = python("import harness; print(*harness.XVFB)", &[""; 0]);
    assert_eq!(Vec::from_iter(in_rust), Vec::from_iter(in_python.split_whitespace()));
}
