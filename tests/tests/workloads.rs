//! The benchmark's programs draw what Mesa draws, or their times could not be compared. And once
//! they have settled, they ask nothing of the driver that would stall a GPU.
#![cfg(target_os = "linux")]

use fixedgl_tests::{
    XServer, assert_same_picture, c_program, finish, frame, screenshot, strict_core,
};

#[test]
fn each_workload_in_rust_draws_what_mesa_draws_from_c() {
    let (x, original) = (XServer::start(), c_program("../bench/workloads"));
    let names = finish(&mut x.native(&original)).success().stdout;
    assert_eq!(names.lines().count(), 9);
    for name in names.lines() {
        let expected = frame(x.native(&original).arg(name), 3);
        let mut port = strict_core(env!("CARGO_BIN_EXE_workloads"));
        let actual = screenshot(port.arg(name).env("FIXEDGL_FRAME", "3"));
        assert_same_picture(&format!("workload-{name}"), &expected, &actual);
    }
}

#[test]
fn each_pattern_draws_what_mesa_draws() {
    let (x, patterns) = (XServer::start(), c_program("../bench/patterns"));
    let names = finish(&mut x.native(&patterns)).success().stdout;
    assert_eq!(names.lines().count(), 13);
    for name in names.lines() {
        let [expected, actual] =
            [x.native(&patterns), x.emulated(&patterns)].map(|mut it| frame(it.arg(name), 3));
        assert_same_picture(&format!("pattern-{name}"), &expected, &actual);
    }
}

#[test]
fn a_steady_frame_makes_no_object_and_reads_nothing_back() {
    let x = XServer::start();
    for program in ["../bench/workloads", "../bench/patterns"].map(c_program) {
        for name in finish(&mut x.native(&program)).success().stdout.lines() {
            let mut command = x.emulated(&program);
            command.args([name, "1", "1"]).envs([("FIXEDGL_COSTS", "1"), ("GALLIUM_NOOP", "1")]);
            let log = finish(&mut command).success().stderr;
            let frame = |number| {
                let start = format!("fixedgl: frame={number} ");
                log.lines().find(|line| line.starts_with(&start)).expect(&log)
            };
            assert!(!frame(1).contains(" compiled=0 "), "{name}: {log}");
            assert!(frame(6).contains(" created=0 compiled=0 read-backs=0 "), "{name}: {log}");
        }
    }
}
