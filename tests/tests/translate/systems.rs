//! Programs that are written on Win32, glaux or Xlib: those of `tests/translate/systems/`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use fixedgl_tests::{
    Finished, Frame, Running, XServer, assert_same_picture, emulated, finish, fixedgl_command,
    native, on_toolkit, strict_core,
};

use crate::support::*;

pub(crate) static SYSTEMS: LazyLock<(Vec<Port>, Build)> = LazyLock::new(|| {
    let files =
        fs::read_dir(material("systems")).expect("a folder").map(|it| it.expect("a file").path());
    let sources = files.filter(|path| path.extension().is_some_and(|it| it == "c" || it == "cpp"));
    let case = |path: PathBuf| Case {
        sources: Vec::from_iter(path.file_name().map(PathBuf::from)),
        ..Case::at("systems", &path)
    };
    port_and_build(&Vec::from_iter(sources.map(case)))
});

fn port(name: &str) -> (&'static Case, &'static Path) {
    let (ports, build) = &*SYSTEMS;
    let port = ports.iter().find(|port| port.case.name == name).expect("such a program");
    (&port.case, port.program(build).unwrap_or_else(|fault| panic!("{port}: {fault}")))
}

/// Runs a program in a folder of its own, until the third frame after its keys.
fn play(command: &mut Command, keys: &str) -> (Finished, Frame) {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let picture = folder.path().join("frame.png");
    command.env("FIXEDGL_SCREENSHOT", &picture).env("FIXEDGL_KEYS", keys).env("FIXEDGL_FRAME", "3");
    let finished = finish(command.current_dir(&folder));
    assert!(picture.exists(), "{finished:?}");
    (finished, Frame::read(&picture))
}

/// Tests run at once, so each has its own `copy`.
fn twin(case: &Case, copy: &str) -> PathBuf {
    case.compile(copy, &["-DTWIN", "-lglut", "-lGLU", "-lGL"])
}

/// MinGW's build gets the same messages under Wine, and one more `WM_PAINT`.
#[test]
fn a_window_gets_its_messages_in_the_order_of_windows() {
    let (case, program) = port("windows_messages");
    let keys = "aB<Click 10 20><Left><Escape>";
    let (finished, _) = play(strict_core(program).args(["one", "two words"]), keys);
    let expected = fs::read_to_string(case.folder.join("windows_messages.txt")).expect("the text");
    assert_eq!(same_text("the output", &expected, &finished.stdout), Ok(()));
    assert_eq!(finished.status.code(), Some(7));
}

#[test]
fn a_win32_port_draws_what_its_glut_twin_does() {
    let (case, program) = port("windows_lantern");
    let twin = twin(case, "twin");
    // F1 closes the window, and opens one that fills the screen.
    for keys in ["", "<Left><F1><Wait 2><Left>"] {
        let (finished, actual) = play(&mut strict_core(program), keys);
        assert!(finished.success().stderr.starts_with("A question: Start turned? [No]\n"));
        let (_, expected) = play(&mut on_toolkit(&twin), keys);
        assert_same_picture(&format!("windows_lantern {}", keys.len()), &expected, &actual);
    }
}

#[test]
fn a_user_answers_a_message_box() {
    let ((case, program), x) = (port("windows_lantern"), XServer::start());
    let (_, turned) = play(&mut on_toolkit(twin(case, "turned")), "<Left>");
    let folder = tempfile::tempdir().expect("a temporary folder");
    let running = Running::start(x.strict_core(program).current_dir(&folder));
    let question = x.window("A question");
    question.picture_when("the question", |frame| !frame.is_blank());
    question.press("y");
    let lantern = x.window("lantern");
    lantern.assert_shows("windows_lantern turned", &turned);
    lantern.press("q");
    running.finish().success();
}

#[test]
fn wgl_has_extensions_and_the_clocks_agree() {
    let (finished, _) = play(&mut strict_core(port("windows_extensions").1), "");
    let expected = "swap control 1, interval 1, pbuffers 0\n\
                    stencil 8, sample buffers 1\n\
                    slept 0.25 s, or 250 ms\n";
    assert_eq!(finished.success().stdout, expected);
}

#[test]
fn a_class_finds_itself_through_its_window_and_ole_loads_a_picture() {
    let (finished, _) = play(&mut strict_core(port("windows_class").1), "");
    let expected = "0000ff 0000ff ff8000 ff8000 1 row, ending 0 128 255\n\
                    no other.jpg\n\
                    the view is 80 wide\n";
    assert_eq!(finished.success().stdout, expected);
}

