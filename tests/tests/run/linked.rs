//! Programs that are linked to our library, beside those that `fixedgl run` preloads it into.

use fixedgl_tests::*;

use crate::installed::{INSTALLED, compile, program_in, source};

fn under_fixedgl_run() -> Frame {
    let picture = screenshot(&mut on_toolkit(c_program("run/linked")));
    assert!(!picture.is_blank());
    picture
}

#[test]
fn c_and_cpp_need_only_pkg_configs_flags_and_draw_as_under_fixedgl_run() {
    let expected = under_fixedgl_run();
    for compiler in ["gcc -std=c89", "gcc -std=c2x -DAPPLE_SPELLING", "g++ -std=c++98 -x c++"] {
        let folder = tempfile::tempdir().unwrap();
        let strictly = format!("{compiler} -pedantic -Wall -Wextra -Werror -H -Wl,--trace");
        let Finished { stdout: libraries, stderr: headers, .. } =
            compile(folder.path(), &strictly, &source());
        assert!(headers.contains("GL/glut.h") && !headers.contains("/usr/include/GL"), "{headers}");
        assert!(libraries.contains("libfixedgl.so") && !libraries.contains("libGL"), "{libraries}");
        assert_eq!(screenshot(&mut program_in(folder.path())), expected, "{compiler}");
    }
}

#[test]
fn a_linked_program_has_a_window_with_or_without_fixedgl_run() {
    let (folder, expected) = (tempfile::tempdir().unwrap(), under_fixedgl_run());
    compile(folder.path(), "gcc", &source());
    for start in [XServer::strict_core, XServer::emulated] {
        let x = XServer::start();
        let running = Running::start(&mut start(&x, folder.path().join("a.out")));
        let window = x.window("linked");
        window.assert_shows("linked", &expected);
        ["p", "q"].into_iter().for_each(|key| window.press(key));
        let Finished { status, stdout, stderr } = running.finish();
        assert_eq!((status.code(), &*stdout), (Some(7), "fixedgl\ngoodbye\n"), "{stderr}");
    }
}

#[test]
fn it_may_be_only_a_library_of_the_programs_that_links_to_it() {
    let folder = tempfile::tempdir().unwrap();
    compile(folder.path(), "gcc -shared -fPIC -o libscene.so", &source());
    let mut link = native("gcc");
    finish(link.args(["-L.", "-lscene", "-Wl,-rpath,$ORIGIN"]).current_dir(&folder)).success();
    assert_eq!(screenshot(&mut program_in(folder.path())), under_fixedgl_run());
}

#[test]
fn compare_takes_a_linked_program_even_if_its_library_is_not_to_be_found() {
    let folder = tempfile::tempdir().unwrap();
    let mut gcc = native("gcc");
    gcc.arg(source()).arg("-I").arg(INSTALLED.join("include/fixedgl"));
    finish(gcc.arg(INSTALLED.join("lib/libfixedgl.so")).current_dir(&folder)).success();
    assert_eq!(finish(&mut program_in(folder.path())).status.code(), Some(127));
    let compare = |options: &[&str]| {
        let mut command = strict_core(fixedgl_command());
        command.args(["compare", "./a.out"]).arg(c_program("run/linked")).args(options);
        finish(command.current_dir(&folder))
    };
    assert!(compare(&[]).success().stdout.starts_with("The pictures are the same"));
    assert!(compare(&["--native"]).stderr.contains("brings fixedgl with it"));
}
