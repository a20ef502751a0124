//! Validates the printed GLSL, and the GLSL that the driver gets, with Khronos' reference compiler.

use crate::{one_of, random_state};
use fastrand::Rng;
use fixedgl::prelude::*;
use fixedgl_glut::{Format, Headless};
use fixedgl_tests::{Finished, finish, fixedgl_command, scratch_dir, strict_core};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const DUMP: &str = "MESA_SHADER_DUMP_PATH";
const REPLACE: &str = "MESA_SHADER_READ_PATH";

/// An empty folder, whose files stay for a look after a failure.
fn fresh_folder(name: &str) -> PathBuf {
    fs::remove_dir_all(scratch_dir(name)).unwrap();
    scratch_dir(name)
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn glslang(files: &[PathBuf]) -> Finished {
    finish(Command::new("glslangValidator").args(files))
}

/// Asserts that each stage compiles with no warning. Stages are `"vert"` or `"frag"`, and a source.
fn validate(name: &str, version: u32, stages: BTreeSet<(&str, String)>) {
    println!("{} distinct shaders", stages.len());
    let folder = fresh_folder(name);
    for (number, (stage, source)) in stages.iter().enumerate() {
        let profile = if version == 300 { "es" } else { "core" };
        assert!(source.starts_with(&format!("#version {version} {profile}\n")));
        fs::write(folder.join(format!("{number}.{stage}")), source).unwrap();
    }
    for files in files_in(&folder).chunks(100) {
        let log = glslang(files).success().stdout;
        assert!(!log.contains("WARNING"), "{log}");
    }
}

/// Mesa reads its variables once, so a test that needs some runs itself again in a new process.
fn run_again_with(variables: &[(&str, &Path)]) {
    let mut command = strict_core(env::current_exe().unwrap());
    command.args(["--exact", "--nocapture", std::thread::current().name().unwrap()]);
    let log = finish(command.envs(variables.iter().copied())).success().stdout;
    assert!(log.contains(" 1 passed"), "{log}");
}

fn is_vertex_stage(dumped: &Path) -> bool {
    dumped.file_name().unwrap().to_string_lossy().starts_with("VS")
}

/// With no display and no EGL vendor, there is no driver to load.
fn shader_command(flags: &[&str]) -> Finished {
    let mut command = strict_core(fixedgl_command());
    finish(command.env("__EGL_VENDOR_LIBRARY_FILENAMES", "/dev/null").arg("shader").args(flags))
}

fn random_flags(rng: &mut Rng) -> Vec<&'static str> {
    let words = |text: &'static str| text.split(' ').collect::<Vec<_>>();
    let mut flags = Vec::new();
    let mut add = |rng: &mut Rng, flag, counts: &[usize], values| {
        let count = one_of(rng, counts);
        for _ in 0..count {
            flags.extend(
                [flag, one_of(rng, &words(values))].into_iter().filter(|it| !it.is_empty()),
            );
        }
        count > 0
    };
    if add(rng, "--light", &[0, 1, 1, 2, 8], "directional point attenuated spot soft-spot") {
        for flag in words(
            "--per-pixel --reflection-vector --local-viewer --two-sided --separate-specular \
             --color-material --matte",
        ) {
            add(rng, flag, &[0, 0, 1], "");
        }
    }
    if add(
        rng,
        "--texture",
        &[0, 0, 1, 2, 8],
        "modulate replace decal blend add diffuse-map specular-map",
    ) {
        add(
            rng,
            "--texgen",
            &[0, 1],
            "object-linear eye-linear sphere-map reflection-map normal-map",
        );
    }
    add(rng, "--fog", &[0, 1], "linear exp exp2");
    add(rng, "--alpha-test", &[0, 1], "never less equal lequal greater notequal gequal always");
    add(rng, "--clip-planes", &[0, 1], "1 3 6");
    add(rng, "--normalize", &[0, 1], "");
    add(rng, "--flat", &[0, 0, 1], "");
    flags
}

