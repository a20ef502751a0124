//! The command itself: what passes through it, and where it unpacks its library.

use std::ffi::OsStr;
use std::fs::{self, File, Permissions};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use fixedgl_tests::{Running, XServer, c_program, emulated, finish, fixedgl_command, native};

fn shell(script: &str) -> Command {
    let mut command = emulated("sh");
    command.args(["-c", script, "sh"]);
    command
}

/// Prints the library's path, with `cache` as `XDG_CACHE_HOME` and `spare` as `XDG_RUNTIME_DIR`.
fn print_library(cache: &Path, spare: &Path) -> Command {
    let mut command = shell(r#"printf %s "$LD_PRELOAD""#);
    command.env("XDG_CACHE_HOME", cache).env("XDG_RUNTIME_DIR", spare).env_remove("LD_PRELOAD");
    command
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn arguments_streams_and_status_pass_through() {
    let mut command = shell(r#"printf '[%s]' "$@"; cat; echo trouble >&2; exit 42"#);
    command.args(["--toolkit", "--", "", "two words"]).arg(OsStr::from_bytes(b"\xff"));
    let input = tempfile::NamedTempFile::new().unwrap();
    fs::write(&input, "input").unwrap();
    let output = command.stdin(File::open(&input).unwrap()).output().unwrap();
    assert_eq!(output.stdout, b"[--toolkit][--][][two words][\xff]input");
    assert_eq!(output.stderr, b"trouble\n");
    assert_eq!(output.status.code(), Some(42));
}

#[test]
fn signals_pass_through() {
    let running = Running::start(&mut shell("echo $$; kill -s PIPE $$"));
    let id = running.id();
    let ended = running.finish();
    assert_eq!(ended.stdout, format!("{id}\n"), "the program is the process that was started");
    assert_eq!(ended.status.signal(), Some(13));
}

#[test]
fn a_program_that_cannot_start_gets_a_reason_and_a_shells_status() {
    for (program, status, words) in [
        ("no-such-program", 127, "no-such-program: program not found"),
        ("Cargo.toml", 127, "did you mean ./Cargo.toml?"),
        ("./Cargo.toml", 126, "cannot run ./Cargo.toml"),
    ] {
        let ended = finish(&mut emulated(program));
        assert_eq!(ended.status.code(), Some(status));
        assert!(ended.stderr.contains(words), "{}", ended.stderr);
    }
}

#[test]
fn a_run_inside_a_run_preloads_one_library() {
    let mut command = emulated(fixedgl_command());
    command.args(["run", "--toolkit", "printenv", "LD_PRELOAD"]).env("LD_PRELOAD", "libm.so.6");
    let list = finish(&mut command).success().stdout;
    let [callers, ours] = list.split(':').collect::<Vec<_>>()[..] else { panic!("{list}") };
    assert!(callers == "libm.so.6" && ours.contains("toolkit"), "{list}");
}

#[test]
fn a_copy_outside_the_checkout_needs_nothing_beside_it() {
    let home = tempfile::tempdir().unwrap();
    // Use `cp`: if we wrote the file, another test's child could inherit it open and cause ETXTBSY.
    finish(native("cp").arg(fixedgl_command()).arg(home.path())).success();
    let x = XServer::start();
    let mut command = x.strict_core(home.path().join("fixedgl"));
    command.current_dir(&home).env("HOME", home.path());
    command.env_remove("XDG_CACHE_HOME").env_remove("LD_LIBRARY_PATH");
    finish(command.args(["run", "--"]).arg(c_program("run/glx")).arg("front_buffer_shows"))
        .success();
    let folder = home.path().join(".cache/fixedgl");
    assert_eq!(fs::metadata(&folder).unwrap().permissions().mode() & 0o777, 0o700);
    assert_eq!(files_in(&folder).len(), 1);
}

#[test]
fn copies_that_start_at_once_all_get_a_whole_library() {
    let cache = tempfile::tempdir().unwrap();
    let commands = [(); 4].map(|()| print_library(cache.path(), cache.path()));
    let ended = commands.map(|mut command| Running::start(&mut command)).map(Running::finish);
    for ended in ended {
        assert_eq!(ended.stderr, "", "the dynamic linker complains of half a file");
        assert_eq!(files_in(&cache.path().join("fixedgl")), [Path::new(&ended.stdout)]);
    }
}

#[test]
fn an_unfit_folder_is_passed_over() {
    let root = tempfile::tempdir().unwrap();
    for open_to_all in ["open/fixedgl", "open-above"] {
        fs::create_dir_all(root.path().join(open_to_all)).unwrap();
        fs::set_permissions(root.path().join(open_to_all), Permissions::from_mode(0o777)).unwrap();
    }
    let spare = root.path().join("spare");
    for unfit in ["open", "open-above", "a space", "a:colon"] {
        let library = finish(&mut print_library(&root.path().join(unfit), &spare)).success().stdout;
        assert!(Path::new(&library).starts_with(&spare), "{unfit}: {library}");
    }
}

#[test]
fn a_new_version_clears_out_only_those_long_unused() {
    let cache = tempfile::tempdir().unwrap();
    let folder = cache.path().join("fixedgl");
    fs::create_dir(&folder).unwrap();
    fs::set_permissions(&folder, Permissions::from_mode(0o700)).unwrap();
    let [old, recent] = ["libfixedgl-gl-0.so", "libfixedgl-gl-1.so"].map(|name| folder.join(name));
    File::create(&old).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    File::create(&recent).unwrap();
    finish(&mut print_library(cache.path(), cache.path())).success();
    assert!(recent.exists() && !old.exists());
}
