//! A teapot in a window of SDL's. Left and Right turn it, and Escape quits.

mod scene;

use std::error::Error;

use fixedgl_glut::window::Attached;
use sdl2::event::{Event, WindowEvent};
use sdl2::keyboard::Keycode;

fn main() -> Result<(), Box<dyn Error>> {
    let sdl = sdl2::init()?;
    let mut builder = sdl.video()?.window("attached teapot", 480, 360);
    // On macOS, sdl2 gives a handle only for a window with this view.
    #[cfg(target_os = "macos")]
    builder.metal_view();
    let window = builder.resizable().build()?;
    let (width, height) = window.drawable_size();
    let context = Attached::new(window, width, height)?;
    scene::set_up();
    scene::reshape(context.size());

    let (mut events, mut angle) = (sdl.event_pump()?, 0.0);
    loop {
        scene::draw(angle);
        context.swap_buffers();
        let first = events.wait_event();
        for event in [first].into_iter().chain(events.poll_iter()) {
            match event {
                Event::Quit { .. } | Event::KeyDown { keycode: Some(Keycode::Escape), .. } => {
                    return Ok(());
                }
                Event::KeyDown { keycode: Some(Keycode::Left), .. } => angle -= 15.0,
                Event::KeyDown { keycode: Some(Keycode::Right), .. } => angle += 15.0,
                Event::Window { win_event: WindowEvent::SizeChanged(..), .. } => {
                    let (width, height) = context.window().drawable_size();
                    context.resize(width, height);
                    scene::reshape(context.size());
                }
                _ => {}
            }
        }
    }
}
