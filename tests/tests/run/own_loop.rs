//! Screenshots of C programs on the real SDL, GLFW and Xlib. Each logs what it gets in which frame.

use std::os::linux::net::SocketAddrExt;
use std::os::unix::net::{SocketAddr, UnixStream};
use std::path::{Path, PathBuf};
use std::process::Command;

use fixedgl_tests::*;
use rustix::process::{Pid, Signal, kill_process};
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ChangeWindowAttributesAux, ConnectionExt, EventMask};

const YELLOW: [u8; 3] = [255, 255, 0];
const KEYS: &str = "A<Right><RightClick 10 20><WheelUp 10 20><Right>";

fn program(source: &str, modules: &str) -> PathBuf {
    let flags = finish(native("pkg-config").args(["--cflags", "--libs", "gl", modules])).success();
    let flags = Vec::from_iter(flags.stdout.split_whitespace());
    c_program_as(&format!("own_loop/{source}"), &modules.replace(' ', "-"), &flags)
}

fn xlib() -> PathBuf {
    program("xlib", "x11 xxf86vm")
}

/// Each toolkit's program.
fn all() -> [PathBuf; 4] {
    [program("sdl", "sdl"), program("sdl", "sdl2"), program("glfw", "glfw3"), xlib()]
}

struct Shot {
    status: i32,
    /// Its lines, with `; ` between them.
    log: String,
    size: (usize, usize),
    /// For how many frames the right arrow was seen to be down.
    steps: usize,
}

#[track_caller]
fn take(command: &mut Command, keys: &str, frame: u32) -> Shot {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.png");
    command.env("FIXEDGL_SCREENSHOT", &file).env("FIXEDGL_KEYS", keys);
    // Mesa would remark on it.
    command.env_remove("vblank_mode");
    let ended = finish(command.env("FIXEDGL_FRAME", frame.to_string()));
    assert!(ended.stderr.is_empty() && file.exists(), "{ended:?}");
    let (picture, log) = (Frame::read(&file), Vec::from_iter(ended.stdout.lines()).join("; "));
    let steps = (0..picture.size().0).position(|x| picture.pixel(x, 2) == YELLOW).unwrap() / 8;
    Shot { status: ended.status.code().unwrap(), log, size: picture.size(), steps }
}

#[track_caller]
fn shot(program: &Path, mode: &str, keys: &str, frame: u32) -> Shot {
    take(emulated(program).arg(mode), keys, frame)
}

#[test]
fn each_toolkit_gets_the_same_input_in_the_same_frames() {
    let logs = [
        "1: down left shift shifted; 1: down a shifted; 1: text A; 2: up a; 2: up left shift; \
         2: down right; 3: up right; 3: move 10 20 by 10; 3: press 3 at 20; 3: held at 10; \
         4: release 3; 4: press 4 at 20; 4: release 4; 4: down right; 5: up right",
        "1: window 1; 1: window 3; 1: down Left Shift shifted; 1: down A shifted; 1: text A; \
         2: up A; 2: up Left Shift; 2: down Right; 3: up Right; 3: move 10 20 by 10; \
         3: press 3 at 20; 3: held at 10; 4: release 3; 4: wheel 1; \
         4: down Right; 5: up Right",
        "1: refresh; 1: down 340 shifted; 1: down 65 shifted; 1: text A; 2: up 65 shifted; \
         2: up 340; 2: down 262; 3: up 262; 3: move 10 20; 3: press 1; 3: held at 10; \
         4: release 1; 4: wheel 1; 4: down 262; 5: up 262",
        "1: size 64 48; 1: mapped; 1: exposed; 1: down Shift_L; 1: down A; 1: text A; 2: up a; \
         2: up Shift_L; 2: down Right; 3: up Right; 3: move 10 20; 3: press 3 at 20; 3: held at 10; \
         4: release 3; 4: move 10 20; 4: press 4 at 20; 4: release 4; 4: down Right; 5: up Right",
    ];
    for (program, log) in all().iter().zip(logs) {
        let shot = shot(program, "", KEYS, 2);
        assert_eq!((shot.status, shot.size, shot.steps, &*shot.log), (0, (64, 48), 2, log));
    }
}

