//! The driver that `TEST_DRIVER` says the scenes are played on, and where its own fixed function is
//! no reference.

use std::process::Command;

use fixedgl::gl::*;
use fixedgl_tests::{Driver, XServer, c_program, emulated, finish, native};

use crate::scene::{Argument, Call};

/// Whether a call asks for something that a driver's own fixed function draws wrongly, or rightly
/// in another way than the usual one does.
type Departure = fn(&Call) -> bool;

/// Vulkan lacks these, and zink 22 does not make up for all of that.
const OF_ZINK: &[Departure] = &[
    // The stipple of a loop does not run on round its corners.
    |call| enables(call, GL_LINE_STIPPLE),
    // Smooth lines have other ends, and get their coverage only after the alpha test.
    |call| enables(call, GL_LINE_SMOOTH),
    // Points are squares of just the size given, which is not rounded.
    |call| call.name == "glPointSize" && number(call, 0).fract() != 0.0,
    |call| call.name == "glPointParameterfv",
    |call| enables(call, GL_POINT_SMOOTH),
    // Both faces get one mode, and the outline of a quad is that of two triangles.
    |call| call.name == "glPolygonMode",
    // GL_CLAMP goes wrong if one filter is a nearest one and the other is not.
    |call| call.name == "glTexParameteri" && number(call, 2) == f64::from(GL_CLAMP),
];

const OF_NEWER: &[Departure] = &[
    // The specification leaves a tie open. It rounds 2.5 down, and the usual one up.
    |call| call.name == "glLineWidth" && number(call, 0) % 2.0 == 0.5,
];

fn number(call: &Call, at: usize) -> f64 {
    match call.arguments[at] {
        Argument::Number(value) => value,
        Argument::Enumerant(value) => value.into(),
        _ => f64::NAN,
    }
}

fn enables(call: &Call, switch: u32) -> bool {
    call.name == "glEnable" && number(call, 0) == f64::from(switch)
}

/// Whether the usual reference may judge these calls, if the driver's own disagrees.
pub(crate) fn departs_in(driver: Driver, calls: &[Call]) -> bool {
    let departures = match driver {
        Driver::Usual => &[],
        Driver::Zink => OF_ZINK,
        Driver::Newer => OF_NEWER,
    };
    let has_images =
        calls.iter().any(|call| matches!(call.name, "glBitmap" | "glDrawPixels" | "glCopyPixels"));
    // zink's images and bitmaps skip the alpha test.
    let skips_test = |call| driver == Driver::Zink && has_images && enables(call, GL_ALPHA_TEST);
    calls.iter().any(|call| skips_test(call) || departures.iter().any(|departs| departs(call)))
}

/// zink 22 crashes in its own selection and feedback.
pub(crate) fn can_play(driver: Driver, calls: &[Call]) -> bool {
    driver != Driver::Zink || calls.iter().all(|call| call.name != "glRenderMode")
}

#[track_caller]
fn assert_is(driver: Driver, renderer: &str, version: &str) {
    let major = version.split_once("Mesa ").and_then(|(_, it)| it.split('.').next()?.parse().ok());
    let is_right = match driver {
        Driver::Usual => renderer.starts_with("llvmpipe"),
        Driver::Zink => renderer.starts_with("zink") && renderer.contains("llvmpipe"),
        Driver::Newer => renderer.starts_with("llvmpipe") && major >= Some(26),
    };
    assert!(is_right, "the driver is {renderer}, {version}, and not {driver:?}");
}

/// Mesa quietly falls back on llvmpipe, and the loader on the system's libraries.
#[test]
fn each_route_reaches_the_chosen_driver() {
    let (driver, x, program) = (Driver::chosen(), XServer::start(), c_program("driver"));
    let lines = |command: &mut Command| {
        let printed = finish(command).success().stdout;
        printed.trim().split_once('\n').map(|(a, b)| [a, b].map(String::from)).unwrap()
    };
    let [renderer, version] = lines(&mut native(&program));
    assert_is(driver, &renderer, &version);
    assert_eq!(lines(x.native(&program).arg("glx")), [renderer.as_str(), &version]);
    for command in [&mut emulated(&program), x.emulated(&program).arg("glx")] {
        assert_eq!(lines(command)[0], format!("fixedgl on {renderer}"));
    }
    let [usual_renderer, usual_version] = lines(Driver::make_usual(&mut native(&program)));
    assert_is(Driver::Usual, &usual_renderer, &usual_version);
    assert_eq!(
        driver == Driver::Usual,
        [usual_renderer, usual_version] == [renderer.as_str(), &version]
    );

    let _context = fixedgl_tests::headless(1, 1);
    let ours = fixedgl::__private::driver::describe().unwrap();
    let core = std::env::var("TEST_CORE").unwrap_or("4.1".into());
    let (glsl, version) = match core.as_str() {
        "4.1" => (410, "4.1 (Core"),
        "3.3" => (330, "3.3 (Core"),
        _ => (300, "OpenGL ES 3.0"),
    };
    assert_eq!((ours.renderer, ours.glsl), (renderer, glsl));
    assert!(ours.version.starts_with(version), "{}", ours.version);
}
