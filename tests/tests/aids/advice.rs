//! `FIXEDGL_ADVICE`.

use std::process::Command;

use fixedgl_tests::*;

const MISTAKES: &str = include_str!("../../programs/mistakes.rs");

/// Each piece of advice in a program's standard error.
fn advice_in(stderr: &str) -> Vec<String> {
    let messages = stderr.split("fixedgl: ");
    messages
        .filter(|text| text.starts_with("fault [") || text.starts_with("hint ["))
        .map(super::slashed)
        .collect()
}

/// Runs a program with no display for four frames.
fn run(command: &mut Command) -> Finished {
    let folder = tempfile::tempdir().unwrap();
    finish(
        command
            .env("FIXEDGL_SCREENSHOT", folder.path().join("frame.png"))
            .env("FIXEDGL_FRAME", "4"),
    )
}

fn advice(arguments: &[&str]) -> Vec<String> {
    advice_in(
        &run(strict_core(example("mistakes")).args(arguments).env("FIXEDGL_ADVICE", "1")).stderr,
    )
}

/// Asserts that the mistake gets exactly this advice, once, and its corrected version gets none.
#[track_caller]
fn assert_advises(mistake: &str, mark: &str, heading: &str, words: &str) {
    let line = 1 + MISTAKES
        .lines()
        .position(|line| line.split(" // ").skip(1).any(|it| it == mark))
        .expect(mark);
    let said = advice(&[mistake]);
    let start = format!("{heading} (tests/programs/mistakes.rs:{line})\n");
    assert!(
        matches!(&said[..], [only] if only.starts_with(&start) && only.contains(words) && only.contains("\n  Fix: ")),
        "{mistake} should get {start:?} with {words:?}, and got {said:#?}"
    );
    assert_eq!(advice(&[mistake, "corrected"]), [""; 0], "{mistake}, corrected");
}

macro_rules! mistakes {
    ($($test:ident: $heading:literal, $words:literal;)*) => {$(
        #[test]
        fn $test() {
            let mistake = stringify!($test).replace('_', "-");
            assert_advises(&mistake, &mistake, $heading, $words);
        }
    )*};
}

mistakes! {
    no_light: "fault [no-light] at glutSolidSphere", "glEnable(GL_LIGHT0);";
    black_light: "fault [no-light] at glutSolidSphere", "glLightfv(GL_LIGHT1, GL_DIFFUSE";
    ambient_pass: "hint [no-light] at glutSolidSphere", "glEnable(GL_LIGHT0);";
    color_ignored: "fault [color-ignored] at glColor3f", "glEnable(GL_COLOR_MATERIAL);";
    color_never_used: "fault [color-ignored] at glColor3f", "grey";
    no_normals: "fault [no-normals] at glBegin", "glNormal3f";
    unmasked_pass: "fault [no-normals] at glBegin", "glNormal3f";
    no_normals_in_list: "fault [no-normals] at glCallList", "glNormal3f";
    long_normals: "hint [normal-length] at glBegin", "Normals are 2.83 long";
    scaled_normals: "hint [normal-length] at glutSolidSphere", "scale makes normals 0.50 long";
    camera_in_projection: "hint [camera-in-projection] at gluLookAt", "GL_MODELVIEW";
    light_before_camera: "hint [light-before-camera] at glLightfv", "after gluLookAt";
    no_mipmaps: "fault [incomplete-texture] at glRectf", "level 1 is missing";
    no_image: "hint [incomplete-texture] at glRectf", "Texture 2 has no image";
    short_rows: "fault [row-alignment] at glTexImage2D", "are 15 bytes apart";
    short_rows_in_glu: "fault [row-alignment] at gluBuild2DMipmaps", "GL_UNPACK_ALIGNMENT, 1";
    skewed_rows: "hint [row-alignment] at glDrawPixels", "reads them 16 apart";
    no_depth_buffer: "fault [no-depth-buffer] at glutSolidSphere", "GLUT_DEPTH";
    depth_never_cleared: "fault [depth-not-cleared] at glClear", "GL_DEPTH_BUFFER_BIT";
    depth_cleared_once: "fault [depth-not-cleared] at glClear", "GL_DEPTH_BUFFER_BIT";
    near_plane: "fault [near-plane] at gluPerspective", "at 0,";
    near_frustum: "fault [near-plane] at glFrustum", "at -1,";
    no_swap: "fault [no-swap] at glutSolidSphere", "glutSwapBuffers();";
    swap_may_follow: "hint [no-swap] at glutSolidSphere", "glutSwapBuffers();";
    cleared_last: "fault [cleared-last] at glClear", "blank";
    stack_grows: "fault [stack-grows] at glPushMatrix", "glPopMatrix();";
    perspective_twice: "fault [projection-twice] at gluPerspective", "glLoadIdentity();";
    ortho_twice: "hint [projection-twice] at glOrtho", "glLoadIdentity();";
    raster_position: "hint [raster-position] at glRasterPos2f", "glWindowPos2i";
    color_after_raster: "fault [color-after-raster] at glColor3f", "before glRasterPos";
    lit_text: "hint [lit-text] at glRasterPos2f", "glDisable(GL_LIGHTING);";
    color_range: "fault [color-range] at glColor3f", "glColor3ub(255, 128, 0);";
    pure_red: "hint [color-range] at glColor3f", "glColor3ub(255, 0, 0);";
    array_off: "hint [blank-frame] at glDrawArrays", "glEnableClientState";
    open_list: "hint [blank-frame] at glNewList", "glEndList";
    unused_light: "hint [unused-light] at glLightfv", "glEnable(GL_LIGHT2);";
    unused_lighting: "hint [unused-lighting] at glEnable", "glEnable(GL_LIGHTING);";
    unused_specular: "hint [unused-specular] at glLightfv", "glMaterialfv(GL_FRONT, GL_SPECULAR";
    unused_texture: "hint [unused-texture] at glTexImage2D", "glEnable(GL_TEXTURE_2D);";
    unused_depth_buffer: "hint [unused-depth-buffer] at glClear", "glEnable(GL_DEPTH_TEST);";
    unused_fog: "hint [unused-fog] at glFogf", "glEnable(GL_FOG);";
    unused_blending: "hint [unused-blending] at glBlendFunc", "glEnable(GL_BLEND);";
    unused_clip_plane: "hint [unused-clip-plane] at glClipPlane", "glEnable(GL_CLIP_PLANE1);";
    color_integer: "fault [color-integer] at glColor3i", "glColor3f(1.00, 0.00, 0.00);";
}