/// The fonts are as wide as Windows' own. A capital of Arial is 0.69 em high, and its O is 0.78 wide.
#[test]
fn text_has_the_size_that_was_asked_for_and_outlines_face_outwards() {
    let (finished, _) = play(&mut strict_core(port("windows_fonts").1), "");
    let expected = "\
        12 by 14 in Arial: 10 by 9, from 0 up, at most 255, middle 255\n\
        60 by 57 in Courier New: 53 by 33, from 0 up, at most 255, middle 0\n\
        44 by 46 in Times New Roman: 42 by 28, from 0 up, at most 255, middle 255\n\
        0.68 by 0.71, then 0.78, lines: 44 by 46, from -1 up, at most 255, middle 0\n\
        0.68 by 0.71, then 0.78, front: 44 by 46, from -1 up, at most 214, middle 0\n\
        0.68 by 0.71, then 0.78, side: 16 by 46, from -1 up, at most 214, middle 214\n\
        0.68 by 0.71, then 0.78, back: 44 by 46, from -1 up, at most 214, middle 0\n";
    assert_eq!(same_text("the output", expected, &finished.success().stdout), Ok(()));
}

#[test]
fn a_glaux_port_draws_what_its_glut_twin_does() {
    let (case, program) = port("aux_table");
    let twin = twin(case, "twin");
    for keys in ["", "<Click 40 30><Left>"] {
        let [expected, actual] =
            [on_toolkit(&twin), strict_core(program)].map(|mut it| play(&mut it, keys).1);
        assert_same_picture(&format!("aux_table {}", keys.len()), &expected, &actual);
    }
}

#[test]
fn an_xlib_port_prints_and_draws_what_its_original_does() {
    let (case, program) = port("xlib_compass");
    let original = case.compile("plain", &["-lX11", "-lXxf86vm", "-lGL"]);
    let all =
        "aZ+<Left><Keypad8><Ctrl-c>m<Press 5 5><Move 60 60><Release 60 60><WheelUp 3 3>w<Return>";
    for keys in ["", all] {
        let [expected, actual] =
            [emulated(&original), strict_core(program)].map(|mut it| play(&mut it, keys));
        let [one, other] = [expected.0, actual.0].map(|it| it.success().stdout);
        assert_eq!(same_text("the output", &one, &other), Ok(()));
        assert_same_picture(&format!("xlib_compass {}", keys.len()), &expected.1, &actual.1);
    }
}

#[test]
fn a_long_in_a_file_is_noted_and_can_have_32_bits() {
    let case = Case::at("faulty", &material("faulty/long_field.c"));
    let mut narrow = Port::of(&Case { name: "long_32".into(), ..case.clone() });
    let note = &narrow.translator.stderr;
    assert!(note.contains("long_field.c:10:") && note.contains("--long-32"), "{note}");
    let mut command = native(fixedgl_command());
    command.args(["port", "--long-32", "--force", "long_field.c", "--out"]).arg(&narrow.dir);
    narrow.translator = finish(command.current_dir(&case.folder));
    assert!(!narrow.translator.stderr.contains("note"), "{:?}", narrow.translator);

    let ports = [Port::of(&case), narrow];
    let build = build(&ports);
    let printed = ports.each_ref().map(|port| {
        let program = port.program(&build).unwrap_or_else(|fault| panic!("{fault}"));
        finish(&mut native(program)).success().stdout
    });
    assert_eq!(printed, ["171798691894 at 8\n", "54 at 4\n"]);
}

#[test]
fn what_a_port_lacks_of_windows_is_named_and_the_rest_runs() {
    let case = |name: &str| Case {
        sources: vec![name.into()],
        ..Case::at("faulty", &material(&format!("faulty/{name}")))
    };
    let (ports, build) = port_and_build(&["windows_noise.c", "visual_cpp_6.cpp"].map(case));
    let expected = [
        (
            "the rest still works\n",
            &[("s", "fixedgl has no sound"), ("d", "fixedgl has no dialogs")][..],
        ),
        ("3 33 33\n", &[("flash", "`FlashWindow` is neither in the program")]),
    ];
    for (port, (output, lacks)) in ports.iter().zip(expected) {
        assert_eq!(port.has_status(1), Ok(()));
        let program = build.program(port).unwrap_or_else(|fault| panic!("{fault}"));
        assert_eq!(finish(&mut native(program)).success().stdout, output);
        for (argument, message) in lacks {
            let stopped = finish(native(program).arg(argument));
            assert!(stopped.stderr.contains(message), "{stopped:?}");
        }
    }
}
