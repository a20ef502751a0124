//! The examples that draw in a window of winit's, and in one of SDL's.

#[path = "../../../examples/attach/scene.rs"]
mod scene;

use std::path::PathBuf;

use fixedgl_tests::*;
use x11rb::connection::Connection;

use super::windows::act;

const TITLE: &str = "attached teapot";

fn programs() -> [PathBuf; 2] {
    [example("attach_winit"), example_with("attach_sdl", "fixedgl-attach-examples/sdl")]
}

/// The scene, drawn with no window.
pub(crate) fn expected(size @ [width, height]: [i32; 2], angle: f32) -> Frame {
    let context = headless(width, height);
    scene::set_up();
    scene::reshape(size);
    scene::draw(angle);
    Frame::from_bytes(width as u32, height as u32, context.picture().rgba())
}

#[test]
fn each_example_draws_and_follows_keys_and_a_resize() {
    let x = XServer::start();
    for program in programs() {
        let running = Running::start(x.strict_core(program).env("WINIT_X11_SCALE_FACTOR", "1"));
        let window = x.window(TITLE);
        window.assert_shows("attached", &expected([480, 360], 0.0));
        act(&x, &format!("windowmove {0} 0 0 windowsize {0} 600 300", window.id()));
        window.assert_shows("attached and resized", &expected([600, 300], 0.0));
        window.press("Right");
        window.assert_shows("attached and turned", &expected([600, 300], 15.0));
        window.press("Escape");
        super::assert_ends_quietly(running);
    }
}

#[test]
fn the_window_may_have_a_visual_that_egl_does_not_list() {
    let (x, [_, sdl]) = (XServer::start(), programs());
    let (connection, _) = x11rb::connect(Some(x.display())).unwrap();
    for wanted in [24, 32] {
        let mut depths = connection.setup().roots[0].allowed_depths.iter();
        let visuals = &depths.find(|depth| depth.depth == wanted).unwrap().visuals;
        let last = visuals.iter().rfind(|visual| visual.class == visuals[0].class).unwrap();
        let mut command = x.strict_core(&sdl);
        let running =
            Running::start(command.env("SDL_VIDEO_X11_VISUALID", last.visual_id.to_string()));
        let window = x.window(TITLE);
        window.assert_shows("another visual", &expected([480, 360], 0.0));
        let attributes = x11rb::protocol::xproto::get_window_attributes(
            &connection,
            window.id().parse().unwrap(),
        );
        assert_eq!(attributes.unwrap().reply().unwrap().visual, last.visual_id);
        window.press("Escape");
        super::assert_ends_quietly(running);
    }
}

#[test]
fn a_screenshot_works_but_scripted_keys_are_refused() {
    let (x, [_, sdl]) = (XServer::start(), programs());
    assert_same_picture(
        "attached",
        &expected([480, 360], 0.0),
        &screenshot(&mut x.strict_core(&sdl)),
    );
    let unused = scratch_dir("attached").join("unused.png");
    let refused =
        finish(x.strict_core(&sdl).env("FIXEDGL_SCREENSHOT", unused).env("FIXEDGL_KEYS", "a"));
    assert!(!refused.status.success() && refused.stderr.contains("FIXEDGL_KEYS cannot reach"));
}