/// Each toolkit names the keys itself, but for GLFW, whose numbers are in its header.
#[test]
fn each_toolkit_knows_the_keys() {
    let keys = "z0/`<Space><Tab><Return><Backspace><Delete><Insert><Home><End><PageUp><PageDown>\
        <Left><Up><Down><F12><Keypad0><Keypad7><KeypadPlus><KeypadMinus><KeypadTimes><KeypadDivide>\
        <KeypadPoint><KeypadEnter><LeftCtrl><RightCtrl><LeftAlt><RightAlt><RightShift>";
    let names = [
        "z,0,/,`,space,tab,return,backspace,delete,insert,home,end,page up,page down,left,up,down,\
         f12,[0],[7],[+],[-],[*],[/],[.],enter,left ctrl,right ctrl,left alt,right alt,right shift",
        "Z,0,/,`,Space,Tab,Return,Backspace,Delete,Insert,Home,End,PageUp,PageDown,Left,Up,Down,\
         F12,Keypad 0,Keypad 7,Keypad +,Keypad -,Keypad *,Keypad /,Keypad .,Keypad Enter,Left Ctrl,\
         Right Ctrl,Left Alt,Right Alt,Right Shift",
        "90,48,47,96,32,258,257,259,261,260,268,269,266,267,263,265,264,301,320,327,334,333,332,\
         331,330,335,341,345,342,346,344",
        "z,0,slash,grave,space,Tab,Return,BackSpace,Delete,Insert,Home,End,Prior,Next,Left,Up,Down,\
         F12,KP_0,KP_7,KP_Add,KP_Subtract,KP_Multiply,KP_Divide,KP_Decimal,KP_Enter,Control_L,\
         Control_R,Alt_L,Alt_R,Shift_R",
    ];
    for (program, names) in all().iter().zip(names) {
        let log = shot(program, "", keys, 1).log;
        let downs = log.split("; ").filter_map(|line| line.split_once(": down "));
        let downs = Vec::from_iter(downs.map(|(_, name)| name.trim_end_matches(" shifted")));
        assert_eq!(downs.join(","), names);
    }
}

#[test]
fn sdls_pointer_stays_in_the_window() {
    let log = shot(&program("sdl", "sdl"), "", "<Move 500 -4>", 1).log;
    assert_eq!(log, "1: move 63 0 by 500");
}

#[test]
fn a_program_that_blocks_or_exits_gives_its_last_frame() {
    for program in all() {
        let blocked = shot(&program, "wait", "<Wait 50><Right>", 100);
        assert_eq!((blocked.status, blocked.steps), (0, 1), "{}", blocked.log);
        let gone = shot(&program, "", "<Right><Wait 3><Escape>", 100);
        assert_eq!((gone.status, gone.steps), (3, 1), "{}", gone.log);
    }
}

#[test]
fn a_single_buffer_and_a_wait_on_the_socket_work() {
    assert_eq!(shot(&xlib(), "single", "<Right><Right>", 5).steps, 2);
    assert_eq!([2, 9].map(|frame| shot(&xlib(), "deaf", "", frame).steps), [1, 3]);
    let log = shot(&xlib(), "select", "<Right>", 2).log;
    assert!(log.ends_with("2: ready 1; 2: up Right; 3: ready 0"), "{log}");
}

#[test]
fn a_program_may_open_xlib_itself() {
    let flags = ["-DLOOKS_UP", "-lGL", "-lX11", "-lXxf86vm"];
    let program = c_program_as("own_loop/xlib", "looks-up", &flags);
    assert_eq!(shot(&program, "", KEYS, 2).log, shot(&xlib(), "", KEYS, 2).log);
}

#[test]
fn a_window_may_fill_the_screen_grow_or_be_opened_again() {
    let [sdl_1, sdl_2, glfw, xlib] = all();
    for program in [&sdl_1, &sdl_2, &glfw] {
        assert_eq!(shot(program, "full", "", 1).size, (1280, 1024));
    }
    let grown = shot(&glfw, "", "<F1>", 1);
    assert!(grown.size == (128, 48) && grown.log.contains("2: size 128 48"), "{}", grown.log);
    let again = shot(&xlib, "", "<F1><Right>", 1);
    assert_eq!((again.size, again.steps), ((640, 480), 1));
}

#[test]
fn the_toolkits_clocks_are_simulated() {
    let [sdl_1, sdl_2, glfw, _] = all();
    assert_eq!(shot(&sdl_1, "timer", "", 2).log, "1: tick at 100; 2: tick at 200");
    assert!(shot(&sdl_2, "timer", "", 3).log.ends_with("2: tick at 100; 3: tick at 200"));
    assert_eq!(shot(&glfw, "time", "", 3).log, "1: refresh; 1: 10.000; 2: 10.017; 3: 10.033");
}

#[test]
fn a_tool_that_starts_the_program_keeps_the_systems_clock() {
    let mut command = on_toolkit("sh");
    let log = take(command.args(["-c", "date +%Y && exec \"$0\""]).arg(xlib()), "", 1).log;
    assert!(log.split(';').next().unwrap().parse::<u32>().unwrap() > 2020, "{log}");
}

