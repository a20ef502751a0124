//! Shows that the lighting scenes notice a wrong term in the shader.
//!
//! Mesa can write out each shader that it is given, and read a replacement for it.

use std::path::Path;

use fixedgl_tests::strict_core;

use crate::generate::{Author, families};
use crate::mesa::Mesa;
use crate::player::{IN_RUST, Player};

/// Text in `shaders/lighting.glsl`, and what is wrongly put in its place.
const BREAKAGES: [[&str; 2]; 6] = [
    ["material.emission.rgb + ", ""],
    ["max(facing, 0.0)", "abs(facing)"],
    ["power(alignment, shininess)", "power(alignment, 2.0 * shininess)"],
    ["vec3(1.0, sqrt(squared), squared)", "vec3(1.0, 0.0, squared)"],
    ["power(cosine, lights[index].spotExponent)", "1.0"],
    ["LOCAL_VIEWER ? -unit(eye)", "false ? -unit(eye)"],
];

fn copy_broken(from: &Path, to: &Path, [right, wrong]: [&str; 2]) {
    for file in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
        let source = std::fs::read_to_string(file.path()).unwrap();
        std::fs::write(to.join(file.file_name()), source.replace(right, wrong)).unwrap();
    }
}

#[test]
fn each_broken_term_fails_a_lighting_scene() {
    let given = tempfile::tempdir().unwrap();
    let mut mesa = Mesa::start();
    let mut sound = Player::start(strict_core(IN_RUST).env("MESA_SHADER_DUMP_PATH", given.path()));
    let mut unnoticed = Vec::from(BREAKAGES.map(|breakage| {
        let dir = tempfile::tempdir().unwrap();
        let player = Player::start(strict_core(IN_RUST).env("MESA_SHADER_READ_PATH", dir.path()));
        (breakage, dir, player)
    }));
    for seed in 0..crate::LIGHTING_SCENES {
        let scene = Author::write(seed, families::lighting);
        let (expected, calls) = (mesa.play(&scene).unwrap(), scene.direct());
        assert_eq!(expected.fault_in(&sound.play(&calls).unwrap()), None, "seed {seed}, unbroken");
        unnoticed.retain_mut(|(breakage, dir, player)| {
            copy_broken(given.path(), dir.path(), *breakage);
            let fault = expected.fault_in(&player.play(&calls).unwrap());
            fault.inspect(|fault| println!("{breakage:?} fails seed {seed}: {fault}")).is_none()
        });
        if unnoticed.is_empty() {
            return;
        }
    }
    let left: Vec<_> = unnoticed.iter().map(|entry| entry.0).collect();
    panic!("no scene fails with these, or the shader no longer has them: {left:?}");
}
