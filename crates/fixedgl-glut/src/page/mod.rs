//! What the worker of `fixedgl web` calls in a program. `worker/exports.js` there has their types.
#![allow(unreachable_pub, reason = "wasm-bindgen exports only what is `pub`")]

mod input;
mod inspection;
mod running;
