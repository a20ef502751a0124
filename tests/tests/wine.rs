//! The Windows build of each example, under Wine, beside its Linux build.
//!
//! `tests/platforms/windows` builds them and runs this. `cargo test` leaves it out.

#![cfg(target_os = "linux")]

use std::process::Command;

use fixedgl_tests::*;

/// Wine keeps to the display that it started on, so one test does all, on one server.
struct Wine(XServer);

impl Wine {
    /// Not under strict core: WGL needs a legacy context in order to make a core one.
    fn example(&self, name: &str) -> Command {
        let folder = std::env::var("WINDOWS_EXAMPLES").expect("run tests/platforms/windows");
        let mut command = self.0.native(workspace_root().join("tests/platforms/wine"));
        command.arg(format!("{folder}/{name}.exe"));
        command
    }

    fn draws_what_linux_does(&self, name: &str) {
        let [linux, windows] = [strict_core(example(name)), self.example(name)]
            .map(|mut command| screenshot(command.env("FIXEDGL_FRAME", "3")));
        assert_same_picture(name, &linux, &windows);
        // The two systems' sines can differ in their last bit, and so can a program's vertices.
        if linux != windows {
            println!("{name} is not identical: {:?}", linux.difference(&windows));
        }
    }

    fn the_torus_answers_real_keys(&self) {
        let torus = Running::start(&mut self.example("torus"));
        let window = self.0.window("torus");
        let after = |keys| screenshot(strict_core(example("torus")).env("FIXEDGL_KEYS", keys));
        let (unlit, lit) = (after(""), after("l"));
        assert!(!unlit.same_picture(&lit));
        window.assert_shows("torus", &unlit);
        window.press("l");
        window.assert_shows("torus after l", &lit);
        window.press("Escape");
        torus.finish().success();
    }

    fn a_program_with_its_own_loop_answers_real_keys(&self) {
        let running = Running::start(self.example("own_loop").arg("wait"));
        let window = self.0.window("own loop");
        let after = |keys| screenshot(strict_core(example("own_loop")).env("FIXEDGL_KEYS", keys));
        window.assert_shows("own loop", &after(""));
        window.press("g");
        window.assert_shows("own loop after g", &after("g"));
        window.press("Escape");
        assert!(running.finish().success().stdout.contains("down Char('g') types 'g'"));
    }

    fn an_attached_context_draws_what_it_does_on_linux(&self) {
        let (x, name) = (XServer::start(), "attach_winit");
        let expected = screenshot(x.strict_core(example(name)).env("WINIT_X11_SCALE_FACTOR", "1"));
        let _running = Running::start(&mut self.example(name));
        self.0.window("attached teapot").assert_shows(name, &expected);
    }

    fn the_guest_draws_what_it_does_on_linux(&self) {
        let (x, name) = (XServer::start(), "egui_lighting_lab");
        let _running = [x.strict_core(example(name)), self.example(name)]
            .map(|mut command| Running::start(&mut command));
        // Its report, at the right, comes a frame after the scene.
        let has_report = |picture: &Frame| !picture.cropped(780, 100).is_blank();
        let expected = x.window("lighting lab").picture_when("the report", has_report);
        self.0.window("lighting lab").assert_shows(name, &expected);
    }
}

#[test]
fn every_example_draws_what_it_draws_on_linux() {
    let wine = Wine(XServer::start());
    wine.the_torus_answers_real_keys();
    wine.a_program_with_its_own_loop_answers_real_keys();
    wine.an_attached_context_draws_what_it_does_on_linux();
    wine.the_guest_draws_what_it_does_on_linux();
    let names = example_names();
    std::thread::scope(|scope| {
        for half in names.chunks(names.len().div_ceil(2)) {
            scope.spawn(|| half.iter().for_each(|name| wine.draws_what_linux_does(name)));
        }
    });
    println!("{} examples draw the same picture", names.len());
}
