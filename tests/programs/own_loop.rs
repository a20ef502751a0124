//! A program with its own loop, which prints its events. Its argument says how it loops.
//!
//! It shows a colour with a white top left quarter. A second argument names a file that gets each
//! line too.

use std::io::Write;
use std::time::Duration;

use fixedgl_glut::prelude::*;
use fixedgl_glut::window::{
    Button, Event, FullScreen, Key, Options, PointerMode, Window, elapsed, screen_size, sleep,
};
use fixedgl_glut::{Error, Format};

fn say(line: String) {
    println!("{line}");
    if let Some(path) = std::env::args_os().nth(2) {
        let file = std::fs::File::options().append(true).create(true).open(path);
        file.and_then(|mut file| file.write_all((line + "\n").as_bytes())).expect("a journal");
    }
}

fn describe(event: Event) -> String {
    match event {
        Event::KeyDown(press) => {
            let held = press.modifiers;
            let flags = [
                (held.shift, " shift"),
                (held.control, " control"),
                (held.alt, " alt"),
                (press.repeat, " repeat"),
            ];
            let flags: String = flags.iter().filter(|flag| flag.0).map(|flag| flag.1).collect();
            let text = press.text.map(|text| format!(" types {text:?}")).unwrap_or_default();
            let place = (press.physical != press.key).then(|| format!(" at {:?}", press.physical));
            format!("down {:?}{}{text}{flags}", press.key, place.unwrap_or_default())
        }
        Event::KeyUp(release) => format!("up {:?}", release.key),
        Event::ButtonDown(click) => format!("down {:?} {:?}", click.button, click.position),
        Event::ButtonUp(click) => format!("up {:?} {:?}", click.button, click.position),
        _ => format!("{event:?}"),
    }
}

fn draw(window: &Window, colour: [f32; 3]) {
    let [width, height] = window.size();
    window.make_current();
    glViewport(0, 0, width, height);
    glClearColor(colour[0], colour[1], colour[2], 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, 0, 0, 1);
}

fn main() -> Result<(), Error> {
    let style = std::env::args().nth(1).unwrap_or_default();
    let format = Format::new().with_double_buffer(style != "single");
    let options = Options::new("own loop", 300, 200).position(50, 50).format(format);
    let (mut window, mut second) = (options.open()?, None);
    if style == "glut" {
        glutInit();
    }
    say(format!("screen {:?}", screen_size()?));
    let (mut colour, mut needs_drawing) = ([1.0, 0.0, 0.0], true);
    for frame in 1.. {
        if needs_drawing {
            draw(&window, colour);
            if style == "glut" {
                glutSolidCube(0.5);
                say(format!("glut at {}", glutGet(GLUT_ELAPSED_TIME)));
            }
            if style == "single" { glFlush() } else { window.swap_buffers() }
        }
        if let Some(second) = &second {
            draw(second, [0.0, 0.0, 1.0]);
            second.swap_buffers();
        }
        let mut next = match &*style {
            "wait" | "single" => Some(window.wait_event()),
            "deaf" => None,
            _ => window.poll_event(),
        };
        needs_drawing = style != "lazy" || next.is_some();
        while let Some(event) = next {
            say(describe(event));
            match event {
                Event::CloseRequested => return Ok(()),
                Event::KeyDown(press) if !press.repeat => match press.key {
                    Key::Escape => return Ok(()),
                    Key::Char('g') => colour = [0.0, 1.0, 0.0],
                    Key::Char('r') => window.set_size(120, 80)?,
                    Key::Char('t') => window.set_title("renamed"),
                    Key::Char('p') => window.warp_pointer(33, 44),
                    Key::Char('z') => sleep(Duration::from_secs(3600)),
                    Key::F(1) => {
                        drop(window);
                        window = Options::new("reopened", 160, 100).position(50, 50).open()?;
                    }
                    Key::F(2) => window.set_full_screen(FullScreen::Desktop),
                    Key::F(3) => window.set_full_screen(FullScreen::Stretched),
                    Key::F(4) => window.set_full_screen(FullScreen::Off),
                    Key::F(5) => window.set_pointer_mode(PointerMode::Captured),
                    Key::F(6) => window.set_pointer_mode(PointerMode::Confined),
                    Key::F(7) => {
                        second = Some(Options::new("second", 100, 100).position(500, 50).open()?)
                    }
                    _ => {}
                },
                _ => {}
            }
            next = window.poll_event();
        }
        while let Some(event) = second.as_ref().and_then(Window::poll_event) {
            say(format!("second: {}", describe(event)));
        }
        match &*style {
            "count" | "deaf" => {
                let held =
                    [window.is_key_down(Key::Char('a')), window.is_button_down(Button::Left)];
                say(format!("frame {frame} at {} held {held:?}", elapsed().as_millis()));
            }
            "slow" => {
                sleep(Duration::from_millis(100));
                say(format!("at {}", elapsed().as_millis()));
            }
            "poll" => sleep(Duration::from_millis(5)),
            _ => {}
        }
    }
    Ok(())
}
