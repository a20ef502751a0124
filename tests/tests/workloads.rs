//! The benchmark's two versions must draw the same, or their times could not be compared.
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
