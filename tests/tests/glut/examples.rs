//! The ported examples, beside their C originals on freeglut and Mesa's fixed function.

use fixedgl_tests::*;

/// Presses each key in both programs. Every one must change the picture.
fn follows_the_original(name: &str, title: &str, keys: &[&str]) {
    let servers = [XServer::start(), XServer::start()];
    let original =
        Running::start(servers[0].native(c_program(name)).args(["-geometry", "300x300+0+0"]));
    let port = Running::start(&mut servers[1].strict_core(example(name)));
    let windows = servers.each_ref().map(|server| server.window(title));

    let mut expected = windows[0].picture_when("the original's picture", |it| !it.is_blank());
    windows[1].assert_shows(name, &expected);
    for key in keys {
        windows.iter().for_each(|window| window.press(key));
        let changed = |it: &Frame| !it.is_blank() && !it.same_picture(&expected);
        expected = windows[0].picture_when("the original to follow a key", changed);
        windows[1].assert_shows(&format!("{name} after {key}"), &expected);
    }
    windows.iter().for_each(|window| window.press("Escape"));
    original.finish().success();
    super::assert_ends_quietly(port);
}

#[test]
fn torus_matches_its_original_before_and_after_each_key() {
    follows_the_original("torus", "torus", &["l", "shift+l"]);
}

#[test]
fn planar_shadow_matches_its_original_before_and_after_each_key() {
    follows_the_original("planar_shadow", "planar shadow", &["Left", "Up", "Right", "Down"]);
}

#[test]
fn with_no_display_the_c_original_gives_the_same_file_as_its_port() {
    let pictures = ["", "<Left><Left><Down>"].map(|keys| {
        let port = screenshot(strict_core(example("planar_shadow")).env("FIXEDGL_KEYS", keys));
        let original = screenshot(on_toolkit(c_program("planar_shadow")).env("FIXEDGL_KEYS", keys));
        assert!(port == original, "after {keys:?}: {:?}", port.difference(&original));
        port
    });
    assert!(!pictures[0].same_picture(&pictures[1]), "the keys move the light");
}

#[test]
fn menus_and_text_follows_its_nested_menu() {
    let after = |keys| screenshot(strict_core(example("menus_and_text")).env("FIXEDGL_KEYS", keys));
    let open = "<RightClick 300 20><Move 320 60>";
    let (before, jade) = (after(""), after("<RightClick 300 20><Move 320 60><Click 420 85>"));
    assert!(!after(open).same_picture(&before), "the menu shows");
    let ([red, green, _], [new_red, new_green, _]) = (before.pixel(426, 175), jade.pixel(426, 175));
    assert!(red > green && new_red < new_green, "the teapot turns from amber to jade");
}
