//! `fixedgl doctor` passes on a sound driver, and fails when drawing is broken.
//!
//! Mesa can write out each shader that it is given, and read a replacement for it.

#![cfg(target_os = "linux")]

use std::path::Path;
use std::process::Command;

use fixedgl_tests::{finish, fixedgl_command, strict_core, workspace_root};
use serde_json::Value;

/// Text in a shader, what is wrongly put in its place, and a check that must then fail.
const BREAKAGES: [[&str; 3]; 12] = [
    ["power(alignment, shininess)", "power(alignment, 1.5 * shininess)", "a directional light"],
    ["vec3(1.0, sqrt(squared), squared)", "vec3(1.0, 0.0, squared)", "an attenuated light"],
    ["gl_FrontFacing ? color : backColor", "color", "two sides"],
    ["exp(-thickness * thickness)", "exp(-thickness)", "squared exponential fog"],
    ["a + b - 0.5", "a + b - 0.48", "combiners"],
    ["clamp(place, 0.0, 0.9999999)", "place", "wrap modes"],
    ["level == alphaReference ? 2", "level == alphaReference ? 1", "the alpha test"],
    ["gl_PointSize = size", "gl_PointSize = size + 1.0", "point sizes"],
    ["+ lineStipple.z)", ")", "stippled lines"],
    ["floor(width + 0.5) / 2.0", "floor(width + 1.5) / 2.0", "thin and wide lines"],
    ["OBJECT_TEXELS * gl_InstanceID", "0", "instances of a list"],
    ["pixel * rectangleFactor", "pixel * abs(rectangleFactor)", "accumulation"],
];

fn doctor() -> Command {
    let mut command = strict_core(fixedgl_command());
    // llvmpipe takes longer to optimise a shader than to draw a scene with it.
    command.arg("doctor").env("GALLIVM_PERF", "nopt").env_remove("FIXEDGL_DRIVER_MESSAGES");
    command
}

/// The exit status, and the report.
fn json(command: &mut Command) -> (Option<i32>, Value) {
    let ended = finish(command.arg("--json"));
    let report = serde_json::from_str(&ended.stdout).unwrap_or_else(|_| panic!("{ended:?}"));
    (ended.status.code(), report)
}

fn checks(report: &Value) -> &[Value] {
    report["checks"].as_array().unwrap()
}

fn failures(report: &Value) -> Vec<&str> {
    let failed = checks(report).iter().filter(|check| check["result"] == "fail");
    failed.map(|check| check["name"].as_str().unwrap()).collect()
}

fn dumped_shaders() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    finish(doctor().env("MESA_SHADER_DUMP_PATH", folder.path())).success();
    folder
}

/// Runs `act` on a doctor whose shaders have `wrong` in place of `right`.
fn with_broken<T>(
    shaders: &Path,
    [right, wrong]: [&str; 2],
    act: impl FnOnce(&mut Command) -> T,
) -> T {
    let folder = tempfile::tempdir().unwrap();
    for file in std::fs::read_dir(shaders).unwrap().map(Result::unwrap) {
        let source = std::fs::read_to_string(file.path()).unwrap();
        if source.contains(right) {
            std::fs::write(folder.path().join(file.file_name()), source.replace(right, wrong))
                .unwrap();
        }
    }
    act(doctor().env("MESA_SHADER_READ_PATH", folder.path()))
}

#[test]
fn a_sound_driver_is_described_and_passes() {
    let (status, report) = json(&mut doctor());
    assert_eq!((status, failures(&report)), (Some(0), vec![]), "{report:#}");
    assert!(checks(&report).iter().all(|it| it["result"] == "pass" && it["compared"] != 0));
    assert_eq!([&report["passed"], &report["driver"]["debug_messages"]], [true; 2]);
    assert_eq!([&report["driver"]["glsl"], &report["limits"]["point_size"]], [410, 255]);
    assert_eq!(report["version"], env!("CARGO_PKG_VERSION"));

    let text = finish(doctor().env("FIXEDGL_WORKAROUNDS", "-llvmpipe-heap")).success().stdout;
    let count = checks(&report).len();
    for part in [
        report["driver"]["renderer"].as_str().unwrap(),
        "Workarounds     llvmpipe-early-start, llvmpipe-quad-diagonals\n",
        &format!("All {count} checks pass"),
    ] {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
    let page = std::fs::read_to_string(workspace_root().join("docs/doctor.md")).unwrap();
    assert!(page.contains(text.lines().last().unwrap()), "docs/doctor.md has other figures");
}

#[test]
fn each_broken_term_fails_its_check_and_few_others() {
    let shaders = dumped_shaders();
    for [right, wrong, check] in BREAKAGES {
        let (status, report) = with_broken(shaders.path(), [right, wrong], json);
        let failed = failures(&report);
        assert!(failed.contains(&check) && failed.len() < 12, "without {right:?}: {failed:?}");
        assert_eq!((status, &report["passed"]), (Some(1), &false.into()));
    }
}

#[test]
fn a_failure_shows_both_values_and_the_drivers_errors() {
    let shaders = dumped_shaders();
    let text = with_broken(shaders.path(), ["a + b - 0.5", "a + b"], finish).stdout;
    let mismatch = "  FAIL combiners\n    GL_ADD_SIGNED, at (16, 16): expected 0 189 255 122, within 3; got 82 255";
    assert!(text.contains(mismatch), "{text}");

    let ended = with_broken(shaders.path(), ["pointRadius = 0.5", "pointRadius = = 0.5"], finish);
    let text = ended.stdout + &ended.stderr;
    assert!(text.contains("FAIL smooth points\n    the driver reports an error"), "{text}");
    assert!(text.contains("the driver refused a shader") && !text.contains(".rs"), "{text}");
}

#[test]
fn without_a_context_it_says_why() {
    let old = fixedgl_tests::TOO_OLD;
    let (status, report) = json(doctor().envs(old));
    assert_eq!((status, &report["passed"]), (Some(2), &false.into()));
    let reason = report["error"].as_str().unwrap();
    assert!(reason.contains("3.3") && finish(doctor().envs(old)).stdout.contains(reason));
}
