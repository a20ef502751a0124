//! `fixedgl install-c-library`, and building with what it writes.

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

pub(crate) fn source() -> PathBuf {
    workspace_root().join("tests/c/run/linked.c")
}

/// Runs a compiler in `folder` with pkg-config's flags, as make would.
pub(crate) fn compile(folder: &Path, compiler: &str, source: &Path) -> Finished {
    let script = format!(r#"eval "{compiler} \"\$1\" $(pkg-config --cflags --libs fixedgl)""#);
    let mut command = native("sh");
    command.env("PKG_CONFIG_PATH", INSTALLED.join("lib/pkgconfig")).current_dir(folder);
    finish(command.args(["-c", &script, "sh"]).arg(source)).success()
}

/// With nothing of Cargo's in its library path.
pub(crate) fn program_in(folder: &Path) -> Command {
    let mut command = strict_core(folder.join("a.out"));
    command.env_remove("LD_LIBRARY_PATH").env_remove("DYLD_FALLBACK_LIBRARY_PATH");
    command
}

#[test]
fn a_program_finds_the_library_and_ends_through_its_own_exit_handler() {
    let folder = tempfile::tempdir().unwrap();
    compile(folder.path(), "cc -DAPPLE_SPELLING", &source());
    let (mut program, picture) = (program_in(folder.path()), folder.path().join("frame.png"));
    program.env("FIXEDGL_SCREENSHOT", &picture).env("FIXEDGL_KEYS", "<Wait 2>pq");
    let Finished { status, stdout, stderr } = finish(&mut program);
    assert_eq!((status.code(), &*stdout), (Some(7), "fixedgl\ngoodbye\n"), "{stderr}");
    assert!(!Frame::read(&picture).is_blank());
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
