//! Programs on SDL and GLFW beside their originals, and the stand-ins beside their headers.

mod headers;

use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use fixedgl_tests::*;

use crate::samples::watch;
use crate::support::*;

/// Every kind of input, and a key that changes the window's size.
const KEYS: &str = "aAw<Left><Click 30 90><WheelUp 30 90><F2>";

static PORTS: LazyLock<(Vec<Port>, Build)> =
    LazyLock::new(|| port_and_build(&Case::all_in("toolkits", &material("toolkits"))));

/// Those of the programs that are chosen.
fn ports(names: &[&str]) -> Vec<&'static Port> {
    PORTS.0.iter().filter(|port| names.contains(&port.case.name.as_str())).collect()
}

fn flags_for(libraries: &str) -> Vec<String> {
    let mut asked = Command::new("pkg-config");
    asked.args(["--cflags", "--libs"]).args(libraries.split(' '));
    finish(&mut asked).success().stdout.split_whitespace().map(String::from).collect()
}

/// GLFW 2 is not packaged any more, so the original of its program is the twin on GLFW 3.
fn original_of(port: &Port) -> PathBuf {
    let (name, libraries) = match port.case.name.as_str() {
        "glfw2" | "glfw3" => ("glfw3", "glfw3 gl"),
        "loaders" => ("loaders", "stb glut gl"),
        name if name.ends_with('1') => (name, "SDL_image gl"),
        name => (name, "SDL2_image gl"),
    };
    let case = Case::at("toolkits", &material(&format!("toolkits/{name}.c")));
    let mut flags = flags_for(libraries);
    // SOIL has no file for pkg-config.
    flags.extend((name == "loaders").then(|| "-lSOIL".into()));
    case.compile(&port.case.name, &Vec::from_iter(flags.iter().map(String::as_str)))
}

#[test]
fn each_port_prints_and_draws_what_its_original_does() {
    assert_each(&ports(&["sdl1", "sdl2", "glfw2", "glfw3", "clocks", "loaders"]), |port| {
        let (program, original) = (port.program(&PORTS.1)?, original_of(port));
        let mut pictures = Vec::new();
        for (frame, keys) in [(1, ""), (7, ""), (7, KEYS)] {
            let expected =
                watch(on_toolkit(&original).current_dir(&port.case.folder), frame, keys)?;
            let actual = watch(strict_core(program).current_dir(&port.dir), frame, keys)?;
            same_text(
                &format!("the output by frame {frame} after {keys:?}"),
                &expected.0,
                &actual.0,
            )?;
            assert_same_picture(
                &format!("{port} frame {frame} keys {}", keys.len()),
                &expected.1,
                &actual.1,
            );
            require(!pictures.contains(&actual.1), || {
                "the clock or the keys changed nothing".into()
            })?;
            pictures.push(actual.1);
        }
        Ok(())
    });
}

#[test]
fn each_port_hears_of_real_keys_and_sizes() {
    let server = XServer::start();
    for port in ports(&["sdl1", "sdl2", "glfw2", "glfw3"]) {
        let program = port.program(&PORTS.1).unwrap_or_else(|fault| panic!("{fault}"));
        let running = Running::start(server.strict_core(program).current_dir(&port.dir));
        let window = server.window("dial");
        wait_for("a frame", || (!window.picture().is_blank()).then_some(()));
        server.xdotool(&["windowsize", "--sync", &window.id(), "180", "140"]);
        window.press("x");
        window.press("Escape");
        let printed = running.finish().success().stdout;
        let has_key = printed.contains("text x") || printed.contains("x, shift 0, types 120");
        assert!(has_key && printed.contains("size 180 140"), "{port}: {printed}");
    }
}

#[test]
fn surfaces_have_the_bytes_that_sdl_gives_them() {
    assert_each(&ports(&["surfaces1", "surfaces2"]), |port| {
        let expected = finish(native(original_of(port)).current_dir(&port.case.folder)).success();
        let actual = finish(native(port.program(&PORTS.1)?).current_dir(&port.dir)).success();
        same_text("the output", &expected.stdout, &actual.stdout)?;
        let errors = "Couldn't open absent.bmp\ngrey.png: File is not a Windows BMP file\n";
        same_text("the errors", errors, &actual.stderr)
    });
}

#[test]
fn rustc_and_clippy_accept_the_ports() {
    crate::cleanliness::assert_no_warning(&PORTS);
}

#[test]
fn what_is_left_out_says_so_and_the_rest_runs() {
    let (ports, build) = port_and_build(&[Case::at("faulty", &material("faulty/left_out.c"))]);
    assert_eq!(ports[0].has_status(1), Ok(()));
    for lack in ["sound", "threads", "TrueType fonts"] {
        let errors = &ports[0].translator.stderr;
        assert!(errors.contains(&format!("is left out: fixedgl has no {lack}")), "{errors}");
    }
    let program = build.program(&ports[0]).unwrap_or_else(|fault| panic!("{fault}"));
    assert_eq!(finish(&mut native(program)).success().stdout, "0 joysticks, loaded 1\n");
    let stopped = finish(native(program).arg("loud")).stderr;
    assert!(stopped.contains("`Mix_OpenAudio` is left out: fixedgl has no sound"), "{stopped}");
}
