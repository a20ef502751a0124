//! OpenGL ES: when it is chosen, what stands in for the things that it lacks, and a host that has it.

use fixedgl::__private::driver::describe;
use fixedgl_glut::Headless;
use fixedgl_tests::{
    NO_GLES_EXTENSIONS, ONLY_GLES, STRICT_CORE, TOO_OLD, XServer, c_program, example, finish,
    native, scratch_dir,
};

use crate::own_process::run_with;

const STRICT: (&str, &str) = ("FIXEDGL_DRIVER_MESSAGES", "abort");

/// The version of GLSL that a new context gets, or else why there is none.
fn chosen_with(variables: &[(&str, &str)], backend: &str) -> String {
    let body = || match Headless::new(1, 1) {
        Ok(_context) => eprint!("{}", describe().unwrap().glsl),
        Err(error) => eprint!("{error}"),
    };
    run_with(&[variables, &[("FIXEDGL_BACKEND", backend)]].concat(), body).stderr
}

#[test]
fn it_is_chosen_if_it_is_asked_for_or_there_is_no_core_context() {
    for (driver, backend, expected) in [
        (&STRICT_CORE[..], "", "410"),
        (&STRICT_CORE, "gl", "410"),
        (&STRICT_CORE, "GLES", "300"),
        (&ONLY_GLES, "", "300"),
        (&ONLY_GLES, "auto", "300"),
        (&ONLY_GLES, "gl", "no OpenGL 3.3 core context, which FIXEDGL_BACKEND asks for"),
        (&TOO_OLD, "gles", "no OpenGL ES 3.0 context, which FIXEDGL_BACKEND asks for"),
        (
            &STRICT_CORE,
            "vulkan",
            "FIXEDGL_BACKEND is \"vulkan\", and must be one of: auto, gl, gles",
        ),
    ] {
        let chosen = chosen_with(driver, backend);
        assert!(chosen.contains(expected), "{driver:?}, {backend:?}: {chosen}");
    }
}

#[test]
fn a_c_program_gets_it_through_glx_and_egl() {
    let x = XServer::start();
    for (program, case) in [("run/glx", "front_buffer_shows"), ("run/egl", "both_buffers_show")] {
        let run = |variables: &[(&str, &str)]| {
            let mut command = x.emulated(c_program(program));
            finish(command.arg(case).envs([STRICT]).envs(variables.iter().copied()))
        };
        for variables in [&ONLY_GLES[..], &[("FIXEDGL_BACKEND", "gles")]] {
            let said = run(variables).success().stderr;
            assert!(!said.contains("fixedgl"), "{said}");
        }
        for (backend, reason) in
            [("gles", "no OpenGL ES 3.0 context"), ("vulkan", "must be one of")]
        {
            let ended = run(&[TOO_OLD[1], ("FIXEDGL_BACKEND", backend)]);
            assert!(!ended.status.success() && ended.stderr.contains(reason), "{ended:?}");
        }
    }
}

/// A name, and its bytes.
type Case = (String, Vec<u8>);

fn stand_ins(variables: &[(&str, &str)]) -> Vec<Case> {
    let mut command = native(example("stand_ins"));
    command.env("FIXEDGL_SCREENSHOT", scratch_dir("stand-ins").join("unused.png"));
    // llvmpipe takes longer to optimise these shaders than to draw with them.
    command.env("GALLIVM_PERF", "nopt");
    let printed = finish(command.envs([STRICT]).envs(variables.iter().copied())).success().stdout;
    let case = |line: &str| {
        let (name, digits) = line.split_once(": ").unwrap();
        let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
        (name.to_owned(), (0..digits.len()).step_by(2).map(byte).collect())
    };
    printed.lines().map(case).collect()
}

#[test]
fn what_stands_in_gives_what_a_desktop_driver_does() {
    let expected = stand_ins(&STRICT_CORE);
    assert_eq!(expected.len(), 78);
    for variables in [&ONLY_GLES[..], &[ONLY_GLES[0], ONLY_GLES[1], NO_GLES_EXTENSIONS]] {
        let found = stand_ins(variables);
        assert_eq!(found.len(), expected.len());
        let fault = |((name, expected), (_, found)): (&Case, &Case)| {
            // Filters work in 8-bit arithmetic on some of llvmpipe's paths and in floats on others.
            let rounding = if name.starts_with("logic") || name == "rubber band" { 0 } else { 3 };
            let most = expected.iter().zip(found).map(|(a, b)| a.abs_diff(*b)).max()?;
            (most > rounding).then(|| format!("{name} is off by {most}"))
        };
        let faults = Vec::from_iter(expected.iter().zip(&found).filter_map(fault));
        assert_eq!(faults, [""; 0], "with {variables:?}");
    }
}

#[test]
fn a_host_and_its_guest_keep_their_own_state() {
    for core in ["gles", "gles-minimal"] {
        run_with(&[("TEST_CORE", core)], || {
            crate::the_hosts_state_survives_a_guests_life();
            crate::the_guests_state_and_picture_survive_the_host();
            crate::the_guest_follows_the_hosts_viewport_and_stays_in_its_scissor_box();
        });
    }
}
