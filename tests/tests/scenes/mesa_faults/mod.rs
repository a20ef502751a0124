//! Where Mesa 22.3 departs from the OpenGL 1.5 specification.
//!
//! The random scenes keep clear of these cases. Here each has the specification's value, and a
//! comment gives Mesa's, which is the same on llvmpipe and softpipe unless it says otherwise.

use fixedgl::gl::*;
use fixedgl_tests::strict_core;

use crate::outcome::Outcome;
use crate::player::{IN_RUST, Player};
use crate::scene::{Call, SIZE, call};

macro_rules! calls {
    ($($name:ident $arguments:tt),+ $(,)?) => { vec![$(call!($name $arguments)),+] };
}

mod lighting;
mod picking;
mod pixels;
mod rasterization;
mod vertices;

const MIDDLE: i32 = SIZE / 2;

fn play(parts: &[Vec<Call>]) -> Outcome {
    let calls = [calls![glClear(GL_COLOR_BUFFER_BIT)], parts.concat(), calls![glGetError()]];
    let outcome = Player::start(&mut strict_core(IN_RUST)).play(&calls.concat()).unwrap();
    assert!(outcome.is_legal());
    outcome
}

fn primitive(mode: u32, corners: &[[f32; 2]]) -> Vec<Call> {
    let vertices = corners.iter().map(|&corner| call!(glVertex2fv(corner))).collect();
    [calls![glBegin(mode)], vertices, calls![glEnd()]].concat()
}

fn square(mode: u32) -> Vec<Call> {
    primitive(mode, &[[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])
}
