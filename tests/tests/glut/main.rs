//! GLUT: against freeglut, in real windows, and with no display.

mod desktop;
mod headless;
mod hidpi;

#[cfg(target_os = "linux")]
mod attached;
#[cfg(target_os = "linux")]
mod examples;
#[cfg(target_os = "linux")]
mod exports;
#[cfg(target_os = "linux")]
mod journal;
#[cfg(target_os = "linux")]
mod main_loop;
#[cfg(target_os = "linux")]
mod own_loop;
#[cfg(target_os = "linux")]
mod own_loop_windows;
#[cfg(target_os = "linux")]
mod shapes_and_fonts;
#[cfg(target_os = "linux")]
mod wayland;
#[cfg(target_os = "linux")]
mod windows;

use fixedgl_tests::{Frame, Running};

const RED: [u8; 3] = [255, 0, 0];

/// Asserts that a program exits with 0, and that fixedgl printed no message.
#[track_caller]
fn assert_ends_quietly(program: Running) {
    let stderr = program.finish().success().stderr;
    assert!(!stderr.contains("fixedgl"), "{stderr}");
}

/// A frame whose pixels are `colour(x, y)`.
fn paint(width: usize, height: usize, colour: impl Fn(usize, usize) -> [u8; 3]) -> Frame {
    let pixels = (0..width * height).map(|index| colour(index % width, index / width));
    Frame::new(width as u32, height as u32, pixels.collect())
}

/// What a window of `tests/c/glut/events.c` shows.
fn quartered(width: usize, height: usize, colour: [u8; 3]) -> Frame {
    paint(width, height, |x, y| if x < width / 2 && y < height / 2 { [255; 3] } else { colour })
}