#[test]
fn with_no_xvfb_the_users_display_serves_and_shows_nothing() {
    let (x, program) = (XServer::start(), xlib());
    let (watcher, _) = x11rb::connect(Some(x.display())).unwrap();
    let mask = EventMask::SUBSTRUCTURE_NOTIFY | EventMask::KEY_PRESS | EventMask::POINTER_MOTION;
    let watching = ChangeWindowAttributesAux::new().event_mask(mask);
    watcher
        .change_window_attributes(watcher.setup().roots[0].root, &watching)
        .unwrap()
        .check()
        .unwrap();
    let on_users = take(x.emulated(&program).env("PATH", ""), KEYS, 2);
    assert_eq!(on_users.log, shot(&program, "", KEYS, 2).log);
    watcher.get_input_focus().unwrap().reply().unwrap();
    let seen =
        format!("{:?}", Vec::from_iter(std::iter::from_fn(|| watcher.poll_for_event().unwrap())));
    let has = |name| seen.contains(name);
    assert!(
        has("CreateNotify") && !["MapNotify", "KeyPress", "Motion"].into_iter().any(has),
        "{seen}"
    );

    let folder = tempfile::tempdir().unwrap();
    let mut command = emulated(&program);
    let ended =
        finish(command.env("PATH", "").env("FIXEDGL_SCREENSHOT", folder.path().join("a.png")));
    assert!(ended.status.code() == Some(1) && ended.stderr.contains("Install Xvfb"), "{ended:?}");
}

#[test]
fn the_private_server_ends_with_a_program_that_is_killed() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = emulated(xlib());
    command.args(["server", "name"]).current_dir(&folder).env("FIXEDGL_SCREENSHOT", "a.png");
    let running = Running::start(&mut command);
    let number = wait_for("the display's name", || {
        let name = std::fs::read_to_string(folder.path().join("name")).ok()?;
        Some(name.strip_prefix(':')?.strip_suffix('\n')?.to_owned())
    });
    let path = format!("/tmp/.X11-unix/X{number}");
    let listens =
        || UnixStream::connect_addr(&SocketAddr::from_abstract_name(&path).unwrap()).is_ok();
    assert!(listens() && !Path::new(&path).exists());
    kill_process(Pid::from_raw(running.id() as i32).unwrap(), Signal::KILL).unwrap();
    wait_for("the server's end", || (!listens()).then_some(()));
}

/// What the command printed, and its status.
fn command(mut fixedgl: Command, words: &str, programs: &[&Path]) -> (String, i32) {
    let folder = tempfile::tempdir().unwrap();
    let ended = finish(fixedgl.args(words.split(' ')).args(programs).current_dir(&folder));
    (ended.stdout + &ended.stderr, ended.status.code().unwrap())
}

fn on_core(words: &str, programs: &[&Path]) -> (String, i32) {
    command(strict_core(fixedgl_command()), words, programs)
}

fn source(name: &str) -> PathBuf {
    workspace_root().join("tests/c/own_loop").join(name)
}

#[test]
fn compare_and_defaults_build_such_programs() {
    let [sdl_1, _, glfw, xlib] = all();
    // The toolkit's own calls must be in neither trace.
    let (said, status) = on_core("compare --keys <Right>", &[&source("sdl.c"), &sdl_1]);
    assert!(status == 0 && !said.contains("call differs"), "{said}");
    let (said, status) = on_core("compare --keys <F1>", &[&source("xlib.c"), &glfw]);
    assert!(status == 1 && said.contains("640"), "{said}");
    let (said, status) = on_core("compare --explore --port-args deaf", &[&xlib, &xlib]);
    assert!(status == 1 && said.contains("the original prints \"1: size 64 48"), "{said}");
    let (said, status) = on_core("defaults --", &[&source("glfw.c")]);
    assert!(status == 0 && said.contains("GL_CURRENT_COLOR: 64 pixels"), "{said}");
}

#[test]
fn an_animation_is_not_taken_for_the_effect_of_input() {
    let words = "compare --explore --budget 600 --original-args drift --port-args drift";
    let (said, status) = on_core(words, &[&xlib(), &xlib()]);
    assert!(status == 0 && said.contains("have an effect: none"), "{said}");
}

#[test]
fn the_driver_can_draw_such_an_original() {
    for program in all() {
        let words = "compare --native --keys <Right> --stray 0";
        let (said, status) = command(native(fixedgl_command()), words, &[&program, &program]);
        assert!(status == 0 && said.contains(" of 64 drawn"), "{said}");
    }
}

#[test]
fn the_clocks_of_c_and_cpp_are_simulated() {
    let (said, status) = on_core("defaults --json --", &[&source("clocks.cpp")]);
    let expected = "1000000000 1000000000 1000000000 / 0 0 0\\n\
        1000005000 1000005000 1000005000 / 5000 5000 5000\\n5000.003\\n";
    assert!(status == 0 && said.contains(expected), "{said}");
}
