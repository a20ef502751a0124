//! fixedgl's own lighting extensions (the "switches"), and the shaders that it prints.

mod equations;
#[cfg(target_os = "linux")]
mod from_c;
mod model;
#[cfg(target_os = "linux")]
mod random_state;
mod scene;
#[cfg(target_os = "linux")]
mod shaders;
mod state;

use fastrand::Rng;
use fixedgl::prelude::*;

fn switch(capability: GLenum, on: bool) {
    if on { glEnable(capability) } else { glDisable(capability) }
}

fn one_of<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}
