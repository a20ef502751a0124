//! The GLU examples draw, and raise no GL or GLU error.

use fixedgl_tests::{Frame, example, finish, strict_core};

#[test]
fn each_example_fills_its_picture_without_a_message() {
    for name in ["quadrics", "tessellation", "nurbs"] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("frame.png");
        let run = finish(strict_core(example(name)).env("FIXEDGL_SCREENSHOT", &path)).success();
        assert!(!run.stderr.contains("fixedgl:"), "{name}: {}", run.stderr);
        let frame = Frame::read(&path);
        let (width, height) = frame.size();
        let drawn = frame.difference(&frame).unwrap().drawn;
        assert!(drawn > width * height / 10, "{name} draws {drawn} pixels");
    }
}