#[test]
fn a_blank_first_frame_is_explained() {
    for (mistake, words) in [
        ("no-projection", "no projection"),
        ("behind", "behind the camera"),
        ("beyond", "far plane"),
        ("beside", "field of view"),
        ("not-finite", "NaN"),
        ("flattened", "no area"),
        ("culled", "culled"),
        ("clip-plane", "clip plane"),
        ("viewport", "viewport"),
        ("masked", "glColorMask"),
        ("depth-fails", "depth test"),
        ("transparent", "alpha of 0"),
        ("camouflaged", "clear colour"),
        ("alpha-test", "leaves no mark"),
    ] {
        assert_advises(mistake, "hidden", "hint [blank-frame] at glRectf", words);
    }
}

#[test]
fn it_is_off_until_the_variable_or_the_call_turns_it_on() {
    let said = |arguments: &[&str]| run(strict_core(example("mistakes")).args(arguments)).stderr;
    assert!(advice_in(&said(&["no-light"])).is_empty());
    assert_eq!(advice_in(&said(&["no-light", "by-call"])).len(), 1);
    let refused =
        run(strict_core(example("mistakes")).arg("no-light").env("FIXEDGL_ADVICE", "yes please"));
    assert!(!refused.status.success() && refused.stderr.contains("FIXEDGL_ADVICE"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_c_program_on_the_systems_glut_is_told_the_calls_number() {
    let x = XServer::start();
    let said =
        finish(x.emulated(c_program("aids/careless")).env("FIXEDGL_ADVICE", "1")).success().stderr;
    let advice = advice_in(&said);
    let headings: Vec<_> =
        advice.iter().filter_map(|text| Some(text.split_once(" (call ")?.0)).collect();
    let expected = [
        "fault [near-plane] at glMultMatrixd",
        "fault [projection-twice] at glMultMatrixd",
        "hint [camera-in-projection] at glTranslated",
        "hint [no-swap] at glRectf",
        "fault [no-light] at glRectf",
        "hint [blank-frame] at glRectf",
    ];
    assert_eq!(headings, expected, "{said}");
}

#[test]
fn advice_changes_no_pixel() {
    let picture =
        |advice| screenshot(strict_core(example("fairground")).env("FIXEDGL_ADVICE", advice));
    assert!(picture("0") == picture("1"));
}

#[test]
fn no_example_gets_advice() {
    let files = std::fs::read_dir(workspace_root().join("examples")).unwrap();
    let names = files
        .filter_map(|file| Some(file.ok()?.file_name().to_str()?.strip_suffix(".rs")?.to_owned()));
    let names: Vec<_> = names.filter(|name| name != "lib").collect();
    assert!(names.iter().any(|name| name == "torus"), "{names:?}");
    let advised = names.iter().flat_map(|name| {
        // Until its key, the torus has a light that is set up and off.
        let keys = if name == "torus" { "l" } else { "" };
        let mut command = strict_core(example(name));
        let said =
            run(command.env("FIXEDGL_ADVICE", "1").env("FIXEDGL_KEYS", keys)).success().stderr;
        advice_in(&said).into_iter().map(move |advice| format!("{name}: {advice}"))
    });
    assert_eq!(advised.collect::<String>(), "");
}
