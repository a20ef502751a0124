//! Ends while another thread draws with one new shader after another.
//!
//!     abrupt_exit return|exit MILLISECONDS

use std::time::Duration;

use fixedgl_glut::Headless;
use fixedgl_glut::prelude::*;

fn draw_for_ever() {
    for round in 0_u32.. {
        let _context = Headless::new(32, 32).expect("a context");
        glEnable(GL_LIGHTING);
        for light in 0..8 {
            glEnable(GL_LIGHT0 + (round + light) % 8);
            glutSolidCube(1);
            glFinish();
        }
    }
}

fn main() {
    let [_, how, delay] = &std::env::args().collect::<Vec<_>>()[..] else { exit(2) };
    let delay = Duration::from_millis(delay.parse().expect("a number"));
    std::thread::spawn(draw_for_ever);
    std::thread::sleep(delay);
    if how == "exit" {
        _ = std::thread::spawn(|| exit(0)).join();
    }
}
