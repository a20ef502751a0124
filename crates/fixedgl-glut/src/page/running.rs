//! Starting, turning, pausing and ending the program.

use wasm_bindgen::prelude::wasm_bindgen;

use crate::backend::web::platform;
use crate::platform::Next;
use crate::toolkit::try_with;

#[wasm_bindgen(raw_module = "../fixedgl/worker/life.js")]
extern "C" {
    /// Tells the page why the program has failed, and throws.
    fn fail(message: &str);
}

/// A start function also keeps wasm-bindgen from running `main`, whose status the worker wants.
#[wasm_bindgen(start)]
pub fn prepare() {
    std::panic::set_hook(Box::new(|panic| fail(&format!("The program {panic}"))));
}

/// Turns the main loop. Returns the milliseconds that may pass before the next turn.
#[wasm_bindgen]
pub fn turn() -> f64 {
    match platform::turn() {
        Next::Now => 0.0,
        Next::Wait(time) => time.map_or(f64::INFINITY, |time| time.as_secs_f64() * 1e3),
        Next::Stop => {
            eprintln!("fixedgl: glutMainLoop cannot return in a browser, so the program ends here");
            crate::exit::leave(0)
        }
    }
}

/// While it is paused, the program gets input and redraws, but has no timers or idle callback.
#[wasm_bindgen(js_name = setPaused)]
pub fn set_paused(is_paused: bool) {
    _ = try_with(|toolkit| {
        toolkit.is_paused = is_paused;
        Ok(())
    });
}

/// Runs what `atexit` was given, however the program exits.
#[wasm_bindgen(js_name = runExitHandlers)]
pub fn run_exit_handlers() {
    crate::exit::grant_last_wish();
}
