//! Ports are safe and formatted, and draw no warning.

use std::process::Command;

use fixedgl_tests::finish;

use crate::programs::PROGRAMS;
use crate::samples::SAMPLES;
use crate::support::*;
use crate::systems::SYSTEMS;

fn ports() -> Vec<&'static Port> {
    PROGRAMS.0.iter().chain(&SAMPLES.0).chain(&SYSTEMS.0).collect()
}

pub(crate) fn assert_no_warning((ports, build): &(Vec<Port>, Build)) {
    let linted = clippy(ports);
    assert_each(ports, |port| {
        port.has_status(0)?;
        build.has_no_warning(port)?;
        linted.has_no_warning(port)
    });
}

#[test]
fn rustc_and_clippy_accept_the_programs() {
    assert_no_warning(&PROGRAMS);
}

#[test]
fn rustc_and_clippy_accept_the_samples() {
    assert_no_warning(&SAMPLES);
}

#[test]
fn rustc_and_clippy_accept_the_programs_on_win32_and_xlib() {
    assert_no_warning(&SYSTEMS);
}

#[test]
fn rustfmt_would_change_nothing() {
    assert_each(&ports(), |port| {
        port.has_status(0)?;
        let mut rustfmt = Command::new("rustfmt");
        rustfmt.args(["--check", "--color=never", "--edition=2024", "src/main.rs"]);
        let finished = finish(rustfmt.current_dir(&port.dir));
        require(finished.status.success(), || first_lines(&(finished.stderr + &finished.stdout)))
    });
}

#[test]
fn nothing_is_unsafe() {
    assert_each(&ports(), |port| {
        let forbids = port.main_rs()?.contains("#![forbid(unsafe_code)]");
        require(forbids, || "does not forbid unsafe code".into())?;
        rust_files(&port.dir).iter().try_for_each(|(path, text)| {
            let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
            require(words.all(|word| word != "unsafe"), || {
                format!("{} says unsafe", path.display())
            })
        })
    });
}
