//! Real windows under a headless Weston, on a screen with a scale factor of 2.

use std::os::unix::net::UnixStream;
use std::process::Command;

use fixedgl_tests::*;
use tempfile::TempDir;

use super::RED;
use super::journal::Journal;

const BLUE: [u8; 3] = [0, 0, 255];

fn count(picture: &Frame, colour: [u8; 3]) -> usize {
    let (width, height) = picture.size();
    (0..width * height).filter(|at| picture.pixel(at % width, at / width) == colour).count()
}

struct Weston {
    _server: Running,
    folder: TempDir,
}

fn on_weston(folder: &TempDir, mut command: Command) -> Command {
    command.env("XDG_RUNTIME_DIR", folder.path()).env("WAYLAND_DISPLAY", "weston");
    command.current_dir(folder.path());
    command
}

impl Weston {
    fn start() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let settings = folder.path().join("weston.ini");
        let plain_desktop =
            "[shell]\nbackground-color=0xff204060\npanel-position=none\nstartup-animation=none\n";
        std::fs::write(&settings, plain_desktop).unwrap();
        let mut weston = on_weston(&folder, native("weston"));
        weston.args(["--backend=headless-backend.so", "--socket=weston", "--use-gl", "--debug"]);
        weston.args(["--width=400", "--height=400", "--scale=2", "--config"]).arg(settings);
        let server = Running::start(&mut weston);
        wait_for("Weston to listen", || UnixStream::connect(folder.path().join("weston")).ok());
        Self { _server: server, folder }
    }

    /// Weston picks a window's place, so `accept` can only count pixels.
    fn wait_for_screen(&self, what: &str, accept: impl Fn(&Frame) -> bool) {
        wait_for(what, || {
            finish(&mut on_weston(&self.folder, native("weston-screenshooter"))).success();
            let mut files = self.folder.path().read_dir().unwrap().map(|it| it.unwrap().path());
            let path = files.find(|path| path.extension() == Some("png".as_ref()))?;
            let screen = Frame::read(&path);
            std::fs::remove_file(path).unwrap();
            accept(&screen).then_some(())
        });
    }
}

#[test]
fn a_c_program_gets_a_window_of_twice_the_pixels() {
    let weston = Weston::start();
    let _journal =
        Journal::start(&mut on_weston(&weston.folder, on_toolkit(c_program("glut/events"))));
    weston.wait_for_screen("three red quarters", |screen| count(screen, RED) == 600 * 400 * 3 / 4);
}

#[test]
fn a_single_buffer_that_is_cleared_to_no_alpha_shows_opaque() {
    let alone = screenshot(&mut strict_core(example("torus")));
    let weston = Weston::start();
    let _torus = Running::start(&mut on_weston(&weston.folder, strict_core(example("torus"))));
    let least = [[0; 3], [255; 3]].map(|colour| (colour, 4 * count(&alone, colour) * 9 / 10));
    weston.wait_for_screen("a white torus on black", |screen| {
        least.iter().all(|&(colour, least)| count(screen, colour) >= least)
    });
}

#[test]
fn the_last_of_many_flushes_shows_while_the_program_is_stalled() {
    let (weston, program) = (Weston::start(), c_program("faults/stalled_flushes"));
    let _running = Running::start(&mut on_weston(&weston.folder, on_toolkit(program)));
    weston.wait_for_screen("every column", |screen| count(screen, BLUE) == 400 * 400);
}

#[test]
fn a_second_window_is_as_large_as_the_first_would_be() {
    let weston = Weston::start();
    let mut command = on_weston(&weston.folder, strict_core(example("desktop")));
    let _running = Running::start(command.arg("second-window"));
    weston.wait_for_screen("all of it", |screen| count(screen, [0, 255, 0]) == 302 * 202);
}

#[test]
fn timers_go_on_while_a_window_is_minimised() {
    let weston = Weston::start();
    let mut command = on_weston(&weston.folder, strict_core(example("desktop")));
    super::assert_ends_quietly(Running::start(command.arg("minimised").env_remove("vblank_mode")));
}

#[test]
fn a_program_with_its_own_loop_gets_a_window_of_twice_the_pixels() {
    let weston = Weston::start();
    let mut command = on_weston(&weston.folder, strict_core(example("own_loop")));
    let _running = Running::start(command.arg("wait"));
    weston.wait_for_screen("three red quarters", |screen| count(screen, RED) == 600 * 400 * 3 / 4);
}

/// SDL 2.26 cannot start on a compositor that has no seat, as this one.
#[test]
fn a_context_attaches_to_a_window_of_winit() {
    let teapot = super::attached::expected([960, 720], 0.0);
    let (background, middle) = (teapot.pixel(0, 0), teapot.pixel(480, 360));
    let weston = Weston::start();
    let _running =
        Running::start(&mut on_weston(&weston.folder, strict_core(example("attach_winit"))));
    weston.wait_for_screen("the teapot", |screen| {
        count(screen, background) > 200_000 && count(screen, middle) > 0
    });
}