#[test]
fn what_the_command_prints_is_valid() {
    let (mut rng, mut stages) = (Rng::with_seed(1), BTreeSet::new());
    for _ in 0..60 {
        let both = shader_command(&random_flags(&mut rng)).success().stdout;
        let [_, vertex, fragment] = both.split("#version").collect::<Vec<_>>()[..] else {
            panic!("{both}")
        };
        stages.extend([
            ("vert", format!("#version{vertex}")),
            ("frag", format!("#version{fragment}")),
        ]);
    }
    validate("printed-shaders", 410, stages);
}

#[test]
fn each_flag_changes_what_is_printed() {
    let base = ["--light", "point", "--texture", "modulate"];
    let flags = "--per-pixel --reflection-vector --local-viewer --two-sided --separate-specular \
                 --color-material --matte --normalize --flat --fog=exp --fog=linear --clip-planes=2 \
                 --alpha-test=less --texgen=sphere-map --texture=add --texture=diffuse-map \
                 --light=directional --light=point --light=attenuated --light=spot --light=soft-spot";
    let mut seen = BTreeSet::from([shader_command(&base).success().stdout]);
    for flag in flags.split(' ') {
        assert!(
            seen.insert(shader_command(&[&base[..], &[flag]].concat()).success().stdout),
            "{flag}"
        );
    }
}

#[test]
fn the_two_stages_printed_apart_link() {
    let folder = fresh_folder("linked-shaders");
    let files = [("vertex", "a.vert"), ("fragment", "a.frag")].map(|(stage, file)| {
        let flags = ["--light=soft-spot", "--per-pixel", "--texture=modulate", "--stage", stage];
        fs::write(folder.join(file), shader_command(&flags).success().stdout).unwrap();
        folder.join(file)
    });
    finish(Command::new("glslangValidator").arg("-l").args(&files)).success();
    fs::copy(&files[0], &files[1]).unwrap();
    assert!(!glslang(&files).status.success(), "the validator refuses a wrong shader");
}

#[test]
fn the_command_refuses_what_opengl_has_not() {
    for (flags, reason) in [
        (&["--light=spot"; 9][..], "9 lights are too many: there are 8"),
        (&["--texture=add"; 9], "9 textures are too many: there are 8"),
        (&["--clip-planes=7"], "7 clip planes are too many: there are 6"),
        (&["--fog=thick"], "linear, exp, exp2"),
        (&["--per-pixel"], "--light"),
    ] {
        let Finished { status, stdout, stderr } = shader_command(flags);
        assert!(!status.success() && stdout.is_empty() && stderr.contains(reason), "{stderr}");
    }
}

#[test]
fn what_the_library_returns_is_valid() {
    assert_eq!(fixedgl::current_shaders(), None);
    let (_context, mut stages) = (Headless::new(1, 1).unwrap(), BTreeSet::new());
    for seed in 0..100 {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        random_state::set(&mut Rng::with_seed(seed));
        let shaders = fixedgl::current_shaders().unwrap();
        stages.extend([("vert", shaders.vertex().into()), ("frag", shaders.fragment().into())]);
        glPopAttrib();
    }
    assert_eq!(glGetError(), GL_NO_ERROR);
    assert!(stages.len() > 150);
    validate("returned-shaders", 410, stages);
}

/// Draws one of the things that have shaders of their own.
fn draw_something(rng: &mut Rng) {
    match rng.u8(..6) {
        0 => glBitmap(1, 1, 0, 0, 0, 0, &[0x80_u8]),
        1 => {
            glDrawPixels(1, 1, one_of(rng, &[GL_RGBA, GL_DEPTH_COMPONENT]), GL_FLOAT, &[0.5_f32; 4])
        }
        _ => {
            let mode = one_of(rng, &[GL_POINTS, GL_LINES, GL_TRIANGLES]);
            glPolygonMode(GL_BACK, one_of(rng, &[GL_FILL, GL_POINT]));
            for _ in 0..rng.u8(1..=2) {
                glBegin(mode);
                [[0, 0], [1, 0], [0, 1]].iter().for_each(glVertex2iv);
                glEnd();
                glDisable(one_of(rng, &[GL_FOG, GL_LIGHTING, GL_LIGHT0]));
                glScalef(0.5, 0.5, 0.5);
            }
        }
    }
}

