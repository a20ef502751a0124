//! Programs that are linked to what `fixedgl install-c-library` writes.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use fixedgl_tests::*;

/// Its name has each character that a shell or pkg-config must be given with care.
pub(crate) static INSTALLED: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = scratch_dir("linked").join(r#"it's a "kit" \ #1"#);
    finish(native(fixedgl_command()).arg("install-c-library").arg(&folder)).success();
    folder
});

fn source() -> PathBuf {
    workspace_root().join("tests/c/run/linked.c")
}

/// Runs a compiler in `folder` with pkg-config's flags, as make would.
fn compile(folder: &Path, compiler: &str, source: &Path) -> Finished {
    let script = format!(r#"eval "{compiler} \"\$1\" $(pkg-config --cflags --libs fixedgl)""#);
    let mut command = native("sh");
    command.env("PKG_CONFIG_PATH", INSTALLED.join("lib/pkgconfig")).current_dir(folder);
    finish(command.args(["-c", &script, "sh"]).arg(source)).success()
}

/// With nothing of Cargo's in its library path.
fn program_in(folder: &Path) -> Command {
    let mut command = strict_core(folder.join("a.out"));
    command.env_remove("LD_LIBRARY_PATH");
    command
}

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

#[test]
fn installing_overwrites_nothing_foreign_and_names_a_bad_folder() {
    let folder = tempfile::tempdir().unwrap();
    let foreign = folder.path().join("taken/lib/pkgconfig/fixedgl.pc");
    fs::create_dir_all(foreign.parent().unwrap()).unwrap();
    fs::write(&foreign, "mine").unwrap();
    for (name, reason) in [
        ("taken", "fixedgl.pc is not fixedgl's"),
        ("taken/lib/pkgconfig/fixedgl.pc/below", "fixedgl.pc is not a folder"),
        ("a,b", "which has ',' in it"),
        ("a\nLibs: -lother", "which has '\\n' in it"),
    ] {
        let mut command = native(fixedgl_command());
        let ended = finish(command.args(["install-c-library", name]).current_dir(&folder));
        assert!(ended.status.code() == Some(1) && ended.stderr.contains(reason), "{ended:?}");
    }
    assert_eq!(fs::read_to_string(foreign).unwrap(), "mine");
    let count = |path: &str| fs::read_dir(folder.path().join(path)).unwrap().count();
    assert_eq!(["", "taken", "taken/lib"].map(count), [1; 3]);
}
