//! Draws as a guest of a WebGL program, and panics unless both keep their own state.

#[cfg(target_arch = "wasm32")]
mod host;
#[cfg(target_arch = "wasm32")]
mod visits;

fn main() {
    #[cfg(target_arch = "wasm32")]
    visits::check();
}
