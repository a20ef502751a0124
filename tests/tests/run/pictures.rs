//! Programs on freeglut and the system's GLU draw what they draw on Mesa's fixed function.

use fixedgl_tests::{XServer, assert_same_picture, c_program, frame};

fn draws_as_on_mesa(name: &str) {
    let (x, program) = (XServer::start(), c_program(name));
    let native = frame(&mut x.native(&program), 3);
    assert_same_picture(name, &native, &frame(&mut x.emulated(&program), 3));
}

#[test]
fn torus() {
    draws_as_on_mesa("torus");
}

#[test]
fn planar_shadow() {
    draws_as_on_mesa("planar_shadow");
}

#[test]
fn quadrics_of_the_systems_glu() {
    draws_as_on_mesa("run/quadrics");
}

/// Without this the comparisons could pass on the driver's own fixed function.
#[test]
fn strict_core_alone_draws_nothing() {
    let x = XServer::start();
    assert!(frame(&mut x.strict_core(c_program("run/quadrics")), 1).is_blank());
}
