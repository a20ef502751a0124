//! A program with its own loop. It is green while G is down, and red otherwise.

use std::time::Duration;

use fixedgl_glut::prelude::*;
use fixedgl_glut::window::{Event, Key, Window, sleep};

pub(crate) fn run() {
    let window = Window::open("own loop", 200, 160).expect("a window");
    let mut was_green = false;
    loop {
        let is_green = window.is_key_down(Key::Char('g'));
        if is_green != std::mem::replace(&mut was_green, is_green) {
            println!("green {is_green}");
        }
        glClearColor(u8::from(!is_green), u8::from(is_green), 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        window.swap_buffers();
        sleep(Duration::from_millis(1));
        let mut next = if is_green { window.poll_event() } else { Some(window.wait_event()) };
        while let Some(event) = next {
            match event {
                Event::KeyDown(press) if press.key == Key::Escape => return,
                Event::KeyDown(press) => {
                    println!("down {:?} {:?} {}", press.key, press.text, press.modifiers.shift);
                }
                Event::ButtonDown(click) => println!("{:?} at {:?}", click.button, click.position),
                _ => println!("{event:?}"),
            }
            next = window.poll_event();
        }
    }
}
