//! What `fixedgl web` refuses. Nothing is built here: `tests/web` runs what it builds.

use std::fs;
use std::path::Path;
use std::process::Command;

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Adds a package with no code, whose dependencies lie beside it.
fn add_package(root: &Path, name: &str, version: &str, file: &str, dependencies: &[&str]) {
    let dependency = |name: &&str| format!("{name} = {{ path = '../{name}' }}\n");
    let manifest = format!(
        "[package]\nname = '{name}'\nversion = '{version}'\nedition = '2024'\n[dependencies]\n{}",
        dependencies.iter().map(dependency).collect::<String>()
    );
    fs::create_dir_all(root.join(name).join("src")).unwrap();
    fs::write(root.join(name).join("Cargo.toml"), manifest).unwrap();
    fs::write(root.join(name).join("src").join(file), "").unwrap();
}

/// The package `game`, on a GLUT of this version, and on a wasm-bindgen that nobody has.
fn project(glut_version: &str) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    add_package(root.path(), "wasm-bindgen", "0.1.999", "lib.rs", &[]);
    add_package(root.path(), "fixedgl-glut", glut_version, "lib.rs", &["wasm-bindgen"]);
    add_package(root.path(), "game", "1.0.0", "main.rs", &["fixedgl-glut"]);
    root
}

fn web(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fixedgl"));
    command.current_dir(folder).env_remove("CARGO_TARGET_DIR").arg("web").args(arguments);
    command
}

#[track_caller]
fn assert_refuses(command: &mut Command, reasons: &[&str]) {
    let output = command.output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(1), "{message}");
    assert!(reasons.iter().all(|reason| message.contains(reason)), "{message}");
    assert!(!command.get_current_dir().unwrap().join("target/web").exists());
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let root = project(VERSION);
    let game = root.path().join("game");
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let busy_port = listener.local_addr().unwrap().port().to_string();
    assert_refuses(&mut web(root.path(), &[]), &["there is no Cargo.toml", "fixedgl port"]);
    for (arguments, reason) in [
        (&["--example", "torus"][..], "game has no example torus. It has --bin game"),
        (&["--package", "other"], "there is no package other"),
        (&["--out", "Cargo.toml/site"], "Cargo.toml is not a folder"),
        (&["--data", "absent.bmp"], "cannot read absent.bmp"),
        (&["--serve", "--port", &busy_port], &busy_port),
    ] {
        assert_refuses(&mut web(&game, arguments), &[reason]);
    }
    fs::write(game.join("Cargo.toml"), "[package").unwrap();
    assert_refuses(&mut web(&game, &[]), &["Cargo.toml", "nothing was written"]);
}

#[test]
fn a_program_needs_this_commands_glut() {
    let root = project("99.0.0");
    assert_refuses(&mut web(&root.path().join("game"), &[]), &["99.0.0", VERSION, "one release"]);
    add_package(root.path(), "plain", "1.0.0", "main.rs", &[]);
    assert_refuses(&mut web(&root.path().join("plain"), &[]), &["does not depend on fixedgl-glut"]);
}

#[cfg(unix)]
#[test]
fn missing_tools_are_named_with_the_commands_that_install_them() {
    use std::os::unix::fs::PermissionsExt;

    const INSTALL: &str = "cargo install wasm-bindgen-cli --version 0.1.999";
    let root = project(VERSION);
    let tools = root.path().join("tools");
    fs::create_dir(&tools).unwrap();
    let add_tool = |name: &str, script: &str| {
        fs::write(tools.join(name), format!("#!/bin/sh\n{script}\n")).unwrap();
        fs::set_permissions(tools.join(name), fs::Permissions::from_mode(0o755)).unwrap();
    };
    // The real compiler, but for where it keeps a target's libraries.
    let path = std::env::var("PATH").unwrap();
    let path = shlex::try_quote(&path).unwrap();
    let answer = "[ \"$1\" = --print=target-libdir ] && echo /no/such/folder && exit";
    add_tool("rustc", &format!("{answer}\nPATH={path} exec rustc \"$@\""));
    let mut command = web(&root.path().join("game"), &[]);
    command.env("PATH", &tools).env("CARGO", env!("CARGO")).env_remove("RUSTC");
    let target = "rustup target add wasm32-unknown-unknown";
    assert_refuses(&mut command, &[target, "there is no wasm-bindgen", INSTALL]);

    add_tool("wasm-bindgen", "echo wasm-bindgen 0.2.1");
    assert_refuses(&mut command, &["is version 0.2.1, but Cargo.lock has 0.1.999", INSTALL]);
}
