//! Every example draws with no display and no GL error, follows its keys, and is in the gallery.

use fixedgl_tests::{Frame, example, example_names, finish, strict_core, workspace_root};
use std::fs;

/// Keys that each change the picture. Other test binaries cover the keys of the other examples.
const KEYS: &[(&str, &[&str])] = &[
    ("bezier_surface", &["w", "--"]),
    ("fog", &["m", "+"]),
    ("gears", &["a"]),
    ("gouraud_vs_phong", &["w"]),
    ("light_components", &["p"]),
    ("light_types", &["p"]),
    ("lighting_maps", &["d", "s"]),
    ("materials", &["c"]),
    ("picking", &["<Click 360 350>"]),
    ("waves", &["w"]),
];

fn names() -> Vec<String> {
    let names = example_names();
    assert!(KEYS.iter().all(|(name, _)| names.iter().any(|it| it == name)));
    names
}

/// An example's first frame. A GL error would be on its standard error, after "fixedgl:".
fn quiet_frame(name: &str, keys: &str) -> Frame {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("frame.png");
    let mut command = strict_core(example(name));
    // llvmpipe takes longer to optimise a shader than to draw one frame with it.
    command.env("GALLIVM_PERF", "nopt");
    let ended =
        finish(command.env("FIXEDGL_SCREENSHOT", &file).env("FIXEDGL_KEYS", keys)).success();
    assert!(!ended.stderr.contains("fixedgl"), "{name} after {keys:?}: {}", ended.stderr);
    Frame::read(&file)
}

fn draws_and_follows_its_keys(name: &str) {
    let first = quiet_frame(name, "");
    assert!(!first.is_blank(), "{name}");
    for keys in KEYS.iter().filter(|row| row.0 == name).flat_map(|row| row.1) {
        assert!(!quiet_frame(name, keys).same_picture(&first), "{name} ignores {keys:?}");
    }
}

#[test]
fn every_example_draws_and_follows_its_keys() {
    let names = names();
    std::thread::scope(|scope| {
        for some in names.chunks(5) {
            scope.spawn(|| some.iter().for_each(|name| draws_and_follows_its_keys(name)));
        }
    });
}

#[test]
fn the_gallery_has_a_small_picture_of_every_example() {
    let docs = workspace_root().join("docs");
    let gallery = fs::read_to_string(docs.join("gallery.md")).unwrap();
    for name in names() {
        let picture = format!("pictures/{name}.png");
        assert!(gallery.contains(&picture), "docs/gallery.md lacks {name}");
        let size = fs::metadata(docs.join(&picture)).map(|file| file.len());
        assert!(matches!(size, Ok(1..100_000)), "run tests/tools/make-pictures {name}: {size:?}");
    }
}