#[test]
fn what_the_driver_gets_is_valid() {
    assert_valid_on("4.1", 410);
}

#[test]
fn what_an_older_driver_gets_is_valid() {
    assert_valid_on("3.3", 330);
}

#[test]
fn what_opengl_es_gets_is_valid() {
    assert_valid_on("gles-minimal", 300);
}

fn assert_valid_on(core: &str, glsl: u32) {
    if env::var_os(DUMP).is_none() {
        let folder = fresh_folder(&format!("dumped-shaders-{glsl}"));
        let (on, core) = ("1".as_ref(), core.as_ref());
        run_again_with(&[(DUMP, &folder), ("GALLIUM_NOOP", on), ("TEST_CORE", core)]);
        let stage = |file: &PathBuf| {
            (if is_vertex_stage(file) { "vert" } else { "frag" }, fs::read_to_string(file).unwrap())
        };
        let stages: BTreeSet<_> = files_in(&folder).iter().map(stage).collect();
        assert!(stages.len() > 300);
        return validate(&format!("drivers-shaders-{glsl}"), glsl, stages);
    }
    fixedgl_tests::use_strict_core();
    for mut rng in (0..200).map(Rng::with_seed) {
        let mut format = Format::default();
        (format.depth, format.double_buffer, format.samples) =
            (true, true, one_of(&mut rng, &[0, 4]));
        let _context = Headless::with_format(4, 4, format).unwrap();
        glDrawBuffer(one_of(&mut rng, &[GL_BACK, GL_BACK, GL_FRONT_AND_BACK]));
        random_state::set(&mut rng);
        draw_something(&mut rng);
        glFinish();
        assert_eq!(glGetError(), GL_NO_ERROR);
    }
}

/// Mesa can replace a shader with a file that has the name under which it dumped that shader.
#[test]
fn the_shaders_that_are_returned_draw_what_fixedgl_draws() {
    let [Some(dumped), Some(replacements)] = [DUMP, REPLACE].map(env::var_os) else {
        let folders = ["original-shaders", "replacement-shaders"].map(fresh_folder);
        return run_again_with(&[(DUMP, &folders[0]), (REPLACE, &folders[1])]);
    };
    let draw = |seed| {
        let context = Headless::new(32, 32).unwrap();
        random_state::set(&mut Rng::with_seed(seed));
        glClear(GL_COLOR_BUFFER_BIT);
        glRotatef(50, 1, 1, 0);
        // They are the shaders of one large mesh.
        glNewList(1, GL_COMPILE);
        fixedgl_glut::solid_teapot(0.5, 12);
        glEndList();
        glCallList(1);
        (context.picture(), fixedgl::current_shaders().unwrap())
    };
    let replace = |vertex: &str, fragment: &str| {
        for file in files_in(dumped.as_ref()) {
            let source = if is_vertex_stage(&file) { vertex } else { fragment };
            fs::write(Path::new(&replacements).join(file.file_name().unwrap()), source).unwrap();
        }
    };
    for seed in 0..16 {
        let (original, shaders) = draw(seed);
        replace(shaders.vertex(), shaders.fragment());
        let differences = original.rgba().iter().zip(draw(seed).0.rgba().to_vec());
        assert!(differences.into_iter().all(|(a, b)| a.abs_diff(b) <= 1), "seed {seed}");
        if seed == 0 {
            replace(shaders.vertex(), "#version 410\nout vec4 c; void main() { c = vec4(1); }");
            assert_ne!(draw(seed).0, original, "Mesa takes the replacement");
        }
        for folder in [&dumped, &replacements] {
            files_in(folder.as_ref()).iter().try_for_each(fs::remove_file).unwrap();
        }
    }
}
